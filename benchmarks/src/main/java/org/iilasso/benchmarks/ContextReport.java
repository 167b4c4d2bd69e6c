package org.iilasso.benchmarks;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.iilasso.IILasso;
import org.iilasso.Options;
import org.iilasso.internal.data.Observations;
import org.iilasso.internal.design.Design;
import org.iilasso.internal.design.FullSample;
import org.iilasso.internal.design.Memory;
import org.iilasso.internal.math.Vectors;
import org.iilasso.tribuo.IILassoClassificationTrainer;
import org.iilasso.tribuo.IILassoRegressionTrainer;
import org.tribuo.MutableDataset;
import org.tribuo.classification.Label;
import org.tribuo.regression.Regressor;
import org.tribuo.regression.slm.ElasticNetCDTrainer;
import weka.classifiers.functions.SimpleLogistic;
import weka.core.Instances;

/**
 * What surrounds the solver's time: a cold start, the adapters, the memory bus, and other learners
 * on the JVM.
 */
final class ContextReport {
  private interface Job {
    void run() throws Exception;
  }

  private ContextReport() {}

  static void run(Arguments arguments) throws Exception {
    List<Path> files = arguments.requiredFiles();
    coldRuns(files);
    if (!arguments.includes("jobs", "warm")) {
      return;
    }
    FitBenchmark.warmUp();
    Markdown.header(
        "case",
        "solver's default fit, s",
        "Weka adapter adds, ms",
        "Tribuo adapter adds, ms",
        "SimpleLogistic, s",
        "one Lasso: ours, s",
        "ElasticNetCDTrainer, s");
    for (Path file : files) {
      warmRuns(file);
    }
    Markdown.header("full gradient pass", "GB/s", "share of streaming 1 GB through memory");
    Bandwidth.report();
  }

  private static void coldRuns(List<Path> files) throws Exception {
    Path home = Files.createTempDirectory("weka");
    try (Stream<Path> built = Files.list(Path.of("weka-package", "target"))) {
      String zip =
          built
              .filter(file -> file.toString().endsWith(".zip"))
              .findFirst()
              .orElseThrow()
              .toAbsolutePath()
              .toString();
      weka(home, "weka.core.WekaPackageManager", "-offline", "-install-package", zip);
      Markdown.header(
          "case",
          "cold weka.Run in 512 MB, s",
          "of which training, s",
          "SimpleLogistic's training, s");
      for (Path file : files) {
        long start = System.nanoTime();
        String output =
            weka(home, "-Xmx512m", "weka.Run", ".IILasso", "-t", file.toString(), "-no-cv");
        double seconds = (System.nanoTime() - start) / 1e9;
        String peer =
            Workload.of(file.toString()).classes == 0
                ? ""
                : training(
                    weka(
                        home,
                        "-Xmx512m",
                        "weka.Run",
                        ".SimpleLogistic",
                        "-t",
                        file.toString(),
                        "-no-cv"));
        Markdown.row(Arguments.name(file.toString()), seconds, training(output), peer);
      }
    } finally {
      Processes.deleteFolder(home);
    }
  }

  private static String training(String output) throws IOException {
    Matcher training = Pattern.compile("build model: (\\S+) seconds").matcher(output);
    if (!training.find()) {
      throw new IOException("Weka built no model: " + output);
    }
    return training.group(1);
  }

  private static String weka(Path home, String... arguments) throws Exception {
    ProcessBuilder process =
        Processes.java(Path.of("weka-package", "target", "weka") + File.separator + "*", arguments);
    process.environment().put("WEKA_HOME", home.toString());
    return Processes.output(process);
  }

  private static void warmRuns(Path file) throws Exception {
    Instances data = DataFile.read(file, "");
    Workload plain = Workload.of(file.toString());
    double whole = seconds(() -> IILasso.fit(plain.dataset()));
    // An adapter's cost does not depend on the fit, so it is measured on the shortest: one Lasso.
    double lambda = IILasso.fit(plain.dataset(), Options.builder().alpha(0).build()).lambda();
    double solver =
        seconds(
            () -> IILasso.fit(plain.dataset(), Options.builder().alpha(0).lambda(lambda).build()));
    weka.classifiers.functions.IILasso classifier = new weka.classifiers.functions.IILasso();
    classifier.setOptions(new String[] {"-alpha", "0", "-lambda", "" + lambda});
    double weka = seconds(() -> classifier.buildClassifier(data));
    Job tribuo;
    Job peer;
    boolean numeric = plain.classes == 0;
    if (numeric) {
      MutableDataset<Regressor> examples = Toolkits.numeric(data);
      tribuo =
          () -> IILassoRegressionTrainer.builder().alpha(0).lambda(lambda).build().train(examples);
      peer = () -> new ElasticNetCDTrainer(lambda, 1).train(examples);
    } else {
      MutableDataset<Label> examples = Toolkits.labelled(data);
      tribuo =
          () ->
              IILassoClassificationTrainer.builder()
                  .alpha(0)
                  .lambda(lambda)
                  .build()
                  .train(examples);
      peer = () -> new SimpleLogistic().buildClassifier(data);
    }
    Markdown.row(
        Arguments.name(file.toString()),
        whole,
        1e3 * (weka - solver),
        1e3 * (seconds(tribuo) - solver),
        numeric ? "" : seconds(peer),
        solver,
        numeric ? seconds(peer) : "");
  }

  /** Returns the shortest of the runs that start within a second. */
  private static double seconds(Job job) throws Exception {
    long shortest = Long.MAX_VALUE;
    for (long begin = System.nanoTime(); System.nanoTime() - begin < 1e9; ) {
      long start = System.nanoTime();
      job.run();
      shortest = Math.min(shortest, System.nanoTime() - start);
    }
    return shortest / 1e9;
  }

  /**
   * The rate of the gradient pass, beside that of a vectorised sum over an array far beyond any
   * cache.
   */
  private static final class Bandwidth {
    static void report() throws Exception {
      float[][] rows = new float[1 << 16][1 << 12];
      float[] scales = new float[rows.length];
      float[] sums = new float[rows[0].length];
      double streaming =
          4.0
              * rows.length
              * sums.length
              / seconds(() -> Vectors.combine(sums, scales, rows, 0, rows.length));
      for (String name : List.of("linear-100x12600", "linear-200x200000")) {
        Workload data = Workload.of(name);
        Observations table = WholePath.table(data);
        Design design =
            new Design(
                new FullSample(table),
                IntStream.range(0, data.rows()).toArray(),
                new Memory(table, 1, 1, 1).budget());
        float[][] out = new float[1][data.features];
        double rate =
            (double) Short.BYTES
                * data.rows()
                * data.features
                / seconds(
                    () -> design.approximateProducts().multiply(new double[][] {data.y}, out));
        Markdown.row(name, rate / 1e9, rate / streaming);
      }
      Markdown.row("streaming", streaming / 1e9, 1.0);
    }
  }
}
