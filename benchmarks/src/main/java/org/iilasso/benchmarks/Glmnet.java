package org.iilasso.benchmarks;

import java.io.IOException;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** glmnet's default Lasso path on a workload, with its times, from a run of R. */
final class Glmnet {
  final String version;
  final double pathSeconds;
  final double tunedSeconds;
  final double[] lambdas;
  final List<Coefficients> path;

  Glmnet(Workload data, boolean tuned) throws IOException, InterruptedException {
    try (RSession r = new RSession()) {
      version = run(data, tuned, r);
      double[] seconds = r.read("seconds");
      pathSeconds = seconds[0];
      tunedSeconds = seconds[1];
      lambdas = r.read("lambdas");
      path =
          Stream.generate(() -> new Coefficients(data.classes > 2 ? data.classes : 1))
              .limit(lambdas.length)
              .toList();
      double[] entries = r.read("coefficients");
      for (int e = 0; e < entries.length; e += 4) {
        Coefficients model = path.get((int) entries[e]);
        if (entries[e + 2] < 0) {
          model.intercepts[(int) entries[e + 1]] = entries[e + 3];
        } else {
          model.vectors.get((int) entries[e + 1]).put((int) entries[e + 2], entries[e + 3]);
        }
      }
    }
  }

  private static String run(Workload data, boolean tuned, RSession r)
      throws IOException, InterruptedException {
    r.write("y", Arrays.stream(data.y));
    r.write("values", Arrays.stream(data.values).flatMapToDouble(Arrays::stream));
    if (data.isSparse()) {
      r.write("columns", Arrays.stream(data.indices).flatMapToInt(Arrays::stream).asDoubleStream());
      r.write(
          "rows",
          IntStream.range(0, data.rows())
              .flatMap(i -> Arrays.stream(data.indices[i]).map(j -> i))
              .asDoubleStream());
    }
    r.write("events", Arrays.stream(data.events));
    r.write("entries", Arrays.stream(data.entries));
    r.write("strata", Arrays.stream(data.strata));
    String family =
        data.events.length > 0
            ? "cox"
            : data.classes == 0 ? "gaussian" : data.classes == 2 ? "binomial" : "multinomial";
    return r.run("glmnet.R", family, data.rows(), data.features, tuned);
  }
}
