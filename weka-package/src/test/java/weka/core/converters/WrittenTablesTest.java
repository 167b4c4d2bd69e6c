package weka.core.converters;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import de.siegmar.fastcsv.writer.CsvWriter;
import de.siegmar.fastcsv.writer.QuoteStrategies;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.StringWriter;
import java.io.Writer;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.iilasso.tables.TableOptions;
import org.iilasso.tables.TableReader;
import org.iilasso.weka.TableInstances;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import weka.core.Attribute;
import weka.core.DenseInstance;
import weka.core.Instances;

/** Seeded random tables of awkward text come back from a file as they went into its writer. */
class WrittenTablesTest {
  enum Writer {
    FAST_CSV,
    CSV_SAVER,
    R
  }

  private static final List<String> PIECES =
      List.of(
          ",",
          ";",
          "\t",
          "|",
          " ",
          "\n",
          "\r\n",
          "\"",
          "\"\"",
          "'",
          "\\",
          "\\\"",
          "#",
          "%",
          "{",
          "!",
          "word",
          "\nu,v,w\n",
          " \"",
          "\" ",
          "','");

  @TempDir Path folder;
  private final Random random = new Random(22);

  /** The letter and the number make a text that is no number, and that no other equals. */
  private String awkward(int number) {
    return noise() + "k" + number + "z" + noise();
  }

  private String noise() {
    return random
        .ints(random.nextInt(4), 0, PIECES.size())
        .mapToObj(PIECES::get)
        .collect(joining());
  }

  /** Returns labels and numbers in turn. Each label comes several times. */
  private Instances table(Writer writer) {
    ArrayList<Attribute> attributes = new ArrayList<>();
    int width = 2 + random.nextInt(4);
    int shift = random.nextInt(2);
    for (int c = 0; c < width; c++) {
      // R leaves a backslash as it is, so that not even R can read one at the end of a text.
      List<String> texts =
          IntStream.range(4 * c, 4 * c + 4)
              .mapToObj(this::awkward)
              .map(text -> writer == Writer.R && text.endsWith("\\") ? text + "z" : text)
              .toList();
      attributes.add(
          c % 2 == shift
              ? new Attribute(texts.get(0), texts.subList(1, 4))
              : new Attribute(texts.get(0)));
    }
    Instances data = new Instances("random", attributes, 0);
    for (int r = 0; r < 9; r++) {
      int label = r % 3;
      double[] values =
          attributes.stream()
              .mapToDouble(column -> column.isNominal() ? label : random.nextInt(4000) / 16.0)
              .toArray();
      data.add(new DenseInstance(1, values));
    }
    return data;
  }

  private static List<List<String>> cells(Instances data) {
    List<Attribute> columns = Collections.list(data.enumerateAttributes());
    return Stream.concat(
            Stream.of(columns.stream().map(Attribute::name).toList()),
            data.stream()
                .map(
                    row ->
                        columns.stream()
                            .map(c -> c.isNominal() ? row.stringValue(c) : "" + row.value(c))
                            .toList()))
        .toList();
  }

  private String written(Writer writer, Instances data) throws IOException {
    return switch (writer) {
      case FAST_CSV -> byFastCsv(data);
      case CSV_SAVER -> byWeka(data);
      case R -> asR(data);
    };
  }

  private String byFastCsv(Instances data) throws IOException {
    StringWriter text = new StringWriter();
    try (CsvWriter csv =
        CsvWriter.builder()
            .fieldSeparator(",;\t".charAt(random.nextInt(3)))
            .quoteStrategy(random.nextBoolean() ? QuoteStrategies.ALWAYS : QuoteStrategies.REQUIRED)
            .build(text)) {
      cells(data).forEach(csv::writeRecord);
    }
    return text.toString();
  }

  /** The saver writes in the platform's encoding. */
  private static String byWeka(Instances data) throws IOException {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    CSVSaver saver = new CSVSaver();
    saver.setInstances(data);
    saver.setDestination(bytes);
    saver.writeBatch();
    return bytes.toString(Charset.defaultCharset());
  }

  /** Writes as write.table does, with its row names. */
  private String asR(Instances data) {
    String separator = String.valueOf(" ,\t".charAt(random.nextInt(3)));
    List<List<String>> rows = cells(data);
    return IntStream.range(0, rows.size())
        .mapToObj(
            r ->
                rows.get(r).stream()
                    .map(cell -> cell.contains("k") ? '"' + cell.replace("\"", "\\\"") + '"' : cell)
                    .collect(joining(separator, r == 0 ? "" : "\"" + r + '"' + separator, "\n")))
        .collect(joining());
  }

  /** The reader puts a cell on one line, and strips it. */
  private static List<List<String>> tidy(List<List<String>> rows) {
    return rows.stream()
        .map(row -> row.stream().map(cell -> cell.replaceAll("\\s+", " ").strip()).toList())
        .toList();
  }

  @ParameterizedTest
  @EnumSource(Writer.class)
  void aTableComesBackAsItWentIn(Writer writer) throws IOException {
    for (int trial = 0; trial < 300; trial++) {
      Instances data = table(writer);
      String text = written(writer, data);
      Path file = Files.writeString(folder.resolve("table"), text);
      Instances read =
          TableInstances.of(TableReader.forBrowsing(file, TableOptions.defaults()), false);
      assertThat(cells(read)).as(text).isEqualTo(tidy(cells(data)));
    }
  }
}
