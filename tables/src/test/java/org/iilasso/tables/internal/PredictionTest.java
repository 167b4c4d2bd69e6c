package org.iilasso.tables.internal;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.iilasso.Attribute;
import org.iilasso.tables.Table;
import org.iilasso.tables.TableReader;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** A later file is read as the training table was. */
class PredictionTest extends SavedTables {
  /** The options without which a sample is no training table. */
  private static final Map<String, String> SECOND_TABLES =
      Map.of(
          "small.gct", "featurecounts-samples.csv",
          "featurecounts.txt", "featurecounts-samples.csv",
          "dup-train.tsv", "dup-samples.csv",
          "dup-reordered.tsv", "dup-samples.csv");

  private static final Set<String> NO_TRAINING_TABLES =
      Set.of(
          "multi-cut.csv.gz", "uncalculated.xlsx", "dup-samples.csv", "featurecounts-samples.csv");

  private static Table predict(Path file, Table training, String... columns) throws IOException {
    return TableReader.forPrediction(
        file,
        options().withUsualId(training.idColumn()).withTrainingReading(training.reading()),
        Stream.of(columns)
            .map(name -> training.columns().get(names(training).indexOf(name)))
            .toList());
  }

  private Table predict(String text, Table training, String... columns) throws IOException {
    return predict(save(text.getBytes(UTF_8)), training, columns);
  }

  private static Table genes(String name) throws IOException {
    return sample(name, "join", FILES.resolve(SECOND_TABLES.getOrDefault(name, "")).toString());
  }

  static Stream<String> samples() throws IOException {
    try (Stream<Path> files = Files.list(FILES)) {
      return files
          .map(file -> file.getFileName().toString())
          .filter(name -> !NO_TRAINING_TABLES.contains(name))
          .sorted()
          .toList()
          .stream();
    }
  }

  /** Reads the file again for no predictor, for each of a few alone, and for all of them. */
  private static void assertReadsItself(Path file, Table training, int totals) throws IOException {
    List<String> all =
        names(training).stream().filter(name -> !name.equals(target(training).name())).toList();
    List<List<String>> models = new ArrayList<>(List.of(List.of(), all));
    all.stream()
        .filter(name -> all.indexOf(name) < 3 || name.endsWith(")"))
        .forEach(name -> models.add(List.of(name)));
    for (List<String> used : models) {
      Table again = predict(file, training, used.toArray(String[]::new));
      assertThat(again.size())
          .as("rows for %s", used)
          .isBetween(training.size(), training.size() + totals);
      for (int c = 0; c < used.size(); c++) {
        assertThat(Arrays.toString(Arrays.copyOf(values(again, c), training.size())))
            .isEqualTo(Arrays.toString(values(training, names(training).indexOf(used.get(c)))));
      }
    }
  }

  @ParameterizedTest
  @MethodSource("samples")
  void anyModelReadsItsOwnTrainingFile(String name) throws IOException {
    assertReadsItself(
        FILES.resolve(name), SECOND_TABLES.containsKey(name) ? genes(name) : sample(name), 0);
  }

  @ParameterizedTest
  @MethodSource("org.iilasso.tables.internal.LayoutTest#savings")
  void anyModelReadsItsOwnUntidyTrainingFile(String text) throws IOException {
    assertReadsItself(folder.resolve("table"), read(text), 2);
  }

  @Test
  void theTrainingFileNeedsNoOptionAgainButAnotherKeepsItsOwnLines() throws IOException {
    byte[] content =
        "a;b;c\nx;when;город;y\n2,247;01/02/1970;юг;1\n1,040;02/01/1970;юг;5\nby;whom;and;why\n"
            .getBytes("windows-1251");
    Table training =
        read(
            content,
            "header",
            "2",
            "last-line",
            "4",
            "encoding",
            "windows-1251",
            "decimal-mark",
            "comma",
            "date-order",
            "dmy");
    assertReadsItself(folder.resolve("table"), training, 0);
    assertThat(values(predict("x,z\n1.5,1\n2,1\n3,1\n4,1\n5,1\n", training, "x"), 0))
        .containsExactly(1.5, 2, 3, 4, 5);
  }

  @Test
  void theOptionsOfTrainingSettleWhatANewFileDoesNot() throws IOException {
    Table training =
        read(
            "x;when;site;y\n2.247;01/02/1970;юг;1\n-999;02/01/1970;юг;5\n".getBytes("windows-1251"),
            "missing",
            "-999",
            "encoding",
            "windows-1251",
            "decimal-mark",
            "comma",
            "date-order",
            "dmy");
    String later = "x\twhen\tsite\n1.040\t03/01/1970\tюг\n-999\t04/01/1970\tюг\n";
    Table table = predict(save(later.getBytes("windows-1251")), training, "x", "when", "site");
    assertThat(csv(table)).isEqualTo("x,when,site\n1040,2,юг\n?,3,юг\n");
    assertThat(notes(table)).contains("As in training, -missing -999 applies.", "-date-order dmy");
    assertThat(
            csv(
                predict(
                    "x,when,site\n1.040,01/03/1970,юг\n0.5,01/31/1970,юг\n",
                    training,
                    "x",
                    "when",
                    "site")))
        .isEqualTo("x,when,site\n1.04,2,юг\n0.5,30,юг\n");
  }

  @Test
  void aRowWithValuesInTheModelsColumnsIsNeverDropped() throws IOException {
    Table training = sample("quality.csv");
    assertThat(values(predict(FILES.resolve("quality-new.csv"), training, "quality", "area"), 1))
        .containsExactly(90.5, 100.5, 110.5, 120.5);
    assertThat(predict("quality,area\ngood,90\naverage,\n", training, "quality", "area").size())
        .isEqualTo(2);
    assertThat(
            predict(
                    "id,area,z\na,90,1\nb,95,1\n# c,92\nMean,91,1\nIn square metres\n",
                    training,
                    "area")
                .rowNames())
        .containsExactly("a", "b", "# c", "Mean");
    assertThat(predict("area,z\n90,1\n95,1\nTotal,2\n", training, "area").size()).isEqualTo(2);
  }

  @Test
  void anEmptyModelPredictsForSamplesAndNotForGenes() throws IOException {
    Table training = genes("dup-train.tsv");
    assertThat(predict(",p,q\nA,1,2\nB,3,4\nC,5,7\n", training).rowNames())
        .containsExactly("p", "q");
    assertThat(predict("id,G1,G2\np,1,2\nq,3,4\nr,5,7\n", training).rowNames())
        .containsExactly("p", "q", "r");
    assertThat(readNeeded("gene,p,q\nA,1,2\nB,3,4\nC,5,7\n").rowNames()).containsExactly("p", "q");
  }

  @Test
  void aRepeatedNameIsMatchedOnlyAmongTheSameColumnsInTheSameOrder() throws IOException {
    Table genes = genes("dup-train.tsv");
    for (String name : List.of("1-Mar", "1-Mar (2)")) {
      assertThatThrownBy(() -> predict(FILES.resolve("dup-reordered.tsv"), genes, name))
          .hasMessageContaining("'1-Mar' is ambiguous");
    }
    assertThat(predict(FILES.resolve("dup-reordered.tsv"), genes, "G1").value(0, 0)).isEqualTo(7.1);
    String renamed = Files.readString(FILES.resolve("dup-train.tsv")).replace("S1\t", "new\t");
    assertThat(predict(renamed, genes, "1-Mar (2)").value(0, 0)).isEqualTo(8.43);

    Table training = read("id,a,b,a,y\np,1,2,3,4\nq,5,2,7,9\n");
    assertThat(csv(predict("a,b,a\n1,2,3\n", training, "a", "a (2)"))).isEqualTo("a,a (2)\n1,3\n");
    assertThat(csv(predict("a (2),a\n3,1\n", training, "a", "a (2)"))).isEqualTo("a,a (2)\n1,3\n");
    assertThatThrownBy(() -> predict("b,a\n2,3\n", training, "a"))
        .hasMessageContaining("had it in training");
    assertThatThrownBy(() -> predict("b,b\n2,3\n", training, "b"))
        .hasMessageContaining("'b' is ambiguous");
  }

  @Test
  void aModelThatRecordsNoOrderGetsAWarningForARepeatedName() throws IOException {
    Table table = readNeeded("gene,p,q\na,1,2\nb,3,4\na,5,7\n", Attribute.numeric("a (2)"));
    assertThat(values(table, 0)).containsExactly(5, 7);
    assertThat(notes(table)).contains("Warning: several columns are named 'a'");
  }

  @Test
  void aSecondTableIsJoinedByTheSameColumnAsInTraining() throws IOException {
    String people = "tube,person,age,y\n2,1,30,5\n3,2,40,7\n1,3,55,6\n";
    String second = Files.writeString(folder.resolve("people.csv"), people).toString();
    Table training =
        read("tube,person,x\n2,1,0\n3,2,4\n1,3,1\n", "id", "person", "join", second, "keep", "age");
    assertThat(values(training, names(training).indexOf("age"))).containsExactly(30, 40, 55);
    assertThat(ages("tube,person,x\n1,3,0\n2,1,4\n", second, training)).containsExactly(55, 30);
    assertThatThrownBy(() -> ages("tube,who,x\n1,3,0\n2,1,4\n", second, training))
        .hasMessageContainingAll("'person'", "-id NAME");

    String plink = "FID IID PAT MAT SEX PHENOTYPE rs1_A\n3 1 0 0 1 1 0\n1 2 0 0 2 2 1\n";
    Files.writeString(Path.of(second), "IID,age,y\n1,30,5\n2,40,7\n3,55,6\n");
    assertThat(ages(plink, second, read(plink, "join", second, "keep", "age")))
        .containsExactly(30, 40);
    Table kept = read(plink, "join", second, "keep", "age,IID");
    assertThat(values(kept, names(kept).indexOf("age"))).containsExactly(30, 40);
  }

  private double[] ages(String text, String second, Table training) throws IOException {
    return values(
        TableReader.forPrediction(
            save(text.getBytes(UTF_8)),
            options("join", second).withTrainingReading(training.reading()),
            List.of(training.columns().get(names(training).indexOf("age")))),
        0);
  }
}
