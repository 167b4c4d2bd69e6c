package org.iilasso.tables.internal;

import static org.iilasso.tables.internal.Phrases.quote;

import java.io.IOException;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.iilasso.Attribute;
import org.iilasso.tables.TableColumn;
import org.iilasso.tables.TableOption;
import org.iilasso.tables.TableOptions;

/** Converts every column of a table that can serve as a predictor or as the target. */
final class WholeTable {
  private final Located table;
  private final Purpose purpose;
  private final Grid grid;
  private final TableOptions options;
  private final Notes notes;
  private final Names names;
  private final Roles roles;
  private final Cells cells;
  private final List<Profile> profiles;
  private final Map<Integer, Column> columns = new LinkedHashMap<>();
  private final List<LeftOut> leftOut = new ArrayList<>();
  private final BitSet namedAsIdentifiers = new BitSet();
  private int id;

  WholeTable(Located table, Purpose purpose) throws IOException {
    this.table = table;
    this.purpose = purpose;
    grid = table.grid();
    options = table.options();
    notes = table.notes();
    names = new Names(grid.names(), notes);
    roles = Roles.of(names, options);
    id = names.column(options, TableOption.ID);
    cells = new Cells(options);
    IntStream.range(0, names.size())
        .filter(c -> Identifiers.isNameOfIdentifier(names.get(c)))
        .forEach(namedAsIdentifiers::set);
    Limits.checkHeap(grid.rows(), names.size());
    profiles = Profile.of(grid, cells);
  }

  Contents read() throws IOException {
    boolean mayBeTransposed =
        grid.sampleNames().isEmpty()
            && !options.has(TableOption.SAMPLES_IN)
            && names.find(options.get(TableOption.TARGET)) < 0;
    if (mayBeTransposed) {
      Orientation.checkNames(names, profiles);
    }
    int target = target();
    chooseTypes(target);
    // The text of the likeliest column of names is kept at once, which usually saves a pass.
    int naming =
        id >= 0 ? id : columns.keySet().stream().filter(this::isSuspect).findFirst().orElse(0);
    Values values = new Values(grid, columns, cells, naming);
    dropIdentifiers(values, target);
    if (mayBeTransposed
        && id == 0
        && profiles.get(0).numbers() == 0
        && columns.values().stream().allMatch(Column.Numbers.class::isInstance)) {
      Orientation.checkValues(List.copyOf(columns.keySet()), values);
    }
    List<TableColumn> described = new ArrayList<>();
    columns.forEach(
        (column, type) ->
            described.add(TableColumn.of(attribute(column, type, values), type.unit())));
    int position = List.copyOf(columns.keySet()).indexOf(target);
    return new Contents(
        table.title(),
        described,
        position,
        values.release(columns.keySet()),
        id < 0 ? "" : names.get(id),
        id < 0 || !grid.sampleNames().isEmpty()
            ? grid.sampleNames()
            : id == naming ? values.texts() : grid.column(id),
        notes.after(
            Located.summary(table.title(), table.lines(), grid.rows(), described, position) + "."),
        List.copyOf(leftOut),
        "");
  }

  /** Returns the target's column, or -1 if the user is to choose it later. */
  private int target() throws IOException {
    String named = options.get(TableOption.TARGET);
    if (!named.isEmpty()
        && names.find(named) < 0
        && grid.sampleNames().isEmpty()
        && grid.column(0).contains(named)) {
      throw Orientation.transposed("the target " + quote(named) + " is the name of a line");
    }
    boolean joined = grid.measurements() < names.size();
    if (!named.isEmpty() || (purpose == Purpose.BROWSING && !joined)) {
      return names.column(options, TableOption.TARGET);
    }
    if (joined || grid.sampleNames().isEmpty()) {
      return roles.lastFree(
          IntStream.range(joined ? grid.measurements() : 0, names.size())
              .filter(c -> c != id && !isPadding(c) && !Dialects.isSummaryOfCounts(names.get(c))));
    }
    int[] labels =
        IntStream.range(0, names.size())
            .filter(c -> profiles.get(c).texts() > profiles.get(c).numbers() && !roles.isKept(c))
            .toArray();
    if (labels.length != 1) {
      throw new IOException(
          "The samples are in columns. Name the line that holds the target with -target NAME, or"
              + " give a table of samples with -join FILE.");
    }
    return labels[0];
  }

  private boolean isPadding(int column) {
    return names.isUnnamed(column) && profiles.get(column).isEmpty();
  }

  /** Returns whether a column's header suggests that it names the rows. */
  private boolean isSuspect(int column) {
    return names.isUnnamed(column) ? names.hasHeader() : namedAsIdentifiers.get(column);
  }

  private void chooseTypes(int target) throws IOException {
    if (target >= 0 && (target == id || profiles.get(target).isEmpty())) {
      throw new IOException(
          "The target "
              + quote(names.get(target))
              + (target == id ? " is also the -id column" : " has no values")
              + ". Name another with -target NAME.");
    }
    IntFunction<Types> types = table.types(profiles);
    for (int c = 0; c < names.size(); c++) {
      String name = names.get(c);
      Profile profile = profiles.get(c);
      if (c == id || isPadding(c)) {
        continue;
      }

      boolean chosen = c == target || roles.isKept(c);
      if (!chosen && Dialects.isSummaryOfCounts(name)) {
        notes.about(
            "summary",
            name,
            all -> "Left out " + all + ", which counts reads that belong to no gene.");
      } else if (!chosen && table.describes(c)) {
        leftOut.add(
            new LeftOut(
                name,
                grid.column(c).stream().map(cell -> cells.isMissing(cell) ? "" : cell).toList()));
        notes.about(
            "described",
            name,
            all ->
                "Left out "
                    + all
                    + " from the description of the samples. To predict from such a column, add "
                    + Phrases.option(TableOption.KEEP, name)
                    + ".");
      } else if (roles.ignored().get(c) && profile.holdsPlainNumbers()) {
        // The fit looks at such a column for a batch effect, which labels would hide.
        columns.put(c, new Column.Numbers(false, ""));
      } else if (roles.numbers().get(c) && !roles.labels().get(c)) {
        columns.put(c, types.apply(c).values(name, profile, false));
      } else if (roles.labels().get(c)
          || (c == target
              ? options.targetAsClasses()
              : profile.texts() > 0 && isSuspect(c) && (c == 0 || !names.isUnnamed(c)))) {
        columns.put(c, new Labels());
      } else if (c == target || roles.learners().get(c)) {
        columns.put(c, types.apply(c).of(name, profile, c == target));
      } else {
        columns.put(c, types.apply(c).ofPredictor(name, profile));
      }
    }
  }

  private void dropIdentifiers(Values values, int target) throws IOException {
    for (int c : List.copyOf(columns.keySet())) {
      Column type = Objects.requireNonNull(columns.get(c));
      String name = names.get(c);
      boolean suspect = isSuspect(c);
      // A counter that is the target or the only predictor is a quantity, unless its name says
      // otherwise.
      boolean quantity =
          type instanceof Column.Numbers && !suspect && (c == target || columns.size() <= 2);
      boolean chosen = roles.isKept(c) || (c == target && options.has(TableOption.TARGET));
      if (chosen || quantity) {
        continue;
      }
      if (!Identifiers.identifies(type, suspect, () -> values.stream(c))) {
        if (suspect && !names.isUnnamed(c) && c != target && type instanceof Column.Numbers) {
          notes.warnAbout(
              "suspect",
              name,
              all ->
                  all
                      + " is named like an identifier, but its values do not single out the rows,"
                      + " so it is a predictor.");
        }
        continue;
      }
      if (c == target) {
        throw new IOException(
            "The last column, "
                + quote(name)
                + ", has another value in nearly every row, as an identifier has. Name the target"
                + " with -target NAME.");
      }
      columns.remove(c);
      id = id < 0 ? c : id;
      notes.about(
          "identifier",
          name,
          all ->
              "Left out "
                  + all
                  + ", which only names or counts the rows. To predict from such a column, add "
                  + Phrases.option(TableOption.KEEP, name)
                  + ".");
    }
    if (columns.isEmpty()) {
      throw new IOException(
          "The file holds no table: it has no column but names. If its cells were not split, set"
              + " -separator.");
    }
    if (columns.size() == 1 && purpose == Purpose.TRAINING) {
      throw new IOException(
          "The table has no column to predict from. If its cells were not split, set -separator. If"
              + " a column was taken for an identifier, add -keep NAME.");
    }
  }

  private Attribute attribute(int column, Column type, Values values) {
    String name = names.get(column);
    if (type instanceof Labels labels) {
      return values.nominal(
          column,
          name,
          labels.merge(
              name, roles.verbatim().get(column), roles.confidential().get(column), notes));
    }
    if (type instanceof Column.Dates && purpose == Purpose.TRAINING) {
      DateText.noteDays(name, notes);
    }
    return Attribute.numeric(name);
  }
}
