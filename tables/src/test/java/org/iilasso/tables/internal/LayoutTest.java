package org.iilasso.tables.internal;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.iilasso.Attribute;
import org.iilasso.Note;
import org.iilasso.Role;
import org.iilasso.tables.Table;
import org.iilasso.tables.TableReader;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class LayoutTest extends SavedTables {
  private static final String HEADER = "site,dose,y\n";
  private static final String ROWS = "north,1.5,3\nsouth,2.25,6\nnorth,-3.5,7\nsouth,0.5,2\n";
  private static final String CLEAN = HEADER + ROWS;

  static Stream<String> savings() {
    return Stream.of(
        CLEAN.replace("\n", "\r\n"),
        CLEAN.replace("\n", "\r"),
        CLEAN.replace("\n", "\n \n"),
        CLEAN.replace("\n", ",\n") + ",,,\n",
        CLEAN.replaceAll("(?m)^", ","),
        CLEAN.replace(",", "\t"),
        CLEAN.replace(",", "|"),
        CLEAN.replace(",", "   "),
        CLEAN.replace(",", " ").replace('.', ','),
        CLEAN.replace(",", ";").replace('.', ','),
        "sep=;\n" + CLEAN.replace(",", ";"),
        CLEAN.replace(",", " , "),
        CLEAN.replaceAll("[^,\n]+", "\"$0\"").replace(",", ", "),
        CLEAN.replace("north,-3.5", "# day 2,,\nnorth,-3.5").replaceAll("[^,\n]+", "\"$0\""),
        "```csv\n" + CLEAN + "```\n",
        "Yield by site,,\n,,\n" + CLEAN,
        "# Exported: today\n# Sites: north, south, east\n" + CLEAN,
        "Operator,Smith\nRows,4\n\n" + CLEAN,
        "Where,Values,\n" + CLEAN,
        "site,,dose,y\nnorth,1,1.5,3\nsouth,2,2.25,6\nnorth,5,-3.5,7\nsouth,9,0.5,2\n",
        "Run,7,Smith\n" + CLEAN,
        "Operator,Smith,lab\n\n" + CLEAN,
        CLEAN.replace(",", " ").replace("h 2", "h\t2"),
        "# " + CLEAN,
        "# " + CLEAN.replace(",", " "),
        HEADER + ",mg,kg\n" + ROWS,
        HEADER + ",-,-\n" + ROWS,
        HEADER + "(name),[mg],[kg]\n" + ROWS,
        CLEAN + "Total,0.75,18\n",
        CLEAN + "\nSamples were taken in May, June, and July.\nSee the appendix, table 2\n",
        CLEAN + "Doses are in mg, as weighed by hand\n",
        CLEAN.replace(",", " ") + "All of the doses were weighed in 2020.\n",
        CLEAN + "\nMean,0.19,4.5\nSD,2.5,2.4\n\nMeasured by hand\n",
        CLEAN.replace("north,-3.5", "# second day\n" + HEADER + "north,-3.5"),
        "\"\",site,dose,y\n1,north,1.5,3\n2,south,2.25,6\n5,north,-3.5,7\n9,south,0.5,2\n",
        HEADER + "a,north,1.5,3\nb,south,2.25,6\nc,north,-3.5,7\nd,south,0.5,2\n",
        """
        site,PatientID,dose,y
        north,907,1.5,3
        south,15,2.25,6
        north,44,-3.5,7
        south,16,0.5,2
        """);
  }

  @ParameterizedTest
  @MethodSource("savings")
  void anOrdinarySavingGivesTheCleanTable(String text) throws IOException {
    Table table = read(text);
    assertThat(csv(table)).isEqualTo(CLEAN);
    assertThat(target(table).name()).isEqualTo("y");
  }

  @Test
  void theNotesStartWithASummaryAndTellWhatWasLeftOut() throws IOException {
    assertThat(read("A title\n" + HEADER + ",mg,kg\n" + ROWS + "Total,0.75,18\n").notes())
        .extracting(Note::toString)
        .containsExactly(
            "Read table (comma-separated text in UTF-8): 4 rows and 3 columns, with the target"
                + " 'y'.",
            "Skipped 1 line above the table, starting with 'A title'.",
            "Skipped line 3 as a row of units: 'mg', 'kg'.",
            "Skipped 1 line of totals below the table, starting with 'Total' in line 8. To end the"
                + " table elsewhere, add -last-line LINE.");
  }

  @Test
  void aTableWithoutAHeaderKeepsItsFirstRow() throws IOException {
    assertThat(csv(read(ROWS))).isEqualTo("column 1,column 2,column 3\n" + ROWS);
    assertThat(notes(read(ROWS))).contains("no header", "-header 1");
    assertThat(read("a,x\nb,y\na,y\nb,x\n").size()).isEqualTo(4);
    assertThat(read("kind,class\na,x\nb,y\na,y\nb,x\n").size()).isEqualTo(4);
  }

  @Test
  void numbersCanNameTheColumns() throws IOException {
    assertThat(names(read("900,902,octane\n.1,.5,85\n.3,.2,88\n.2,.9,86\n")))
        .containsExactly("900", "902", "octane");
    assertThat(names(read("0,1,2\n.1,.5,85\n.3,.2,88\n.2,.9,86\n"))).containsExactly("0", "1", "2");
    assertThat(names(read("900,950,kind\n.1,.5,a\n.3,.2,b\n.2,.9,a\n.2,.8,b\n")))
        .containsExactly("900", "950", "kind");
    assertThat(names(read("7,3\n.1,.5\n.3,.2\n", "header", "1"))).containsExactly("7", "3");
  }

  @Test
  void aModelsColumnsAreFoundEvenIfNumbersNameThem() throws IOException {
    assertThat(
            csv(
                readNeeded(
                    "1218,900\n.1,.5\n", Attribute.numeric("900"), Attribute.numeric("1218"))))
        .isEqualTo("900,1218\n0.5,0.1\n");
  }

  @Test
  void aLabelOfTheModelIsNeverTakenForMissing() throws IOException {
    assertThat(
            csv(
                readNeeded(
                    "x,region\n1,NA\n2,\n", Attribute.nominal("region", List.of("EU", "NA")))))
        .isEqualTo("region\nNA\n?\n");
  }

  @Test
  void anOddFirstRowIsNeitherUnitsNorAHeader() {
    assertRefused(HEADER + "north,<0.3,<1\n" + ROWS, "line 2", "'<0.3'");
    assertRefused(HEADER + "north,low,none yet\n" + ROWS, "line 2", "'low'");
  }

  @Test
  void aLabelThatSoundsLikeATotalStaysIfOtherRowsHaveIt() throws IOException {
    assertThat(read("method,y\nmean,1\nmedian,5\nother,4\nmedian,2\nmean,3\n").size()).isEqualTo(5);
  }

  @Test
  void theLastRowsStayIfTheirLabelSoundsLikeATotalButComesAgain() throws IOException {
    String sorted = "quality,y\ngood,9\ngood,8\naverage,5\naverage,4\n";
    assertThat(values(read(sorted), 1)).containsExactly(9, 8, 5, 4);
    assertThat(notes(read(sorted)))
        .contains("Warning: several of the last lines start with 'average'");
    assertThat(values(read("quality,y\naverage,5\ngood,9\ngood,8\naverage,4\nTotal,26\n"), 1))
        .containsExactly(5, 9, 8, 4);
  }

  @Test
  void anOptionSaysWhereTheTableEnds() throws IOException {
    String twoTables = CLEAN + "by,whom,when\n\"open";
    assertThat(csv(read(twoTables, "last-line", "5"))).isEqualTo(CLEAN);
    assertRefused(CLEAN + "by,whom,when\n", "'whom' in line 6", "add -last-line 5.");
    assertThat(read(CLEAN + "mean,1,2\n", "last-line", "6").size()).isEqualTo(5);
    assertThatThrownBy(() -> options("last-line", "0")).hasMessageContaining("line number from 1");
  }

  @Test
  void noNoteQuotesTheLabelsOfASubjectOrAnIgnoredColumn() throws IOException {
    Path file = save("who,ward,x,y\nAnn,red,1,3\nANN,RED,4,2\nBob,red,2,8\n".getBytes(UTF_8));
    Table table =
        TableReader.forTraining(
            file, options().withRoles(Map.of("who", Role.SUBJECT, "ward", Role.IGNORE)));
    assertThat(notes(table))
        .contains("Merged labels", "'who', 'ward'")
        .doesNotContainIgnoringCase("'ann'", "'red'");
  }

  @Test
  void aNameThatComesTwiceKeepsBothColumns() throws IOException {
    Table table = read("a,a,a (2),y\n1,5,3,4\n5,2,7,9\n");
    assertThat(csv(table)).isEqualTo("a,a (3),a (2),y\n1,5,3,4\n5,2,7,9\n");
    assertThat(notes(table)).contains("same name");
  }

  @Test
  void aCounterIsNoPredictorUnlessAnOptionNamesIt() throws IOException {
    String text =
        "day,x,y\n"
            + IntStream.rangeClosed(1, 12)
                .mapToObj(i -> i + "," + i % 5 + "," + i % 3 + "\n")
                .collect(joining());
    assertThat(names(read(text))).containsExactly("x", "y");
    assertThat(read(text).idColumn()).isEqualTo("day");
    assertThat(names(read(text, "keep", "day"))).containsExactly("day", "x", "y");
    assertThat(
            names(
                TableReader.forTraining(
                    folder.resolve("table"), options().withRoles(Map.of("day", Role.TIME)))))
        .containsExactly("day", "x", "y");
  }

  @Test
  void aColumnWithARoleIsKeptWhateverItHoldsAndIsNotTheTarget() throws IOException {
    Path file =
        save("who,x,y,lab\np1,1,3,0.5\np2,4,2,<0.3\np3,2,8,0.7\np4,7,1,0.9\n".getBytes(UTF_8));
    Table table =
        TableReader.forTraining(
            file, options().withRoles(Map.of("who", Role.SUBJECT, "lab", Role.IGNORE)));
    assertThat(labels(table, "who")).hasSize(4);
    assertThat(labels(table, "lab")).contains("<0.3");
    assertThat(target(table).name()).isEqualTo("y");
  }

  @Test
  void brokenFilesAreRefusedWithTheirCause() {
    assertRefused("", "empty");
    assertRefused(HEADER, "no rows");
    assertRefused(CLEAN + "east,1,5,3\n", "Line 6 has 4 cells", "3 columns");
    assertRefused(HEADER + "east,1,\"5\n" + ROWS, "Line 2", "quotation mark");
    assertRefused("x,y,who\n1,2,a\n4,2,b\n3,5,c\n2,2,d\n", "'who'", "-target");
    assertThatThrownBy(() -> read(CLEAN, "target", "dos"))
        .hasMessageContainingAll("no column named 'dos'", "'dose'");
    assertThatThrownBy(() -> TableReader.forTraining(folder.resolve("absent"), options()))
        .hasMessageContaining("no file");
    assertThatThrownBy(() -> options("separator", "x"))
        .hasMessageContainingAll("separator", "'x'", "comma");
  }

  @Test
  void aShortRowIsReadWithAWarning() throws IOException {
    Table table = read(CLEAN + "north,4\n");
    assertThat(csv(table)).endsWith("north,4,?\n");
    assertThat(notes(table)).contains("Warning: there are too few cells in line 6");
  }

  @Test
  void arffKeepsItsDeclarationsAndLeavesStringsOut() throws IOException {
    String arff =
        """
        % A comment
        @relation r
        @attribute who string
        @attribute site {south,north}
        @attribute when date yyyy-MM-dd
        @attribute y numeric
        @data
        ann,north,1970-01-11,2
        bob,south,1970-02-01,1,{3}
        """;
    assertThat(csv(read(arff))).isEqualTo("site,when,y\nnorth,10,2\nsouth,31,1,{3}\n");
    assertThat(labels(read(arff), "site").get(0)).isEqualTo("south");
    Table coded = read(arff, "keep", "who", "nominal", "y");
    assertThat(csv(coded)).isEqualTo("who,site,when,y\nann,north,10,2\nbob,south,31,1,{3}\n");
    assertThat(labels(coded, "y").get(0)).isEqualTo("1");
  }
}
