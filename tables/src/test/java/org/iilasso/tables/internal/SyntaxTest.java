package org.iilasso.tables.internal;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.util.List;
import java.util.stream.IntStream;
import org.iilasso.Attribute;
import org.iilasso.tables.Table;
import org.junit.jupiter.api.Test;

/** The seeded property over awkward text is in the Weka package, which has Weka's own writer. */
class SyntaxTest extends SavedTables {
  @Test
  void aQuotedCellMayHoldLinesThatLookLikeRows() throws IOException {
    Table table = sample("rfc-multiline.csv");
    assertThat(labels(table, "note")).contains("Seen twice. Cough, fever, rash");
    assertThat(table.value(4, 2)).isEqualTo(-0.115);
    assertThat(table.notes()).hasSize(1);
    String titled = "A title\n" + Files.readString(FILES.resolve("rfc-multiline.csv"));
    assertThat(csv(read(titled))).isEqualTo(csv(table));
  }

  @Test
  void twoQuotationMarksThatMeetByChanceGetAWarning() throws IOException {
    assertThat(notes(read("site,x,y\nu,1,2\nu,7,1\n\",3,4\n\",5,6\nu,2,9\n")))
        .containsOnlyOnce("line 4")
        .contains("Warning: a quoted cell that starts in line 4 takes in lines");
  }

  @Test
  void wekasAndRsQuotingAreRead() throws IOException {
    assertThat(csv(sample("weka-saved.csv"))).startsWith("dose,place,y\n5.5,Ward, west,10.821\n");
    assertThat(labels(sample("r-write-table.txt"), "g")).containsExactly("5\" disk", "b c");
  }

  @Test
  void aValidFileKeepsItsBackslashesAndApostrophes() throws IOException {
    String rows = "\"C:\\\",1\n'twas so',2\n".repeat(3);
    assertThat(labels(read("x,y\n" + rows), "x")).containsExactly("'twas so'", "C:\\");
  }

  @Test
  void aLabelInSingleQuotesMatchesTheModelsWithout() throws IOException {
    Attribute site = Attribute.nominal("the site", List.of("north", "south"));
    assertThat(values(readNeeded("the site,x\n'south',1\n'north',2\n", site), 0))
        .containsExactly(1, 0);
  }

  @Test
  void theQuotingMayFirstShowFarDownTheFile() throws IOException {
    Table table = read("x,y\n" + "plain,1\n".repeat(40_000) + "'it\\'s, late',2\n");
    assertThat(labels(table, "x")).containsExactly("it's, late", "plain");
  }

  @Test
  void aLimitOnACellIsNoLimitOnALine() throws IOException {
    assertThat(sample("geo-long-protocol.txt.gz").size()).isEqualTo(900);
    String cells = ("," + "a".repeat(90_000)).repeat(30);
    String header = IntStream.range(0, 30).mapToObj(c -> ",c" + c).collect(joining("", "y", "\n"));
    assertThat(read(header + "1" + cells + "\n2" + cells + "\n", "target", "y").size())
        .isEqualTo(2);
  }

  @Test
  void aBarOrSemicolonInEveryLineMayBePartOfACell() throws IOException {
    for (String mark : List.of("|", ";")) {
      String text =
          "gene|id,x,y\nTP53|7157,1.5,3\nMYC|4609,2,8\nTP53|7157,4,5\n".replace("|", mark);
      assertThat(csv(read(text))).isEqualTo(text);
      assertThat(csv(read("A title\n" + text))).isEqualTo(text);
    }
    assertThat(values(read("0|1,1.5,3\n1|1,2.5,8\n0|0,4.5,5\n"), 0)).containsExactly(1, 2, 0);
    assertThat(csv(read("site, ward;dose, mg;y\nu, v;1,5;3\nu, v;2,5;8\n")))
        .isEqualTo("site, ward,dose, mg,y\nu, v,1.5,3\nu, v,2.5,8\n");
    assertThat(values(read("1,5;2,5\n3,5;7,5\n"), 1)).containsExactly(2.5, 7.5);
  }

  @Test
  void aLineBreakInACellSetsNoLineApart() throws IOException {
    String rows = "note,x,y\nok,1,2\nok,4,5\nok,3,1\n\"two\r\nlines\",7,3\n";
    assertThat(read(rows + "ok,,\n").size()).isEqualTo(5);
    assertRefused(rows + "seen at the ward,<0.3,NA\n", "'<0.3' in line 7");
    assertThat(names(read("\"body\nmass\",height\nkg,cm\n70,180\n60,165\n82,171\n")))
        .containsExactly("body mass", "height");
  }
}
