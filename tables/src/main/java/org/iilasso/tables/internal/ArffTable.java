package org.iilasso.tables.internal;

import java.io.BufferedReader;
import java.io.IOException;
import java.time.ZoneOffset;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.iilasso.Attribute;
import org.iilasso.tables.TableColumn;
import org.iilasso.tables.TableOption;
import org.iilasso.tables.TableOptions;

/** An ARFF file as a table. Its declared types, label order, weights and sparse rows are kept. */
final class ArffTable {
  private static final Set<TableOption> APPLICABLE =
      Set.of(
          TableOption.TARGET,
          TableOption.NOMINAL,
          TableOption.KEEP,
          TableOption.ID,
          TableOption.ENCODING);

  private static final double MILLISECONDS_A_DAY = 86_400_000;

  /** A column of the table, and how its values come from those of an attribute. */
  private record Conversion(int attribute, TableColumn column, DoubleUnaryOperator value) {}

  private final TextLines text;
  private final TableOptions options;
  private final ArffFile file;

  ArffTable(TextLines text, TableOptions options) throws IOException {
    this.text = text;
    this.options = options;
    for (TableOption option : TableOption.values()) {
      if (options.has(option) && !APPLICABLE.contains(option)) {
        throw new IOException(
            "Option "
                + option.flag()
                + " does not apply to an ARFF file, which declares its own layout.");
      }
    }
    try (BufferedReader reader = text.open()) {
      file = new ArffFile(reader);
    }
  }

  private List<String> names() {
    return file.attributes.stream().map(attribute -> attribute.name).toList();
  }

  /** Returns the data, in which a string attribute is either nominal or left out. */
  Contents read(String title, Purpose purpose, Notes notes) throws IOException {
    Names names = new Names(names(), notes);
    Roles roles = Roles.of(names, options);
    int id = names.column(options, TableOption.ID);
    int target =
        options.has(TableOption.TARGET) || purpose == Purpose.BROWSING
            ? names.column(options, TableOption.TARGET)
            : roles.lastFree(IntStream.range(0, names.size()).filter(a -> a != id));
    List<Integer> ids = new ArrayList<>();
    List<Conversion> kept = new ArrayList<>();
    for (int a = 0; a < names.size(); a++) {
      ArffAttribute attribute = file.attributes.get(a);
      boolean asLabels =
          (roles.labels().get(a) && !roles.ignored().get(a))
              || (a == target && options.targetAsClasses());
      boolean string = attribute.type == ArffAttribute.Type.STRING;
      if (a != target && (a == id || (string && !roles.isKept(a) && !asLabels))) {
        ids.add(a);
      } else if (string || (asLabels && attribute.isQuantity())) {
        kept.add(asLabels(a));
      } else {
        kept.add(asDeclared(a));
        if (attribute.type == ArffAttribute.Type.DATE && purpose == Purpose.TRAINING) {
          DateText.noteDays(attribute.name, notes);
        }
      }
    }
    if (!ids.isEmpty()) {
      notes.add(
          "Left out "
              + Phrases.some(ids.stream().map(names::get).toList())
              + " as names or free text. To use such a column as labels, add -keep NAME.");
    }
    int naming = id >= 0 || ids.isEmpty() ? id : ids.get(0);
    List<String> rowNames =
        naming < 0 ? List.of() : file.rows.stream().map(row -> cell(row, naming)).toList();
    convertRows(kept);
    List<TableColumn> columns = kept.stream().map(Conversion::column).toList();
    int position = kept.stream().map(Conversion::attribute).toList().indexOf(target);
    return new Contents(
        file.relation(),
        columns,
        position,
        file.rows,
        naming < 0 ? "" : names.get(naming),
        rowNames,
        notes.after(Located.summary(title, text, file.rows.size(), columns, position) + "."),
        List.of(),
        "");
  }

  private Conversion asDeclared(int a) throws IOException {
    ArffAttribute attribute = file.attributes.get(a);
    if (attribute.type == ArffAttribute.Type.RELATIONAL) {
      throw new IOException(
          "Cannot use the relational attribute "
              + Phrases.quote(attribute.name)
              + ": only numeric, date and nominal attributes can be fitted. Remove it from the"
              + " file.");
    }
    Attribute declared = new Attribute(attribute.name, attribute.texts);
    return attribute.type == ArffAttribute.Type.DATE
        ? new Conversion(a, TableColumn.of(declared, TableColumn.DATE), ArffTable::days)
        : new Conversion(a, TableColumn.of(declared, ""), value -> value);
  }

  private static double days(double value) {
    return (double) ArffAttribute.localTime(value).toInstant(ZoneOffset.UTC).toEpochMilli()
        / MILLISECONDS_A_DAY;
  }

  private Conversion asLabels(int a) {
    ArffAttribute attribute = file.attributes.get(a);
    List<String> labels =
        Labels.sorted(
            file.rows.stream()
                .filter(row -> !attribute.isMissing(row.value(a)))
                .map(row -> cell(row, a))
                .collect(Collectors.toSet()));
    Map<String, Double> indices = new HashMap<>();
    labels.forEach(label -> indices.put(label, (double) indices.size()));
    return new Conversion(
        a,
        TableColumn.of(Attribute.nominal(attribute.name, labels), ""),
        value -> indices.getOrDefault(attribute.text(value), Double.NaN));
  }

  /** Replaces each row in its place, so that the table is never held twice. */
  private void convertRows(List<Conversion> kept) {
    int[] attributes = kept.stream().mapToInt(Conversion::attribute).toArray();
    // A sparse row must now store the columns whose omitted value is no longer 0.
    int[] filled =
        IntStream.range(0, kept.size())
            .filter(c -> kept.get(c).value().applyAsDouble(0) != 0)
            .toArray();
    file.rows.replaceAll(
        row -> {
          int[] stored = row.columns();
          int[] columns =
              stored == null
                  ? null
                  : IntStream.concat(
                          IntStream.of(stored).map(a -> Arrays.binarySearch(attributes, a)),
                          IntStream.of(filled))
                      .filter(c -> c >= 0)
                      .sorted()
                      .distinct()
                      .toArray();
          double[] values = new double[columns == null ? kept.size() : columns.length];
          for (int t = 0; t < values.length; t++) {
            Conversion conversion = kept.get(columns == null ? t : columns[t]);
            double value = row.value(conversion.attribute());
            values[t] = Double.isNaN(value) ? value : conversion.value().applyAsDouble(value);
          }
          return new StoredRow(columns, values, row.weight());
        });
  }

  private String cell(StoredRow row, int a) {
    return file.attributes.get(a).text(row.value(a));
  }

  /** Returns the data as cells, so that it is matched to a model as any other table is. */
  Grid grid() {
    List<String> names = names();
    return new Grid() {
      @Override
      public List<String> names() {
        return names;
      }

      @Override
      public int rows() {
        return file.rows.size();
      }

      @Override
      public void scan(BitSet columns, Visitor visitor) throws IOException {
        int[] wanted = columns.stream().toArray();
        BitSet stored = new BitSet();
        IntStream.range(0, wanted.length)
            .filter(t -> file.attributes.get(wanted[t]).isQuantity())
            .forEach(stored::set);
        for (int r = 0; r < file.rows.size(); r++) {
          StoredRow row = file.rows.get(r);
          Line line =
              new Line(r + 1, IntStream.of(wanted).mapToObj(a -> cell(row, a)).toList(), stored);
          for (int t = 0; t < wanted.length; t++) {
            visitor.visit(r, wanted[t], line, t);
          }
        }
      }
    };
  }
}
