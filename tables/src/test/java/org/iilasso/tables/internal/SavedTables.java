package org.iilasso.tables.internal;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;
import org.iilasso.Attribute;
import org.iilasso.Note;
import org.iilasso.tables.Table;
import org.iilasso.tables.TableColumn;
import org.iilasso.tables.TableOption;
import org.iilasso.tables.TableOptions;
import org.iilasso.tables.TableReader;
import org.junit.jupiter.api.io.TempDir;

/** Saves text in a temporary folder, and reads it back as a table. */
abstract class SavedTables {
  static final Path FILES = Path.of("src/test/resources/files");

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

  /** Reads one of the files among the tests' resources. */
  static Table sample(String name, String... flags) throws IOException {
    return TableReader.forTraining(FILES.resolve(name), options(flags));
  }

  void assertRefused(String text, String... parts) {
    assertThatThrownBy(() -> read(text))
        .isInstanceOf(IOException.class)
        .hasMessageContainingAll(parts);
  }

  /** Saves a text, and reads from it the columns that a model would need. */
  Table readNeeded(String text, Attribute... needed) throws IOException {
    return TableReader.forPrediction(
        save(text.getBytes(UTF_8)),
        options(),
        Arrays.stream(needed).map(attribute -> TableColumn.of(attribute, "")).toList());
  }

  static List<String> names(Table table) {
    return table.columns().stream().map(TableColumn::name).toList();
  }

  static TableColumn target(Table table) {
    return table.columns().get(table.target().orElseThrow());
  }

  static double[] values(Table table, int column) {
    return IntStream.range(0, table.size()).mapToDouble(r -> table.value(r, column)).toArray();
  }

  static List<String> labels(Table table, String column) {
    return table.columns().get(names(table).indexOf(column)).attribute().labels();
  }

  /** Returns the names and the rows as plain CSV, with any weight in braces. */
  static String csv(Table table) {
    StringBuilder csv = new StringBuilder(String.join(",", names(table))).append('\n');
    IntStream.range(0, table.size())
        .forEach(
            r ->
                csv.append(
                        IntStream.range(0, table.columns().size())
                            .mapToObj(
                                c -> cell(table.value(r, c), table.columns().get(c).attribute()))
                            .collect(joining(",")))
                    .append(table.weight(r) == 1 ? "\n" : ",{" + number(table.weight(r)) + "}\n"));
    return csv.toString();
  }

  private static String cell(double value, Attribute attribute) {
    return Double.isNaN(value)
        ? "?"
        : attribute.isNominal() ? attribute.labels().get((int) value) : number(value);
  }

  private static String number(double value) {
    return Double.toString(value).replaceFirst("\\.0$", "");
  }

  static String notes(Table table) {
    return table.notes().stream().map(Note::toString).collect(joining("\n"));
  }
}
