package org.iilasso.weka.table;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;
import org.junit.jupiter.api.io.TempDir;

/** Saves text in a temporary folder, and reads it back as a table. */
abstract class SavedTables {
  @TempDir Path folder;

  /** Returns options from flags and values in turn. */
  static TableOptions options(String... flags) {
    TableOptions options = TableOptions.defaults();
    for (int i = 0; i < flags.length; i += 2) {
      options =
          options.with(
              TableOption.valueOf(flags[i].toUpperCase(Locale.ROOT).replace('-', '_')),
              flags[i + 1]);
    }
    return options;
  }

  Path save(byte[] content) throws IOException {
    return Files.write(folder.resolve("table"), content);
  }

  Table read(byte[] content, String... flags) throws IOException {
    return TableReader.forTraining(save(content), options(flags));
  }

  Table read(String text, String... flags) throws IOException {
    return read(text.getBytes(UTF_8), flags);
  }

  void assertRefused(String text, String... parts) {
    assertThatThrownBy(() -> read(text))
        .isInstanceOf(IOException.class)
        .hasMessageContainingAll(parts);
  }

  static List<String> names(Table table) {
    return IntStream.range(0, table.data().numAttributes())
        .mapToObj(a -> table.data().attribute(a).name())
        .toList();
  }

  /** Returns the names and the rows as plain CSV. */
  static String csv(Table table) {
    return String.join(",", names(table))
        + "\n"
        + table.data().stream().map(row -> row + "\n").collect(joining());
  }

  static String notes(Table table) {
    return String.join("\n", table.notes());
  }
}
