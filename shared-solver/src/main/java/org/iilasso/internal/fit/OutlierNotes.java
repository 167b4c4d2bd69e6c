package org.iilasso.internal.fit;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.stream.IntStream;
import org.iilasso.Note;
import org.iilasso.Toolkit;
import org.iilasso.internal.data.FarValue;
import org.iilasso.internal.data.Observations;
import org.iilasso.internal.path.FitSpec;
import org.iilasso.internal.text.Text;
import org.iilasso.internal.tuning.Score;

/**
 * Names the rows and columns that look like mistakes: a code for a missing value, a totals row, a
 * row counter.
 */
final class OutlierNotes {
  /** A value dominates its column if it lies this many of the others' ranges away from them. */
  private static final double FAR = 10;

  /**
   * For a code such as -999, or a zero that may stand for an absent value, this many are enough.
   */
  private static final double APART = 1;

  /**
   * Among more attributes than this, as in gene expression, a few wild values are normal; only
   * codes are named, if they recur or lie far out.
   */
  private static final int FEW_ATTRIBUTES = 200;

  /**
   * A value that lies apart, in up to a fifth of the rows, is at least this many deviations from
   * the mean.
   */
  private static final double LEAST_DEVIATIONS = 1.6;

  /** A row dominates the held-out loss with this share of it, given at least so many rows. */
  private static final double DOMINANT_SHARE = 0.5;

  private static final int FEWEST_FOR_SHARE = 30;

  /** Fewer rows than this can count up, or add up, by chance. */
  private static final int FEWEST_FOR_PATTERN = 10;

  /** Totals are looked for in so many columns, to within this share for rounding. */
  private static final int TOTALLED_COLUMNS = 50;

  private static final double ROUNDING = 0.002;

  private static final int NAMED = 3;

  private final FitSpec spec;
  private final Observations data;
  private final Toolkit toolkit;
  private final int[] numeric;
  private final Notes notes;
  private final List<String> unnamed = new ArrayList<>();
  private final BitSet namedRows = new BitSet();
  private int totalsRow = -1;

  private OutlierNotes(Notes notes, FitSpec spec) {
    this.notes = notes;
    this.spec = spec;
    toolkit = spec.data().origin.toolkit();
    data = spec.data();
    numeric =
        IntStream.range(0, data.features())
            .filter(
                j ->
                    data.schema.labelOf(j) < 0
                        && !spec.sample.scaling().isConstant(j)
                        && (data.matrix.isFull(j) || isNarrow()))
            .toArray();
  }

  /** Takes the chosen model's cross-validated deviance. */
  static void write(Notes notes, FitSpec spec, Score deviance) {
    OutlierNotes writer = new OutlierNotes(notes, spec);
    writer.totals();
    writer.farValues();
    writer.dominantRow(deviance);
    writer.counters();
  }

  private boolean isNarrow() {
    return data.schema.attributes().size() <= FEW_ATTRIBUTES;
  }

  private String row(int index) {
    return "row " + (data.sourceRows[index] + 1);
  }

  private void totals() {
    int columns = Math.min(numeric.length, TOTALLED_COLUMNS);
    List<double[]> checked =
        new ArrayList<>(Arrays.stream(numeric, 0, columns).mapToObj(data.matrix::column).toList());
    if (!data.target.isNominal()) {
      checked.add(data.targets);
    }
    int[] votes = new int[data.rows()];
    for (double[] column : checked) {
      double half = 0;
      for (double x : column) {
        half += Double.isNaN(x) ? 0 : x / 2;
      }
      for (int i = 0; i < column.length; i++) {
        votes[i] += Math.abs(column[i] - half) < ROUNDING * Math.abs(half) ? 1 : 0;
      }
    }
    for (int i = 0; i < votes.length && votes.length >= FEWEST_FOR_PATTERN; i++) {
      if (votes[i] >= Math.max(Math.min(3, Math.max(2, checked.size())), checked.size() / 2.0)) {
        notes.warn(
            Note.Kind.OUTLIERS,
            row(i)
                + " looks like a totals row, as its values are the sums of the other rows'. It"
                + " distorts the fit; remove it.");
        namedRows.set(i);
        totalsRow = i;
      }
    }
  }

  private void farValues() {
    if (!data.target.isNominal()) {
      farValue(data.target.name(), data.targets, true);
    }
    for (int j : numeric) {
      double[] column = data.matrix.column(j);
      if (isNarrow() || maySuspect(j, column)) {
        farValue(data.schema.name(j), column, false);
      }
    }
    if (!unnamed.isEmpty()) {
      notes.warn(Note.Kind.OUTLIERS, "there are such values in " + Text.some(unnamed) + " too.");
    }
  }

  /** Rules out most columns of wide data in one quick pass. */
  private boolean maySuspect(int feature, double[] column) {
    double mean = spec.sample.scaling().mean(feature);
    double inverseScale = spec.sample.scaling().inverseScale(feature);
    boolean absentIsZero = toolkit.absentIsZero();
    for (double x : column) {
      if ((FarValue.isCode(x) || (absentIsZero && x == 0))
          && Math.abs(x - mean) * inverseScale > LEAST_DEVIATIONS) {
        return true;
      }
    }
    return false;
  }

  private void farValue(String name, double[] column, boolean isTarget) {
    for (FarValue far : FarValue.ends(column)) {
      boolean absent = far.value() == 0 && !isTarget && toolkit.absentIsZero();
      boolean everyValueCounts = isTarget || isNarrow();
      boolean suspect =
          (absent || far.looksLikeCode())
              ? far.gap() > (absent || everyValueCounts || far.count() > 1 ? APART : FAR)
              : everyValueCounts && far.gap() > FAR && !far.isLongTail();
      if (!suspect || far.row() == totalsRow) {
        continue;
      }
      namedRows.set(far.row());
      String rows =
          row(far.row())
              + (far.count() > 1 ? " and " + Text.count(far.count() - 1, "other row") : "");
      String others =
          "its other values run from "
              + Text.brief(far.low(), 4)
              + " to "
              + Text.brief(far.high(), 4);
      if (notes.count(Note.Kind.OUTLIERS) >= NAMED) {
        unnamed.add(name);
      } else if (absent) {
        notes.warn(
            Note.Kind.OUTLIERS,
            Text.quote(name)
                + " is absent or 0 in "
                + rows
                + ", though "
                + others
                + ". An absent feature counts as 0, which distorts its coefficient. If the value is"
                + " unknown, fill it in or remove the row.");
      } else {
        notes.warn(
            Note.Kind.OUTLIERS,
            Text.quote(name)
                + " is "
                + Text.brief(far.value(), 7)
                + " in "
                + rows
                + ", though "
                + others
                + ". That value dominates "
                + (isTarget ? "the loss" : "the column, and can hide its effect")
                + ". If it is a mistake or a code, correct it or mark it as missing.");
      }
    }
  }

  /** A classifier's loss often rests on its one wrong row, which is no sign of a mistake. */
  private void dominantRow(Score deviance) {
    int worst = deviance.worstRow();
    if (!data.target.isNominal()
        && data.rows() >= FEWEST_FOR_SHARE
        && deviance.worstShare() > DOMINANT_SHARE
        && !namedRows.get(worst)) {
      notes.warn(
          Note.Kind.OUTLIERS,
          row(worst)
              + ", where "
              + Text.quote(data.target.name())
              + " is "
              + Text.brief(data.targets[worst], 7)
              + ", makes up "
              + Math.round(100 * deviance.worstShare())
              + "% of the cross-validated loss, and so decides the choice of model. Check its"
              + " values.");
    }
  }

  private void counters() {
    double rows = data.rows();
    List<String> names =
        Arrays.stream(numeric)
            .filter(j -> rows >= FEWEST_FOR_PATTERN && counts(data.matrix.column(j)))
            .mapToObj(data.schema::name)
            .toList();
    // Many such columns are ranks.
    if (!names.isEmpty() && names.size() <= NAMED) {
      notes.warn(
          Note.Kind.COLUMNS,
          Text.some(names)
              + " only counts the rows. If the rows are sorted by the target, it predicts them and"
              + " no new row; remove it unless it is a real measurement.");
    }
  }

  /**
   * Returns whether a column follows the rows' numbers, or did so before rows that were sorted by
   * the target were shuffled.
   */
  private boolean counts(double[] column) {
    boolean follows = true;
    for (int i = 0; i < column.length; i++) {
      if (column[i] != Math.rint(column[i])
          || Math.abs(column[i] - column[0]) > data.sourceRows[column.length - 1]) {
        return false;
      }
      follows &= column[i] - column[0] == data.sourceRows[i] - data.sourceRows[0];
    }
    DoubleSummaryStatistics range = Arrays.stream(column).summaryStatistics();
    return follows
        || (range.getMax() - range.getMin() == column.length - 1
            && Arrays.stream(column).distinct().count() == column.length
            && sortsTarget(column));
  }

  /** Returns whether a column's order puts the target in order, or each of its classes together. */
  private boolean sortsTarget(double[] column) {
    double[] targets =
        IntStream.range(0, column.length)
            .boxed()
            .sorted(Comparator.comparingDouble(i -> column[i]))
            .mapToDouble(i -> data.targets[i])
            .toArray();
    long rises =
        IntStream.range(1, targets.length).filter(i -> targets[i] > targets[i - 1]).count();
    long falls =
        IntStream.range(1, targets.length).filter(i -> targets[i] < targets[i - 1]).count();
    return rises + falls > 0
        && (data.target.isNominal()
            ? rises + falls < Arrays.stream(targets).distinct().count()
            : rises == 0 || falls == 0);
  }
}
