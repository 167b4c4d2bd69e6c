package org.iilasso.tables.internal;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import org.iilasso.Attribute;
import org.iilasso.tables.Table;
import org.junit.jupiter.api.Test;

class SamplesInColumnsTest extends SavedTables {
  private static final String GENES =
      "gene,s1,s2,s3,s4\nTP53,1.5,2,3,4\nMYC,8,6.5,7,5\nEGFR,0,1,0,2.5\n";
  private static final String CLEAN =
      "TP53,MYC,EGFR,state\n1.5,8,0,a\n2,6.5,1,b\n3,7,0,b\n4,5,2.5,a\n";

  private String sheet(String text) throws IOException {
    return Files.writeString(folder.resolve("samples.csv"), text).toString();
  }

  @Test
  void aTransposedTableIsRefusedByItsNamesOrItsValues() {
    assertRefused(GENES, "looks transposed", "-samples-in columns", "-join");
    Random random = new Random(1);
    StringBuilder tall = new StringBuilder(",liver,lung,heart,skin\n");
    for (int g = 0; g < 60; g++) {
      double level = 10 * random.nextDouble();
      tall.append('G')
          .append(g)
          .append(random.doubles(4).mapToObj(noise -> "," + (level + noise)).collect(joining()))
          .append('\n');
    }
    assertRefused(tall.toString(), "looks transposed", "same values");
  }

  @Test
  void manyLinesWithGapsKeepTheirPlaces() throws IOException {
    StringBuilder text = new StringBuilder("gene,s0,s1,s2\n");
    for (int g = 0; g < 150; g++) {
      String middle = g % 3 == 0 ? "NA" : "7";
      text.append(
          g == 70 ? "g70,a,b,a\n" : "g" + g + "," + g + ".5," + middle + ",-" + g + ".25\n");
    }
    Table table = read(text.toString(), "samples-in", "columns");
    assertThat(table.target()).hasValue(70);
    for (int g = 0; g < 150; g++) {
      assertThat(List.of(table.value(0, g), table.value(1, g), table.value(2, g)))
          .isEqualTo(
              g == 70
                  ? List.of(0.0, 1.0, 0.0)
                  : List.of(g + 0.5, g % 3 == 0 ? Double.NaN : 7, -g - 0.25));
    }
  }

  @Test
  void theUserCanInsistOnRows() throws IOException {
    assertThat(read(GENES, "samples-in", "rows").size()).isEqualTo(3);
  }

  @Test
  void theTargetMayBeALineOfTheTable() throws IOException {
    assertThat(csv(read(GENES + "state,a,b,b,a\n", "samples-in", "columns"))).isEqualTo(CLEAN);
    assertThat(
            target(read(GENES.replace("TP53", "state,a,b,b,a\nTP53"), "samples-in", "columns"))
                .name())
        .isEqualTo("state");
    assertThatThrownBy(() -> read(GENES, "samples-in", "columns"))
        .hasMessageContainingAll("-target", "-join");
    assertThatThrownBy(() -> read(GENES, "target", "MYC"))
        .hasMessageContaining("-samples-in columns");
  }

  @Test
  void aSecondTableIsJoinedByNameAndNotByOrder() throws IOException {
    String samples = sheet("age;name;state\n40;s4;a\n20;S2;b\n90;s9;b\n10;s1;a\n30;s3;b\n");
    Table table = read(GENES, "join", samples);
    assertThat(csv(table)).isEqualTo(CLEAN);
    assertThat(notes(table)).contains("also lists 's9'", "Left out 'age'");
    assertThat(values(read(GENES, "join", samples, "keep", "age"), 3))
        .containsExactly(10, 20, 30, 40);
    assertThat(
            csv(
                read(
                    "id,TP53,MYC,EGFR\ns1,1.5,8,0\ns2,2,6.5,1\ns3,3,7,0\ns4,4,5,2.5\n",
                    "join",
                    samples)))
        .isEqualTo(CLEAN);
    String annotated =
        """
        gene,about,s1,s2,s3,s4
        TP53,a guardian,1.5,2,3,4
        MYC,a driver,8,6.5,7,5
        EGFR,a receptor,0,1,0,2.5
        """;
    assertThat(csv(read(annotated, "join", samples))).isEqualTo(CLEAN);
  }

  @Test
  void aSecondTableThatDoesNotMatchIsReported() throws IOException {
    Table partial = read(GENES, "join", sheet("name,state\ns1,a\ns2,b\ns3,b\n"));
    assertThat(partial.value(3, 3)).isNaN();
    assertThat(notes(partial)).contains("Warning: samples.csv does not list 's4'");
    assertThatThrownBy(() -> read(GENES, "join", sheet("name,state\ns1,a\ns2,b\ns3,b\ns1,b\n")))
        .hasMessageContainingAll("'s1' twice", "line 5");
    assertThatThrownBy(() -> read(GENES, "join", sheet("name,state\nx,a\nz,b\nw,a\n")))
        .hasMessageContaining("No column of samples.csv");
  }

  @Test
  void aSeriesMatrixHasItsCharacteristicAsTheTarget() throws IOException {
    String series = Files.readString(Path.of("src/test/resources/series-matrix.txt"));
    Table table = read(series);
    assertThat(table.columns()).hasSize(31);
    assertThat(table.value(1, names(table).indexOf("p1_at"))).isEqualTo(10.31);
    assertThat(target(table).attribute()).isEqualTo(Attribute.nominal("state", List.of("a", "b")));
    assertThat(values(table, 30)).containsExactly(0, 1, 0, 1, 0, 1, 0, 1);

    String two =
        series.replace(
            "!series_matrix_table_begin",
            "!Series_summary\t\"An \"odd\" quote\"\n!Sample_characteristics_ch1\t\"\""
                + "\t\"age: 30\"".repeat(6)
                + "\t\"age: 50\"\n!series_matrix_table_begin");
    assertRefused(two, "'state', 'age'", "-target");
    assertThat(read(two, "target", "age").value(7, 30)).isEqualTo(50);
  }

  @Test
  void aModelsColumnsAreFoundAmongTheLines() throws IOException {
    Table table = readNeeded(GENES, Attribute.numeric("EGFR"), Attribute.numeric("TP53"));
    assertThat(csv(table)).isEqualTo("EGFR,TP53\n0,1.5\n1,2\n0,3\n2.5,4\n");
    assertThat(table.rowNames()).containsExactly("s1", "s2", "s3", "s4");
  }
}
