package org.iilasso.weka.cli;

import static java.util.stream.Collectors.joining;

import java.io.File;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.iilasso.weka.table.Table;
import org.iilasso.weka.table.TableOption;
import org.iilasso.weka.table.TableOptions;
import org.iilasso.weka.table.TableReader;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.Parameters;
import weka.core.Instance;
import weka.core.Instances;

/** What {@code fit} and {@code evaluate} share: the table, its target and the learner. */
final class TrainingInput {
  /** A target with no more than so many whole numbers may hold the codes of classes. */
  private static final int MOST_CODES = 7;

  @Parameters(
      index = "0",
      paramLabel = "FILE",
      description =
          "The table: CSV, TSV, spaced text, ARFF, .xlsx or a GEO series matrix. Text may be"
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
  private final Learner learner;

  TrainingInput(CommandSpec command) {
    this.command = command;
    reader = new ReaderFlags(command, Set.of(TableOption.TARGET));
    learner = new Learner(command);
    command.addMixin("input", CommandSpec.forAnnotatedObject(this));
  }

  Learner learner() {
    return learner;
  }

  /** Returns the files that are read. */
  List<Path> files() {
    return Stream.of(
            file.toString(), options().get(TableOption.JOIN), learner.value("similarity-file"))
        .filter(name -> !name.isEmpty())
        .map(Path::of)
        .toList();
  }

  /** Checks every option, so that a mistake in one does not wait for the file to be read. */
  private TableOptions options() {
    try {
      learner.scheme();
      TableOptions options = learner.withRoles(reader.options().with(TableOption.TARGET, target));
      return classes ? options.withTargetAsClasses() : options;
    } catch (IllegalArgumentException e) {
      throw new ParameterException(command.commandLine(), e.getMessage(), e);
    }
  }

  /** Reads the table, and tells the user how. */
  Table read(Streams streams) throws IOException {
    TableOptions options = options();
    streams.progress("Reading " + file.getFileName());
    Table table = TableReader.forTraining(file, options);
    table.notes().forEach(streams::tell);
    Instances data = table.data();
    double[] values =
        data.stream()
            .mapToDouble(Instance::classValue)
            .filter(Double::isFinite)
            .distinct()
            .limit(MOST_CODES + 1L)
            .sorted()
            .toArray();
    boolean codes =
        values.length > 1
            && values.length <= MOST_CODES
            && data.size() >= 3 * values.length
            && Arrays.stream(values).allMatch(value -> value == Math.rint(value));
    if (codes && data.classAttribute().isNumeric() && learner.value("family").isEmpty()) {
      streams.tell(
          "The target holds only "
              + Arrays.stream(values)
                  .mapToObj(value -> Long.toString((long) value))
                  .collect(joining(", "))
              + ", and is fitted as a quantity. If these are classes, add --classes.");
    }
    return table;
  }

  /** Returns the arguments that give the same model. Files go by name, as folders are private. */
  List<String> arguments(Table table) {
    List<String> arguments =
        new ArrayList<>(
            List.of(
                String.valueOf(file.getFileName()),
                "--target",
                table.data().classAttribute().name()));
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
