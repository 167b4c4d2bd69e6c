package org.iilasso.benchmarks;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.iilasso.Option;
import org.iilasso.internal.text.Text;

/** Our time over glmnet's, on the same data and lambdas in one run. */
final class SpeedReport {
  private static final List<String> SYNTHETIC =
      List.of(
          "linear-200x20000",
          "linear-5000x2000",
          "linear-100000x100",
          "logistic-50000x200",
          "sparse-20000x200000",
          "classes-1500x19",
          "spectra-100x400",
          "genotypes-300x5000",
          "cox-200x10000",
          "cox-20000x100",
          "strata-2000x100");

  private SpeedReport() {}

  static void run(Arguments arguments) throws Exception {
    Markdown.header(
        "case",
        "glmnet path, s",
        "Lasso path, ratio",
        "IILasso path, ratio",
        "cv.glmnet, s",
        "default fit, ratio",
        "two threads, speed-up",
        "glmnet's violation",
        "our violation");
    FitBenchmark.warmUp();
    List<double[]> ratios = new ArrayList<>();
    String version = "";
    for (String name :
        Stream.concat(arguments.files().stream().map(Path::toString), SYNTHETIC.stream())
            .toList()) {
      if (!arguments.includes("cases", Arguments.name(name))) {
        continue;
      }
      Workload data = Workload.of(name);
      Glmnet glmnet = new Glmnet(data, arguments.includes("jobs", "default"));
      version = glmnet.version;
      String lambdas =
          Arrays.stream(glmnet.lambdas).mapToObj(Double::toString).collect(Collectors.joining(","));
      // The plain check of stationarity knows only losses that are sums over rows.
      boolean checks = data.events.length == 0 && arguments.includes("jobs", "violation");
      double theirs =
          checks ? new Stationarity(data).largest(glmnet.path, glmnet.lambdas) : Double.NaN;
      double ours =
          checks
              ? new Stationarity(data)
                  .largest(WholePath.of(data, path("0", lambdas)), glmnet.lambdas)
              : Double.NaN;
      double[] tuned =
          time(
              arguments,
              "default",
              data,
              arguments.includes("jobs", "threads")
                  ? List.of(threads(1), threads(2))
                  : List.of(threads(1)));
      double[] row = {
        time(arguments, "lasso", data, List.of(path("0", lambdas)))[0] / glmnet.pathSeconds,
        time(arguments, "iilasso", data, List.of(path("1", lambdas)))[0] / glmnet.pathSeconds,
        tuned[0] / glmnet.tunedSeconds,
        tuned.length > 1 ? tuned[0] / tuned[1] : Double.NaN
      };
      ratios.add(row);
      Markdown.row(
          Arguments.name(name),
          glmnet.pathSeconds,
          row[0],
          row[1],
          glmnet.tunedSeconds,
          row[2],
          row[3],
          checks ? Text.number(theirs, 1) : "",
          checks ? Text.number(ours, 1) : "");
    }
    Markdown.row(
        "geometric mean",
        "",
        mean(ratios, 0),
        mean(ratios, 1),
        "",
        mean(ratios, 2),
        mean(ratios, 3),
        "",
        "");
    System.out.println(
        "\nglmnet "
            + version
            + ", Java "
            + Runtime.version()
            + ", "
            + Runtime.getRuntime().availableProcessors()
            + " cores");
  }

  private static Map<Option, String> path(String alpha, String lambdas) {
    return Map.of(
        Option.ALPHA,
        alpha,
        Option.LAMBDA,
        lambdas,
        Option.FOLDS,
        "0",
        Option.THREADS,
        "1",
        Option.NO_SIGNALS,
        "true");
  }

  private static Map<Option, String> threads(int count) {
    return Map.of(Option.THREADS, Integer.toString(count));
  }

  private static double[] time(
      Arguments arguments, String job, Workload data, List<Map<Option, String>> contestants)
      throws Exception {
    return arguments.includes("jobs", job)
        ? Timings.of(data, contestants)
        : new double[] {Double.NaN};
  }

  private static double mean(List<double[]> ratios, int column) {
    return Math.exp(
        ratios.stream().mapToDouble(row -> Math.log(row[column])).average().orElse(Double.NaN));
  }
}
