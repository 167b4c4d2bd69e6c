package org.iilasso.tribuo;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Iterator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.iilasso.Attribute;
import org.iilasso.Note;
import org.iilasso.Role;
import org.iilasso.tables.Table;
import org.iilasso.tables.TableColumn;
import org.iilasso.tables.TableOption;
import org.iilasso.tables.TableOptions;
import org.iilasso.tables.TableReader;
import org.tribuo.Example;
import org.tribuo.Output;
import org.tribuo.OutputFactory;
import org.tribuo.classification.LabelFactory;
import org.tribuo.regression.RegressionFactory;
import org.tribuo.regression.Regressor;

/** Reads a table, and makes an example of each row when it is asked for. */
final class TableExamples<T extends Output<T>> implements Iterable<Example<T>> {
  private final OutputFactory<T> factory;
  private final Table table;
  private final TrainedColumn target;
  private final int[] rows;
  private final List<Note> notes;
  private final Set<String> featureNames = new HashSet<>();

  /** The features of each column but the target's, which is at {@link #targetIndex} if anywhere. */
  private final List<TableFeatures> inputs = new ArrayList<>();

  private final int targetIndex;

  /**
   * Takes the properties of a {@link TableDataSource}.
   *
   * @param trained for prediction the target and the columns to read, and for training nothing
   * @param reading for prediction, how the training table was read
   */
  TableExamples(
      Path path,
      OutputFactory<T> factory,
      Map<String, String> flags,
      Map<String, String> roles,
      List<TrainedColumn> trained,
      String reading)
      throws IOException {
    this.factory = factory;
    TableOptions options = options(factory, flags, roles).withTrainingReading(reading);
    boolean training = trained.isEmpty();
    table =
        training
            ? TableReader.forTraining(path, options)
            : TableReader.forPrediction(path, options, needed(trained, options));
    notes = new ArrayList<>(table.notes());
    targetIndex = table.target().orElse(-1);
    target = training ? target(table.columns().get(targetIndex)) : trained.get(0);
    rows =
        IntStream.range(0, table.size())
            .filter(row -> !training || !Double.isNaN(table.value(row, targetIndex)))
            .toArray();
    if (rows.length < table.size()) {
      note(
          Note.Kind.TARGET,
          "Left out "
              + (table.size() - rows.length)
              + " of "
              + table.size()
              + " rows, which have no value of '"
              + target.name()
              + "'.");
    }
    for (int c = 0; c < table.columns().size(); c++) {
      TableColumn column = table.columns().get(c);
      if (c != targetIndex) {
        add(
            training
                ? TableFeatures.forTraining(table, c, rows, options.roles().get(column.name()))
                : new TableFeatures(trained.get(c + 1), column, null));
      }
    }
    if (training) {
      noteFilledLabels();
    }
  }

  private static TableOptions options(
      OutputFactory<?> factory, Map<String, String> flags, Map<String, String> roleWords) {
    if (!(factory instanceof LabelFactory || factory instanceof RegressionFactory)) {
      throw new IllegalArgumentException(
          "A table needs a LabelFactory or a RegressionFactory, not a "
              + factory.getClass().getSimpleName()
              + ".");
    }
    Map<String, Role> roles = new HashMap<>();
    roleWords.forEach(
        (column, word) ->
            roles.put(column, find("role", word, Role.values(), role -> role.option().flag())));
    TableOptions options = TableOptions.defaults().withRoles(roles);
    for (Map.Entry<String, String> flag : flags.entrySet()) {
      options =
          options.with(
              find("option", flag.getKey(), TableOption.values(), TableOption::flag),
              flag.getValue());
    }
    return factory instanceof LabelFactory ? options.withTargetAsClasses() : options;
  }

  private static <E> E find(String kind, String word, E[] all, Function<E, String> name) {
    List<String> words = Arrays.stream(all).map(name).toList();
    int at = words.indexOf(word.toLowerCase(Locale.ROOT));
    if (at < 0) {
      throw new IllegalArgumentException(
          "A table has no "
              + kind
              + " '"
              + word
              + "'; give one of "
              + String.join(", ", words)
              + ".");
    }
    return all[at];
  }

  /** The target comes last, under the name that it has in this file, and only if one is given. */
  private static List<TableColumn> needed(List<TrainedColumn> trained, TableOptions options) {
    return Stream.concat(
            trained.stream().skip(1).map(column -> column(column.name(), column)),
            Stream.of(options.get(TableOption.TARGET))
                .filter(name -> !name.isEmpty())
                .map(name -> column(name, trained.get(0))))
        .toList();
  }

  private static TableColumn column(String name, TrainedColumn trained) {
    return TableColumn.of(new Attribute(name, trained.labels()), trained.unit());
  }

  private TrainedColumn target(TableColumn column) throws IOException {
    List<String> labels = column.attribute().labels();
    if (factory instanceof RegressionFactory && !labels.isEmpty()) {
      throw new IOException(
          "The target '"
              + column.name()
              + "' holds labels such as '"
              + labels.get(0).replaceFirst("(?s)(.{60}).+", "$1...")
              + "'. Load it with a LabelFactory, or name another target.");
    }
    return new TrainedColumn(column.name(), column.unit(), -1, labels);
  }

  private void add(TableFeatures input) throws IOException {
    for (String name : input.names) {
      if (!featureNames.add(name)) {
        throw new IOException(
            "Two columns would both give the feature '" + name + "'. Rename one.");
      }
    }
    inputs.add(input);
  }

  private void noteFilledLabels() {
    List<String> filled =
        IntStream.range(0, inputs.size())
            .filter(i -> inputs.get(i).trained.mode() >= 0)
            .filter(i -> IntStream.of(rows).anyMatch(row -> Double.isNaN(cell(row, i))))
            .mapToObj(i -> inputs.get(i).trained.name())
            .toList();
    if (!filled.isEmpty()) {
      note(
          Note.Kind.COLUMNS,
          "The commonest label takes the place of a missing one in '"
              + filled.get(0)
              + (filled.size() > 1 ? "' and " + (filled.size() - 1) + " more." : "'."));
    }
  }

  private void note(Note.Kind kind, String text) {
    notes.add(Note.of(Note.Severity.INFORMATION, kind, text));
  }

  String reading() {
    return table.reading();
  }

  List<Note> notes() {
    return List.copyOf(notes);
  }

  /** Returns the target, and then each column that its feature's name does not describe in full. */
  List<TrainedColumn> trainedColumns() {
    return Stream.concat(
            Stream.of(target),
            inputs.stream()
                .map(input -> input.trained)
                .filter(column -> !column.equals(TrainedColumn.plain(column.name()))))
        .toList();
  }

  @Override
  public Iterator<Example<T>> iterator() {
    // Even a sparse row stores its first input, as Tribuo refuses an example without features.
    int[] always =
        IntStream.range(0, inputs.size())
            .filter(i -> i == 0 || !inputs.get(i).mayOmitZero())
            .toArray();
    return IntStream.of(rows).mapToObj(row -> example(row, stored(row, always))).iterator();
  }

  /** Returns the inputs that a row's example holds. */
  private int[] stored(int row, int[] always) {
    return table
        .sparseColumns(row)
        .map(
            columns ->
                IntStream.of(columns)
                    .filter(c -> c != targetIndex)
                    .map(c -> targetIndex >= 0 && c > targetIndex ? c - 1 : c))
        .map(some -> IntStream.concat(some, IntStream.of(always)).distinct())
        .orElseGet(() -> IntStream.range(0, inputs.size()))
        .toArray();
  }

  private double cell(int row, int input) {
    return table.value(row, targetIndex >= 0 && input >= targetIndex ? input + 1 : input);
  }

  private Example<T> example(int row, int[] stored) {
    Example<T> example =
        new TableExample<>(
            output(row),
            IntStream.of(stored)
                .mapToObj(i -> inputs.get(i).name(cell(row, i)))
                .toArray(String[]::new),
            IntStream.of(stored).mapToDouble(i -> inputs.get(i).value(cell(row, i))).toArray(),
            featureNames);
    example.setWeight((float) table.weight(row));
    if (!table.rowNames().isEmpty()) {
      example.setMetadataValue(Example.NAME, table.rowNames().get(row));
    }
    return example;
  }

  @SuppressWarnings("unchecked") // The outputs of a RegressionFactory are regressors.
  private T output(int row) {
    double value = targetIndex < 0 ? Double.NaN : table.value(row, targetIndex);
    if (Double.isNaN(value)) {
      return factory.getUnknownOutput();
    }
    return factory instanceof RegressionFactory
        ? (T) new Regressor(target.name(), value)
        : factory.generateOutput(
            table.columns().get(targetIndex).attribute().labels().get((int) value));
  }
}
