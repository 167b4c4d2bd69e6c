package org.iilasso.internal.fit;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.iilasso.Note;

/** Collects notes. */
public final class Notes {
  public static final Comparator<Note> SERIOUS_FIRST =
      Comparator.comparing(Note::severity).thenComparing(Note::kind);

  private final List<Note> notes = new ArrayList<>();

  /** Takes a text that continues the word "Warning:". */
  public void warn(Note.Kind kind, String text) {
    notes.add(Note.of(Note.Severity.WARNING, kind, text));
  }

  public void advise(Note.Kind kind, String text) {
    notes.add(Note.of(Note.Severity.ADVICE, kind, text));
  }

  public void inform(Note.Kind kind, String text) {
    notes.add(Note.of(Note.Severity.INFORMATION, kind, text));
  }

  public void addAll(List<Note> others) {
    notes.addAll(others);
  }

  long count(Note.Kind kind) {
    return notes.stream().filter(note -> note.kind() == kind).count();
  }

  /** Returns them with the most serious first. */
  public List<Note> list() {
    return notes.stream().sorted(SERIOUS_FIRST).toList();
  }
}
