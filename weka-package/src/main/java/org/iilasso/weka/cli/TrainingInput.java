package org.iilasso.weka.cli;

import static java.util.stream.Collectors.joining;

import java.io.File;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.iilasso.Attribute;
import org.iilasso.Model;
import org.iilasso.Options;
import org.iilasso.Role;
import org.iilasso.tables.Table;
import org.iilasso.tables.TableColumn;
import org.iilasso.tables.TableOption;
import org.iilasso.tables.TableOptions;
import org.iilasso.tables.TableReader;
import org.iilasso.weka.WekaToolkit;
import org.iilasso.weka.options.DataHeader;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.Parameters;

/** What {@code fit} and {@code evaluate} share: the table, its target and the learner. */
final class TrainingInput {
  /** A target with no more than so many whole numbers may hold the codes of classes. */
  private static final int MOST_CODES = 7;

  @Parameters(
      index = "0",
      paramLabel = "FILE",
      description =
          "The table: CSV, TSV, spaced text, ARFF, .xlsx, .xls or a GEO series matrix. Text may be"
              + " gzipped.")
  private Path file = Path.of("");

  @Option(
      names = {"--target", "-target"},
      paramLabel = "NAME",
      description = "The column to predict. By default it is the last.")
  private String target = "";

  @Option(
      names = "--classes",
      description = "Treats the target as classes, although they are coded as numbers.")
  private boolean classes;

  private final CommandSpec command;
  private final ReaderFlags reader;
  private final LearnerFlags learner;

  TrainingInput(CommandSpec command) {
    this.command = command;
    reader = new ReaderFlags(command, Set.of(TableOption.TARGET));
    learner = new LearnerFlags(command);
    command.addMixin("input", CommandSpec.forAnnotatedObject(this));
  }

  LearnerFlags learner() {
    return learner;
  }

  /** Returns the files that are read. */
  List<Path> files() {
    return Stream.of(
            file.toString(),
            options().get(TableOption.JOIN),
            learner.value(org.iilasso.Option.SIMILARITY_FILE))
        .filter(name -> !name.isEmpty())
        .map(Path::of)
        .toList();
  }

  /** Checks every option, so that a mistake in one does not wait for the file to be read. */
  private TableOptions options() {
    try {
      learner.check();
      TableOptions options = reader.options().with(TableOption.TARGET, target);
      return classes ? options.withTargetAsClasses() : options;
    } catch (IllegalArgumentException e) {
      throw new ParameterException(command.commandLine(), e.getMessage(), e);
    }
  }

  /** Reads the table, tells the user how, and returns the solver's dataset and options. */
  Training read(Streams streams) throws IOException {
    Table table = table(streams);
    List<String> names = table.columns().stream().map(TableColumn::name).toList();
    DataHeader header = new DataHeader(table.name(), names, table.target().orElseThrow());
    String optionNotes = learner.notes(header);
    Options options = learner.options(header);
    return new Training(
        table.dataset().in(new WekaToolkit()),
        options,
        table.columns(),
        names.get(header.classIndex()),
        table.idColumn(),
        table.reading(),
        table.notes(),
        optionNotes);
  }

  /** Reads the table, and tells the user how. */
  private Table table(Streams streams) throws IOException {
    TableOptions options = options().withRoles(learner.roles());
    streams.progress("Reading " + file.getFileName());
    Table table = TableReader.forTraining(file, options);
    table.notes().forEach(note -> streams.tell(note.toString()));
    int column = table.target().orElseThrow();
    double[] values =
        IntStream.range(0, table.size())
            .mapToDouble(row -> table.value(row, column))
            .filter(Double::isFinite)
            .distinct()
            .limit(MOST_CODES + 1L)
            .sorted()
            .toArray();
    boolean codes =
        values.length > 1
            && values.length <= MOST_CODES
            && table.size() >= 3 * values.length
            && Arrays.stream(values).allMatch(value -> value == Math.rint(value));
    if (codes
        && !table.columns().get(column).attribute().isNominal()
        && learner.value(org.iilasso.Option.FAMILY).isEmpty()) {
      streams.tell(
          "The target holds only "
              + Arrays.stream(values)
                  .mapToObj(value -> Long.toString((long) value))
                  .collect(joining(", "))
              + ", and is fitted as a quantity. If these are classes, add --classes.");
    }
    return table;
  }

  /**
   * Reads the columns by which a saved model is scored, and tells the user how.
   *
   * @throws ParameterException if there is an option of the learner, as nothing is fitted
   */
  Table readFor(SavedModel saved, Streams streams) throws IOException {
    TableOptions options = options();
    if (!learner.arguments().isEmpty()) {
      throw new ParameterException(
          command.commandLine(),
          "Option "
              + learner.arguments().get(0)
              + " does not go with --model, which tests the model as it was fitted.");
    }
    Model model = saved.model();
    String name = target.isEmpty() ? model.target().name() : target;
    List<TableColumn> needed = new ArrayList<>(saved.columns());
    Map<String, Role> roles = new HashMap<>();
    model
        .roles()
        .forEach(
            (a, role) -> {
              Attribute column = model.attributes().get(a);
              if (role != Role.IGNORE && Arrays.binarySearch(model.inputs(), a) < 0) {
                needed.add(TableColumn.of(column, ""));
                roles.put(column.name(), role);
              }
            });
    needed.add(TableColumn.of(new Attribute(name, model.target().labels()), saved.targetUnit()));
    streams.progress("Reading " + file.getFileName());
    Table table =
        TableReader.forPrediction(
            file, saved.applyTo(options).with(TableOption.TARGET, name).withRoles(roles), needed);
    table.notes().forEach(note -> streams.tell(note.toString()));
    return table;
  }

  /** Returns the command and arguments that repeat it. Files go by name, as folders are private. */
  List<String> arguments(String targetName) {
    List<String> arguments =
        new ArrayList<>(
            List.of(command.name(), String.valueOf(file.getFileName()), "--target", targetName));
    if (classes) {
      arguments.add("--classes");
    }
    arguments.addAll(reader.arguments());
    arguments.addAll(learner.arguments());
    for (String flag : List.of("-join", "-similarity-file")) {
      int at = arguments.indexOf(flag) + 1;
      if (at > 0 && at < arguments.size()) {
        arguments.set(at, new File(arguments.get(at)).getName());
      }
    }
    return arguments;
  }
}
