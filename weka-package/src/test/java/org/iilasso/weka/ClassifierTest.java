package org.iilasso.weka;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.iilasso.Equation;
import org.iilasso.Model;
import org.iilasso.Performance;
import org.iilasso.Signal;
import org.iilasso.Term;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import weka.classifiers.AbstractClassifier;
import weka.classifiers.functions.IILasso;
import weka.classifiers.functions.PenalizedRegression;
import weka.core.Instances;
import weka.core.SerializationHelper;
import weka.core.SparseInstance;
import weka.core.UnsupportedAttributeTypeException;
import weka.core.Utils;
import weka.gui.SysErrLog;

class ClassifierTest {
  @TempDir Path folder;

  static Stream<String> referenceRows() throws IOException {
    return Fixtures.resource("/reference/coefficients.csv").lines().skip(1);
  }

  @ParameterizedTest
  @MethodSource("referenceRows")
  void flagsGiveTheReferenceCoefficients(String row) throws Exception {
    String[] cells = row.split(",", -1);
    boolean baseline = cells[5].startsWith("ncvreg");
    String flags =
        "-lambda "
            + cells[3]
            + (baseline ? "" : " -alpha " + cells[2])
            + switch (cells[1]) {
              case "lasso" -> "";
              case "poisson" -> " -family poisson";
              case "non-negative" -> " -non-negative";
              case "factors" -> " -penalty-factors x01=0,x02=2";
              case "groups" -> " -similarity groups -groups \"1-4;5-8;9-12;13-16;17-20;21-24\"";
              case "mcp", "scad" -> " -gamma 3.7 -penalty " + cells[1];
              default -> " -similarity " + cells[1];
            };
    Instances data = Fixtures.reference(cells[0]);
    Model model =
        Fixtures.train(baseline ? new PenalizedRegression() : new IILasso(), flags, data).model();
    Equation equation =
        model.equations().stream()
            .filter(e -> cells[4].isEmpty() || e.name().equals(cells[4]))
            .findFirst()
            .orElseThrow();
    assertThat(
            IntStream.range(0, 24)
                .mapToDouble(j -> equation.coefficient(data.attribute(j).name()))
                .toArray())
        .containsExactly(
            Arrays.stream(cells).skip(7).mapToDouble(Double::parseDouble).toArray(), within(1e-6));
  }

  @Test
  void defaultsFindTheExamplesTrueMarkers() throws Exception {
    IILasso classifier = Fixtures.train("", Fixtures.example());
    assertThat(classifier.model().equations().get(0).terms())
        .extracting(Term::name)
        .hasSize(3)
        .contains("A3", "C1");
    assertThat(classifier.model().signals())
        .flatExtracting(Signal::candidates)
        .extracting(Signal.Candidate::name)
        .contains("A3", "B6", "C1");
    assertThat(classifier.toString()).contains("outcome = response (against none)", "Imputed");
    assertThat(classifier.getMeasure("measureMaxCorrelation"))
        .isLessThan(0.3)
        .isGreaterThan(classifier.getMeasure("measureMeanCorrelation"));
    assertThat(classifier.getMeasure("measureKKTViolation")).isLessThan(1e-10);
    assertThat(Collections.list(classifier.enumerateMeasures()))
        .containsExactly(
            "measureNumSelected",
            "measureMaxCorrelation",
            "measureMeanCorrelation",
            "measureAlpha",
            "measureLambda",
            "measureCVLoss",
            "measureKKTViolation",
            "measureNumSupported",
            "measureConcordance",
            "measureAUC",
            "measureErrorRate",
            "measureLogLoss",
            "measureSensitivity",
            "measureSpecificity",
            "measureRSquared",
            "measureRMSE",
            "measureDevianceExplained");
    assertThat(Stream.of("AUC", "ErrorRate", "LogLoss", "Sensitivity", "Specificity"))
        .map(name -> classifier.getMeasure("measure" + name))
        .isEqualTo(
            classifier.model().performance().orElseThrow().figures().stream()
                .map(Performance.Figure::value)
                .toList());
    assertThat(classifier.getMeasure("measureRSquared")).isNaN();
    IILasso typed =
        Fixtures.train(
            "-prune yes -alpha "
                + classifier.getMeasure("measureAlpha")
                + " -lambda "
                + classifier.getMeasure("measureLambda"),
            Fixtures.example());
    assertThat(typed.model().equations()).isEqualTo(classifier.model().equations());
  }

  @Test
  void sparseRowsDatesAndAClassInTheMiddleAreUnderstood() throws Exception {
    String header =
        """
        @relation r
        @attribute site {a,b,c}
        @attribute y numeric
        @attribute day date yyyy-MM-dd
        @attribute sex {f,m}
        @data
        """;
    StringBuilder rows = new StringBuilder();
    for (int i = 0; i < 24; i++) {
      rows.append(
          "abc".charAt(i % 3)
              + ","
              + (i + (i % 3 == 0 ? 5 : 0) + 2 * (i % 2))
              + ",2020-01-"
              + (i + 1)
              + ","
              + "fm".charAt(i % 2)
              + "\n");
    }
    Instances dense = Fixtures.arff(header + rows + "a,?,2020-01-01,m\n");
    dense.setClassIndex(1);
    Instances sparse = new Instances(dense, 0);
    dense.forEach(row -> sparse.add(new SparseInstance(row)));
    IILasso classifier = Fixtures.train("-alpha 0 -lambda 1e-7", sparse);
    assertThat(classifier.model())
        .isEqualTo(Fixtures.train("-alpha 0 -lambda 1e-7", dense).model());
    Equation equation = classifier.model().equations().get(0);
    assertThat(
            new double[] {
              equation.coefficient("site=a"),
              equation.coefficient("sex=m"),
              equation.coefficient("day") * 86_400_000
            })
        .containsExactly(new double[] {5, 2, 1}, within(1e-5));
    assertThat(classifier.classifyInstance(sparse.lastInstance())).isCloseTo(7, within(1e-5));
    assertThat(classifier.getMeasure("measureNumSelected")).isEqualTo(3);
    assertThat(classifier.toString()).contains("Skipped 1 row");
  }

  @Test
  void badDataNamesItsCauseAndLeavesNoModel() throws Exception {
    assertThatThrownBy(
            () ->
                Fixtures.train(
                    "",
                    Fixtures.arff(
                        "@relation r\n@attribute s string\n@attribute y numeric\n@data\nx,1\n")))
        .isInstanceOf(UnsupportedAttributeTypeException.class);
    Instances data = Fixtures.reference("linear");
    IILasso classifier = Fixtures.train("-alpha 1 -lambda 1", data);
    data.instance(2).setValue(4, Double.POSITIVE_INFINITY);
    assertThatThrownBy(() -> classifier.buildClassifier(data))
        .hasMessageContainingAll("Row 3", "x05");
    assertThat(classifier.toString()).contains("No model");
  }

  @Test
  void progressReachesTheStatusBarAndStopIsAnInterruptedException() throws Exception {
    List<String> status = new ArrayList<>();
    IILasso classifier = new IILasso();
    classifier.setLog(
        new SysErrLog() {
          @Override
          public void statusMessage(String message) {
            status.add(message);
            if (message.contains("cross-validating")) {
              Thread.currentThread().interrupt();
            }
          }
        });
    assertThatThrownBy(() -> classifier.buildClassifier(Fixtures.example()))
        .isExactlyInstanceOf(InterruptedException.class);
    assertThat(status).anyMatch(message -> message.startsWith("IILasso: cross-validating"));
    assertThat(((IILasso) AbstractClassifier.makeCopy(classifier)).getLog()).isNull();
  }

  @Test
  void aSavedModelDoesNotGrowWithTheRows() throws Exception {
    Instances data = Fixtures.reference("linear");
    Instances many = new Instances(data);
    for (int copy = 0; copy < 200; copy++) {
      many.addAll(data);
    }
    SerializationHelper.write(
        folder.resolve("few").toString(), Fixtures.train("-alpha 1 -lambda 0.1", data));
    SerializationHelper.write(
        folder.resolve("many").toString(), Fixtures.train("-alpha 1 -lambda 0.1", many));
    // The signals may differ, but a byte for each row would not fit.
    assertThat(Files.size(folder.resolve("many")) - Files.size(folder.resolve("few")))
        .isLessThan(many.size() / 4);
  }

  @ParameterizedTest
  @CsvSource({
    "iilasso-v1, -similarity squared, logistic, 0.08117719679",
    "penalized-v1, -penalty mcp, independent, 0.1988507215"
  })
  void modelsSavedInFormatOneOpen(String file, String flag, String data, double reference)
      throws Exception {
    PathClassifier saved =
        (PathClassifier)
            SerializationHelper.read(getClass().getResourceAsStream("/formats/" + file + ".model"));
    assertThat(Utils.joinOptions(saved.getOptions()))
        .contains(flag)
        .doesNotContain("-pool", "-no-signals");
    assertThat(saved.getPool()).isEqualTo(1);
    assertThat(saved.getSubject()).isEmpty();
    assertThat(saved.getMeasure("measureNumSupported")).isNaN();
    assertThat(saved.model().equations().get(0).coefficient("x02"))
        .isCloseTo(reference, within(1e-6));
    Instances rows = Fixtures.reference(data);
    double[] before = saved.distributionForInstance(rows.firstInstance());
    saved.buildClassifier(rows);
    assertThat(saved.distributionForInstance(rows.firstInstance()))
        .containsExactly(before, within(1e-8));
    assertThat(saved.getMeasure("measureNumSupported")).isPositive();
  }

  @Test
  void wekaEvaluatesTheIntervalsOfANumericClass() throws Exception {
    Instances data = Fixtures.example();
    data.setClass(data.attribute("A1"));
    IILasso classifier = Fixtures.train("-alpha 0 -lambda 0.1,0.05", data);
    weka.classifiers.Evaluation evaluation = new weka.classifiers.Evaluation(data);
    evaluation.evaluateModel(classifier, data);
    assertThat(evaluation.coverageOfTestCasesByPredictedRegions()).isBetween(93.0, 99.0);
    assertThat(classifier.getMeasure("measureRSquared"))
        .isEqualTo(classifier.model().performance().orElseThrow().figures().get(0).value());
    IILasso fixed = Fixtures.train("-alpha 0 -lambda 0.1", data);
    assertThat(fixed.predictIntervals(data.get(0), 0.9)).isEmpty();
  }
}
