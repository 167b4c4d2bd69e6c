package org.iilasso.tables.internal;

import static org.iilasso.tables.internal.Phrases.quote;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.IntStream;
import org.iilasso.tables.TableOption;
import org.iilasso.tables.TableOptions;

/** The distinct names of a table's columns, and the columns that options name. */
final class Names {
  private final List<String> names = new ArrayList<>();
  private final Map<String, Integer> exact = new HashMap<>();
  private final BitSet unnamed = new BitSet();

  private final Set<String> repeated = new TreeSet<>();

  /** Numbers the repeats of a name, and names the other columns by position. */
  Names(List<String> written, Notes notes) {
    Set<String> taken = new HashSet<>(written);
    Map<String, Integer> repeats = new HashMap<>();
    for (String given : written) {
      unnamed.set(names.size(), given.isEmpty());
      String stem = given.isEmpty() ? "column " + (names.size() + 1) : given;
      String name = stem;
      while (exact.containsKey(name) || (!name.equals(given) && taken.contains(name))) {
        name = stem + " (" + (repeats.merge(stem, 1, Integer::sum) + 1) + ")";
      }
      if (!name.equals(stem)) {
        repeated.add(stem);
        notes.about(
            "repeated",
            name,
            renamed ->
                "Several columns have the same name. All were kept, the later ones as "
                    + renamed
                    + ".");
      }
      exact.put(name, names.size());
      names.add(name);
    }
  }

  /** Returns a name without the number that marks a repeat. */
  static String stem(String name) {
    return name.replaceFirst(" \\(\\d+\\)$", "");
  }

  /** Returns the names that the file gives to several columns. */
  Set<String> repeated() {
    return repeated;
  }

  /** Returns the distinct names of the columns that have one in the file. */
  List<String> written() {
    return IntStream.range(0, size()).filter(c -> !isUnnamed(c)).mapToObj(names::get).toList();
  }

  int size() {
    return names.size();
  }

  String get(int column) {
    return names.get(column);
  }

  boolean hasHeader() {
    return unnamed.cardinality() < size();
  }

  boolean isUnnamed(int column) {
    return unnamed.get(column);
  }

  /**
   * Returns the column of this name, or the only one that differs just in case or spaces, or -1.
   */
  int find(String name) {
    Integer column = exact.get(name);
    if (column != null) {
      return column;
    }
    String key = Cells.key(name);
    int[] alike = IntStream.range(0, size()).filter(c -> Cells.key(get(c)).equals(key)).toArray();
    return alike.length == 1 ? alike[0] : -1;
  }

  /** Returns the names in an option's value, which is one name or a list with commas. */
  private List<String> split(String text) {
    return text.isEmpty()
        ? List.of()
        : find(text) >= 0
            ? List.of(text)
            : Arrays.stream(text.split(",", -1)).map(String::strip).toList();
  }

  /** Returns the column that an option names, or -1 if the option is unset. */
  int column(TableOptions options, TableOption option) throws IOException {
    return options.has(option) ? require(option, options.get(option)) : -1;
  }

  /** Returns the columns that an option lists. */
  BitSet columns(TableOptions options, TableOption option) throws IOException {
    BitSet columns = new BitSet();
    for (String name : split(options.get(option))) {
      columns.set(require(option, name));
    }
    return columns;
  }

  private int require(TableOption option, String name) throws IOException {
    int column = find(name);
    if (column < 0) {
      String key = Cells.key(name);
      List<String> alike = names.stream().filter(other -> Cells.key(other).contains(key)).toList();
      throw new IOException(
          "Option "
              + option.flag()
              + ": there is no column named "
              + quote(name)
              + ". "
              + (alike.isEmpty()
                  ? "The columns are "
                      + Phrases.some(names)
                      + ", and the last is "
                      + quote(get(size() - 1))
                  : "Similar names are " + Phrases.some(alike))
              + ".");
    }
    return column;
  }
}
