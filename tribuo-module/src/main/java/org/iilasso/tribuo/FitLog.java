package org.iilasso.tribuo;

import java.time.Duration;
import java.util.function.LongSupplier;
import java.util.logging.Level;
import java.util.logging.Logger;
import org.iilasso.Model;
import org.iilasso.Note;
import org.iilasso.Progress;

/** Logs one fit: its progress if it takes long, and its notes. */
final class FitLog implements Progress {
  static final Logger LOGGER = Logger.getLogger(FitLog.class.getPackageName());

  private static final long QUIET_NANOS = Duration.ofSeconds(10).toNanos();

  private final String prefix;
  private final LongSupplier nanoClock;
  private long lastLine;

  FitLog(String target, LongSupplier nanoClock) {
    this.nanoClock = nanoClock;
    prefix = "IILasso for '" + target + "': ";
    lastLine = nanoClock.getAsLong();
  }

  @Override
  public void report(String message) {
    long now = nanoClock.getAsLong();
    if (now - lastLine >= QUIET_NANOS) {
      lastLine = now;
      LOGGER.info(prefix + message);
    }
  }

  void notes(Model fit) {
    for (Note note : fit.remarks()) {
      boolean warns = !fit.converged() || note.severity() == Note.Severity.WARNING;
      LOGGER.log(warns ? Level.WARNING : Level.INFO, prefix + note);
    }
  }
}
