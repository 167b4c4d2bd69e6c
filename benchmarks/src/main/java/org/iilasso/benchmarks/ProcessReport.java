package org.iilasso.benchmarks;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedWriter;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.iilasso.tables.TableOption;
import org.iilasso.tables.TableOptions;
import org.iilasso.tables.TableReader;

/** The command beside R, each as a whole process from a file to a tuned model. */
final class ProcessReport {
  private static final String WIDE = "linear-300x100000";
  private static final List<String> SYNTHETIC =
      List.of(WIDE, "linear-200000x100", "logistic-100000x100", "classes-150x4");

  /** R users read a file of more bytes than this with fread. */
  private static final long LARGE = 20_000_000;

  private final Path folder;
  private final String jar;
  private final int repeats;

  /** One process: its seconds, those of CPU, its peak resident megabytes, and what it printed. */
  private record Run(double seconds, double cpu, double megabytes, String output) {
    double printed(int place) {
      return Double.parseDouble(output.split("\\s+", -1)[place]);
    }
  }

  private ProcessReport(Path folder, Arguments arguments) {
    this.folder = folder;
    jar =
        Path.of(arguments.value("jar").orElse("weka-package/target/iilasso.jar"))
            .toAbsolutePath()
            .toString();
    repeats = arguments.number("repeats", 3);
  }

  /** Reads a file as the command does, in a process of its own, and prints the seconds. */
  public static void main(String[] words) throws IOException {
    long start = System.nanoTime();
    TableOptions options =
        TableOptions.defaults()
            .with(TableOption.TARGET, "y")
            .with(TableOption.SAMPLES_IN, words[1]);
    Objects.requireNonNull(TableReader.forTraining(Path.of(words[0]), options).dataset());
    System.out.println((System.nanoTime() - start) / 1e9);
  }

  static void run(Arguments arguments) throws Exception {
    Path folder = Files.createTempDirectory("iilasso");
    try {
      ProcessReport report = new ProcessReport(folder, arguments);
      Markdown.header(
          "case",
          "MB",
          "R, s",
          "ours, ratio",
          "CPU, ratio",
          "R's peak, MB",
          "our peak, ratio",
          "the page adds, s",
          "fread, s",
          "R to its matrix, s",
          "our reading, s",
          "predict, s");
      double logs = 0;
      List<String> names =
          Stream.concat(SYNTHETIC.stream(), arguments.files().stream().map(Path::toString))
              .filter(name -> arguments.includes("cases", Arguments.name(name)))
              .toList();
      for (String name : names) {
        logs += Math.log(report.measure(name));
      }
      Markdown.row("geometric mean", "", "", Math.exp(logs / names.size()));
    } finally {
      Processes.deleteFolder(folder);
    }
  }

  /**
   * Prints a row, and returns our time over R's. Ours has the page only where the file is large.
   */
  private double measure(String name) throws IOException, InterruptedException {
    boolean transposed = name.equals(WIDE);
    String file = write(Workload.of(name), transposed).toString();
    long bytes = Files.size(Path.of(file));
    boolean large = bytes > LARGE;
    String layout = transposed ? "columns" : "rows";
    try (InputStream script =
        Objects.requireNonNull(getClass().getResourceAsStream("/process.R"))) {
      Files.write(folder.resolve("process.R"), script.readAllBytes());
    }
    List<String> peer =
        List.of(
            "Rscript", "process.R", file, transposed ? "transposed" : large ? "fread" : "read.csv");
    List<String> fit =
        command("fit", file, "--target", "y", "-samples-in", layout, "--model", "model");
    List<String> withPage =
        Stream.concat(fit.stream(), Stream.of("--report", "page.html")).toList();
    List<String> reading =
        List.of(
            Processes.JAVA,
            "-cp",
            System.getProperty("java.class.path"),
            getClass().getName(),
            file,
            layout);
    List<Run> runs =
        medians(
            large
                ? List.of(peer, withPage, reading, command("predict", "model", file))
                : List.of(peer, withPage, fit));
    Run r = runs.get(0);
    Run paged = runs.get(1);
    Run ours = large ? paged : runs.get(2);
    Markdown.row(
        Arguments.name(name),
        bytes / 1e6,
        r.seconds,
        ours.seconds / r.seconds,
        ours.cpu / r.cpu,
        r.megabytes,
        ours.megabytes / r.megabytes,
        large ? Double.NaN : paged.seconds - ours.seconds,
        large ? r.printed(0) : Double.NaN,
        large ? r.printed(1) : Double.NaN,
        large ? runs.get(2).printed(0) : Double.NaN,
        large ? runs.get(3).seconds : Double.NaN);
    return ours.seconds / r.seconds;
  }

  private List<String> command(String... arguments) {
    return Stream.concat(Stream.of(Processes.JAVA, "-jar", jar), Stream.of(arguments)).toList();
  }

  /**
   * Returns each program's run of the median time. They take turns, so that a slow spell of the
   * machine falls on all.
   */
  private List<Run> medians(List<List<String>> programs) throws IOException, InterruptedException {
    Run[][] runs = new Run[programs.size()][repeats];
    for (int repeat = 0; repeat < repeats; repeat++) {
      for (int k = 0; k < runs.length; k++) {
        runs[k][repeat] = timed(programs.get(k));
      }
    }
    return Stream.of(runs)
        .map(own -> Stream.of(own).sorted(Comparator.comparingDouble(Run::seconds)).toList())
        .map(sorted -> sorted.get(repeats / 2))
        .toList();
  }

  /** Runs a program under GNU time. */
  private Run timed(List<String> program) throws IOException, InterruptedException {
    List<String> timed = new ArrayList<>(List.of("time", "-o", "usage", "-f", "%e %U %S %M"));
    timed.addAll(program);
    String output = Processes.output(new ProcessBuilder(timed).directory(folder.toFile()));
    double[] usage =
        Arrays.stream(Files.readString(folder.resolve("usage")).strip().split(" ", -1))
            .mapToDouble(Double::parseDouble)
            .toArray();
    return new Run(usage[0], usage[1] + usage[2], usage[3] / 1024, output);
  }

  /** Writes values with four decimals. A transposed file has the target in its first line. */
  private Path write(Workload data, boolean transposed) throws IOException {
    Path file = folder.resolve("data.csv");
    int lines = transposed ? data.features + 1 : data.rows();
    int cells = transposed ? data.rows() : data.features + 1;
    try (BufferedWriter out = Files.newBufferedWriter(file, UTF_8)) {
      for (int line = -1; line < lines; line++) {
        int feature = line == 0 ? data.features : line - 1;
        List<String> texts = new ArrayList<>();
        if (transposed) {
          texts.add(line < 0 ? "probe" : name(data, feature));
        }
        for (int c = 0; c < cells; c++) {
          texts.add(
              transposed
                  ? line < 0 ? "s" + c : cell(data, c, feature)
                  : line < 0 ? name(data, c) : cell(data, line, c));
        }
        out.write(String.join(",", texts) + "\n");
      }
    }
    return file;
  }

  private static String name(Workload data, int feature) {
    return feature == data.features ? "y" : "x" + feature;
  }

  private static String cell(Workload data, int row, int feature) {
    if (feature == data.features && data.classes > 0) {
      return "c" + (int) data.y[row];
    }
    double value = feature == data.features ? data.y[row] : data.values[row][feature];
    return Double.toString(Math.rint(value * 1e4) / 1e4);
  }
}
