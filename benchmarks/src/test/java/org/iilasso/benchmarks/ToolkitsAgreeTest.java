package org.iilasso.benchmarks;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.InputStreamReader;
import java.nio.charset.StandardCharsets;
import org.iilasso.Equation;
import org.iilasso.Model;
import org.iilasso.Term;
import org.iilasso.tribuo.IILassoClassificationTrainer;
import org.iilasso.tribuo.IILassoRegressionTrainer;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import weka.core.Instances;

class ToolkitsAgreeTest {
  @ParameterizedTest
  @CsvSource({
    "linear, 3, 0.2",
    "linear, 0.3, 0.02",
    "weighted, 3, 0.02",
    "logistic, 3, 0.005",
    "logistic, 0.3, 0.03",
    "multinomial, 1, 0.01"
  })
  void wekaAndTribuoGiveTheSameCoefficientsUnderTheRatioSimilarity(
      String name, double alpha, double lambda) throws Exception {
    Instances data =
        new Instances(
            new InputStreamReader(
                getClass().getResourceAsStream("/reference/" + name + ".arff"),
                StandardCharsets.UTF_8));
    data.setClassIndex(24);
    // Tribuo sorts features by name, so these names give it another order than Weka's.
    for (int j = 0; j < 24; j++) {
      data.renameAttribute(j, "g" + (7 * j + 5) % 24);
    }
    weka.classifiers.functions.IILasso classifier = new weka.classifiers.functions.IILasso();
    classifier.setOptions(new String[] {"-alpha", "" + alpha, "-lambda", "" + lambda});
    classifier.buildClassifier(data);
    Model tribuo =
        data.classAttribute().isNominal()
            ? IILassoClassificationTrainer.builder()
                .alpha(alpha)
                .lambda(lambda)
                .build()
                .train(Toolkits.labelled(data))
                .getFit()
            : IILassoRegressionTrainer.builder()
                .alpha(alpha)
                .lambda(lambda)
                .build()
                .train(Toolkits.numeric(data))
                .getFit();
    assertThat(tribuo.attributes()).isNotEqualTo(classifier.model().attributes());
    assertThat(tribuo.size()).isGreaterThan(2);
    for (int e = 0; e < tribuo.equations().size(); e++) {
      Equation expected = classifier.model().equations().get(e);
      Equation found = tribuo.equations().get(e);
      assertThat(found.terms())
          .extracting(Term::name)
          .isEqualTo(expected.terms().stream().map(Term::name).toList());
      expected
          .terms()
          .forEach(
              term ->
                  assertThat(found.coefficient(term.name()))
                      .isCloseTo(term.coefficient(), within(1e-8)));
      assertThat(found.intercept()).isCloseTo(expected.intercept(), within(1e-8));
    }
  }
}
