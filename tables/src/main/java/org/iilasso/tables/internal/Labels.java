package org.iilasso.tables.internal;

import static org.iilasso.tables.internal.Phrases.quote;

import java.util.Collection;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.iilasso.tables.TableOption;

/** A column of labels. It numbers their spellings as they come, and merges them at the end. */
final class Labels implements Column {
  /**
   * The labels of a column.
   *
   * @param indices the index in {@code labels} for each value that the column returned
   */
  record Merged(List<String> labels, List<Integer> indices) {}

  private static final class Spelling {
    final int number;
    int count;

    Spelling(int number) {
      this.number = number;
    }
  }

  private final Map<String, Spelling> spellings = new LinkedHashMap<>();
  private final List<String> known;

  Labels() {
    this(List.of());
  }

  /** Takes the labels of a model, among which may be one such as NA. */
  Labels(List<String> known) {
    this.known = known;
  }

  @Override
  public boolean declares(String cell) {
    return !cell.isEmpty() && known.contains(cell);
  }

  @Override
  public double value(Line line, int index) {
    Spelling spelling =
        spellings.computeIfAbsent(line.cell(index), unused -> new Spelling(spellings.size()));
    spelling.count++;
    return spelling.number;
  }

  /** Returns the number of different spellings. */
  int size() {
    return spellings.size();
  }

  /** Returns the number of cells that are not missing. */
  int present() {
    return spellings.values().stream().mapToInt(spelling -> spelling.count).sum();
  }

  /**
   * Returns the sorted labels, each in its most frequent spelling.
   *
   * @param confidential whether no note may quote them
   */
  Merged merge(String name, boolean verbatim, boolean confidential, Notes notes) {
    boolean exact = verbatim || areGenotypes(spellings.keySet());
    UnaryOperator<String> key = exact ? UnaryOperator.identity() : Cells::key;
    Map<String, String> usual = new HashMap<>();
    spellings.entrySet().stream()
        .sorted(
            Comparator.<Map.Entry<String, Spelling>>comparingInt(entry -> -entry.getValue().count)
                .thenComparing(Map.Entry::getKey))
        .forEach(entry -> usual.putIfAbsent(key.apply(entry.getKey()), entry.getKey()));
    UnaryOperator<String> label = spelling -> usual.getOrDefault(key.apply(spelling), spelling);
    spellings.keySet().stream()
        .filter(spelling -> !label.apply(spelling).equals(spelling))
        .findFirst()
        .ifPresent(
            spelling ->
                notes.about(
                    "merged",
                    name,
                    names ->
                        "Merged labels that differ only in case or form in "
                            + names
                            + (confidential
                                ? ""
                                : ", such as "
                                    + quote(spelling)
                                    + " into "
                                    + quote(label.apply(spelling)))
                            + ". To keep them apart, add "
                            + Phrases.option(TableOption.KEEP, name)
                            + "."));
    return indexed(sorted(usual.values()), label);
  }

  /** Recognises labels such as AA, Aa and aa, or A and a, in which case tells the alleles apart. */
  private static boolean areGenotypes(Set<String> labels) {
    return labels.stream().map(Cells::key).distinct().count() == 1
        && labels.stream().allMatch(label -> label.matches("(?i)[a-z]|(([a-z])[/|]?\\2){1,4}"));
  }

  /** Returns the model's labels, followed by those that match none of them. */
  Merged matched() {
    Set<String> exact = new HashSet<>(known);
    Map<String, List<String>> byKey = known.stream().collect(Collectors.groupingBy(Cells::key));
    UnaryOperator<String> label =
        spelling -> {
          List<String> alike = byKey.getOrDefault(Cells.key(spelling), List.of());
          return exact.contains(spelling) || alike.size() != 1 ? spelling : alike.get(0);
        };
    return indexed(
        Stream.concat(known.stream(), spellings.keySet().stream().map(label)).distinct().toList(),
        label);
  }

  private Merged indexed(List<String> labels, UnaryOperator<String> label) {
    Map<String, Integer> indices = new HashMap<>();
    labels.forEach(each -> indices.put(each, indices.size()));
    return new Merged(
        labels,
        spellings.keySet().stream()
            .map(spelling -> Objects.requireNonNull(indices.get(label.apply(spelling))))
            .toList());
  }

  /** Sorts codes by their value, and other labels by their characters. */
  static List<String> sorted(Collection<String> labels) {
    boolean codes = labels.stream().allMatch(label -> label.matches("-?\\d+(\\.\\d+)?"));
    Comparator<String> order =
        Comparator.comparingDouble(label -> codes ? Double.parseDouble(label) : 0);
    return labels.stream().sorted(order.thenComparing(Comparator.naturalOrder())).toList();
  }
}
