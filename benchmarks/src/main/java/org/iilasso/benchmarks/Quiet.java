package org.iilasso.benchmarks;

import java.util.List;
import java.util.logging.Level;
import java.util.logging.Logger;
import java.util.stream.Stream;

/** Keeps the libraries' chatter out of the tables. */
final class Quiet {
  /** Loggers are held weakly, and would forget their level. */
  private static final List<Logger> LOGGERS =
      Stream.of("com.github.fommil", "org.tribuo", "org.iilasso.tribuo")
          .map(Logger::getLogger)
          .toList();

  private Quiet() {}

  static void libraries() {
    LOGGERS.forEach(logger -> logger.setLevel(Level.SEVERE));
  }
}
