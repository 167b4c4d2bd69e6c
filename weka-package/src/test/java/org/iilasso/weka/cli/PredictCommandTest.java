package org.iilasso.weka.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.zip.CRC32;
import org.iilasso.weka.Fixtures;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import weka.core.Instances;

class PredictCommandTest {
  /** The target is exactly 1 + 2 dose, plus 10 at the site south. */
  private static final String TRAINING =
      """
      name,dose,site,flat,y
      a,1 mg,north,4,3
      b,2 mg,south,4,15
      c,3 mg,north,4,7
      d,5 mg,south,4,21
      """;

  @TempDir Path folder;
  private Path model;

  @BeforeEach
  void fit() throws IOException {
    model = folder.resolve("model");
    assertThat(
            Run.of("fit", save(TRAINING), "-alpha", "0", "-lambda", "0", "--model", model).code())
        .isZero();
  }

  private Path save(String text) throws IOException {
    return Files.writeString(folder.resolve("table.csv"), text);
  }

  private Run predict(String text) throws IOException {
    return Run.of("predict", model, save(text));
  }

  private static double[] predictions(Run run) {
    return run.csv().stream().skip(1).mapToDouble(row -> Double.parseDouble(row.get(1))).toArray();
  }

  @Test
  void columnsAreMatchedByNameAndOnlyTheModelsOwnAreRead() throws IOException {
    Run run = predict("Site;other;name;DOSE\nSouth;1;=1+2;4 mg\nnorth;<0.3;007;1,5 mg\n");
    assertThat(run.csv().stream().map(row -> row.get(0))).containsExactly("name", "'=1+2", "007");
    assertThat(run.csv().get(0)).containsExactly("name", "predicted y");
    assertThat(predictions(run)).containsExactly(new double[] {19, 4}, within(1e-4));
    assertThat(run.err()).doesNotContain("Warning");
  }

  private static String rows(String header, IntFunction<String> row) {
    return IntStream.range(0, 60)
        .mapToObj(row)
        .collect(Collectors.joining("\n", header + "\n", "\n"));
  }

  @Test
  void aCohortOnAnotherScaleGetsAWarningAndItsPredictions() throws IOException {
    Run.of(
        "fit",
        save(rows("x,y", i -> (100 + i * 7 % 61) + "," + (i * 7 % 61 + i % 9))),
        "--model",
        model);
    assertThat(predict(rows("x", i -> "" + (100 + i * 11 % 61))).err())
        .doesNotContain("another scale");
    Run logged = predict(rows("x", i -> "" + Math.log(100 + i * 11 % 61)));
    assertThat(logged.err()).contains("Warning: these rows are on another scale");
    assertThat(predictions(logged)).hasSize(60);
  }

  @Test
  void anUnseenStratumNamesItsRow() throws IOException {
    String study =
        rows(
            "x,site,dead,y",
            i -> i % 7 + ",s" + i % 2 + "," + Math.min(1, i % 5) + "," + (1 + i % 7 + i % 4));
    Run.of(
        "fit",
        save(study),
        "-family",
        "cox",
        "-event",
        "dead",
        "-strata",
        "site",
        "--model",
        model);
    Run run = predict("name,x,site\np,1,s0\nq,2,s9\n");
    assertThat(run.code()).isNotZero();
    assertThat(run.err()).contains("row 'q'", "'s9'");
  }

  @Test
  void aBatchInTheSampleSheetThatPredictsTheTargetIsWarnedOf() throws IOException {
    Path sheet =
        Files.writeString(
            folder.resolve("sheet.csv"),
            rows("sample,batch,group", i -> "S" + i + ",run" + (i < 3 ? 1 : i % 2) + ",g" + i % 2));
    Path genes =
        save(rows("sample,a,b", i -> "S" + i + "," + (i % 7 + 0.5) + "," + (i % 2 + i % 5 / 4.0)));
    assertThat(Run.of("fit", genes, "-join", sheet).out().replaceAll("\\s+", " "))
        .contains("Warning: 'batch' is left out", "-keep batch", "-penalty-factors batch=0");
  }

  @Test
  void oneRowWithoutANameIsEnough() throws IOException {
    Run run = predict("site,dose\nsouth,2 mg\n");
    assertThat(run.csv().get(1).get(0)).isEqualTo("1");
    assertThat(predictions(run)).containsExactly(new double[] {15}, within(1e-4));
  }

  @Test
  void unseenLabelsFarValuesAndGapsGetWarningsAndEveryRowAPrediction() throws IOException {
    Run run = predict("name,dose,site\np,2,west\nq,100,north\nr,,north\ns,6,north\n");
    assertThat(predictions(run)).containsExactly(new double[] {5, 201, 6.5, 13}, within(1e-3));
    assertThat(run.err())
        .contains(
            "'west', in row 'p'",
            "range of 1 to 5, at 100, in row 'q'.",
            "'dose' is missing in row 'r'",
            "plain numbers");
  }

  @Test
  void aTableThatWouldBeMisreadIsRefused() throws IOException {
    Map.of(
            predict("dose\n1\n2\n"), "needs: 'site'",
            predict("dose,site\n1 g,north\n2 g,south\n"), "'mg' in training",
            predict("dose,site\n2024-01-01,north\n"), "holds dates",
            predict("dose,site\n1,north\nlow,south\n3,south\n"), "'low' in line 3")
        .forEach(
            (run, cause) -> {
              assertThat(run.err()).contains(cause);
              assertThat(run.code()).isEqualTo(1);
              assertThat(run.out()).isEmpty();
            });
  }

  @Test
  void classesGetTheProbabilitiesThatWekaGives() throws Exception {
    Run.of("fit", Fixtures.EXAMPLE, "-alpha", "1", "-lambda", "0.02", "--model", model);
    List<List<String>> rows = Run.of("predict", model, Fixtures.EXAMPLE).csv();
    Instances data = Fixtures.example();
    var scheme = Fixtures.train("-alpha 1 -lambda 0.02", data);
    assertThat(rows).hasSize(data.size() + 1);
    assertThat(rows.get(0).get(3)).isEqualTo("probability " + data.classAttribute().value(1));
    for (int r = 0; r < data.size(); r++) {
      assertThat(rows.get(r + 1).get(1))
          .isEqualTo(data.classAttribute().value((int) scheme.classifyInstance(data.get(r))));
      assertThat(Double.parseDouble(rows.get(r + 1).get(3)))
          .isEqualTo(scheme.distributionForInstance(data.get(r))[1]);
    }
  }

  @Test
  void aNegativeValueUnderTheLogarithmNamesItsRow() throws IOException {
    Path table = save("dose,y\n1,1\n3,2\n7,3\n15,4\n");
    Run.of("fit", table, "-transform", "log", "-alpha", "0", "-lambda", "0", "--model", model);
    assertThat(predict("dose\n1\n-1\n").err()).contains("negative value of 'dose' in row 2");
  }

  @Test
  void anExposureIsNeededAndScalesTheCount() throws IOException {
    // The rate is 2 a year at the site north, and 6 at the site south.
    Run.of(
        "fit",
        save("site,n,years\nnorth,2,1\nnorth,8,4\nsouth,12,2\nsouth,18,3\n"),
        "-family",
        "poisson",
        "-exposure",
        "years",
        "-alpha",
        "0",
        "-lambda",
        "0",
        "--model",
        model);
    assertThat(predictions(predict("site,years\nnorth,5\nsouth,0.5\n")))
        .containsExactly(new double[] {10, 3}, within(1e-3));
    assertThat(predict("site,x\nnorth,5\n").err()).contains("needs: 'years'");
    assertThat(predict("site,years\nnorth,5\nsouth,\n").err())
        .contains("exposure 'years'", "row 2");
  }

  @Test
  void aCoxModelGivesTheHigherRiskToTheShorterTime() throws IOException {
    Run.of(
        "fit",
        save("x,months,died\n3,8,1\n1,9,0\n2,7,1\n4,3,1\n5,4,1\n6,1,1\n"),
        "-family",
        "cox",
        "-event",
        "died",
        "-alpha",
        "0",
        "-lambda",
        "0.05",
        "--model",
        model);
    Run run = predict("x\n3.5\n6\n");
    assertThat(run.csv().get(0)).containsExactly("row", "predicted months", "risk score");
    assertThat(Double.parseDouble(run.csv().get(1).get(2))).isCloseTo(0, within(1e-9));
    assertThat(Double.parseDouble(run.csv().get(2).get(2))).isPositive();
    assertThat(predictions(run)[1]).isLessThan(predictions(run)[0]);
  }

  @Test
  void anEmptyModelPredictsTheMean() throws IOException {
    Run.of("fit", save(TRAINING), "-alpha", "0", "-lambda", "100", "--model", model);
    assertThat(predictions(predict(TRAINING))).containsExactly(11.5, 11.5, 11.5, 11.5);
  }

  @Test
  void aDamagedOrForeignModelIsRefused() throws IOException {
    byte[] bytes = Files.readAllBytes(model);
    bytes[bytes.length - 20] ^= 1;
    Files.write(model, bytes);
    assertThat(predict(TRAINING).err()).contains("checksum");
    assertThat(Run.of("predict", save(TRAINING), model).err()).contains("not a model");
  }

  @Test
  void aModelOfTheFirstFormatStillPredicts() throws IOException {
    model = Path.of("src/test/resources/formats/command-v1.bin");
    Run run = predict("name,dose,site\np,100 mg,south\n");
    assertThat(predictions(run)).containsExactly(new double[] {211}, within(1e-3));
    assertThat(run.err()).contains("range of 1 to 5");
  }

  @Test
  void aModelOfTheSecondFormatKeepsHowItsTableWasRead() throws IOException {
    // It was fitted with -missing -999 to the lines a, b and a, where y is 1 + 2 a + 10 a (2).
    model = Path.of("src/test/resources/formats/command-v2.bin");
    assertThat(predictions(predict("gene,u,v\na,4,-999\nb,0,0\na,1,0\n")))
        .containsExactly(new double[] {19, 6.5}, within(1e-3));
    assertThat(predict("gene,u,v\nb,0,0\na,4,2\na,1,0\n").err()).contains("'a' is ambiguous");
  }

  @Test
  void anUnknownSectionIsSkippedUnlessPredictionsDependOnIt() throws IOException {
    byte[] saved = Files.readAllBytes(model);
    for (byte essential : new byte[] {0, 1}) {
      ByteBuffer later = ByteBuffer.allocate(saved.length + 10).put(saved, 0, saved.length - 4);
      later.putInt(8, later.getInt(8) + 1).putInt(1).put((byte) 'z').put(essential).putInt(0);
      CRC32 crc = new CRC32();
      crc.update(later.array(), 0, later.position());
      Files.write(model, later.putInt((int) crc.getValue()).array());
      assertThat(predict(TRAINING).err())
          .contains(essential == 1 ? "'z', that this release does not know" : "4 rows");
    }
  }

  @Test
  void theModelKeepsTheSpellingsOfMissingButNoTextOfASubjectOrAnIgnoredColumn() throws IOException {
    Path table =
        save(
            """
            who,ward,x,y
            AnnLee,Rose,1,3
            ANNLEE,ROSE,2,5
            BobRay,Lily,-999,7
            BobRay,Lily,6,13
            """);
    Run.of(
        "fit",
        table,
        "-subject",
        "who",
        "-ignore",
        "ward",
        "-missing",
        "-999",
        "-alpha",
        "0",
        "-lambda",
        "0",
        "--model",
        model);
    assertThat(Files.readString(model, StandardCharsets.ISO_8859_1))
        .doesNotContainIgnoringCase("annlee", "bobray", "rose", "lily");
    assertThat(predictions(predict("x,z\n-999,1\n4,1\n")))
        .containsExactly(new double[] {7, 9}, within(1e-3));
  }
}
