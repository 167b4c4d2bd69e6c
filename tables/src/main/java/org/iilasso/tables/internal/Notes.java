package org.iilasso.tables.internal;

import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.iilasso.Note;
import org.iilasso.Note.Kind;
import org.iilasso.Note.Severity;

/** Collects what the reader decided. A decision that many columns share is told once. */
final class Notes {
  private record Entry(
      Severity severity, Kind kind, UnaryOperator<String> wording, Set<String> names) {}

  private final Map<String, Entry> entries = new LinkedHashMap<>();

  void add(String text) {
    add(Severity.INFORMATION, Kind.READING, text);
  }

  void warn(Kind kind, String text) {
    add(Severity.WARNING, kind, text);
  }

  void add(Severity severity, Kind kind, String text) {
    entries.putIfAbsent(text, new Entry(severity, kind, unused -> text, Set.of()));
  }

  /**
   * Adds a name to the note on a topic.
   *
   * @param wording makes the note from the quoted names; the first one given for a topic is used
   */
  void about(String topic, String name, UnaryOperator<String> wording) {
    names(Severity.INFORMATION, topic, wording).add(name);
  }

  /** Does as {@link #about}, for a warning. */
  void warnAbout(String topic, String name, UnaryOperator<String> wording) {
    names(Severity.WARNING, topic, wording).add(name);
  }

  private Set<String> names(Severity severity, String topic, UnaryOperator<String> wording) {
    return entries
        .computeIfAbsent(
            topic, unused -> new Entry(severity, Kind.READING, wording, new LinkedHashSet<>()))
        .names();
  }

  List<Note> list() {
    return entries.values().stream()
        .map(e -> Note.of(e.severity(), e.kind(), e.wording().apply(Phrases.some(e.names()))))
        .toList();
  }

  /** Returns a summary, followed by the notes. */
  List<Note> after(String summary) {
    return Stream.concat(
            Stream.of(Note.of(Severity.INFORMATION, Kind.READING, summary)), list().stream())
        .toList();
  }
}
