package org.iilasso.weka.cli;

import java.io.File;
import java.io.IOException;
import java.lang.management.ManagementFactory;
import java.util.ArrayList;
import java.util.List;
import java.util.OptionalInt;

/**
 * Runs the command on a large file in a second JVM. Java's default collector lets garbage fill a
 * quarter of the machine's memory, and a jar cannot choose another. With a small young generation
 * the same fit takes a third of the memory, and less time.
 */
final class Relaunch {
  /** Below this many bytes, starting a JVM costs more than it saves. */
  private static final long LARGE_FILE = 1 << 20;

  private static final long YOUNG_BYTES = 64L << 20;
  private static final String LAUNCHER = "iilasso.launcher";

  private Relaunch() {}

  /** Returns the exit code of the second JVM, or nothing if the command is to run in this one. */
  static OptionalInt run(String[] arguments) {
    Long launcher = Long.getLong(LAUNCHER);
    if (launcher != null) {
      // A launcher that is killed outright cannot stop this process itself.
      var unused =
          ProcessHandle.of(launcher).map(parent -> parent.onExit().thenRun(() -> System.exit(1)));
      return OptionalInt.empty();
    }
    if (!pays(arguments) || !isPlainHotSpot()) {
      return OptionalInt.empty();
    }
    List<String> given = ManagementFactory.getRuntimeMXBean().getInputArguments();
    if (!given.stream()
        .allMatch(option -> option.startsWith("-Xmx") || option.startsWith("-Duser."))) {
      return OptionalInt.empty();
    }
    Process child;
    try {
      child = new ProcessBuilder(command(given, arguments)).inheritIO().start();
    } catch (IOException e) {
      return OptionalInt.empty();
    }
    Runtime.getRuntime().addShutdownHook(new Thread(child::destroy));
    return OptionalInt.of(child.onExit().join().exitValue());
  }

  /**
   * A second process would not inherit a pipe that an argument names, nor an illegible name. A
   * prediction leaves little garbage.
   */
  static boolean pays(String[] arguments) {
    boolean large = false;
    for (String argument : arguments) {
      if (argument.matches("(-[^/]*=)?/(dev|proc)/.*") || argument.contains("\uFFFD")) {
        return false;
      }
      large |= new File(argument).length() >= LARGE_FILE;
    }
    return large && !arguments[0].equals("predict");
  }

  /** Windows would split the arguments anew, and other virtual machines have other options. */
  private static boolean isPlainHotSpot() {
    return File.separatorChar == '/'
        && System.getProperty("java.vm.name", "").endsWith("Server VM")
        && System.getenv("JAVA_TOOL_OPTIONS") == null
        && System.getenv("JDK_JAVA_OPTIONS") == null
        && System.getenv("_JAVA_OPTIONS") == null;
  }

  private static List<String> command(List<String> given, String[] arguments) {
    List<String> command = new ArrayList<>();
    command.add(System.getProperty("java.home") + "/bin/java");
    command.addAll(given);
    command.addAll(
        List.of(
            "-XX:+UseSerialGC",
            // A heap of large arrays is quick to compact, so it need not grow far beyond them.
            "-XX:MinHeapFreeRatio=20",
            // Most large arrays are columns that live long, and would only be copied.
            "-XX:PretenureSizeThreshold=200k",
            // Only Linux has huge pages, and elsewhere their lack must not be printed.
            "-XX:+IgnoreUnrecognizedVMOptions",
            "-XX:+UseTransparentHugePages",
            "-XX:-PrintWarnings",
            "-Xlog:disable",
            "-Xmn" + Math.min(YOUNG_BYTES, Runtime.getRuntime().maxMemory() / 8),
            "-D" + LAUNCHER + "=" + ProcessHandle.current().pid(),
            "-cp",
            System.getProperty("java.class.path"),
            Main.class.getName()));
    command.addAll(List.of(arguments));
    return command;
  }
}
