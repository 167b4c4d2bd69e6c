package org.iilasso;

/** Hears how a fit is going, on the thread that started it. */
@FunctionalInterface
public interface Progress {
  /** Ignores all reports. */
  Progress NONE = message -> {};

  /** Takes a short line for a status bar or a log. Calls can come many times a second. */
  void report(String message);
}
