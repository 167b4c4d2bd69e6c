package org.iilasso.internal.fit;

import java.util.Arrays;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.iilasso.Attribute;
import org.iilasso.Note;
import org.iilasso.Option;
import org.iilasso.Toolkit;
import org.iilasso.internal.data.Observations;
import org.iilasso.internal.data.Schema;
import org.iilasso.internal.math.Association;
import org.iilasso.internal.math.Quantiles;
import org.iilasso.internal.math.Ranking;
import org.iilasso.internal.math.Vectors;
import org.iilasso.internal.path.FitSpec;
import org.iilasso.internal.state.Solution;
import org.iilasso.internal.text.Text;

/** Warns of a selected predictor that gives the answer away. */
final class Leaks {
  /** Only the most important attributes are looked at, since a leak leads the model. */
  private static final int LOOKED_AT = 20;

  private static final int FEWEST_ROWS = 10;

  /**
   * A copy shows in so many rows too, and sorting all of a tall table takes longer than its fit.
   */
  private static final int SAMPLE = 2000;

  /**
   * A copy, however it is rounded, explains this share of a number's variance. No measurement does.
   */
  private static final double COPY = 0.9999;

  /** The share of a copy's values that may be out of order. Noise puts far more so. */
  private static final double WRONG_CELLS = 0.03;

  /**
   * Classes that were cut from a number meet within this share of its range, and a code of the
   * classes leaves all but this share empty. A good marker lies between.
   */
  private static final double GAP = 0.1;

  /** A column with up to so many values may be a finer coding of the classes. */
  private static final int MOST_CODES = 12;

  /** No marker orders survival times as well as this, in squared rank correlation. */
  private static final double SAME_TIMES = 0.9;

  /**
   * Two columns hold one outcome if so many rows have the same value in both, beyond those that
   * chance gives.
   */
  private static final double SAME_VALUES = 0.8;

  /** Endpoints of one study share the times of the rows that had neither event. */
  private static final double SAME_FOLLOW_UP = 0.3;

  /**
   * The share of an indicator's variance that another coding of it explains, with a few exceptions.
   */
  private static final double SAME_CLASSES = 0.92;

  /** The same for an event, which another endpoint of the study repeats less closely. */
  private static final double SAME_EVENTS = 0.65;

  /**
   * A column is a start if it is never after the time, where chance would put so many rows after
   * it.
   */
  private static final double EXPECTED_AFTER = 15;

  /** One number separates classes of fewer rows by chance, or by being a good marker. */
  private static final int FEWEST_IN_CLASS = 30;

  private final Observations data;
  private final Toolkit toolkit;

  private Leaks(FitSpec spec) {
    data = spec.data();
    toolkit = data.origin.toolkit();
  }

  static void write(Notes notes, FitSpec spec, Solution model) {
    Leaks leaks = new Leaks(spec);
    Schema schema = spec.data().schema;
    Arrays.stream(Ranking.descending(Arrays.stream(model.values).map(Math::abs).toArray()))
        .map(t -> schema.attributeOf(model.features[t]))
        .distinct()
        .limit(LOOKED_AT)
        .forEach(a -> leaks.warning(a).ifPresent(text -> notes.warn(Note.Kind.LEAKAGE, text)));
  }

  private Optional<String> warning(int attribute) {
    Attribute column = data.schema.attributes().get(attribute);
    double[] all = data.values(attribute);
    int[] rows = Association.both(all, data.targets);
    if (rows.length < (2 * rows.length < all.length ? 2 : 1) * FEWEST_ROWS) {
      return Optional.empty();
    }
    double[] x = Vectors.gather(all, rows);
    double[] y = Vectors.gather(data.targets, rows);
    String name = Text.quote(column.name());
    String target = Text.quote(data.target.name());
    if (data.target.isNominal()) {
      return tellsClasses(x, y, column)
          ? leak(name, "it tells the classes of " + target + " apart by itself")
          : Optional.empty();
    }
    boolean times = data.study.events.length > 0;
    if (!column.isNominal()) {
      // A start follows its stop closely too, so only an exact copy comes before it.
      boolean starts = times && isStart(x, y);
      if (((x.length <= 4 * SAMPLE || isCopy(sample(x), sample(y), times)) && isCopy(x, y, times))
          || (times && !starts && rankShare(x, y) >= SAME_TIMES)) {
        return leak(name, "it is a copy, a rescaling or another form of " + target);
      }
      if (starts) {
        return Optional.of(
            name
                + " is never after "
                + target
                + ", and so gives the answer away. If it is the time at which a row comes under"
                + " risk, name it with "
                + toolkit.name(Option.ENTRY)
                + ". If it is another outcome, leave it out with "
                + toolkit.name(Option.IGNORE)
                + ".");
      }
    }
    return times && isCoding(x, Vectors.gather(data.study.events, rows))
        ? leak(name, "it nearly repeats the event")
        : Optional.empty();
  }

  private Optional<String> leak(String name, String reason) {
    return Optional.of(
        name
            + " gives the answer away: "
            + reason
            + ". Unless it is known before the outcome, the model is of no use; leave it out with "
            + toolkit.name(Option.IGNORE)
            + ".");
  }

  /** The golden ratio spreads the sample evenly, and follows no period of the rows. */
  private static double[] sample(double[] values) {
    double golden = (Math.sqrt(5) - 1) / 2;
    return IntStream.range(0, SAMPLE)
        .mapToDouble(k -> values[(int) (k * golden % 1 * values.length)])
        .toArray();
  }

  private static boolean isCopy(double[] x, double[] y, boolean times) {
    return isRescaling(x, y) || sharesValues(x, y, times);
  }

  private static boolean isRescaling(double[] x, double[] y) {
    return Association.linear(x, y).share() >= COPY
        || risesWith(x, y)
        || risesWith(Arrays.stream(x).map(value -> -value).toArray(), y);
  }

  /** Returns whether y never falls as x rises through many values, but for a few wrong cells. */
  private static boolean risesWith(double[] x, double[] y) {
    // A ranking ties keys that agree in single precision, as the times of one day do.
    int[] order =
        Ranking.ascending(
            x,
            x.length,
            (i, k) -> x[i] != x[k] ? Double.compare(x[i], x[k]) : Double.compare(y[i], y[k]));
    int falls = 0;
    for (int t = 1; t < order.length; t++) {
      falls += y[order[t]] < y[order[t - 1]] ? 1 : 0;
    }
    if (x.length < 2 * FEWEST_ROWS || falls > WRONG_CELLS * x.length) {
      return false;
    }
    long values =
        Math.min(Arrays.stream(x).distinct().count(), Arrays.stream(y).distinct().count());
    return values >= FEWEST_ROWS && falls <= WRONG_CELLS * (double) values;
  }

  /** Returns the squared rank correlation, or 0 if there are too few rows to trust it. */
  private static double rankShare(double[] x, double[] y) {
    return x.length < 2 * FEWEST_ROWS ? 0 : Association.linear(ranks(x), ranks(y)).share();
  }

  private static boolean sharesValues(double[] x, double[] y, boolean times) {
    double equal =
        (double) IntStream.range(0, x.length).filter(i -> x[i] == y[i]).count() / x.length;
    double bar = times ? SAME_FOLLOW_UP : SAME_VALUES;
    if (equal < bar) {
      return false;
    }
    Map<Double, Long> ofTarget =
        Arrays.stream(y)
            .boxed()
            .collect(Collectors.groupingBy(value -> value, Collectors.counting()));
    double chance =
        Arrays.stream(x).map(value -> ofTarget.getOrDefault(value, 0L)).sum() / y.length / y.length;
    return x.length >= 2 * FEWEST_ROWS
        && ofTarget.size() >= FEWEST_ROWS
        && (equal - chance) / (1 - chance) >= bar;
  }

  /** Returns the number of values below each. */
  private static double[] ranks(double[] values) {
    double[] sorted = Arrays.stream(values).sorted().toArray();
    return Arrays.stream(values).map(value -> Quantiles.below(sorted, value)).toArray();
  }

  private static boolean isStart(double[] x, double[] y) {
    double[] times = Arrays.stream(y).sorted().toArray();
    return IntStream.range(0, x.length).allMatch(i -> x[i] <= y[i])
        && Arrays.stream(x).map(value -> Quantiles.below(times, value)).sum() / times.length
            >= EXPECTED_AFTER;
  }

  /** Returns whether a column of few values all but decides an indicator. */
  private static boolean isCoding(double[] x, double[] indicator) {
    Association association = Association.grouped(x, indicator);
    return association.freedom() < FEWEST_ROWS
        && association.adjusted() >= SAME_EVENTS
        && association.isBeyondChance(1e-4);
  }

  private boolean tellsClasses(double[] x, double[] y, Attribute column) {
    DoubleSummaryStatistics[] byLabel = new DoubleSummaryStatistics[data.target.labels().size()];
    Arrays.setAll(byLabel, label -> new DoubleSummaryStatistics());
    for (int i = 0; i < x.length; i++) {
      byLabel[(int) y[i]].accept(x[i]);
    }
    List<DoubleSummaryStatistics> classes =
        Arrays.stream(byLabel)
            .filter(own -> own.getCount() > 0)
            .sorted(Comparator.comparingDouble(DoubleSummaryStatistics::getMin))
            .toList();
    double range =
        classes.stream().mapToDouble(DoubleSummaryStatistics::getMax).max().orElseThrow()
            - classes.get(0).getMin();
    double filled = classes.stream().mapToDouble(own -> own.getMax() - own.getMin()).sum() / range;
    boolean apart =
        !column.isNominal()
            && classes.size() > 1
            && (filled >= 1 - GAP || filled <= GAP)
            && data.features() < x.length
            && IntStream.range(0, classes.size())
                .allMatch(
                    c ->
                        classes.get(c).getCount() >= FEWEST_IN_CLASS
                            && (c == 0 || classes.get(c - 1).getMax() < classes.get(c).getMin()));
    long most = Math.max(3L * classes.size(), column.isNominal() ? MOST_CODES : 0);
    long values = Arrays.stream(x).distinct().limit(most + 1).count();
    return apart
        || (values <= most
            && 3 * values <= x.length
            && Arrays.stream(y)
                .distinct()
                .allMatch(
                    label ->
                        Association.grouped(
                                    x,
                                    Arrays.stream(y).map(each -> each == label ? 1 : 0).toArray())
                                .share()
                            >= SAME_CLASSES));
  }
}
