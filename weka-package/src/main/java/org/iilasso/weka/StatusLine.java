package org.iilasso.weka;

import org.iilasso.Progress;
import org.jspecify.annotations.Nullable;
import weka.gui.Logger;

/**
 * Shows the progress of one fit. The Explorer has a single status bar. KnowledgeFlow has a table,
 * where the message {@code name$id|text} writes to the row of that name and id, and the row stays,
 * with its timer running, until the text is {@code remove}.
 */
final class StatusLine implements Progress, AutoCloseable {
  private final @Nullable Logger log;
  private final boolean inTable;
  private final String prefix;

  StatusLine(@Nullable Logger log, String scheme) {
    this.log = log;
    inTable = log instanceof weka.gui.beans.LogPanel;
    // KnowledgeFlow trains folds side by side, so each fit needs a row of its own.
    prefix = inTable ? scheme + "$" + System.identityHashCode(this) + "|" : scheme + ": ";
  }

  @Override
  public void report(String message) {
    if (log != null) {
      log.statusMessage(prefix + message);
    }
  }

  @Override
  public void close() {
    if (inTable) {
      report("remove");
    }
  }
}
