package org.iilasso.weka.table;

import java.io.IOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.iilasso.Attribute;
import weka.core.Instances;

/** Converts only the columns that a model needs, with the types that the model gives them. */
final class ModelColumns {
  private ModelColumns() {}

  static Table read(Located table, List<Attribute> needed, String usualId) throws IOException {
    Grid grid = table.grid();
    Names names = new Names(grid.names(), table.notes());
    Map<Integer, Attribute> wanted = find(names, needed);
    Cells cells = new Cells(table.options());
    List<Profile> profiles = Profile.of(grid, cells);
    IntFunction<Types> types = table.types(profiles);
    Map<Integer, Column> columns = new LinkedHashMap<>();
    for (Map.Entry<Integer, Attribute> entry : wanted.entrySet()) {
      int c = entry.getKey();
      columns.put(
          c,
          entry.getValue().isNominal()
              ? new Labels(entry.getValue().labels())
              : types.apply(c).values(names.get(c), profiles.get(c), false));
    }
    Values values = new Values(grid, columns, cells);
    Map<Integer, weka.core.Attribute> attributes = new LinkedHashMap<>();
    Map<String, String> units = new HashMap<>();
    wanted.forEach(
        (c, attribute) -> {
          Column type = Objects.requireNonNull(columns.get(c));
          attributes.put(
              c,
              type instanceof Labels labels
                  ? values.nominal(c, attribute.name(), labels.matched())
                  : new weka.core.Attribute(attribute.name()));
          if (!type.unit().isEmpty()) {
            units.put(attribute.name(), type.unit());
          }
        });
    Instances data = values.release(table.title(), attributes);
    List<String> notes =
        table
            .notes()
            .after(
                Located.summary(table.title(), table.lines(), data)
                    .replaceFirst("\\.$", " that the model uses."));
    if (!grid.sampleNames().isEmpty()) {
      return new Table(data, notes, units, "sample", grid.sampleNames());
    }
    int id = idColumn(names, profiles, table.options(), usualId);
    return id < 0
        ? new Table(data, notes, units, "", List.of())
        : new Table(
            data, notes, units, names.isUnnamed(id) ? "row" : names.get(id), grid.column(id));
  }

  private static Map<Integer, Attribute> find(Names names, List<Attribute> needed)
      throws IOException {
    Map<Integer, Attribute> wanted = new LinkedHashMap<>();
    Set<String> neededNames = needed.stream().map(Attribute::name).collect(Collectors.toSet());
    List<String> absent = new ArrayList<>();
    for (Attribute attribute : needed) {
      int column = names.find(attribute.name());
      // A column cannot stand for two inputs whose names differ only in case.
      boolean anothers =
          column >= 0
              && !names.get(column).equals(attribute.name())
              && neededNames.contains(names.get(column));
      if (column < 0 || anothers || wanted.putIfAbsent(column, attribute) != null) {
        absent.add(attribute.name());
      }
    }
    if (!absent.isEmpty()) {
      throw new IOException(
          "The table lacks "
              + Phrases.count(absent.size(), "column")
              + " that the model needs: "
              + Phrases.some(absent)
              + "."
              + (wanted.isEmpty() ? " If each column is a sample, add -samples-in columns." : ""));
    }
    return wanted;
  }

  private static int idColumn(
      Names names, List<Profile> profiles, TableOptions options, String usual) throws IOException {
    if (options.has(TableOption.ID)) {
      return names.column(options, TableOption.ID);
    }
    int known = usual.isEmpty() ? -1 : names.find(usual);
    if (known >= 0) {
      return known;
    }
    boolean corner =
        names.size() > 1 && names.isUnnamed(0) && !names.isUnnamed(1) && !profiles.get(0).isEmpty();
    return corner
        ? 0
        : IntStream.range(0, names.size())
            .filter(c -> Identifiers.isNameOfIdentifier(names.get(c)))
            .findFirst()
            .orElse(-1);
  }
}
