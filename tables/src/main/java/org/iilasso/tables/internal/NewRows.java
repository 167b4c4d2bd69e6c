package org.iilasso.tables.internal;

import static org.iilasso.tables.TableColumn.DATE;

import java.io.IOException;
import java.math.BigDecimal;
import java.math.MathContext;
import java.time.LocalDate;
import java.util.List;
import java.util.function.DoublePredicate;
import java.util.stream.IntStream;
import org.iilasso.Note.Kind;
import org.iilasso.tables.TableColumn;

/** Compares the rows to be predicted with those that the model was trained on. */
record NewRows(List<String> rowNames, Notes notes) {
  /** A value is far outside the training range once it is beyond it by this share of its width. */
  private static final double MARGIN = 0.5;

  private static final MathContext DIGITS = new MathContext(6);

  /** Warns of what the model has not seen in a column, and refuses a changed unit. */
  void check(TableColumn trained, TableColumn given, double[] values) throws IOException {
    String name = Phrases.quote(trained.name());
    int labels = trained.attribute().labels().size();
    int[] missing = rows(values, Double::isNaN);
    if (missing.length > 0) {
      notes.warn(
          Kind.COLUMNS,
          name
              + " is missing in "
              + places(missing, rowNames)
              + ". The training "
              + (labels > 0 ? "mode" : "mean")
              + " takes its place.");
    }
    if (labels > 0) {
      int[] unseen = rows(values, value -> value >= labels);
      if (unseen.length > 0) {
        notes.warn(
            Kind.COLUMNS,
            name
                + " has a label that the model has not seen, such as "
                + Phrases.quote(given.attribute().labels().get((int) values[unseen[0]]))
                + ", in "
                + places(unseen, rowNames)
                + ". It counts as none of the labels in the model's report.");
      }
    } else if (missing.length < values.length) {
      checkUnit(trained, given);
      double margin = MARGIN * (trained.max() - trained.min());
      int[] far =
          rows(values, value -> value < trained.min() - margin || value > trained.max() + margin);
      if (far.length > 0 && margin >= 0) {
        notes.warn(
            Kind.OUTLIERS,
            name
                + " is far outside its training range of "
                + shown(trained.min(), trained)
                + " to "
                + shown(trained.max(), trained)
                + ", at "
                + shown(values[far[0]], trained)
                + ", in "
                + places(far, rowNames)
                + ".");
      }
    }
  }

  /** Refuses another unit than in training, and warns of a unit in only one of the files. */
  void checkUnit(TableColumn before, TableColumn now) throws IOException {
    String trained = before.unit();
    String given = now.unit();
    if (trained.replaceFirst("(?<=...)s$", "").equals(given.replaceFirst("(?<=...)s$", ""))) {
      return;
    }
    String change =
        Phrases.quote(before.name())
            + " held "
            + content(trained)
            + " in training, but here it holds "
            + content(given)
            + ".";
    if (trained.equals(DATE) || given.equals(DATE) || !(trained.isEmpty() || given.isEmpty())) {
      throw new IOException("Column " + change + " Write it as in training.");
    }
    notes.warn(Kind.READING, change + " They are taken to be on the same scale.");
  }

  private static String content(String unit) {
    return unit.equals(DATE)
        ? "dates"
        : unit.isEmpty() ? "plain numbers" : "numbers in '" + unit + "'";
  }

  private static String shown(double value, TableColumn column) {
    if (!Double.isFinite(value)) {
      return Double.toString(value);
    }
    if (column.unit().equals(DATE)) {
      return LocalDate.ofEpochDay((long) Math.floor(value)).toString();
    }
    BigDecimal rounded = new BigDecimal(value).round(DIGITS).stripTrailingZeros();
    return rounded.scale() < 0 && Math.abs(value) < 1e7
        ? rounded.toPlainString()
        : rounded.toString();
  }

  static int[] rows(double[] values, DoublePredicate test) {
    return IntStream.range(0, values.length).filter(r -> test.test(values[r])).toArray();
  }

  static String places(int[] rows, List<String> rowNames) {
    String first =
        rowNames.isEmpty() ? Integer.toString(rows[0] + 1) : Phrases.quote(rowNames.get(rows[0]));
    return "row " + first + (rows.length > 1 ? " and " + (rows.length - 1) + " more" : "");
  }
}
