package org.iilasso.weka.table;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;

/** Collects what the reader decided. A decision that many columns share is told once. */
final class Notes {
  private record Entry(UnaryOperator<String> wording, List<String> names) {}

  private final Map<String, Entry> entries = new LinkedHashMap<>();

  void add(String note) {
    entries.putIfAbsent(note, new Entry(unused -> note, List.of()));
  }

  /**
   * Adds a name to the note on a topic.
   *
   * @param wording makes the note from the quoted names; the first one given for a topic is used
   */
  void about(String topic, String name, UnaryOperator<String> wording) {
    entries
        .computeIfAbsent(topic, unused -> new Entry(wording, new ArrayList<>()))
        .names()
        .add(name);
  }

  List<String> list() {
    return entries.values().stream()
        .map(entry -> entry.wording().apply(Phrases.some(entry.names())))
        .toList();
  }

  /** Returns a summary, followed by the notes. */
  List<String> after(String summary) {
    return Stream.concat(Stream.of(summary), list().stream()).toList();
  }
}
