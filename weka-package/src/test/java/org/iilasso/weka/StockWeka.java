package org.iilasso.weka;

import java.io.File;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** A stock Weka in its own processes and home, with the built zip installed. */
public final class StockWeka {
  public static final Path ZIP =
      Path.of("target", "iilasso-weka-" + System.getProperty("package.version") + ".zip")
          .toAbsolutePath();

  private final Path home;
  private final String classPath;

  /** Installs the zip offline into an empty home, for the current Weka or the oldest supported. */
  public StockWeka(Path home, boolean oldest) throws Exception {
    this.home = home;
    try (Stream<Path> current = Files.list(Path.of("target/weka"));
        Stream<Path> old = Files.list(Path.of("target/weka-oldest"))) {
      Stream<Path> jars =
          oldest
              ? Stream.concat(old, current.filter(jar -> !jar.toString().contains("weka-stable")))
              : current;
      classPath =
          jars.map(jar -> jar.toAbsolutePath().toString())
              .filter(jar -> jar.endsWith(".jar"))
              .collect(Collectors.joining(File.pathSeparator));
    }
    run("weka.core.WekaPackageManager", "-offline", "-install-package", ZIP.toString());
  }

  /** Returns a Java process with Weka on its class path. */
  public ProcessBuilder process(String... arguments) {
    List<String> command =
        new ArrayList<>(
            List.of(
                Path.of(System.getProperty("weka.java"), "bin", "java").toString(),
                "-XX:TieredStopAtLevel=1",
                "-Dweka.packageManager.offline=true",
                "-cp",
                classPath));
    command.addAll(List.of(arguments));
    ProcessBuilder process = new ProcessBuilder(command).redirectErrorStream(true);
    process.environment().put("WEKA_HOME", home.toString());
    return process;
  }

  /** Returns all that a command prints, since Weka's exit code is 0 even after a failure. */
  public String run(String... arguments) throws Exception {
    Process process = process(arguments).start();
    String output = new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
    process.waitFor();
    return output;
  }
}
