package org.iilasso.tables.internal;

import static java.util.stream.Collectors.joining;

import java.io.BufferedReader;
import java.io.FilterReader;
import java.io.IOException;
import java.io.Reader;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.IntStream;
import org.iilasso.tables.TableOption;
import org.iilasso.tables.TableOptions;

/** The characteristics of samples that a GEO series matrix lists above its table. */
final class SeriesMatrix {
  private SeriesMatrix() {}

  /** Returns the measurements with a column for each characteristic, such as "tissue: liver". */
  static Grid describe(TextLines text, Grid measured, TableOptions options, Purpose purpose)
      throws IOException {
    Map<String, List<String>> characteristics = read(text, measured.rows());
    List<String> varying =
        characteristics.entrySet().stream()
            .filter(
                entry ->
                    entry.getValue().stream().filter(value -> !value.isEmpty()).distinct().count()
                        > 1)
            .map(Map.Entry::getKey)
            .toList();
    if (purpose != Purpose.PREDICTION && !options.has(TableOption.TARGET) && varying.size() != 1) {
      throw new IOException(
          varying.isEmpty()
              ? "No characteristic differs between the samples of this series. Give the target in a"
                  + " second table with -join FILE."
              : "The samples of this series differ in "
                  + varying.stream().map(Phrases::quote).collect(joining(", "))
                  + ". Choose one with -target NAME.");
    }
    List<String> names =
        purpose == Purpose.PREDICTION ? List.copyOf(characteristics.keySet()) : varying;
    int headerLine = firstCharacteristic(text);
    List<Line> descriptions =
        IntStream.range(0, measured.rows())
            .mapToObj(
                row ->
                    new Line(
                        headerLine,
                        names.stream()
                            .map(name -> Objects.requireNonNull(characteristics.get(name)).get(row))
                            .toList(),
                        null))
            .toList();
    return new JoinedGrid(measured, measured.sampleNames(), names, descriptions);
  }

  /** Blanks the lines that describe the series. They may be of any length, and misuse quotes. */
  static Reader withoutDescriptions(Reader text) {
    return new FilterReader(text) {
      private boolean atStart = true;
      private boolean describing;

      @Override
      public int read(char[] buffer, int offset, int length) throws IOException {
        int kept = 0;
        while (kept == 0 && length > 0) {
          int count = super.read(buffer, offset, length);
          if (count < 0) {
            return count;
          }
          for (int i = offset; i < offset + count; i++) {
            char c = buffer[i];
            describing = atStart ? c == '!' : describing;
            atStart = c == '\n' || c == '\r';
            if (atStart || !describing) {
              buffer[offset + kept++] = c;
            }
          }
        }
        return kept;
      }
    };
  }

  private static int firstCharacteristic(TextLines text) throws IOException {
    try (BufferedReader reader = text.open()) {
      return 1
          + (int)
              reader
                  .lines()
                  .takeWhile(
                      line -> !line.startsWith("!Sample_char") && !line.startsWith("!series_"))
                  .count();
    }
  }

  /** Samples need not list their characteristics in one order, so each cell goes by its own key. */
  private static Map<String, List<String>> read(TextLines text, int samples) throws IOException {
    Map<String, List<String>> characteristics = new LinkedHashMap<>();
    try (BufferedReader reader = text.open()) {
      for (String line = reader.readLine();
          line != null && !line.startsWith("!series_matrix_table_begin");
          line = reader.readLine()) {
        if (!line.startsWith("!Sample_characteristics_")) {
          continue;
        }
        String[] cells = line.split("\t", -1);
        if (cells.length - 1 != samples) {
          throw new IOException(
              "The series describes "
                  + Phrases.count(cells.length - 1L, "sample")
                  + ", but its table has "
                  + samples
                  + ".");
        }
        String channel = cells[0].endsWith("_ch1") ? "" : " (channel 2)";
        for (int row = 0; row < samples; row++) {
          String[] parts = Cells.clean(cells[row + 1].replaceAll("^\"|\"$", "")).split(" ?: ?", 2);
          String name = (parts.length == 2 ? parts[0] : "characteristics") + channel;
          String value = parts[parts.length - 1];
          if (!value.isEmpty()) {
            List<String> column =
                characteristics.computeIfAbsent(
                    name, unused -> new ArrayList<>(Collections.nCopies(samples, "")));
            column.set(row, column.get(row).isEmpty() ? value : column.get(row) + "; " + value);
          }
        }
      }
    }
    return characteristics;
  }
}
