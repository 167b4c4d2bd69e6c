package org.iilasso.tribuo;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import com.oracle.labs.mlrg.olcut.config.Config;
import com.oracle.labs.mlrg.olcut.config.ConfigurationData;
import com.oracle.labs.mlrg.olcut.config.ConfigurationManager;
import com.oracle.labs.mlrg.olcut.config.PropertyException;
import com.oracle.labs.mlrg.olcut.config.property.SimpleProperty;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.EnumSet;
import java.util.Locale;
import java.util.Map;
import org.iilasso.CvLoss;
import org.iilasso.Family;
import org.iilasso.Option;
import org.iilasso.Similarity;
import org.iilasso.Start;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.tribuo.Model;
import org.tribuo.test.Helpers;

class PropertiesTest {
  private static IILassoRegressionTrainer configured(String property, String value) {
    try (ConfigurationManager manager = new ConfigurationManager()) {
      var component = new ConfigurationData("mine", IILassoRegressionTrainer.class.getName());
      component.add(property, new SimpleProperty(value));
      manager.addConfiguration(component);
      return (IILassoRegressionTrainer) manager.lookup("mine");
    }
  }

  @Test
  void everySolverOptionIsAPropertyWithItsHelpAndABuilderMethod() {
    var fields =
        Arrays.stream(TrainerProperties.class.getDeclaredFields())
            .filter(
                field ->
                    field.isAnnotationPresent(Config.class)
                        && !field.getName().equals("configVersion"))
            .toList();
    assertThat(fields)
        .map(field -> field.getAnnotation(Config.class).description())
        .containsExactlyInAnyOrderElementsOf(
            EnumSet.complementOf(EnumSet.of(Option.PENALTY, Option.GAMMA)).stream()
                .map(Option::help)
                .toList());
    assertThat(IILassoTrainerBuilder.class.getMethods())
        .extracting(method -> method.getName())
        .containsAll(fields.stream().map(field -> field.getName()).toList());
  }

  @ParameterizedTest
  @CsvSource({
    "alpha, -1, at least 0",
    "lambda, big, give auto",
    "select, best, 1se",
    "maxFeatures, -1, at least 0",
    "maxCorrelation, 1.5, from 0 to 1",
    "positive, ML##NEGATIVE, always the reference",
    "nonNegative, yes, true or false",
    "relax, ture, true or false",
    "family, gamma, poisson",
    "folds, 1, at least 2",
    "cvLoss, rmse, deviance",
    "similarity, groups, needs the property groups",
    "similarity, matrix, needs the property similarityFile",
    "groupThreshold, 2.0, from 0 to 1",
    "similarityFile, r.csv, only with similarity matrix",
    "numLambdas, 0, from 1",
    "lambdaMinRatio, 1, below 1",
    "start, warm, ladder",
    "restarts, -1, at least 0",
    "tolerance, 0.0, above 0",
    "maxIterations, 0, at least 1",
    "numThreads, -1, at least 0",
    "noSignals, yes, true or false",
    "pool, 0, 1",
    "exposure, years, only with family poisson",
    "event, died, only with family cox",
    "family, cox, needs the property event",
    "configVersion, 2, reads version 1"
  })
  void aBadValueNamesThePropertyTheValueAndWhatIsAllowed(
      String property, String value, String allowed) {
    assertThatThrownBy(() -> configured(property, value))
        .isInstanceOf(PropertyException.class)
        .hasMessageContainingAll(
            "Component: mine", "Property: " + property + ",", "'" + value + "'", allowed);
  }

  @Test
  void theBuilderChecksToo() {
    assertThatThrownBy(
            () -> IILassoClassificationTrainer.builder().penaltyFactors(Map.of("a", -1.0)).build())
        .isInstanceOf(PropertyException.class)
        .hasMessageContainingAll("penaltyFactors", "a=-1.0");
  }

  @Test
  void aPropertyThatDoesNotSuitTheDataIsNamed() {
    assertThatThrownBy(
            () ->
                Data.regressor(0, 1)
                    .penaltyFactors(Map.of("A", 0.0))
                    .build()
                    .train(Data.orthogonal()))
        .isInstanceOf(PropertyException.class)
        .hasMessageContainingAll("penaltyFactors", "'A'");
    assertThatThrownBy(
            () -> Data.regressor(0, 1).cvLoss(CvLoss.AUC).build().train(Data.orthogonal()))
        .isInstanceOf(PropertyException.class)
        .hasMessageContainingAll("cvLoss", "numeric");
    assertThatThrownBy(
            () -> Data.classifier(0, 1).family(Family.POISSON).build().train(Data.labels("a", "b")))
        .isInstanceOf(PropertyException.class)
        .hasMessageContainingAll("family", "nominal");
  }

  @ParameterizedTest
  @CsvSource({"tr, IDENTITY", "tr, identity", "de, Identity"})
  void letterCaseAndLocaleChangeNothing(String language, String word) {
    var expected =
        IILassoRegressionTrainer.builder()
            .similarity(Similarity.IDENTITY)
            .build()
            .train(Data.orthogonal());
    Locale before = Locale.getDefault();
    Locale.setDefault(Locale.forLanguageTag(language));
    try {
      assertThat(configured("similarity", word).train(Data.orthogonal()).getReport())
          .isEqualTo(expected.getReport());
      assertThatThrownBy(() -> configured("maxIterations", "0"))
          .hasMessageContaining("maxIterations");
    } finally {
      Locale.setDefault(before);
    }
  }

  @Test
  void aSimilarityFileIsReadByName(@TempDir Path folder) throws IOException {
    Path file = folder.resolve("similarity.csv");
    Files.writeString(file, ";c;b;a\n\nc;0;0;0\nb;0;0;0\na;0;0;0,5\n", StandardCharsets.UTF_16);
    var trainer = Data.regressor(1, 0.5).similarity(Similarity.MATRIX).similarityFile(file).build();
    // a = (3 - lambda) / (1 + lambda * alpha * 0.5)
    assertThat(Data.weights(trainer.train(Data.orthogonal()), "y"))
        .containsExactly(new double[] {2, -0.5, 0}, within(1e-7));
    Helpers.testConfigurableRoundtrip(trainer);

    Files.writeString(file, ",a,b\na,0,1\nb,2,0\n");
    assertThatThrownBy(() -> trainer.train(Data.orthogonal()))
        .hasMessageContainingAll("similarityFile", "row 'a', column 'b'");
  }

  @Test
  void trainersSurviveTribuosRoundTrips() {
    var trainer =
        IILassoClassificationTrainer.builder()
            .alpha(0.1, 1)
            .similarity(Similarity.GROUPS)
            .groups(Map.of("a, b", "g"))
            .lambdaMinRatio(0.01)
            .start(Start.LASSO)
            .restarts(2)
            .maxCorrelation(0.4)
            .positive("yes")
            .numThreads(1)
            .tolerance(1e-6)
            .groupThreshold(0.5)
            .build();
    Helpers.testConfigurableRoundtrip(trainer);
    Helpers.testConfigurableRoundtrip(new IILassoRegressionTrainer());
    Helpers.testProvenanceMarshalling(trainer.getProvenance());
    assertThat(trainer.toString())
        .contains(
            "alpha=0.1,1.0",
            "lambdaMinRatio=0.01",
            "start=LASSO",
            "restarts=2",
            "maxCorrelation=0.4",
            "positive=yes",
            "numThreads=1",
            "tolerance=1.0E-6",
            "groupThreshold=0.5",
            "seed=12345");
  }

  @Test
  void positiveChoosesTheModelledLabel() {
    var data = Data.quarters();
    var model = Data.classifier(0, 0).positive("a").build().train(data);
    var loaded = (IILassoClassificationModel) Model.deserialize(model.serialize());
    assertThat(loaded.getWeights()).containsOnlyKeys("a");
    assertThat(Data.weights(loaded, "a")[0]).isCloseTo(-Math.log(9), within(1e-6));
    assertThat(Data.probability(loaded, data.getExample(7), "p")).isCloseTo(0.75, within(1e-6));
    assertThat(loaded.getExcuse(data.getExample(7)).orElseThrow().excuse("p").get(0).getB())
        .isCloseTo(Math.log(3), within(1e-6));
    assertThatThrownBy(() -> Data.classifier(0, 0).positive("q").build().train(data))
        .isInstanceOf(PropertyException.class)
        .hasMessageContainingAll("positive", "'q'", "a, p");
  }

  @Test
  void maxCorrelationKeepsCorrelatedFeaturesApart() {
    // y = 2a + b, where a and b = a + noise of the same variance have a correlation of 0.707.
    double[][] rows = new double[40][];
    for (int i = 0; i < rows.length; i++) {
      double a = i % 2 * 2 - 1;
      double b = a + (i >> 1) % 2 * 2 - 1;
      rows[i] = new double[] {2 * a + b, a, b};
    }
    var data = Data.numbers(rows);
    var builder = IILassoRegressionTrainer.builder();
    assertThat(builder.build().train(data).getActiveFeatures().get("y")).containsExactly("a", "b");
    assertThat(builder.maxCorrelation(0.5).build().train(data).getActiveFeatures().get("y"))
        .hasSize(1);
  }
}
