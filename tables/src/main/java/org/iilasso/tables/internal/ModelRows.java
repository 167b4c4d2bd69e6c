package org.iilasso.tables.internal;

import java.util.AbstractList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.RandomAccess;
import java.util.stream.IntStream;
import org.iilasso.Attribute;
import org.iilasso.Model;
import org.iilasso.Offset;
import org.iilasso.Row;
import org.iilasso.Survival;
import org.iilasso.Term;
import org.iilasso.Transform;
import org.iilasso.tables.TableColumn;

/** A view of a table's rows, in which each column that a model uses has the model's index. */
public final class ModelRows extends AbstractList<Row> implements RandomAccess {
  private final List<StoredRow> rows;
  private final int[] attributes;
  private final int[] columns;

  public ModelRows(Contents table, Model model) {
    rows = table.rows();
    List<String> used =
        TableColumn.usedBy(model, table.columns()).stream().map(TableColumn::name).toList();
    attributes = indices(used, model.attributes().stream().map(Attribute::name).toList());
    columns = indices(used, table.columns().stream().map(TableColumn::name).toList());
    for (int u = 0; u < columns.length; u++) {
      checkLabels(model.attributes().get(attributes[u]), table.columns().get(columns[u]));
    }
    for (Offset offset : model.offsets()) {
      int column = columns[Arrays.binarySearch(attributes, offset.attribute())];
      checkOffset(offset, table.column(column), table.rowNames());
    }
    model.equations().stream()
        .flatMap(equation -> equation.terms().stream())
        .filter(term -> term.scale().transform() == Transform.LOG)
        .forEach(term -> checkLogarithm(term, table));
    model.survival().flatMap(Survival::strata).ifPresent(strata -> checkStrata(strata, table));
  }

  private void checkLogarithm(Term term, Contents table) {
    int[] negative =
        NewRows.rows(
            table.column(columns[Arrays.binarySearch(attributes, term.attribute())]),
            value -> value < 0);
    if (negative.length > 0) {
      throw new IllegalArgumentException(
          "The transform log cannot take the negative value of "
              + Phrases.quote(term.name())
              + " in "
              + NewRows.places(negative, table.rowNames())
              + ".");
    }
  }

  private void checkStrata(Survival.Strata strata, Contents table) {
    int index = columns[Arrays.binarySearch(attributes, strata.attribute())];
    double[] values = table.column(index);
    int[] unknown =
        NewRows.rows(values, value -> Collections.binarySearch(strata.values(), value + 0.0) < 0);
    if (unknown.length > 0) {
      Attribute column = table.columns().get(index).attribute();
      double first = values[unknown[0]];
      throw new IllegalArgumentException(
          "The strata "
              + Phrases.quote(column.name())
              + " have no baseline hazard for "
              + NewRows.places(unknown, table.rowNames())
              + ": "
              + (Double.isNaN(first)
                  ? "the value is missing."
                  : "no training row had "
                      + (column.isNominal()
                          ? Phrases.quote(column.labels().get((int) first))
                          : Double.toString(first))
                      + "."));
    }
  }

  private static int[] indices(List<String> wanted, List<String> names) {
    Map<String, Integer> indices = new HashMap<>();
    IntStream.range(0, names.size()).forEach(i -> indices.put(names.get(i), i));
    return wanted.stream().mapToInt(name -> Objects.requireNonNull(indices.get(name))).toArray();
  }

  /** A table that was not read for the model may have numbered its labels in another way. */
  private static void checkLabels(Attribute trained, TableColumn column) {
    List<String> labels = column.attribute().labels();
    boolean same =
        trained.isNominal()
            ? labels.stream().limit(trained.labels().size()).toList().equals(trained.labels())
            : labels.isEmpty();
    if (!same) {
      throw new IllegalArgumentException(
          "Column "
              + Phrases.quote(column.name())
              + " has other labels than in training. Read the table with"
              + " TableReader.forPrediction.");
    }
  }

  private static void checkOffset(Offset offset, double[] values, List<String> rowNames) {
    int[] unusable =
        NewRows.rows(values, value -> Double.isNaN(value) || (offset.isExposure() && value <= 0));
    if (unusable.length > 0) {
      String name = Phrases.quote(offset.name());
      throw new IllegalArgumentException(
          (offset.isExposure()
                  ? "The exposure " + name + " is missing or not above 0"
                  : "The offset " + name + " is missing")
              + " in "
              + NewRows.places(unusable, rowNames)
              + ".");
    }
  }

  @Override
  public Row get(int row) {
    StoredRow stored = rows.get(row);
    double[] values = new double[columns.length];
    Arrays.setAll(values, u -> stored.value(columns[u]));
    return Row.sparse(attributes, values);
  }

  @Override
  public int size() {
    return rows.size();
  }
}
