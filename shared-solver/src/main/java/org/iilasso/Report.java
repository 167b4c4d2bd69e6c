package org.iilasso;

import java.util.List;

/**
 * Findings, tables and notes in the user's words, ready to be laid out. {@code toString} lays them
 * out as text. Later releases may add methods, so do not implement it.
 */
public interface Report {
  /** Returns a short title. */
  String title();

  /** Hands the content to a layout, in reading order. */
  void layOut(Layout layout);

  /** What a section is about. Later releases may add constants. */
  enum Topic {
    /** What was fitted and found, in a few sentences. It comes first. */
    OPENING,
    /** The notes that are warnings. */
    WARNINGS,
    /** The support and the candidates of signals. */
    SIGNALS,
    /** The unshrunk effects of the well-supported signals. */
    EFFECTS,
    /** The coefficients. */
    EQUATIONS,
    /** How well it predicts. */
    PERFORMANCE,
    /** What smaller models would cost. */
    PANELS,
    /** The models that were tried. */
    TUNING,
    /** The notes that are no warnings. */
    NOTES,
    /** A paragraph for a paper. The text leaves it out. */
    METHODS
  }

  /**
   * A column of a table.
   *
   * @param heading its heading, which may be empty
   * @param numeric whether it holds numbers, which are aligned on the right
   */
  record Column(String heading, boolean numeric) {}

  /**
   * Turns a report into text, markup or anything else. All text is plain, and may hold the user's
   * names. Methods that later releases add will have defaults.
   */
  interface Layout {
    /** Begins a section. */
    void section(Topic topic, String heading);

    /** Begins a part of a section. */
    void subheading(String text);

    /** Takes a paragraph. */
    void paragraph(String text);

    /** Takes a paragraph that only explains how to read the rest. */
    void aside(String text);

    /** Takes a table. A row has a cell for each column, and its first names it. */
    void table(List<Column> columns, List<List<String>> rows);

    /** Takes some notes, the most serious first. */
    void notes(List<Note> notes);
  }
}
