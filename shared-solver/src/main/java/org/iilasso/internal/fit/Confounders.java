package org.iilasso.internal.fit;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.iilasso.Note;
import org.iilasso.Option;
import org.iilasso.Toolkit;
import org.iilasso.internal.data.Observations;
import org.iilasso.internal.data.SideColumn;
import org.iilasso.internal.data.SparseEntries;
import org.iilasso.internal.math.Association;
import org.iilasso.internal.path.FitSpec;
import org.iilasso.internal.text.Text;

/**
 * Warns where something other than the features predicts the target: a column that is no predictor,
 * or the depth of raw counts.
 */
final class Confounders {
  /**
   * A column matters if it explains this share of the target's variance, as does a batch that
   * matches two classes in 72% of rows.
   */
  private static final double STRONG = 0.2;

  private static final double LEVEL = 0.001;

  /** Numbers with up to so many values are taken for codes of groups. */
  private static final int MOST_CODES = 12;

  /**
   * Other numbers are looked at only under such a name, as most that users set aside are further
   * outcomes.
   */
  private static final Pattern CIRCUMSTANCE =
      Pattern.compile(
          "(?i).*(batch|plate|site|cent(er|re)|lane|(?<![a-z])(run|rin|lab)(?![a-z])).*");

  /** Whole numbers above this are hashes of labels, and no quantities. */
  private static final double HASH = 0x1p32;

  private static final int MOST_COLUMNS = 200;
  private static final int FEWEST_COUNTS = 50;

  /** Genotypes and scores are whole numbers too, but stay below this. */
  private static final double LEAST_LARGEST_COUNT = 30;

  private final FitSpec spec;
  private final Observations data;
  private final Toolkit toolkit;
  private final Notes notes;

  private Confounders(Notes notes, FitSpec spec) {
    this.notes = notes;
    this.spec = spec;
    data = spec.data();
    toolkit = data.origin.toolkit();
  }

  static void write(Notes notes, FitSpec spec) {
    Confounders writer = new Confounders(notes, spec);
    writer.columns(spec.data().study.ignored, true);
    writer.columns(spec.data().origin.leftOut(), false);
    writer.depth();
  }

  /** Returns the share of the target that a column explains, or 0 if that may be chance. */
  private double explained(double[] values, boolean grouped, int tests) {
    List<double[]> all = spec.response.family.outcomes(spec.response.targets);
    return all.stream()
        .map(
            outcome ->
                grouped
                    ? Association.grouped(values, outcome)
                    : Association.linear(values, outcome))
        .filter(association -> association.isBeyondChance(LEVEL / tests / all.size()))
        .mapToDouble(Association::adjusted)
        .max()
        .orElse(0);
  }

  private void columns(List<SideColumn> columns, boolean ignored) {
    List<String> names = new ArrayList<>();
    double largest = 0;
    boolean coded = false;
    for (SideColumn column : columns.subList(0, Math.min(MOST_COLUMNS, columns.size()))) {
      double[] values = column.values().get();
      long distinct = Arrays.stream(values).distinct().count();
      boolean labelled =
          column.isNominal()
              || Arrays.stream(values)
                  .allMatch(
                      value -> Double.isNaN(value) || (value > HASH && value == Math.rint(value)));
      boolean grouped =
          (labelled || distinct <= MOST_CODES || isCircumstance(column.name()))
              && 3 * distinct <= values.length;
      if (grouped || (!labelled && isCircumstance(column.name()))) {
        double share = explained(values, grouped, columns.size());
        if (share >= STRONG) {
          boolean leads =
              names.isEmpty()
                  || (isCircumstance(column.name()) == isCircumstance(names.get(0))
                      ? share > largest
                      : isCircumstance(column.name()));
          names.add(leads ? 0 : names.size(), column.name());
          largest = leads ? share : largest;
          coded = leads ? grouped && !labelled && distinct > 2 : coded;
        }
      }
    }
    if (names.isEmpty()) {
      return;
    }
    String name = Text.name(names.get(0));
    notes.warn(
        Note.Kind.CONFOUNDING,
        Text.quote(name)
            + " is "
            + (ignored ? "ignored" : "left out")
            + ", but by itself explains "
            + Text.percent(largest)
            + " of the variance of "
            + Text.quote(data.target.name())
            + (names.size() > 1 ? "; see also " + Text.some(names.subList(1, names.size())) : "")
            + ". If it is a batch or a site, and not another outcome, the features may show only"
            + " that. To adjust for it, "
            + (ignored ? "take it out of " + toolkit.name(Option.IGNORE) : toolkit.howToKeep(name))
            + (coded ? ", " + toolkit.howToLabel(name) + "," : "")
            + " and give "
            + toolkit.name(Option.PENALTY_FACTORS)
            + " "
            + name
            + "=0"
            + (data.study.events.length > 0
                ? ", or " + toolkit.name(Option.STRATA) + " " + name
                : "")
            + ".");
  }

  private static boolean isCircumstance(String name) {
    return CIRCUMSTANCE.matcher(name).matches();
  }

  /**
   * The totals must predict the target, and so must the number of features above their mean, which
   * a few true features cannot move.
   */
  private void depth() {
    int[] counts = countColumns();
    if (counts.length < FEWEST_COUNTS) {
      return;
    }
    double[] totals = new double[data.rows()];
    double[] above = new double[data.rows()];
    double[] largest = {0};
    for (int j : counts) {
      double mean = spec.sample.scaling().fill(j);
      data.matrix.forEachNonZero(
          j,
          (row, value) -> {
            double count = Double.isNaN(value) ? mean : value;
            totals[row] += count;
            above[row] += count > mean ? 1 : 0;
            largest[0] = Math.max(largest[0], count);
          });
    }
    double share = explained(Arrays.stream(totals).map(Math::log1p).toArray(), false, 1);
    if (largest[0] >= LEAST_LARGEST_COUNT
        && share >= STRONG
        && explained(above, false, 1) >= STRONG) {
      notes.warn(
          Note.Kind.CONFOUNDING,
          "the features look like raw counts, and each row's total by itself explains "
              + Text.percent(share)
              + " of the variance of "
              + Text.quote(data.target.name())
              + ". The selected features may show only sequencing depth. Normalise the counts"
              + " first, for instance to the logarithm of counts per million.");
    }
  }

  /** Returns the features that hold counts, or none unless nine tenths of all do. */
  private int[] countColumns() {
    IntStream.Builder counts = IntStream.builder();
    int others = 0;
    for (int j = 0; j < data.features(); j++) {
      if (data.schema.labelOf(j) < 0 && areCounts(j)) {
        counts.add(j);
      } else if (10L * ++others > data.features()) {
        return new int[0];
      }
    }
    return counts.build().toArray();
  }

  private boolean areCounts(int feature) {
    SparseEntries entries = data.matrix.entries();
    boolean full = data.matrix.isFull(feature);
    double[] values = full ? data.matrix.full(feature) : entries.value;
    int end = full ? values.length : entries.start[feature + 1];
    for (int t = full ? 0 : entries.start[feature]; t < end; t++) {
      if (values[t] < 0 || Math.abs(values[t] - Math.rint(values[t])) > 0) {
        return false;
      }
    }
    return true;
  }
}
