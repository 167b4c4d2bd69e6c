package org.iilasso.tribuo;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import com.oracle.labs.mlrg.olcut.config.PropertyException;
import com.oracle.labs.mlrg.olcut.util.Pair;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.iilasso.Attribute;
import org.iilasso.Family;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.tribuo.Dataset;
import org.tribuo.Example;
import org.tribuo.Feature;
import org.tribuo.Model;
import org.tribuo.MutableDataset;
import org.tribuo.classification.Label;
import org.tribuo.classification.LabelFactory;
import org.tribuo.data.columnar.RowProcessor;
import org.tribuo.data.columnar.processors.field.DoubleFieldProcessor;
import org.tribuo.data.columnar.processors.field.IdentityProcessor;
import org.tribuo.data.columnar.processors.response.FieldResponseProcessor;
import org.tribuo.data.csv.CSVDataSource;
import org.tribuo.dataset.DatasetView;
import org.tribuo.ensemble.BaggingTrainer;
import org.tribuo.hash.HashingTrainer;
import org.tribuo.hash.MessageDigestHasher;
import org.tribuo.hash.ModHashCodeHasher;
import org.tribuo.impl.ArrayExample;
import org.tribuo.regression.RegressionFactory;
import org.tribuo.regression.Regressor;
import org.tribuo.regression.ensemble.AveragingCombiner;
import org.tribuo.test.Helpers;
import org.tribuo.transform.TransformTrainer;
import org.tribuo.transform.Transformation;
import org.tribuo.transform.TransformationMap;
import org.tribuo.transform.transformations.MeanStdDevTransformation;
import org.tribuo.transform.transformations.SimpleTransform;

/** Unless a test says otherwise, y = 10 + 3a - b on orthogonal features. */
class RolesTest {
  private static final String SALT = "some long salt";

  private static MutableDataset<Regressor> plus(IntFunction<List<Feature>> features) {
    var data = Data.orthogonal();
    IntStream.range(0, data.size()).forEach(i -> data.getExample(i).addAll(features.apply(i)));
    return Data.map(data, example -> example);
  }

  /** Four subjects in the field "aa", which sorts between the predictors. */
  private static MutableDataset<Regressor> withSubjects() {
    return plus(i -> List.of(new Feature("aa@secret" + i / 2, 1)));
  }

  private static Example<Regressor> query(Map<String, Double> values) {
    Example<Regressor> example = new ArrayExample<>(RegressionFactory.UNKNOWN_REGRESSOR);
    values.forEach((name, value) -> example.add(new Feature(name, value)));
    return example;
  }

  /** Three rows for each of 24 patients, whose status is pure noise. */
  @Test
  void replicatesFromRowProcessorAreNotPredictableOnceTheSubjectIsKnown() {
    var rows =
        new RowProcessor.Builder<Label>().addFieldProcessor(new IdentityProcessor("patient"));
    IntStream.rangeClosed(1, 60)
        .forEach(j -> rows.addFieldProcessor(new DoubleFieldProcessor("g" + j)));
    var data =
        new MutableDataset<>(
            new CSVDataSource<>(
                Path.of("../shared-solver/src/test/resources/inputs/replicates.csv"),
                rows.build(new FieldResponseProcessor<>("status", "", new LabelFactory())),
                true));
    var builder = Data.classifier(0, 0).lambda(0.3, 0.1, 0.02);

    var honest = builder.subject("patient").build().train(data).getFit();
    assertThat(honest.cvLoss()).isGreaterThan(1.2);
    assertThat(honest.notes()).anyMatch(note -> note.contains("24 subjects ('patient')"));

    // As the manual holds subjects out.
    Predicate<Example<Label>> heldOut =
        e -> Stream.of("P1", "P2", "P3").anyMatch(p -> e.lookup("patient@" + p) != null);
    var model = builder.build().train(DatasetView.createView(data, heldOut.negate(), "train"));
    assertThat(model.getFit().notes()).anyMatch(note -> note.contains("21 subjects"));
    assertThat(model.predict(DatasetView.createView(data, heldOut, "test"))).hasSize(9);

    var leaky = builder.subject("").ignore("patient").build().train(data);
    assertThat(leaky.getFit().cvLoss()).isLessThan(0.8);
    assertThat(leaky.getFit().notes()).anyMatch(note -> note.contains("near-identical sets"));
    assertThat(leaky.getActiveFeatures().get("CASE"))
        .isNotEmpty()
        .allMatch(name -> name.startsWith("g"));
  }

  @Test
  void idsStayFeatureIdsAndRolesAreNotNeededToPredict() {
    var model = Data.regressor(0, 0.5).subject("aa").build().train(withSubjects());
    var loaded = (IILassoRegressionModel) Model.deserialize(model.serialize());
    assertThat(Data.weights(loaded, "y"))
        .containsExactly(new double[] {2.5, 0, 0, 0, 0, -0.5, 0}, within(1e-7));
    assertThat(Data.predict(loaded, query(Map.of("b", 2.0)))).isCloseTo(9, within(1e-7));
    assertThat(Data.predict(loaded, query(Map.of("b", 2.0, "aa@new", 1.0))))
        .isCloseTo(9, within(1e-7));
    assertThatIllegalArgumentException()
        .isThrownBy(() -> loaded.predict(query(Map.of("B", 2.0, "aa@secret1", 1.0))))
        .withMessageContaining("role do not count");
  }

  @Test
  void ignoredFeaturesAndFieldsMightAsWellBeAbsent() {
    var data =
        plus(
            i ->
                List.of(
                    new Feature(" leak, first", i % 2),
                    new Feature("text@odd", i % 2),
                    new Feature("text@odd ", i % 2 * 2),
                    new Feature("text@word" + i, 3),
                    new Feature("n@value", i % 2 - 5)));
    var model = Data.regressor(0, 0.5).ignore("leak, first", "text", "n").build().train(data);
    var loaded = (IILassoRegressionModel) Model.deserialize(model.serialize());
    assertThat(loaded.getReport())
        .isEqualTo(Data.regressor(0, 0.5).build().train(Data.orthogonal()).getReport());
    assertThat(loaded.predict(data.getExample(1)).getNumActiveFeatures()).isEqualTo(3);
  }

  @Test
  void timeValidatesForward() {
    var data = plus(i -> List.of(new Feature("day@value", i < 4 ? 0 : 1)));
    // The empty model of the first day predicts 10, and misses by 3a - b.
    var model = Data.regressor(0, 0).lambda(100, 99).time("day").build().train(data);
    assertThat(model.getFit().cvLoss()).isCloseTo(10, within(1e-9));
    assertThat(model.getFit().notes()).anyMatch(note -> note.contains("forward by 'day@value'"));
    assertThat(model.signals()).isEmpty();
  }

  @Test
  void anOffsetIsAddedToEveryOutputAndExplained() {
    var data =
        Data.mapOutputs(
            Data.orthogonal(),
            e ->
                new Regressor(
                    new String[] {"y", "z"},
                    new double[] {e.getOutput().getValues()[0], Data.value(e, "b")}));
    // y - b = 10 + 3a - 2b, where b is no predictor, and z - b = 0.
    var model = Data.regressor(0, 0.5).offset("b").build().train(data);
    assertThat(model.predict(Data.query(2, 7)).getOutput().getValues())
        .containsExactly(new double[] {22, 7}, within(1e-7));
    assertThat(model.getActiveFeatures())
        .isEqualTo(Map.of("y", List.of("a", "b"), "z", List.of("b")));
    assertThat(model.getTopFeatures(-1).get("y")).map(Pair::getA).containsExactly("a");
    assertThat(model.getExcuse(Data.query(2, 7)).orElseThrow().excuse("y").get(0))
        .isEqualTo(new Pair<>("b", 7.0));
    assertThat(Data.predict(model, Data.query(2, 0))).isCloseTo(15, within(1e-7));
    assertThatIllegalArgumentException()
        .isThrownBy(() -> model.predict(Data.query(2)))
        .withMessageContainingAll("no value for the offset 'b'", "even if it is 0");
    assertThatIllegalArgumentException()
        .isThrownBy(() -> model.predict(Data.query(2, Double.NaN)))
        .withMessageContaining("no value for the offset 'b'");
  }

  @Test
  void anOffsetSpeaksAgainstTheReferenceLabel() {
    var data = Data.classification("offset");
    var model = Data.classifier(0, 100).offset("prior").build().train(data);
    assertThat(model.getExcuse(data.getExample(0)).orElseThrow().excuse("no"))
        .containsExactly(new Pair<>("prior", -Data.value(data.getExample(0), "prior")));
  }

  @ParameterizedTest
  @CsvSource({"subject", "time", "offset", "exposure", "event"})
  void anAbsentValueIsNotZeroUnlessItsRowHasNoWeight(String role) {
    var data =
        plus(i -> i == 4 ? List.of() : List.of(new Feature("r", role.equals("event") ? 1 : 1 + i)));
    var builder = Data.regressor(0, 0.5);
    var trainer =
        (switch (role) {
              case "subject" -> builder.subject("r");
              case "time" -> builder.time("r");
              case "offset" -> builder.offset("r");
              case "exposure" -> builder.family(Family.POISSON).exposure("r");
              default -> builder.family(Family.COX).event("r");
            })
            .build();
    assertThatIllegalArgumentException()
        .isThrownBy(() -> trainer.train(data))
        .withMessageContaining("Row 5 has no value for the " + role + " 'r'");
    data.getExample(4).setWeight(0);
    assertThat(trainer.train(data).getFit().converged()).isTrue();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      value = {
        "other | 1 | Row 5 has no value for the subject 'who'",
        "who@ | 1 | Row 5 has no value for the subject 'who'",
        "who@p | 0 | Row 5 has no value for the subject 'who'",
        "who@p | 2 | Row 5 has the value 2.0 of 'who@p'",
        "who@p who@q | 1 | Row 5 has both 'who@p' and 'who@q'"
      })
  void aFieldHasExactlyOneValue(String fifth, double value, String message) {
    var data =
        plus(
            i ->
                i == 4
                    ? List.of(fifth.split(" ", -1)).stream()
                        .map(name -> new Feature(name, value))
                        .toList()
                    : List.of(new Feature("who@" + i, 1)));
    assertThatIllegalArgumentException()
        .isThrownBy(() -> Data.regressor(0, 0.5).subject("who").build().train(data))
        .withMessageContaining(message);
  }

  @Test
  void aFieldMayBeDense() {
    var data = withSubjects();
    data.densify();
    assertThat(
            Data.regressor(0, 0).lambda(1, 0.5).subject("aa").build().train(data).getFit().notes())
        .anyMatch(note -> note.contains("4 subjects"));
  }

  @Test
  void aRoleThatDoesNotSuitTheDataIsNamed() {
    assertRefused(Data.regressor(0, 1).subject("y"), "subject", "'y'", "no feature or field");
    assertRefused(Data.regressor(0, 1).ignore("a", "d"), "ignore", "'d'", "no feature or field");
    assertRefused(Data.regressor(0, 1).subject("aa").ignore("aa@secret2"), "ignore", "subject too");
    assertRefused(Data.regressor(0, 1).offset("aa"), "offset", "must hold numbers");
  }

  private static void assertRefused(
      IILassoTrainerBuilder<IILassoRegressionTrainer> builder, String... words) {
    assertThatThrownBy(() -> builder.build().train(withSubjects()))
        .isInstanceOf(PropertyException.class)
        .hasMessageContainingAll(words);
  }

  @Test
  void rolesGoByTheNamesFromBeforeHashing() {
    var trainer = Data.regressor(0, 0.5).subject("aa").offset("b").build();
    var model =
        new HashingTrainer<>(trainer, new MessageDigestHasher("SHA-256", SALT))
            .train(withSubjects());
    assertThat(Data.predict(model, Data.query(2, 7))).isCloseTo(22, within(1e-7));
    var loaded = (IILassoRegressionModel) Model.deserialize(model.serialize());
    assertThat(loaded.getFit().attributes())
        .map(Attribute::toString)
        .noneMatch(text -> text.contains("secret"));
  }

  @Test
  void aRoleSharesNoHash() {
    var trainer =
        new HashingTrainer<>(
            Data.regressor(0, 0.5).ignore("c").build(), new ModHashCodeHasher(1, SALT));
    assertThatThrownBy(() -> trainer.train(Data.orthogonal()))
        .isInstanceOf(PropertyException.class)
        .hasMessageContainingAll("ignore", "'c'", "merges it with 'a'");
  }

  @Test
  void aNewFeatureThatSharesAHashIsNeitherAnOffsetNorAPredictingSubject() {
    var hasher = new ModHashCodeHasher(101, SALT);
    var model =
        new HashingTrainer<>(Data.regressor(0, 0.5).subject("aa").offset("b").build(), hasher)
            .train(withSubjects());
    Map<String, String> twin = Map.of("a", "aa@new", "b", "new");
    Example<Regressor> example = Data.query(2, 7);
    twin.forEach(
        (name, prefix) ->
            example.add(
                new Feature(
                    IntStream.range(0, 100_000)
                        .mapToObj(k -> prefix + k)
                        .filter(other -> hasher.hash(other).equals(hasher.hash(name)))
                        .findFirst()
                        .orElseThrow(),
                    1)));
    assertThat(Data.predict(model, example)).isCloseTo(22, within(1e-7));
  }

  @Test
  void aTransformationReachesARoleOnlyByItsName() {
    Dataset<Regressor> data = Data.orthogonal();
    var trainer = Data.regressor(0, 0.5).offset("b").build();
    List<Transformation> scale = List.of(new MeanStdDevTransformation(0, 2));
    for (var map :
        List.of(new TransformationMap(scale), new TransformationMap(Map.of("[ab]", scale)))) {
      var bagged = new BaggingTrainer<>(trainer, new AveragingCombiner(), 1);
      assertThatThrownBy(() -> new TransformTrainer<>(bagged, map).train(data))
          .isInstanceOf(PropertyException.class)
          .hasMessageContainingAll("offset", "'b'", "transformation");
    }
    var meant = new TransformationMap(Map.of("[ac]", scale, "b", List.of(SimpleTransform.mul(-1))));
    assertThat(Data.predict(new TransformTrainer<>(trainer, meant).train(data), Data.query(2, 7)))
        .isCloseTo(8, within(1e-7));
  }

  @Test
  void thePropertiesSurviveTribuosRoundTrips() {
    var trainer =
        Data.cox(1, 1)
            .noSignals(true)
            .pool(3)
            .subject("s")
            .time("t")
            .offset("o")
            .ignore("a, b", "c")
            .build();
    Helpers.testConfigurableRoundtrip(trainer);
    Helpers.testProvenanceMarshalling(trainer.getProvenance());
    assertThat(trainer.toString())
        .contains(
            "noSignals=true",
            "pool=3",
            "subject=s",
            "time=t",
            "offset=o",
            "event=event",
            "ignore=a\\, b,c");
  }
}
