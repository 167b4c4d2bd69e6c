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
import java.util.stream.Stream;

/** A temporary folder through which numbers go to an R script and back. */
final class RSession implements AutoCloseable {
  private final Path folder = Files.createTempDirectory("iilasso");

  RSession() throws IOException {}

  void write(String name, DoubleStream numbers) throws IOException {
    double[] values = numbers.toArray();
    ByteBuffer bytes = ByteBuffer.allocate(Double.BYTES * values.length);
    bytes.asDoubleBuffer().put(values);
    Files.write(folder.resolve(name), bytes.array());
  }

  double[] read(String name) throws IOException {
    ByteBuffer bytes = ByteBuffer.wrap(Files.readAllBytes(folder.resolve(name)));
    double[] values = new double[bytes.remaining() / Double.BYTES];
    bytes.asDoubleBuffer().get(values);
    return values;
  }

  /** Runs a script among the resources in the folder, and returns what it prints. */
  String run(String script, Object... arguments) throws IOException, InterruptedException {
    for (String name : List.of("numbers.R", script)) {
      try (InputStream in =
          Objects.requireNonNull(RSession.class.getResourceAsStream("/" + name))) {
        Files.copy(in, folder.resolve(name));
      }
    }
    return Processes.output(
        new ProcessBuilder(
                Stream.concat(
                        Stream.of("Rscript", script),
                        Arrays.stream(arguments).map(Object::toString))
                    .toList())
            .directory(folder.toFile()));
  }

  @Override
  public void close() throws IOException {
    Processes.deleteFolder(folder);
  }
}
