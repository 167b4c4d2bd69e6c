package org.iilasso.weka;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.iilasso.Curve;
import org.iilasso.Equation;
import org.iilasso.Model;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import weka.attributeSelection.IILassoAttributeEval;
import weka.classifiers.AbstractClassifier;
import weka.classifiers.Classifier;
import weka.classifiers.Evaluation;
import weka.classifiers.functions.IILasso;
import weka.classifiers.functions.PenalizedRegression;
import weka.core.Attribute;
import weka.core.Capabilities;
import weka.core.Instance;
import weka.core.Instances;
import weka.core.SerializationHelper;
import weka.core.SparseInstance;
import weka.core.Utils;

/** Attributes with a role: subjects, time order, offsets, events and ignored ones. */
class StudyTest {
  private static final String FIXED = " -alpha 1 -lambda 0.1";
  private static final String BASE = " -W weka.classifiers.functions.IILasso -- ";

  static Stream<String> studies() throws IOException {
    return Stream.concat(
        Fixtures.resource("/reference/studies.csv").lines().skip(1),
        Fixtures.resource("/reference/strata.csv").lines().skip(1));
  }

  private static Classifier meta(String name, String options, Instances data) throws Exception {
    Classifier meta =
        AbstractClassifier.forName("weka.classifiers.meta." + name, Utils.splitOptions(options));
    meta.buildClassifier(data);
    return meta;
  }

  @ParameterizedTest
  @MethodSource("studies")
  void bothClassifiersMatchGlmnet(String row) throws Exception {
    String[] cells = row.split(",", -1);
    Instances data = Fixtures.reference(cells[0]);
    String flags = cells[1] + " -lambda " + cells[2];
    for (PathClassifier classifier :
        new PathClassifier[] {
          Fixtures.train(flags + " -alpha 0", data),
          Fixtures.train(new PenalizedRegression(), flags, data)
        }) {
      Equation equation = classifier.model().equations().get(0);
      assertThat(
              IntStream.range(-1, 24)
                  .mapToDouble(
                      j ->
                          j < 0
                              ? equation.intercept()
                              : equation.coefficient(data.attribute(j).name()))
                  .toArray())
          .containsExactly(
              Arrays.stream(cells).skip(3).mapToDouble(Double::parseDouble).toArray(),
              within(1e-6));
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"numeric", "string", "date s"})
  void foldNumbersOfAnyTypeGiveGlmnetsLosses(String type) throws Exception {
    Instances data =
        Fixtures.arff(
            Fixtures.resource("/reference/folds.arff").replace("fold numeric", "fold " + type));
    Model model = Fixtures.train("-alpha 0 -lambda 0.5,0.2,0.05 -subject fold", data).model();
    assertThat(model.curves().get(0).points().stream().mapToDouble(Curve.Point::loss).toArray())
        .containsExactly(
            Fixtures.resource("/reference/folds.csv")
                .lines()
                .skip(1)
                .mapToDouble(line -> Double.parseDouble(line.split(",", -1)[1]))
                .toArray(),
            within(1e-6));
  }

  @Test
  void aDateGivesTheTimeOrder() throws Exception {
    Instances data =
        Fixtures.arff(
            """
            @relation r
            @attribute day date yyyy-MM-dd
            @attribute x numeric
            @attribute y numeric
            @data
            2021-01-01,1,10
            2020-02-01,0,1
            2020-11-30,1,4
            2020-02-01,1,3
            2020-11-30,0,5
            2020-11-30,1,6
            """);
    IILasso classifier = Fixtures.train("-time day -alpha 0 -lambda 100,99", data);
    // The empty model predicts 2 in November, and 3.8 in January.
    assertThat(classifier.getMeasure("measureCVLoss"))
        .isCloseTo((4 + 9 + 16 + 6.2 * 6.2) / 4, within(1e-9));
    assertThat(classifier.getMeasure("measureNumSupported")).isNaN();
    assertThat(classifier.getMeasure("measureConcordance")).isNaN();
  }

  @Test
  void theExampleGivesItsPlantedSignalsAndKeepsNoNames() throws Exception {
    IILasso classifier =
        Fixtures.train(Fixtures.COX + " -alpha 1 -lambda 0.1,0.05 -folds 3", Fixtures.followUp());
    Model model = classifier.model();
    assertThat(classifier.getMeasure("measureConcordance"))
        .isEqualTo(model.survival().orElseThrow().concordance())
        .isBetween(0.65, 0.85);
    assertThat(classifier.getMeasure("measureNumSupported")).isBetween(2.0, 3.0);
    assertThat(model.notes()).anyMatch(note -> note.contains("120 subjects"));
    assertThat(new String(model.toBytes(), StandardCharsets.ISO_8859_1).replace("\0", ""))
        .contains("biopsy")
        .doesNotContain("P001");
  }

  @Test
  void rolesMayBeMissingOrUnseenAtPredictionButAnOffsetMayNot() throws Exception {
    Instances data = Fixtures.followUp();
    IILasso classifier = Fixtures.train(Fixtures.COX + FIXED + " -offset D1", data);
    Instance row = data.firstInstance();
    double expected = classifier.classifyInstance(row);
    row.setValue(data.attribute("patient"), "a new patient");
    row.setValue(data.attribute("biopsy"), "a new biopsy");
    assertThat(classifier.classifyInstance(row)).isEqualTo(expected);
    Stream.of("patient", "biopsy", "status").map(data::attribute).forEach(row::setMissing);
    assertThat(classifier.classifyInstance(row)).isEqualTo(expected);
    row.setMissing(data.attribute("D1"));
    assertThatThrownBy(() -> classifier.classifyInstance(row)).hasMessageContaining("offset 'D1'");
  }

  @Test
  void sparseRowsAndAClassBeforeTheRolesChangeNothing() throws Exception {
    Instances dense = Fixtures.followUp();
    int width = dense.numAttributes();
    ArrayList<Attribute> attributes = new ArrayList<>();
    IntStream.range(0, width)
        .forEach(a -> attributes.add((Attribute) dense.attribute((a + width - 1) % width).copy()));
    Instances sparse = new Instances("sparse", attributes, 0);
    sparse.setClassIndex(0);
    for (Instance row : dense) {
      sparse.add(
          new SparseInstance(
              1,
              IntStream.range(0, width)
                  .mapToDouble(a -> row.value((a + width - 1) % width))
                  .toArray()));
    }
    String flags = Fixtures.COX + " -offset D1 -alpha 1 -lambda 0.2,0.1 -folds 3";
    IILasso expected = Fixtures.train(flags, dense);
    IILasso classifier = Fixtures.train(flags, sparse);
    assertThat(classifier.model()).isEqualTo(expected.model());
    assertThat(classifier.classifyInstance(sparse.get(0)))
        .isEqualTo(expected.classifyInstance(dense.get(0)));
  }

  @Test
  void theEventAmongStringsDoesNotDependOnTheOrderOfRows() throws Exception {
    for (String rows : new String[] {"b,1,1\na,0,2\nb,2,3\n", "a,0,2\nb,1,1\nb,2,3\n"}) {
      Instances data =
          Fixtures.arff(
              """
              @relation r
              @attribute end string
              @attribute x numeric
              @attribute y numeric
              @data
              """
                  + rows);
      String flags = "-family cox -event end" + FIXED;
      assertThatThrownBy(() -> Fixtures.train(flags, data)).hasMessageContaining("-positive");
      assertThat(
              Fixtures.train(flags + " -positive b", data).model().survival().orElseThrow().times())
          .containsExactly(1.0, 3.0);
      assertThat(
              Fixtures.train(flags + " -positive a", data).model().survival().orElseThrow().times())
          .containsExactly(2.0);
    }
  }

  @Test
  void aStringStratumIsFoundByItsTextInAnotherFile() throws Exception {
    String header =
        """
        @relation r
        @attribute site string
        @attribute dead numeric
        @attribute x numeric
        @attribute y numeric
        @data
        """;
    Instances data =
        Fixtures.arff(header + "a,1,1,1\na,1,0,2\na,0,2,3\nb,1,1,20\nb,1,3,30\nb,0,0,40\n");
    PathClassifier classifier =
        Fixtures.train("-family cox -event dead -strata site" + FIXED, data);
    Instances others = Fixtures.arff(header + "b,?,1,?\nc,?,1,?\na,?,1,?\n");
    assertThat(classifier.classifyInstance(others.get(0)))
        .isEqualTo(classifier.classifyInstance(data.get(3)))
        .isGreaterThan(classifier.classifyInstance(others.get(2)));
    assertThatThrownBy(() -> classifier.classifyInstance(others.get(1)))
        .hasMessageContaining("'site'");
  }

  @Test
  void aDateIsNoSurvivalTime() throws Exception {
    Instances data =
        Fixtures.arff(
            """
            @relation r
            @attribute dead numeric
            @attribute x numeric
            @attribute y date yyyy
            @data
            1,1,2001
            0,2,2002
            1,0,2004
            """);
    assertThatThrownBy(() -> Fixtures.train("-family cox -event dead" + FIXED, data))
        .hasMessageContaining("no duration");
  }

  @Test
  void theExplorerOffersTheSchemesForStringsBeforeARoleIsSet() throws Exception {
    Capabilities needed = Capabilities.forInstances(Fixtures.followUp());
    assertThat(new IILasso().getCapabilities().supportsMaybe(needed)).isTrue();
    assertThat(new IILassoAttributeEval().getCapabilities().supportsMaybe(needed)).isTrue();
    assertThat(new IILasso().getCapabilities().supports(needed)).isFalse();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      value = {
        "-alpha 1 | string attribute 'patient'",
        "-subject patient | string attribute 'biopsy'",
        "-subject Patient | did you mean 'patient'",
        "-ignore 1-2 | its name, not its position",
        "-ignore patient,biopsy -subject months | that is the target",
        "-ignore patient,biopsy -subject patient | one role",
        "-ignore biopsy -time patient | must hold numbers or dates",
        "-ignore biopsy -family cox -event patient | 'P003' (2 rows)"
      })
  void badRolesNameTheirCause(String flags, String message) {
    assertThatThrownBy(() -> Fixtures.train(flags, Fixtures.followUp()))
        .hasMessageContaining(message);
  }

  @Test
  void aMissingSubjectNamesItsRow() throws Exception {
    Instances data = Fixtures.followUp();
    data.get(6).setMissing(0);
    assertThatThrownBy(() -> Fixtures.train(Fixtures.COX, data))
        .hasMessageContainingAll("Row 7", "'patient'");
  }

  @Test
  void rolesFollowTheirNamesThroughAFilter() throws Exception {
    Instances data = Fixtures.followUp();
    String flags = Fixtures.COX + " -offset D1" + FIXED;
    Classifier filtered =
        meta(
            "FilteredClassifier",
            "-F \"weka.filters.unsupervised.attribute.Reorder -R 28-1,29\"" + BASE + flags,
            data);
    assertThat(filtered.classifyInstance(data.get(9)))
        .isCloseTo(Fixtures.train(flags, data).classifyInstance(data.get(9)), within(1e-6));
    assertThat(filtered.toString()).doesNotContain("went through the filter");
    assertThat(
            meta(
                    "FilteredClassifier",
                    "-F weka.filters.unsupervised.attribute.Standardize" + BASE + flags,
                    data)
                .toString())
        .contains("went through the filter Standardize", "offset 'D1'");
  }

  @Test
  void selectionDropsRolesAndABaseClassifierThatNeedsOneSaysSo() throws Exception {
    Instances data = Fixtures.followUp();
    IILassoAttributeEval evaluator = new IILassoAttributeEval();
    evaluator.setOptions(Utils.splitOptions(Fixtures.COX + FIXED));
    evaluator.buildEvaluator(data);
    assertThat(IntStream.range(0, 28).mapToDouble(evaluator::evaluateAttribute).toArray())
        .containsExactly(Fixtures.train(Fixtures.COX + FIXED, data).model().importance());
    String selection =
        "-E \"weka.attributeSelection.IILassoAttributeEval "
            + Fixtures.COX
            + FIXED
            + "\" -S weka.attributeSelection.NonZeroRanker";
    assertThatThrownBy(
            () ->
                meta(
                    "AttributeSelectedClassifier",
                    selection + BASE + "-family cox -event status",
                    data))
        .hasMessageContainingAll("'status'", "attribute selection", "-max-features");
  }

  @ParameterizedTest
  @ValueSource(strings = {"", "-represent-copies-using-weights"})
  void baggingKeepsTheRoles(String copies) throws Exception {
    Instances data = Fixtures.followUp();
    Classifier bagging = meta("Bagging", "-I 3 " + copies + BASE + Fixtures.COX + FIXED, data);
    IILasso single = Fixtures.train(Fixtures.COX + FIXED, data);
    double[] bagged = new Evaluation(data).evaluateModel(bagging, data);
    assertThat(
            Utils.correlation(
                bagged, new Evaluation(data).evaluateModel(single, data), data.size()))
        .isGreaterThan(0.9);
  }

  @Test
  void wekasCrossValidationPassesStrings() throws Exception {
    Instances data = Fixtures.followUp();
    Evaluation evaluation = new Evaluation(data);
    evaluation.crossValidateModel(
        Fixtures.train(Fixtures.COX + FIXED, data), data, 2, new Random(1));
    assertThat(evaluation.correlationCoefficient()).isGreaterThan(0.3);
  }

  @Test
  void anIgnoredStringMightAsWellBeAbsent() throws Exception {
    Instances data = Fixtures.reference("linear");
    IILasso expected = Fixtures.train(FIXED, data);
    data.insertAttributeAt(new Attribute("last, first", true), 0);
    data.get(3).setValue(0, "Doe, Jo");
    IILasso classifier = new IILasso();
    classifier.setOptions(Utils.splitOptions(FIXED));
    classifier.setIgnore("last\\, first");
    classifier.buildClassifier(data);
    assertThat(classifier).hasToString(expected.toString());
  }

  @Test
  void aSavedCoxModelWithRolesAndPoolsOpens() throws Exception {
    IILasso saved =
        (IILasso)
            SerializationHelper.read(getClass().getResourceAsStream("/formats/study-v1.model"));
    assertThat(Utils.joinOptions(saved.getOptions()))
        .contains(
            "-family cox",
            "-pool 3",
            "-subject patient",
            "-offset D1",
            "-event status",
            "-ignore biopsy");
    assertThat(saved.model().signals()).isNotEmpty();
    assertThat(saved.model().pools()).isNotEmpty();
    assertThat(saved.getMeasure("measureConcordance")).isCloseTo(0.6678753586228882, within(1e-9));
    assertThat(saved.classifyInstance(Fixtures.followUp().firstInstance()))
        .isCloseTo(35.61891389282936, within(1e-9));
  }
}
