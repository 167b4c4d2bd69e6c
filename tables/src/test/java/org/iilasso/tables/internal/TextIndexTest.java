package org.iilasso.tables.internal;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.zip.GZIPOutputStream;
import org.iilasso.Attribute;
import org.iilasso.tables.Table;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Reading from bytes gives what FastCSV and {@link Numeral} give. */
class TextIndexTest extends SavedTables {
  private static final List<String> WORDS =
      List.of(
          "",
          "NA",
          "a b",
          " 1",
          "é",
          "#x",
          "it's",
          "'q'",
          "\"a,b;c\"",
          "\"\"",
          "\"1.5\"",
          "\"a\"\"b\"",
          "\"a\nb\"",
          "1e5",
          "-0",
          "007",
          "5.",
          ".5",
          "+1",
          "1e999",
          "1e-999",
          "1.2.3",
          "-",
          "1e",
          "3 mg",
          "0/1",
          "\"1,234\"",
          "1.234e2",
          "\u200b");

  private final Random random = new Random(25);

  private String digits(int most) {
    return random
        .ints(1 + random.nextInt(most), 0, 10)
        .mapToObj(String::valueOf)
        .collect(joining());
  }

  private String number() {
    return (random.nextInt(3) == 0 ? "-" : "")
        + digits(random.nextInt(5) == 0 ? 20 : 4)
        + (random.nextBoolean() ? "." + digits(random.nextInt(4) == 0 ? 18 : 4) : "")
        + (random.nextInt(6) == 0
            ? List.of("e", "E-", "e+").get(random.nextInt(3)) + digits(3)
            : "");
  }

  private String table() {
    String separator = List.of(",", ";", "\t", " ").get(random.nextInt(4));
    String end = random.nextBoolean() ? "\n" : "\r\n";
    int width = 2 + random.nextInt(4);
    int odd = 2 + random.nextInt(20);
    List<String> lines = new ArrayList<>();
    for (int line = 0; line < 8; line++) {
      lines.add(
          IntStream.range(0, random.nextInt(30) == 0 ? random.nextInt(6) : width)
              .mapToObj(
                  c ->
                      random.nextInt(odd) == 0 ? WORDS.get(random.nextInt(WORDS.size())) : number())
              .collect(joining(separator)));
    }
    return (random.nextInt(9) == 0 ? "\ufeff" : "")
        + String.join(end, lines)
        + (random.nextBoolean() ? end : "");
  }

  private static TextLines lines(Path file, boolean mayIndex) throws IOException {
    return new TextLines(new Source(file, Limits.UNPACKED_BYTES), options(), new Notes(), mayIndex);
  }

  /** Returns each line, and all that a profile finds in each cell after the cells above it. */
  private static List<Object> contents(TextLines text) throws IOException {
    List<Line> all = new ArrayList<>();
    text.scan(all::add);
    List<Object> found = new ArrayList<>(List.of(text.format()));
    Cells cells = new Cells(options("missing", "7"));
    for (Line line : all) {
      found.add(List.of(line.number(), line.extent(), line.startsAsComment(), line.cells()));
      for (int c = 0; c < line.cells().size(); c++) {
        Numeral numeral = Numeral.of(line.cell(c));
        found.add(
            line.shape(c) != PlainNumber.NONE
                ? line.value(c)
                : numeral == null ? Double.NaN : numeral.value(false));
      }
    }
    Profile profile = new Profile();
    for (Line line : all) {
      for (int c = 0; c < line.cells().size(); c++) {
        profile.add(line, c, cells);
        found.add(List.of(profile.numbers(), profile.holdsCodes(), profile.endsInText()));
      }
    }
    for (Profile.Seen kind : Profile.Seen.values()) {
      found.add(profile.has(kind) ? profile.example(kind) : kind);
    }
    return found;
  }

  @Test
  void anIndexedFileHasTheSameCellsNumbersAndProfile() throws IOException {
    int indexed = 0;
    for (int trial = 0; trial < 3000; trial++) {
      String text = table();
      Path file = save(text.getBytes(UTF_8));
      TextLines quick = lines(file, true);
      if (quick.isIndexed()) {
        indexed++;
        if (random.nextBoolean()) {
          quick.parseAll();
        }
        assertThat(contents(quick)).as(text).isEqualTo(contents(lines(file, false)));
      }
    }
    assertThat(indexed).isGreaterThan(1500);
  }

  private static String large(int rows, int columns) {
    StringBuilder text = new StringBuilder();
    for (int r = -1; r < rows; r++) {
      for (int c = 0; c < columns; c++) {
        text.append(r < 0 ? "g" + c : String.format(Locale.ROOT, "%d.%d5", r + 2, c));
        text.append(c + 1 < columns ? "," : "\r\n");
      }
    }
    return text.toString();
  }

  @ParameterizedTest
  @ValueSource(ints = {3, 40_000})
  void linesMayCrossBlocksOrOutgrowThem(int columns) throws IOException {
    int rows = 120_000 / columns;
    ByteArrayOutputStream packed = new ByteArrayOutputStream();
    byte[] plain = large(rows, columns).getBytes(UTF_8);
    try (GZIPOutputStream out = new GZIPOutputStream(packed)) {
      out.write(plain);
    }
    for (byte[] content : List.of(plain, packed.toByteArray())) {
      assertThat(lines(save(content), true).isIndexed()).isTrue();
      Table table = read(content);
      assertThat(values(table, columns - 1))
          .containsExactly(
              IntStream.range(0, rows)
                  .mapToDouble(r -> Double.parseDouble((r + 2) + "." + (columns - 1) + "5"))
                  .toArray());
    }
  }

  @Test
  void linesKeepTheirCellsAfterThePassHasMovedOn() throws IOException {
    Path file = save(large(40_000, 4).getBytes(UTF_8));
    List<Line> kept = new ArrayList<>();
    lines(file, true).scan(kept::add);
    for (int r : new int[] {0, 15_000, 39_999}) {
      assertThat(kept.get(r + 1).cell(2)).isEqualTo((r + 2) + ".25");
    }
  }

  @Test
  void cellsAreFoundInAnyOrderAmongQuotedSeparators() throws IOException {
    List<String> cells =
        IntStream.range(0, 60)
            .mapToObj(c -> c % 7 == 0 ? "a,b," + c : "x".repeat(random.nextInt(3) * c % 20))
            .toList();
    String text =
        cells.stream()
            .map(cell -> cell.contains(",") ? '"' + cell + '"' : cell)
            .collect(joining(",", "", "\n"));
    TextLines lines = lines(save(text.repeat(300).getBytes(UTF_8)), true);
    assertThat(lines.isIndexed()).isTrue();
    lines.scan(
        line -> {
          for (int c = random.nextInt(60), looks = 0; looks < 8; looks++) {
            assertThat(line.cell(c)).isEqualTo(cells.get(c));
            c = (c + random.nextInt(20)) % 60;
          }
          return true;
        });
  }

  @Test
  void aFileThatChangesBetweenPassesIsRefused() throws IOException {
    Path file = save("a,b\n1,2\n".getBytes(UTF_8));
    TextLines text = lines(file, true);
    Files.writeString(file, "a,b\n1,3\n");
    assertThatThrownBy(() -> text.scan(line -> true)).hasMessageContaining("changed");
    assertThatThrownBy(text::parseAll)
        .isInstanceOf(IOException.class)
        .hasMessageContaining("changed");
  }

  @Test
  void aPredictionFindsItsFewLinesAmongThousandsBesideAnAnnotation() throws IOException {
    String text =
        IntStream.range(0, 9000)
            .mapToObj(g -> "g" + g + "\tsome gene\t" + g + ".5\t" + g + ".25\n")
            .collect(joining("", "gene\tabout\ts1\ts2\n", ""));
    assertThat(csv(readNeeded(text, Attribute.numeric("g8999"), Attribute.numeric("g7"))))
        .isEqualTo("g8999,g7\n8999.5,7.5\n8999.25,7.25\n");
  }

  @Test
  void aPredictionAsksTheOtherColumnsWhatAPointMeans() throws IOException {
    assertThat(csv(readNeeded("n;a;b\nx;1.234;0,5\ny;2.345;1,25\n", Attribute.numeric("a"))))
        .isEqualTo("a\n1234\n2345\n");
  }

  @Test
  void aPredictionDoesNotTakeARareRemarkForASample() throws IOException {
    String text =
        IntStream.range(0, 9000)
            .mapToObj(g -> "g" + g + "\t" + (g == 3001 ? "withdrawn" : "") + "\t1.5\t" + g + "\n")
            .collect(joining("", "gene\tremark\ts1\ts2\n", ""));
    assertThat(readNeeded(text, Attribute.numeric("g7")).rowNames()).containsExactly("s1", "s2");
  }

  @Test
  void aPredictionIsNotMisledByARemarkThatIsANumberInEveryThirdLine() throws IOException {
    String text =
        IntStream.range(0, 4500)
            .mapToObj(g -> "g" + g + "\t" + (g % 3 == 0 ? "7" : "note") + "\t1.5\t" + g + "\n")
            .collect(joining("", "gene\tremark\ts1\ts2\n", ""));
    assertThat(readNeeded(text, Attribute.numeric("g6")).rowNames()).containsExactly("s1", "s2");
  }

  @Test
  void aPointInTheNamesDoesNotOverruleTheCommasOfUnreadColumns() {
    assertThatThrownBy(
            () -> readNeeded("n;a;b\n1.1;5.410;64,7\n1.2;4.600;70,1\n", Attribute.numeric("a")))
        .hasMessageContaining("-decimal-mark");
  }
}
