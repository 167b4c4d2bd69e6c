package org.iilasso.tables.internal;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import org.iilasso.Attribute;
import org.iilasso.Role;
import org.iilasso.tables.TableReader;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ColumnTypesTest extends SavedTables {
  /** Returns a table whose first column has the given cells, which have bars between them. */
  private static String table(String cells) {
    return "x\ty\n"
        + Arrays.stream(cells.split("\\|", -1)).map(cell -> cell + "\t7\n").collect(joining());
  }

  private double[] column(String cells, String... flags) throws IOException {
    return values(read(table(cells), flags), 0);
  }

  private static double[] numbers(String spaced) {
    return Arrays.stream(spaced.split(" ", -1)).mapToDouble(Double::parseDouble).toArray();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '=',
      quoteCharacter = '`',
      textBlock =
          """
          1,234.5|2,247|-12 = 1234.5 2247 -12
          1.234,5|2.247|0,5 = 1234.5 2247 0.5
          1 234,5|12 000|3 = 1234.5 12000 3
          1'234.5|12,34,567|3 = 1234.5 1234567 3
          2,247|987|1,040 = 2247 987 1040
          2,247|0,125|1,040 = 2.247 0.125 1.04
          2.247|1.040|3.111 = 2.247 1.04 3.111
          1e3|1,5E-2|+4 = 1000 0.015 4
          −1.5|(2.5)|3.5-|–4 = -1.5 -2.5 -3.5 -4
          $1.50|-$2.25|($3.00)|$-4 = 1.5 -2.25 -3 -4
          12%|7.5 %|0 = 12 7.5 0
          5mg|2.5 mg|3 = 5 2.5 3
          1 day|3 days|2 days = 1 3 2
          １２.５|3|4 = 12.5 3 4
          1|NA|nan|#DIV/0!|-|None|.||2 = 1 NaN NaN NaN NaN NaN NaN NaN 2
          1970-01-11|1970/2/1|1970-01-02T12:00 = 10 31 1.5
          1970-01-02 06:00 PM|1970-01-02T00:00:00-06:00|1970-01-03T00:00Z = 1.75 1.25 2
          31/01/1970|01/02/1970|2/1/1970 = 30 31 1
          1/31/1970|01/02/1970|2/1/1970 = 30 1 31
          01.02.1970|02.01.1970|3.1.1970 = 31 1 2
          31 Jan 1970|Feb 1, 1970|2-Jan-70|03JAN1970 = 30 31 1 2
          """)
  void aColumnHasTheValuesThatItsWriterMeant(String cells, String expected) throws IOException {
    assertThat(Arrays.toString(column(cells))).isEqualTo(Arrays.toString(numbers(expected)));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '=',
      textBlock =
          """
          2,247|1,040|3,111 = -decimal-mark
          2.247|987|3.111 = -decimal-mark
          1.5|2,5|3 = two decimal marks
          01/02/2024|03/04/2024|05/06/2024 = -date-order dmy or -date-order mdy
          26/07/24|28/03/24|30/05/24 = -date-order dmy or -date-order ymd
          31/01/2024|01/31/2024|01/02/2024 = same order
          2024-01-31|2024-02-30|2024-03-01 = is not a date
          2024-01-31|45000|2024-03-01 = mixes dates and numbers
          1.5|<0.3|2.5 = -missing "<0.3"
          <0.3|<0.3|<0.3|2.5 = -missing "<0.3"
          1.5|n.d.|2.5 = -nominal x
          1.5|Inf|2.5 = is not a number
          1.5|1e999|2.5 = is not a number
          1.5|2.5¹|3.5 = is not a number
          5 mg|2 g|3 mg = mixes units
          5%|0.05|7% = with and without a unit
          5|0/1|7 = with and without a unit
          """)
  void anAmbiguousColumnIsRefusedWithWhatSettlesIt(String cells, String advice) {
    assertRefused(table(cells), "'x'", "line ", advice);
  }

  @Test
  void anOptionSettlesIt() throws IOException {
    assertThat(column("2,247|1,040", "decimal-mark", "comma")).containsExactly(2.247, 1.04);
    assertThat(column("2,247|1,040", "decimal-mark", "point")).containsExactly(2247, 1040);
    assertThat(column("01/02/1970|02/01/1970", "date-order", "mdy")).containsExactly(1, 31);
    assertThat(csv(read(table("1.5|<0.3|-999"), "missing", "<0.3,-999")))
        .isEqualTo("x,y\n1.5,7\n?,7\n?,7\n");
    assertThatThrownBy(() -> column("1.5|2", "decimal-mark", "comma"))
        .hasMessageContaining("'1.5'");
  }

  @Test
  void theOtherColumnsSettleIt() throws IOException {
    assertThat(csv(read("x;y\n2.247;0,5\n1.040;1,25\n"))).isEqualTo("x,y\n2247,0.5\n1040,1.25\n");
    assertThat(csv(read("x;y\n2,247;0,5\n1,040;1,25\n"))).isEqualTo("x,y\n2.247,0.5\n1.04,1.25\n");
    assertThat(csv(read("a,b,y\n01/02/1970,31/01/1970,1\n02/01/1970,30/01/1970,5\n")))
        .isEqualTo("a,b,y\n31,30,1\n1,29,5\n");
  }

  @Test
  void aTargetNeverBecomesNominalThroughText() {
    assertRefused("x,y\n1,low\n2,low\n4,high\n3,high\n5,0.5\n6,low\n", "'y'", "-nominal y");
  }

  private List<String> labels(String cells, String... flags) throws IOException {
    return labels(read(table(cells), flags), "x");
  }

  @Test
  void spellingsOfOneLabelAreMergedIntoTheUsualOne() throws IOException {
    String cells = "café|Café |cafe\u0301|tea|ＴＥＡ|tea.|tea";
    assertThat(labels(cells)).containsExactly("café", "tea");
    assertThat(notes(read(table(cells)))).contains("'Café' into 'café'", "-keep x");
    assertThat(labels("same|SAME|same")).containsExactly("same");
    assertThat(labels("a|A|b|a", "keep", "x")).containsExactly("A", "a", "b");
  }

  @Test
  void codesWithLeadingZerosAreLabels() throws IOException {
    String cells = "08975|10001|08975|10001|00501";
    assertThat(labels(cells)).containsExactly("00501", "08975", "10001");
    assertThat(notes(read(table(cells)))).contains("'08975' in line 2", "-numeric x");
    assertThat(column(cells, "numeric", "x")).startsWith(8975, 10001);
    assertThat(column("08.5|07|0|10")).containsExactly(8.5, 7, 0, 10);
    assertThat(column("0|10|0|7")).containsExactly(0, 10, 0, 7);
    assertThatThrownBy(() -> column(cells, "numeric", "x", "nominal", "x"))
        .hasMessageContaining("same column");
  }

  @Test
  void aTargetOrATimeWithLeadingZerosStaysAQuantity() throws IOException {
    Path file = save("month,x,y\n01,5,007\n02,3,012\n11,4,007\n".getBytes(UTF_8));
    assertThat(csv(TableReader.forTraining(file, options().withRoles(Map.of("month", Role.TIME)))))
        .isEqualTo("month,x,y\n1,5,7\n2,3,12\n11,4,7\n");
  }

  @Test
  void aMessageQuotesOnlyTheStartOfALongCell() throws IOException {
    String essay = "word ".repeat(19_000);
    assertThatThrownBy(() -> column("1|" + essay + "|2")).message().hasSizeLessThan(400);
    Attribute site = Attribute.nominal("site", List.of("u", "v"));
    assertThat(notes(readNeeded("id,site\nq,u\n" + essay + "," + essay + "\n", site)))
        .contains("has not seen")
        .hasSizeLessThan(600);
  }

  @Test
  void labelsThatLookLikeSomethingElseStayLabels() throws IOException {
    assertThat(labels("AA|Aa|aa|Aa|AA")).containsExactly("AA", "Aa", "aa");
    assertThat(labels("+|-|+|None|Na|-")).containsExactly("+", "-", "Na", "None");
    assertThat(labels("1A|2B|1A|3A|2B")).containsExactly("1A", "2B", "3A");
    assertThat(labels("10|2|2.0|2|1", "nominal", "x")).containsExactly("1", "2", "10");
  }
}
