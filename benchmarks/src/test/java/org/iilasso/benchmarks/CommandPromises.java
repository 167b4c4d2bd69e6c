package org.iilasso.benchmarks;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.iilasso.benchmarks.CommandRunner.Run;
import weka.classifiers.functions.IILasso;
import weka.core.Instances;
import weka.core.SerializationHelper;
import weka.core.Utils;
import weka.core.converters.CSVLoader;

/**
 * Lists what a script may rely on in the commands: options, output columns and exit codes. Each
 * line is one promise, so a compatible release only adds lines. A column's line holds its position,
 * so a new column must come last.
 *
 * <p>Only what a user would see is read: the help, and the results of runs on a tiny table. {@code
 * .ci/baseline} runs this class against a release's jars.
 */
public final class CommandPromises {
  /** With one alpha and one lambda there is no tuning, so a fit takes next to no time. */
  private static final String UNTUNED = "-alpha 1 -lambda 0.05";

  /** Matches "-target, --target=NAME" and then the description, which may run over more lines. */
  private static final Pattern OPTION =
      Pattern.compile("(?m)^ {2,6}(-[\\w-]+(?:, -[\\w-]+)*)(=\\S+)?(.*(?:\\R {8}.*)*)");

  private static final Pattern WORDS = Pattern.compile("One of ([^.]+)\\.");
  private static final Pattern EXIT_CODE = Pattern.compile("(?m)^ {2}(\\d+) {2}");
  private static final Pattern SUBCOMMAND = Pattern.compile("(?m)^ {2}([a-z]+) {2}");

  private final Path folder;
  private final CommandRunner runner;
  private final SortedSet<String> lines = new TreeSet<>();

  private CommandPromises(Path folder) throws Exception {
    this.folder = folder;
    runner = new CommandRunner(folder);
  }

  /** Prints the lines for the classes on the class path. The argument is a scratch folder. */
  public static void main(String[] arguments) throws Exception {
    lines(Path.of(arguments[0])).forEach(System.out::println);
  }

  static SortedSet<String> lines(Path scratch) throws Exception {
    CommandPromises promises = new CommandPromises(scratch);
    promises.writeTables();
    promises.addAll();
    return promises.lines;
  }

  private void addAll() throws Exception {
    addOptions();
    String cox = "--target time -family cox -event event";
    addPredictions("numbers", "--target count");
    addPredictions("classes", "--target grade");
    addPredictions("Cox", cox);
    addEvaluation("numbers", "--target time");
    addEvaluation("counts", "--target count -family poisson");
    addEvaluation("two classes", "--target event --classes");
    addEvaluation("three classes", "--target grade");
    addEvaluation("Cox", cox);
    addCoefficients();
    for (String command : List.of("fit", "evaluate", "predict ./numbers.model")) {
      addExitCode("an unknown option", command + " ./named.csv --unknown");
      addExitCode("a word that is not allowed", command + " ./named.csv -separator unknown");
      addExitCode("naming no table", command);
      addExitCode("a table that is absent", command + " ./absent.csv");
    }
    addExitCode("data that cannot be fitted", "fit ./named.csv -family poisson");
    addExitCode("data that cannot be fitted", "evaluate ./named.csv -family poisson");
    addExitCode("a file that cannot be written", "fit ./named.csv --model ./named.csv/model");
    addExitCode("a file that is no model", "predict ./named.csv ./named.csv");
  }

  /** Writes one table with and without row names. Its last column has negative values. */
  private void writeTables() throws IOException {
    List<String> plain = new ArrayList<>(List.of("count,grade,time,event,dose"));
    List<String> named = new ArrayList<>(List.of("sample," + plain.get(0)));
    Random random = new Random(1);
    for (int i = 0; i < 30; i++) {
      double dose = random.nextGaussian();
      double time = Math.exp(dose + random.nextGaussian());
      char grade = "abc".charAt(i % 3);
      String row = Math.round(time) + "," + grade + "," + time + "," + i % 2 + "," + dose;
      plain.add(row);
      named.add("S" + i + "," + row);
    }
    Files.write(folder.resolve("plain.csv"), plain);
    Files.write(folder.resolve("named.csv"), named);
  }

  private void addOptions() throws Exception {
    String help = output("Main", "--help");
    addHelp("iilasso", help);
    Matcher command = SUBCOMMAND.matcher(help);
    while (command.find()) {
      addHelp(command.group(1), output("Main", command.group(1) + " --help"));
    }
  }

  private void addHelp(String command, String help) {
    Matcher option = OPTION.matcher(help);
    while (option.find()) {
      Matcher words = WORDS.matcher(option.group(3).replaceAll("\\s+", " "));
      List<String> allowed = words.find() ? List.of(words.group(1).split(", ", -1)) : List.of();
      for (String spelling : option.group(1).split(", ", -1)) {
        String flag = command + " flag " + spelling;
        lines.add(flag + " takes " + (option.group(2) == null ? 0 : 1));
        allowed.forEach(word -> lines.add(flag + " allows " + word));
      }
    }
    EXIT_CODE
        .matcher(help)
        .results()
        .forEach(code -> lines.add(command + " lists exit code " + code.group(1)));
  }

  private void addPredictions(String kind, String options) throws Exception {
    String model = "./" + kind + ".model";
    output("Main", "fit ./named.csv --model " + model + " " + options + " " + UNTUNED);
    String owner = "predict " + kind;
    addColumns(owner + " with row names", output("Main", "predict " + model + " ./named.csv"));
    addColumns(owner + " without row names", output("Main", "predict " + model + " ./plain.csv"));
  }

  /** This also uses {@code --options}, which the manual promises but the help does not list. */
  private void addEvaluation(String kind, String options) throws Exception {
    String out =
        output(
            "Main",
            "evaluate ./named.csv --outer-folds 2 " + options + " \"--options=" + UNTUNED + "\"");
    // The table's cells stand at least two spaces apart, and the sentences around it have no gap.
    List<List<String>> table =
        out.lines()
            .map(line -> List.of(line.stripTrailing().split(" {2,}", -1)))
            .filter(cells -> cells.size() > 1)
            .toList();
    String owner = "evaluate " + kind;
    // The first column holds the rows' names, and has no heading.
    addColumns(owner, "(figure)" + String.join(",", table.get(0)));
    table.stream().skip(1).forEach(cells -> lines.add(owner + " has the row " + cells.get(0)));
  }

  /** The coefficients' CSV is written by IILassoPlots, from a model that Weka saved. */
  private void addCoefficients() throws Exception {
    CSVLoader loader = new CSVLoader();
    loader.setSource(folder.resolve("plain.csv").toFile());
    Instances data = loader.getDataSet();
    data.setClassIndex(0);
    IILasso scheme = new IILasso();
    scheme.setOptions(Utils.splitOptions(UNTUNED));
    scheme.buildClassifier(data);
    SerializationHelper.write(folder.resolve("weka.model").toString(), scheme);
    output("IILassoPlots", "-model ./weka.model -out ./plots -theme light");
    String csv = Files.readString(folder.resolve("plots/coefficients.csv"));
    addColumns("coefficients.csv", csv.replace("\uFEFF", ""));
  }

  private void addColumns(String owner, String csv) {
    String[] columns = csv.lines().findFirst().orElseThrow().split(",", -1);
    for (int c = 0; c < columns.length; c++) {
      lines.add(owner + " column " + (c + 1) + " is " + columns[c]);
    }
  }

  private void addExitCode(String cause, String line) throws Exception {
    lines.add(
        line.split(" ", 2)[0] + " exits with " + run("Main", line).code() + " after " + cause);
  }

  /** Returns the standard output of a command that must end with exit code 0. */
  private String output(String mainClass, String line) throws Exception {
    Run run = run(mainClass, line);
    if (run.code() != 0) {
      throw new IllegalStateException(
          "'" + line + "' ended with exit code " + run.code() + ": " + run.err());
    }
    return run.out();
  }

  /** Runs a command line, in which "./" stands for the scratch folder. */
  private Run run(String mainClass, String line) throws Exception {
    return runner.run(
        mainClass,
        Arrays.stream(Utils.splitOptions(line))
            .map(word -> word.startsWith("./") ? folder.resolve(word).normalize().toString() : word)
            .toArray(String[]::new));
  }
}
