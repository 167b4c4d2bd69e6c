package org.iilasso.tables.internal;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.text.DecimalFormat;
import java.text.DecimalFormatSymbols;
import java.time.LocalDate;
import java.time.format.DateTimeFormatter;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import org.iilasso.tables.Table;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Seeded random input, checked against the JDK's formatters or for a clean refusal. */
class FuzzTest extends SavedTables {
  private static final List<String> PIECES =
      List.of(
          ",",
          ";",
          "\t",
          " ",
          "\n",
          "\r",
          "\"",
          "'",
          "#",
          "!",
          ".",
          "-",
          "(",
          ")",
          "%",
          "$",
          "e",
          "0",
          "1",
          "23",
          "456",
          "2024",
          "/",
          ":",
          "T",
          "Jan",
          "mg",
          "NA",
          "Total",
          "id",
          "é",
          "\0",
          "\uD83D\uDD2C",
          "<");

  private final Random random = new Random(15);

  private String noise(int pieces) {
    return random.ints(pieces, 0, PIECES.size()).mapToObj(PIECES::get).collect(joining());
  }

  @Test
  void numbersComeBackFromAnyLocalesFormatOrAreRefused() throws IOException {
    List<Locale> locales =
        List.of(
            Locale.US,
            Locale.GERMANY,
            Locale.FRANCE,
            Locale.forLanguageTag("de-CH"),
            Locale.forLanguageTag("sv-SE"));
    int read = 0;
    for (int trial = 0; trial < 300; trial++) {
      int decimals = random.nextInt(5);
      DecimalFormat format =
          new DecimalFormat(
              random.nextBoolean() ? "#,##0" : "#,##0;(#,##0)",
              DecimalFormatSymbols.getInstance(locales.get(random.nextInt(locales.size()))));
      format.setGroupingUsed(random.nextBoolean());
      format.setMinimumFractionDigits(decimals);
      int bound = (int) Math.pow(10, 2 + random.nextInt(7));
      double[] values =
          random
              .ints(12, -bound, bound)
              .mapToDouble(whole -> whole / Math.pow(10, decimals))
              .toArray();
      String text =
          "x;y\n"
              + Arrays.stream(values)
                  .mapToObj(value -> format.format(value) + ";1\n")
                  .collect(joining());
      try {
        assertThat(values(read(text), 0)).as(text).containsExactly(values, within(1e-9));
        read++;
      } catch (IOException refusal) {
        assertThat(refusal).as(text).hasMessageContaining("-decimal-mark");
      }
    }
    assertThat(read).isGreaterThan(260);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "uuuu-MM-dd",
        "d/M/uuuu",
        "M/d/uuuu",
        "dd.MM.uuuu",
        "d MMMM uuuu",
        "MMM d, uuuu",
        "dd-MMM-uu",
        "MM/dd/uu"
      })
  void datesComeBackFromTheirUsualFormats(String pattern) throws IOException {
    DateTimeFormatter format = DateTimeFormatter.ofPattern(pattern, Locale.US);
    double[] days = random.ints(200, 0, 36_000).asDoubleStream().toArray();
    String text =
        "x\ty\n"
            + Arrays.stream(days)
                .mapToObj(day -> format.format(LocalDate.ofEpochDay((long) day)) + "\t1\n")
                .collect(joining());
    assertThat(values(read(text), 0)).containsExactly(days);
  }

  @Test
  void anyCellIsAFiniteValueOrNoValue() {
    int values = 0;
    for (int trial = 0; trial < 15_000; trial++) {
      String cell = Cells.clean(noise(1 + random.nextInt(7)));
      Numeral numeral = Numeral.of(cell);
      if (numeral != null) {
        assertThat(numeral.value(random.nextBoolean())).as(cell).isFinite();
      }
      values += Cells.isValue(cell) ? 1 : 0;
    }
    assertThat(values).isGreaterThan(250);
  }

  @Test
  void aDamagedTableIsReadOrRefusedButNeverCrashesTheReader() {
    String clean =
        """
        id,site,when,dose,y
        s1,a,2024-01-31,1.5,3
        s2,b,2024-02-01,2.5,6
        s3,a,2024-03-05,3,7
        s4,b,2024-04-01,4,2
        """;
    String[][] flags = {
      {}, {}, {"samples-in", "columns"}, {"header", "2"}, {"separator", "space"}, {"target", "dose"}
    };
    int read = 0;
    for (int trial = 0; trial < 600; trial++) {
      StringBuilder text = new StringBuilder(clean);
      for (int edits = 1 + random.nextInt(4); edits > 0; edits--) {
        int at = random.nextInt(text.length() + 1);
        text.replace(
            at,
            at + (random.nextInt(8) == 0 ? random.nextInt(90) : random.nextInt(3)),
            noise(random.nextInt(4)));
      }
      try {
        Table table = read(text.toString(), flags[trial % flags.length]);
        assertThat(table.target()).isPresent();
        assertThat(csv(table)).doesNotContain("Infinity");
        read++;
      } catch (IOException refusal) {
        assertThat(refusal.getMessage())
            .as(text.toString())
            .endsWith(".")
            .doesNotContain("Exception");
      } catch (RuntimeException crash) {
        throw new AssertionError("Crashed on:\n" + text, crash);
      }
    }
    assertThat(read).isGreaterThan(40);
  }
}
