package org.iilasso.tribuo;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.tribuo.WeightedExamples;
import org.tribuo.classification.Label;
import org.tribuo.classification.ensemble.AdaBoostTrainer;
import org.tribuo.classification.evaluation.LabelEvaluator;
import org.tribuo.ensemble.BaggingTrainer;
import org.tribuo.ensemble.EnsembleExcuse;
import org.tribuo.evaluation.CrossValidation;
import org.tribuo.hash.HashingTrainer;
import org.tribuo.hash.MessageDigestHasher;
import org.tribuo.regression.Regressor;
import org.tribuo.regression.ensemble.AveragingCombiner;
import org.tribuo.test.Helpers;
import org.tribuo.transform.TransformTrainer;
import org.tribuo.transform.TransformationMap;
import org.tribuo.transform.transformations.LinearScalingTransformation;

class WrappersTest {
  @Test
  void transformTrainerChangesNoPredictionByRescaling() {
    var scaling = new TransformationMap(List.of(new LinearScalingTransformation(0, 1)));
    var model =
        new TransformTrainer<>(Data.regressor(0, 0.5).build(), scaling).train(Data.orthogonal());
    assertThat(Data.predict(model, Data.query(1, -1, 1))).isCloseTo(13, within(1e-9));
  }

  @Test
  void baggingAveragesOneInvocationForEachMember() {
    var trainer = Data.regressor(0, 0).build();
    var line =
        Data.numbers(
            IntStream.range(0, 20)
                .mapToObj(i -> new double[] {1 + 2 * i, i})
                .toArray(double[][]::new));
    var model = new BaggingTrainer<>(trainer, new AveragingCombiner(), 3).train(line);
    assertThat(Data.predict(model, Data.query(50))).isCloseTo(101, within(1e-5));
    assertThat(trainer.getInvocationCount()).isEqualTo(3);
    Helpers.testModelProtoSerialization(model, Regressor.class, line);
  }

  @Test
  void boostingReweightsTheExamples() {
    var data = Data.classification("logistic");
    var model = new AdaBoostTrainer(Data.classifier(1, 0.03).build(), 3).train(data);
    var members =
        ((EnsembleExcuse<Label>) model.getExcuse(data.getExample(0)).orElseThrow())
            .getInnerExcuses();
    // The members see the same rows, so only the weights can make them differ.
    assertThat(new IILassoClassificationTrainer()).isInstanceOf(WeightedExamples.class);
    assertThat(members)
        .map(member -> member.getPrediction().getOutputScores().get("yes").getScore())
        .hasSize(3)
        .doesNotHaveDuplicates();
    assertThat(new LabelEvaluator().evaluate(model, data).balancedErrorRate()).isLessThan(0.3);
  }

  @Test
  void crossValidationBeatsChance() {
    var folds =
        new CrossValidation<>(
                Data.classifier(0.3, 0.03).build(),
                Data.classification("multinomial"),
                new LabelEvaluator(),
                3)
            .evaluate();
    assertThat(folds).hasSize(3).allMatch(fold -> fold.getA().balancedErrorRate() < 0.55);
  }

  @Test
  void hashedFeaturesPredictAsNamedOnes() {
    var trainer =
        new HashingTrainer<>(
            Data.regressor(0, 0.5).build(), new MessageDigestHasher("SHA-256", "some long salt"));
    assertThat(Data.predict(trainer.train(Data.orthogonal()), Data.query(1, -1, 1)))
        .isCloseTo(13, within(1e-9));
  }
}
