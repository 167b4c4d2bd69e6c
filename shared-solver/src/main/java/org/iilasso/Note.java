package org.iilasso;

import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** A sentence or two that the user should know about the data or a fit. */
public final class Note {
  /** How much it matters, the most first. */
  public enum Severity {
    /** The result is probably wrong, or misleads. */
    WARNING,
    /** The result is sound, but another analysis may be better. */
    ADVICE,
    /** It says what was done. */
    INFORMATION
  }

  /**
   * What it is about. Of equally severe notes, those of an earlier kind come first. Later releases
   * may add constants anywhere.
   */
  public enum Kind {
    /** A predictor that gives the answer away. */
    LEAKAGE,
    /** Something other than the features that may explain the finding, such as a batch. */
    CONFOUNDING,
    /** New rows that are on another scale than the training rows. */
    COHORT,
    /** Rows that are not independent. */
    SUBJECTS,
    /** Values or rows that look like mistakes. */
    OUTLIERS,
    /** A fit that did not reach its tolerance. */
    CONVERGENCE,
    /** How a file or a column was read. */
    READING,
    /** The target and the event. */
    TARGET,
    /** Missing values, and columns that cannot help. */
    COLUMNS,
    /** How the rows were split. */
    FOLDS,
    /** Where the path ended, and what was selected. */
    SELECTION,
    /** What support was not worked out. */
    SUPPORT,
    /** Anything else, and every note of a model that release 1.1.0 or an earlier one saved. */
    OTHER
  }

  private final Severity severity;
  private final Kind kind;
  private final String text;

  private Note(Severity severity, Kind kind, String text) {
    this.severity = Objects.requireNonNull(severity, "severity");
    this.kind = Objects.requireNonNull(kind, "kind");
    this.text = Objects.requireNonNull(text, "text");
  }

  /** Returns a note. The text of a warning continues the word "Warning:". */
  public static Note of(Severity severity, Kind kind, String text) {
    return new Note(severity, kind, text);
  }

  /** Returns how much it matters. */
  public Severity severity() {
    return severity;
  }

  /** Returns what it is about. */
  public Kind kind() {
    return kind;
  }

  /** Returns what it says, without its severity. */
  public String text() {
    return text;
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Note note
        && severity == note.severity
        && kind == note.kind
        && text.equals(note.text);
  }

  @Override
  public int hashCode() {
    return text.hashCode();
  }

  /** Returns it as {@link Model#notes} has it: a warning begins with "Warning: ". */
  @Override
  public String toString() {
    return severity == Severity.WARNING ? "Warning: " + text : text;
  }
}
