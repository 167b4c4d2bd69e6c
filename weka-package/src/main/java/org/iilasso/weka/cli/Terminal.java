package org.iilasso.weka.cli;

import java.util.concurrent.Callable;
import java.util.logging.Level;
import java.util.logging.Logger;

/** Runs a command that has the process to itself. */
final class Terminal {
  /**
   * Weka probes for native linear algebra at start-up, and warns of its absence. Nothing here needs
   * it.
   */
  private static final Logger NATIVE_PROBE = Logger.getLogger("com.github.fommil");

  private Terminal() {}

  /** Prints the command's text, or else why it failed, and then exits with status 1. */
  static void print(String failure, Callable<String> command) throws Exception {
    NATIVE_PROBE.setLevel(Level.SEVERE);
    try {
      System.out.println(command.call());
    } catch (Exception e) {
      if (e.getMessage() == null) {
        throw e;
      }
      System.err.println("\n" + failure + " " + e.getMessage() + "\n");
      System.exit(1);
    }
  }
}
