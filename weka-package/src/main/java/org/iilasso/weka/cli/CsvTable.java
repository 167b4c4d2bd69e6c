package org.iilasso.weka.cli;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.iilasso.internal.options.CsvText;
import weka.core.Attribute;
import weka.core.DenseInstance;
import weka.core.Instances;
import weka.core.Utils;

/**
 * Turns CSV with a header row into instances. Weka's own loader guesses types from the first rows
 * alone, and takes neither semicolons nor a byte-order mark unasked.
 */
final class CsvTable {
  private static final Set<String> MISSING = Set.of("", "?", "NA", "N/A", "n/a", "#N/A", "NaN");

  private CsvTable() {}

  static Instances parse(String text) throws IOException {
    CsvText csv = CsvText.of(text);
    List<CsvText.Line> lines = csv.lines();
    if (lines.size() < 2) {
      throw new IOException(
          "The CSV file needs a row of column names, and rows of values below it.");
    }
    List<String> names = lines.get(0).cells();
    List<CsvText.Line> rows = lines.subList(1, lines.size());
    for (CsvText.Line row : rows) {
      if (row.cells().size() > names.size()) {
        throw new IOException(
            "Line "
                + row.number()
                + " of the CSV file has "
                + row.cells().size()
                + " values, but line "
                + lines.get(0).number()
                + " names "
                + names.size()
                + " columns. The names must come first.");
      }
    }
    ArrayList<Attribute> attributes = new ArrayList<>();
    double[][] values = new double[rows.size()][names.size()];
    for (int a = 0; a < names.size(); a++) {
      int column = a;
      List<String> cells = rows.stream().map(row -> row.cell(column)).toList();
      List<String> known = cells.stream().filter(cell -> !MISSING.contains(cell)).toList();
      boolean numeric = known.stream().noneMatch(cell -> Double.isNaN(csv.number(cell)));
      String name = names.get(a).isEmpty() ? "column " + (a + 1) : names.get(a);
      Attribute attribute =
          numeric
              ? new Attribute(name)
              : new Attribute(name, known.stream().distinct().sorted().toList());
      attributes.add(attribute);
      for (int i = 0; i < values.length; i++) {
        String cell = cells.get(i);
        values[i][a] =
            MISSING.contains(cell)
                ? Utils.missingValue()
                : numeric ? csv.number(cell) : attribute.indexOfValue(cell);
      }
    }
    Instances data = new Instances("csv", attributes, values.length);
    for (double[] row : values) {
      data.add(new DenseInstance(1, row));
    }
    return data;
  }
}
