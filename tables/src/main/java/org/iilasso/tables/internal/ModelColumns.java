package org.iilasso.tables.internal;

import java.io.IOException;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.iilasso.Attribute;
import org.iilasso.Role;
import org.iilasso.tables.TableColumn;
import org.iilasso.tables.TableOption;
import org.iilasso.tables.TableOptions;
import org.jspecify.annotations.Nullable;

/** Converts only the columns that a model needs, with the types that the model gives them. */
final class ModelColumns {
  private ModelColumns() {}

  static Contents read(Located table, ModelLayout layout) throws IOException {
    Grid grid = table.grid();
    Names names = new Names(grid.names(), table.notes());
    Map<String, Role> roles = table.options().roles();
    List<TableColumn> needed =
        layout.needed().stream()
            .filter(
                column -> names.find(column.name()) >= 0 || !isOptional(roles.get(column.name())))
            .toList();
    Map<Integer, Attribute> wanted =
        find(names, needed.stream().map(TableColumn::attribute).toList());
    if (!layout.trainingFile()) {
      checkRepeats(names, wanted.keySet(), layout.precedent(), table.notes());
    }
    if (!layout.precedent().option(TableOption.MISSING).isEmpty()) {
      table.notes().add(layout.precedent().note(TableOption.MISSING));
    }
    Cells cells = new Cells(table.options());
    List<Profile> profiles = profiles(grid, wanted.keySet(), cells);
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
    boolean inHeader = !grid.sampleNames().isEmpty();
    int id = inHeader ? -1 : idColumn(names, profiles, table.options());
    Values values = new Values(grid, columns, cells, id);
    List<String> rowNames = inHeader ? grid.sampleNames() : values.texts();
    List<TableColumn> read = new ArrayList<>();
    int target = -1;
    for (Map.Entry<Integer, Column> entry : columns.entrySet()) {
      TableColumn trained = needed.get(read.size());
      Attribute attribute =
          entry.getValue() instanceof Labels labels
              ? values.nominal(entry.getKey(), trained.name(), labels.matched())
              : trained.attribute();
      TableColumn given = TableColumn.of(attribute, entry.getValue().unit());
      NewRows newRows = new NewRows(rowNames, table.notes());
      if (trained.name().equals(table.options().get(TableOption.TARGET))) {
        target = read.size();
        newRows.checkUnit(trained, given);
      } else if (!isOnlyScored(roles.get(trained.name()))) {
        newRows.check(trained, given, values.column(entry.getKey()));
      }
      read.add(given);
    }
    String summary = Located.summary(table.title(), table.lines(), grid.rows(), read, -1);
    return new Contents(
        table.title(),
        read,
        target,
        values.release(columns.keySet()),
        inHeader ? "sample" : id < 0 ? "" : names.isUnnamed(id) ? "row" : names.get(id),
        rowNames,
        table.notes().after(summary + " that the model uses."),
        List.of(),
        "");
  }

  /** Reads the other columns too only if the needed ones leave their conventions open. */
  private static List<Profile> profiles(Grid grid, Set<Integer> wanted, Cells cells)
      throws IOException {
    BitSet columns = new BitSet();
    columns.set(0);
    wanted.forEach(columns::set);
    List<Profile> some = Profile.of(grid, columns, cells);
    int own = grid.measurements();
    return Conventions.areSettled(some.subList(0, own))
            && Conventions.areSettled(some.subList(own, some.size()))
        ? some
        : Profile.of(grid, cells);
  }

  /** A subject or a time only shapes the intervals of a test, which can do without. */
  private static boolean isOptional(@Nullable Role role) {
    return role == Role.SUBJECT || role == Role.TIME;
  }

  /** No prediction reads such a column, so new values in it are no cause for a warning. */
  private static boolean isOnlyScored(@Nullable Role role) {
    return isOptional(role) || role == Role.EVENT || role == Role.ENTRY;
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
              + (wanted.isEmpty() ? " If each column is a sample, add -samples-in columns." : "")
              + " If a second table has what is lacking, add -join FILE.");
    }
    return wanted;
  }

  /**
   * Columns of one name are told apart only by their places among all the training's predictors.
   */
  private static void checkRepeats(
      Names names, Set<Integer> wanted, Precedent precedent, Notes notes) throws IOException {
    for (int column : wanted) {
      String name = names.get(column);
      String stem = names.repeated().contains(name) ? name : Names.stem(name);
      boolean repeatedHere = names.repeated().contains(stem);
      // A user who has numbered the repeats as the report does has told them apart.
      boolean repeatedThen =
          precedent.repeated().contains(name)
              && names.written().stream()
                  .noneMatch(other -> !other.equals(name) && Names.stem(other).equals(name));
      if (repeatedHere && !precedent.isKnown()) {
        notes.warnAbout(
            "ambiguous",
            stem,
            all ->
                "several columns are named "
                    + all
                    + ", and the model does not record the order that they had in training. Check"
                    + " that it is the same here.");
      } else if ((repeatedHere || repeatedThen) && !precedent.hasSameOrder(names)) {
        throw new IOException(
            "The name "
                + Phrases.quote(stem)
                + " is ambiguous: several columns "
                + (repeatedHere ? "have it" : "had it in training")
                + ", and the table does not have the training's columns in their order. Keep that"
                + " order, or name the columns as the model does: "
                + Phrases.quote(stem)
                + ", "
                + Phrases.quote(stem + " (2)")
                + " and so on.");
      }
    }
  }

  private static int idColumn(Names names, List<Profile> profiles, TableOptions options)
      throws IOException {
    if (options.has(TableOption.ID)) {
      return names.column(options, TableOption.ID);
    }
    int known = options.usualId().isEmpty() ? -1 : names.find(options.usualId());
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
