package org.iilasso.tribuo;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.stream.IntStream;
import org.iilasso.Evaluation;
import org.junit.jupiter.api.Test;
import org.tribuo.regression.Regressor;

class EvaluationTest {
  @Test
  void leavingOneOutGivesTheClosedFormOfTheMean() {
    var data =
        Data.of(
            new org.tribuo.regression.RegressionFactory(),
            IntStream.of(1, 2, 3, 10)
                .mapToObj(
                    y ->
                        Data.example(
                            new Regressor(new String[] {"y", "z"}, new double[] {y, 2 * y}),
                            y % 3 + y / 9.0))
                .toList());
    var trainer = Data.regressor(1, 100).build();
    Evaluation evaluation = trainer.evaluate(data, "z");
    // Each residual about the mean of 8 grows by n / (n - 1).
    assertThat(evaluation.figure("squared error").orElseThrow().estimate().value())
        .isCloseTo((36 + 16 + 4 + 144) / 4.0 * 16 / 9, within(1e-9));
    assertThat(evaluation.predictions().get(3).value()).isCloseTo(4, within(1e-9));
    assertThat(trainer.getInvocationCount()).isZero();
    assertThatThrownBy(() -> trainer.evaluate(data)).hasMessageContaining("[y, z]");
  }

  @Test
  void survivalIsJudgedByItsConcordance() {
    Evaluation evaluation = Data.cox(1, 0.06).build().evaluate(Data.regression("survival"));
    assertThat(evaluation.figure("concordance").orElseThrow().estimate().value())
        .isBetween(0.6, 0.9);
    assertThat(evaluation.figure("squared error")).isEmpty();
  }
}
