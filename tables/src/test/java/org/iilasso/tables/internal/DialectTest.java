package org.iilasso.tables.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.util.Arrays;
import java.util.List;
import org.iilasso.Attribute;
import org.iilasso.tables.Table;
import org.junit.jupiter.api.Test;

class DialectTest extends SavedTables {
  private static final String PLINK = "FID IID PAT MAT SEX PHENOTYPE rs1_A\n";

  private String sheet(String text) throws IOException {
    return Files.writeString(folder.resolve("samples.csv"), text).toString();
  }

  private static long missing(Table table, String column) {
    return Arrays.stream(values(table, names(table).indexOf(column))).filter(Double::isNaN).count();
  }

  @Test
  void aClinicalFileOfCbioportalHasItsHeaderBelowItsComments() throws IOException {
    Table table = sample("cbio.txt");
    assertThat(csv(table)).startsWith("AGE,MARKER,OS_STATUS,OS_MONTHS\n70,0.22,0:LIVING,24.28\n");
    assertThat(table.rowNames()).startsWith("P-1");
    assertThat(csv(table).chars().filter(c -> c == '?')).hasSize(2);
    assertThat(notes(table)).contains("cBioPortal");
  }

  @Test
  void cbioportalsGenesAreJoinedToItsClinicalFile() throws IOException {
    String genes = "Hugo_Symbol\tEntrez_Gene_Id\tP-2\tP-1\nTP53\t7157\t1.5\t2\nMYC\t4609\t8\t6\n";
    assertThat(csv(read(genes, "join", FILES.resolve("cbio.txt").toString())))
        .isEqualTo("TP53,MYC,OS_MONTHS\n1.5,8,24.77\n2,6,24.28\n");
  }

  @Test
  void aGctFileHasGenesInRows() throws IOException {
    assertThatThrownBy(() -> sample("small.gct"))
        .hasMessageContainingAll("samples are in columns", "-join");
    Table table =
        sample("small.gct", "join", FILES.resolve("featurecounts-samples.csv").toString());
    assertThat(table.columns()).hasSize(31);
    assertThat(values(table, 0)).hasSize(12).startsWith(95, 101);
    assertThat(notes(table)).doesNotContain("Warning");
  }

  @Test
  void aGctFileMayAnnotateItsGenesAndDescribeItsSamples() throws IOException {
    String gct =
        """
        #1.3
        2\t3\t1\t2
        id\tentrez\ta\tb\tc
        state\tna\till\twell\till
        age\tna\t50\t60\t70
        TP53\t7157\t1.5\t2\t3
        MYC\t4609\t8\t6\t7
        """;
    assertThat(csv(read(gct))).isEqualTo("state,TP53,MYC\nill,1.5,8\nwell,2,6\nill,3,7\n");
    assertThat(notes(read(gct.replaceFirst("MYC.*", ""))))
        .contains("Warning: the file declares 2 features, but has 1");
  }

  @Test
  void featureCountsHasAnnotationsAndNamesItsSamplesByTheirPaths() throws IOException {
    Table table =
        sample("featurecounts.txt", "join", FILES.resolve("featurecounts-samples.csv").toString());
    assertThat(table.rowNames()).hasSize(12).startsWith("S1", "S2");
    assertThat(values(table, 0)).startsWith(95, 101);
    assertThat(missing(table, "group")).isZero();
    assertThat(notes(table))
        .contains("'/data/S1.bam' was taken for the sample 'S1'", "'Length'")
        .doesNotContain("Warning");
  }

  @Test
  void aPathMatchesOnlyOneSample() throws IOException {
    String counts =
        "gene,/a/S1.sorted.bam,C:\\b\\S10_Aligned.sortedByCoord.out.bam\nTP53,1,2\nMYC,8,6\n";
    String samples = sheet("sample,y\nS10,7\nS1,3\n");
    assertThat(values(read(counts, "join", samples), 2)).containsExactly(3, 7);
    String alike = "gene,/a/S1.bam,/b/S1.bam\nTP53,1,2\nMYC,8,6\n";
    assertThatThrownBy(() -> read(alike, "join", samples))
        .hasMessageContaining("would both be the sample 'S1'");
    assertThat(values(read(alike, "join", sheet("path,y\n/b/S1.bam,7\n/a/S1.bam,3\n")), 2))
        .containsExactly(3, 7);
  }

  @Test
  void theSummaryLinesOfACountTableAreNoGenes() throws IOException {
    String counts =
        "gene,a,b\nN_unmapped,70,90\nTP53,1,2\nMYC,8,6\n__no_feature,500,900\n__ambiguous,5,7\n";
    String samples = sheet("sample,y\na,3\nb,7\n");
    assertThat(names(read(counts, "join", samples))).containsExactly("TP53", "MYC", "y");
    assertThat(notes(read(counts, "join", samples))).contains("'__no_feature'", "no gene");
    assertThat(names(read(counts, "join", samples, "keep", "__ambiguous"))).contains("__ambiguous");
    assertThat(names(read("TP53,__no_feature,y\n1,500,3\n4,900,7\n"))).containsExactly("TP53", "y");
  }

  @Test
  void plinksPhenotypeIsTheTargetAndMinusNineIsMissing() throws IOException {
    Table table = sample("plink-m9.raw");
    assertThat(names(table)).startsWith("SEX", "PHENOTYPE", "rs1_A");
    assertThat(target(table).attribute())
        .isEqualTo(Attribute.nominal("PHENOTYPE", List.of("1", "2")));
    assertThat(missing(table, "PHENOTYPE")).isEqualTo(12);
    assertThat(table.rowNames()).startsWith("I1", "I2");
  }

  @Test
  void zeroIsMissingForPlinkOnlyAmongCasesAndControls() throws IOException {
    String rows = "f 1 0 0 1 1 0\nf 2 0 0 0 0 1\nf 3 1 2 2 -9 NA\n";
    assertThat(csv(read(PLINK + rows + "g 4 0 0 2 2 2\n")))
        .isEqualTo("SEX,PHENOTYPE,rs1_A\n1,1,0\n?,?,1\n2,?,?\n2,2,2\n");
    assertThat(csv(read(PLINK + rows + "g 4 0 0 2 2.5 2\n")))
        .isEqualTo("SEX,PHENOTYPE,rs1_A\n1,1,0\n?,0,1\n2,?,?\n2,2.5,2\n");
    assertThat(csv(read(PLINK + rows, "join", sheet("person,y\n3,5\n2,6\n1,7\n"))))
        .isEqualTo("SEX,rs1_A,y\n1,0,7\n?,1,6\n2,?,5\n");
  }

  @Test
  void genotypesCountTheAlternativeAllele() throws IOException {
    String rows = "rs1,rs2,y\n0/0,0/1,3\n1|0,1/2,5\n./.,./.,4\n1/1,0/1,8\n0/1,1/2,8\n";
    assertThat(csv(read(rows))).isEqualTo("rs1,rs2,y\n0,0/1,3\n1,1/2,5\n?,?,4\n2,0/1,8\n1,1/2,8\n");
    String lines = "variant\ta\tb\tc\nrs1\t0|0\t0|1\t1|1\nrs2\t1|0\t.|.\t0|0\n";
    assertThat(csv(read(lines, "join", sheet("sample,y\na,3\nb,7\nc,4\n"))))
        .isEqualTo("rs1,rs2,y\n0,1,3\n1,?,7\n2,0,4\n");
    Attribute asLabels = Attribute.nominal("rs1", List.of("./.", "0/0", "0/1"));
    assertThat(values(readNeeded("rs1,y\n0/1,1\n./.,2\n", asLabels), 0)).containsExactly(2, 0);
  }

  @Test
  void aGeneThatCbioportalGivesNoSymbolGoesByItsNumber() throws IOException {
    String header = "Hugo_Symbol\tEntrez_Gene_Id\ta\tb\n";
    String first = "\t100130426\t1.5\t2\n";
    String others = "NA\t10357\t8\t6\nMYC\t4609\t4\t9\n";
    Table table = read(header + first + others, "join", sheet("sample,y\na,3\nb,7\n"));
    assertThat(names(table)).containsExactly("Entrez 100130426", "Entrez 10357", "MYC", "y");
    assertThat(values(readNeeded(header + others + first, table.columns().get(0).attribute()), 0))
        .containsExactly(1.5, 2);
    assertThat(values(readNeeded(header + first + others, Attribute.numeric("column 1")), 0))
        .containsExactly(1.5, 2);
  }
}
