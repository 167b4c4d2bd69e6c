package org.iilasso.weka;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import org.junit.jupiter.api.Test;
import weka.attributeSelection.IILassoAttributeEval;
import weka.classifiers.functions.IILasso;
import weka.classifiers.functions.PenalizedRegression;
import weka.core.Instances;
import weka.core.Utils;

/** The options that say which model is wanted reach the solver from every scheme. */
class ModelChoiceTest {
  /** A higher dose speaks for the first label, which looks like a flag. */
  private static Instances doses() throws Exception {
    return Fixtures.arff(
        """
        @relation r
        @attribute dose numeric
        @attribute y {-1,1}
        @data
        1,1
        2,1
        3,1
        4,-1
        5,1
        6,-1
        7,-1
        8,-1
        """);
  }

  @Test
  void thePositiveLabelTurnsTheSignsAndKeepsWekasOrderOfProbabilities() throws Exception {
    Instances data = doses();
    for (PathClassifier classifier : List.of(new IILasso(), new PenalizedRegression())) {
      String fixed = "-folds 0 -lambda 0.05";
      double[] usual = Fixtures.train(classifier, fixed, data).distributionForInstance(data.get(7));
      assertThat(classifier.model().equations().get(0).terms().get(0).coefficient()).isNegative();
      Fixtures.train(classifier, fixed + " -positive -1", data);
      assertThat(classifier.model().equations().get(0).terms().get(0).coefficient()).isPositive();
      assertThat(classifier.distributionForInstance(data.get(7)))
          .containsExactly(usual, within(1e-6));
      assertThat(usual[0]).isGreaterThan(0.5);
    }
  }

  @Test
  void theEvaluatorConstrainsSignsTowardsThePositiveLabel() throws Exception {
    IILassoAttributeEval evaluator = new IILassoAttributeEval();
    evaluator.setOptions(Utils.splitOptions("-alpha 1 -lambda 0.05 -non-negative"));
    evaluator.buildEvaluator(doses());
    assertThat(evaluator.evaluateAttribute(0)).isZero();
    evaluator.setPositive("-1");
    evaluator.buildEvaluator(doses());
    assertThat(evaluator.evaluateAttribute(0)).isPositive();
  }

  @Test
  void anUnknownPositiveLabelFails() {
    assertThatThrownBy(() -> Fixtures.train("-positive maybe", doses()))
        .hasMessageContaining("'maybe'");
  }

  @Test
  void theLimitOnCorrelationHolds() throws Exception {
    String lasso = "-alpha 0 -select min -folds 3 -num-lambdas 20";
    assertThat(Fixtures.train(lasso, Fixtures.example()).getMeasure("measureMaxCorrelation"))
        .isGreaterThan(0.5);
    assertThat(
            Fixtures.train(lasso + " -max-correlation 0.5", Fixtures.example())
                .getMeasure("measureMaxCorrelation"))
        .isLessThanOrEqualTo(0.5);
  }
}
