package org.iilasso.internal.model;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.RandomAccess;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.iilasso.Note;
import org.iilasso.Row;
import org.iilasso.Scale;
import org.iilasso.Term;
import org.iilasso.internal.math.Quantiles;
import org.iilasso.internal.text.Text;

/** Finds out whether new rows, as a group, are on another scale than a model's training rows. */
public final class CohortCheck {
  /** The chance of flagging any feature of a cohort like the training rows. */
  private static final double LEVEL = 0.004;

  private static final int FEWEST_ROWS = 3;

  /** With so many rows, the uncertainty is that of the training quartiles alone. */
  private static final int ENOUGH = 10_000;

  /** Quartiles need so many rows. */
  private static final int FEWEST_FOR_WIDTH = 8;

  /**
   * A feature is shifted if this share of the rows is beyond its spread on one side, where a
   * quarter may be.
   */
  private static final double BEYOND = 0.6;

  /** A feature is scaled if the distance between its quartiles has changed by this factor. */
  private static final double FACTOR = 2.5;

  /**
   * The logarithm of that distance has this over the root of the rows for its error, in a skewed
   * feature.
   */
  private static final double WIDTH_ERROR = 1.6;

  /**
   * One feature is enough for a warning if it is so many times wider or narrower, or so many widths
   * away.
   */
  private static final double GROSS = 8;

  private enum Change {
    NONE,
    CLEAR,
    GROSS
  }

  private record Comparison(Term term, Spread trained, double low, double high, Change change) {}

  private CohortCheck() {}

  /**
   * A cohort from another population may differ in a few features, but another scale changes most,
   * or one grossly.
   */
  public static List<Note> of(Fitted fitted, List<Row> all) {
    List<Row> rows =
        IntStream.of(Spread.thinned(IntStream.range(0, all.size()).toArray(), ENOUGH))
            .mapToObj((all instanceof RandomAccess ? all : List.copyOf(all))::get)
            .toList();
    Collection<Term> terms = Spread.numeric(fitted.core().equations());
    Map<Integer, Spread> stored =
        fitted.spreads().stream()
            .collect(Collectors.toMap(Spread::attribute, spread -> spread, (a, b) -> a));
    double z = Quantiles.normal(1 - LEVEL / 4 / Math.max(1, terms.size()));
    List<Comparison> changed = new ArrayList<>();
    double total = 0;
    for (Term term : terms) {
      double[] values =
          Spread.present(rows.stream().mapToDouble(row -> row.value(term.attribute())).toArray());
      // The mean and deviation of a transformed feature say nothing of its raw values.
      if (values.length >= FEWEST_ROWS
          && (stored.containsKey(term.attribute()) || term.scale().equals(Scale.NONE))) {
        Spread trained =
            stored.getOrDefault(term.attribute(), Spread.of(term, fitted.core().method().rows()));
        Comparison comparison = compare(term, trained, values, z);
        total += Math.abs(term.standardised());
        if (comparison.change != Change.NONE) {
          changed.add(comparison);
        }
      }
    }
    changed.sort(
        Comparator.comparing(Comparison::change)
            .thenComparingDouble(each -> Math.abs(each.term.standardised()))
            .reversed());
    double affected =
        changed.stream().mapToDouble(each -> Math.abs(each.term.standardised())).sum();
    if (changed.isEmpty() || (2 * affected < total && changed.get(0).change != Change.GROSS)) {
      return List.of();
    }
    Comparison worst = changed.get(0);
    return List.of(
        Note.of(
            Note.Severity.WARNING,
            Note.Kind.COHORT,
            "these rows are on another scale than the training rows in "
                + Text.some(changed.stream().map(each -> each.term.name()).toList())
                + " (of "
                + Text.count(terms.size(), "numeric feature")
                + "), beyond what another mix of "
                + (fitted.core().target().isNominal() ? "classes" : "outcomes")
                + " explains. The middle half of "
                + Text.quote(worst.term.name())
                + " is "
                + Text.brief(worst.low, 3)
                + " to "
                + Text.brief(worst.high, 3)
                + " here, and in training most rows lay within "
                + Text.brief(worst.trained.low(), 3)
                + " to "
                + Text.brief(worst.trained.high(), 3)
                + ". Unless both were measured, transformed and normalised alike, the predictions"
                + " are wrong."));
  }

  private static Comparison compare(Term term, Spread trained, double[] values, double z) {
    double low = Quantiles.of(values, 0.25);
    double high = Quantiles.of(values, 0.75);
    double error = Math.sqrt(1.0 / values.length + 1 / trained.rows());
    double share =
        (double)
                Math.max(
                    Arrays.stream(values).filter(value -> value < trained.low()).count(),
                    Arrays.stream(values).filter(value -> value > trained.high()).count())
            / values.length;
    // The arcsine of the root of a share has the same error whatever the share.
    boolean shifted =
        share >= BEYOND && 2 * (Math.asin(Math.sqrt(share)) - Math.asin(0.5)) > z * error;
    double width = trained.high() - trained.low();
    double distance = width > 0 ? Math.max(low - trained.high(), trained.low() - high) / width : 0;
    boolean comparable =
        values.length >= FEWEST_FOR_WIDTH
            && trained.narrowest() > 0
            && high > low
            && Spread.isContinuous(values);
    double ratio =
        comparable ? Math.max((high - low) / width, trained.narrowest() / (high - low)) : 1;
    boolean scaled = ratio > FACTOR && Math.log(ratio) > z * WIDTH_ERROR * error;
    boolean gross =
        (scaled && shifted && ratio > GROSS)
            || (trained.narrowest() > 0 && distance > GROSS * (shifted ? 1 : GROSS));
    return new Comparison(
        term,
        trained,
        low,
        high,
        gross ? Change.GROSS : shifted || scaled ? Change.CLEAR : Change.NONE);
  }
}
