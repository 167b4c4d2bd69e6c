package org.iilasso.benchmarks;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Comparator;
import java.util.stream.Stream;

/** Runs other programs. */
final class Processes {
  static final String JAVA = Path.of(System.getProperty("java.home"), "bin", "java").toString();

  private Processes() {}

  /** Returns a new JVM like this one, on a class path. */
  static ProcessBuilder java(String classPath, String... arguments) {
    Stream<String> start = Stream.of(JAVA, "-Dweka.packageManager.offline=true", "-cp", classPath);
    return new ProcessBuilder(Stream.concat(start, Arrays.stream(arguments)).toList());
  }

  /** Returns what a program prints, and throws with that if it fails. */
  static String output(ProcessBuilder program) throws IOException, InterruptedException {
    Process process = program.redirectErrorStream(true).start();
    String output =
        new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8).strip();
    if (process.waitFor() != 0) {
      throw new IOException(program.command().get(0) + " failed: " + output);
    }
    return output;
  }

  static void deleteFolder(Path folder) throws IOException {
    try (Stream<Path> files = Files.walk(folder)) {
      for (Path file : files.sorted(Comparator.reverseOrder()).toList()) {
        Files.delete(file);
      }
    }
  }
}
