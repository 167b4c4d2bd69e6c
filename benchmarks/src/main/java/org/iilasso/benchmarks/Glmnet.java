package org.iilasso.benchmarks;

import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.stream.DoubleStream;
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
    Path folder = Files.createTempDirectory("glmnet");
    try {
      version = run(data, tuned, folder);
      double[] seconds = read(folder.resolve("seconds"));
      pathSeconds = seconds[0];
      tunedSeconds = seconds[1];
      lambdas = read(folder.resolve("lambdas"));
      path =
          Stream.generate(() -> new Coefficients(data.classes > 2 ? data.classes : 1))
              .limit(lambdas.length)
              .toList();
      double[] entries = read(folder.resolve("coefficients"));
      for (int e = 0; e < entries.length; e += 4) {
        Coefficients model = path.get((int) entries[e]);
        if (entries[e + 2] < 0) {
          model.intercepts[(int) entries[e + 1]] = entries[e + 3];
        } else {
          model.vectors.get((int) entries[e + 1]).put((int) entries[e + 2], entries[e + 3]);
        }
      }
    } finally {
      Processes.deleteFolder(folder);
    }
  }

  private static String run(Workload data, boolean tuned, Path folder)
      throws IOException, InterruptedException {
    write(folder.resolve("y"), Arrays.stream(data.y));
    write(folder.resolve("values"), Arrays.stream(data.values).flatMapToDouble(Arrays::stream));
    if (data.isSparse()) {
      write(
          folder.resolve("columns"),
          Arrays.stream(data.indices).flatMapToInt(Arrays::stream).asDoubleStream());
      write(
          folder.resolve("rows"),
          IntStream.range(0, data.rows())
              .flatMap(i -> Arrays.stream(data.indices[i]).map(j -> i))
              .asDoubleStream());
    }
    Path script = folder.resolve("glmnet.R");
    try (InputStream in = Objects.requireNonNull(Glmnet.class.getResourceAsStream("/glmnet.R"))) {
      Files.copy(in, script);
    }
    String family = data.classes == 0 ? "gaussian" : data.classes == 2 ? "binomial" : "multinomial";
    return Processes.output(
        new ProcessBuilder(
            "Rscript",
            script.toString(),
            folder.toString(),
            family,
            "" + data.rows(),
            "" + data.features,
            "" + tuned));
  }

  private static void write(Path file, DoubleStream numbers) throws IOException {
    double[] values = numbers.toArray();
    ByteBuffer bytes = ByteBuffer.allocate(Double.BYTES * values.length);
    bytes.asDoubleBuffer().put(values);
    Files.write(file, bytes.array());
  }

  private static double[] read(Path file) throws IOException {
    double[] values = new double[(int) (Files.size(file) / Double.BYTES)];
    ByteBuffer.wrap(Files.readAllBytes(file)).asDoubleBuffer().get(values);
    return values;
  }
}
