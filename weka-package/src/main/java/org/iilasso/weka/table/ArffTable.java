package org.iilasso.weka.table;

import java.io.IOException;
import java.io.Reader;
import java.time.ZoneOffset;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import weka.core.Attribute;
import weka.core.Instance;
import weka.core.Instances;
import weka.core.converters.ArffLoader;

/** An ARFF file, which Weka parses. Its declared types, label order and weights are kept. */
final class ArffTable {
  private static final Set<TableOption> APPLICABLE =
      Set.of(
          TableOption.TARGET,
          TableOption.NOMINAL,
          TableOption.KEEP,
          TableOption.ID,
          TableOption.ENCODING);

  private final TextLines text;
  private final TableOptions options;
  private final Instances data;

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
    try (Reader reader = text.open()) {
      data = new ArffLoader.ArffReader(reader).getData();
    } catch (IOException | RuntimeException e) {
      throw new IOException("The ARFF file is malformed: " + e.getMessage(), e);
    }
    if (data.isEmpty()) {
      throw new IOException("The table has column names but no rows of values.");
    }
  }

  private List<String> names() {
    return IntStream.range(0, data.numAttributes())
        .mapToObj(a -> data.attribute(a).name())
        .toList();
  }

  /** Returns the data, in which a string attribute is either nominal or left out. */
  Table read(String title, Purpose purpose, Notes notes) throws IOException {
    Names names = new Names(names(), notes);
    Roles roles = Roles.of(names, options);
    int id = names.column(options, TableOption.ID);
    int target =
        options.has(TableOption.TARGET) || purpose == Purpose.LOADER
            ? names.column(options, TableOption.TARGET)
            : roles.lastFree(IntStream.range(0, names.size()).filter(a -> a != id));
    List<String> ids = new ArrayList<>();
    Map<String, String> units = new HashMap<>();
    data.setClassIndex(target);
    for (int a = names.size() - 1; a >= 0; a--) {
      Attribute attribute = data.attribute(a);
      boolean used = a == target || roles.isKept(a) || roles.labels().get(a);
      if (a != target && (a == id || (attribute.isString() && !used))) {
        ids.add(0, attribute.name());
        data.deleteAttributeAt(a);
      } else if (attribute.isString()
          || (attribute.isNumeric()
              && (roles.labels().get(a) || (a == target && options.targetAsClasses())))) {
        makeNominal(a);
      } else if (attribute.isDate() && purpose == Purpose.TRAINING) {
        replace(
            a,
            new Attribute(attribute.name()),
            row ->
                (double)
                        DateText.fromWeka(row.value(attribute.index()))
                            .toInstant(ZoneOffset.UTC)
                            .toEpochMilli()
                    / DateText.MILLISECONDS_A_DAY);
        units.put(attribute.name(), Table.DATE);
        DateText.noteDays(attribute.name(), notes);
      }
    }
    if (!ids.isEmpty()) {
      notes.add(
          "Left out "
              + Phrases.some(ids)
              + " as names or free text. To use such a column as labels, add -keep NAME.");
    }
    String idColumn = id >= 0 ? names.get(id) : ids.isEmpty() ? "" : ids.get(0);
    return new Table(
        data, notes.after(Located.summary(title, text, data)), units, idColumn, List.of());
  }

  private void makeNominal(int a) {
    List<String> labels =
        Labels.sorted(
            data.stream()
                .filter(row -> !row.isMissing(a))
                .map(row -> cell(row, a))
                .collect(Collectors.toSet()));
    Attribute nominal = new Attribute(data.attribute(a).name(), labels);
    replace(a, nominal, row -> nominal.indexOfValue(cell(row, a)));
  }

  private void replace(int a, Attribute attribute, ToDoubleFunction<Instance> value) {
    double[] values =
        data.stream()
            .mapToDouble(row -> row.isMissing(a) ? Double.NaN : value.applyAsDouble(row))
            .toArray();
    int target = data.classIndex();
    data.setClassIndex(-1);
    data.replaceAttributeAt(attribute, a);
    data.setClassIndex(target);
    for (int i = 0; i < values.length; i++) {
      data.get(i).setValue(a, values[i]);
    }
  }

  private static String cell(Instance row, int a) {
    Attribute attribute = row.attribute(a);
    double value = row.value(a);
    if (row.isMissing(a) || attribute.isRelationValued()) {
      return "";
    }
    if (attribute.isNumeric()) {
      return attribute.isDate()
          ? DateText.fromWeka(value).toString()
          : Double.toString(value).replaceFirst("\\.0$", "");
    }
    return row.stringValue(a);
  }

  /** Returns the data as cells, so that it is matched to a model as any other table is. */
  Grid grid() {
    List<String> names = names();
    BitSet numbers = new BitSet();
    IntStream.range(0, names.size())
        .filter(a -> data.attribute(a).isNumeric())
        .forEach(numbers::set);
    return new Grid() {
      @Override
      public List<String> names() {
        return names;
      }

      @Override
      public int rows() {
        return data.size();
      }

      @Override
      public void scan(Visitor visitor) throws IOException {
        for (int r = 0; r < data.size(); r++) {
          Instance row = data.get(r);
          Line line =
              new Line(
                  r + 1,
                  IntStream.range(0, names.size()).mapToObj(a -> cell(row, a)).toList(),
                  numbers);
          for (int a = 0; a < names.size(); a++) {
            visitor.visit(r, a, line, a);
          }
        }
      }
    };
  }
}
