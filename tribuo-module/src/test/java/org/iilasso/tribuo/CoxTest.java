package org.iilasso.tribuo;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalStateException;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import com.oracle.labs.mlrg.olcut.config.PropertyException;
import com.oracle.labs.mlrg.olcut.util.Pair;
import java.util.stream.Stream;
import org.iilasso.Family;
import org.junit.jupiter.api.Test;
import org.tribuo.Feature;
import org.tribuo.regression.Regressor;

class CoxTest {
  /** Events at the times 1 and 2 among three rows, so the hazard sums to 1/3 and then 5/6. */
  @Test
  void anEmptyModelHasBreslowsCurveAndPredictsItsArea() {
    var data =
        Data.numbers(
            new double[] {1, 5, 1, 0}, new double[] {2, 3, 1, 0}, new double[] {4, 4, 0, 0});
    var model = Data.cox(0, 100).event("b").offset("c").build().train(data);
    var twiceTheHazard = Data.query(9, Double.NaN, Math.log(2));
    double[] curve = {Math.exp(-2 / 3.0), Math.exp(-5 / 3.0)};
    assertThat(model.riskScore(twiceTheHazard)).isCloseTo(Math.log(2), within(1e-12));
    assertThat(model.survivalCurve(twiceTheHazard)).containsExactly(curve, within(1e-12));
    assertThat(Data.predict(model, twiceTheHazard))
        .isCloseTo(1 + curve[0] + 2 * curve[1], within(1e-12));
  }

  @Test
  void theExcuseSumsToTheRiskScoreWhichAveragesZero() {
    var data = Data.regression("survival");
    var model = Data.cox(1, 0.06).pool(3).build().train(data);
    var example = data.getExample(0);
    assertThat(
            model.getExcuse(example).orElseThrow().excuse("y").stream()
                .mapToDouble(Pair::getB)
                .sum())
        .isNotZero()
        .isCloseTo(model.riskScore(example), within(1e-12));
    assertThat(data.getData().stream().mapToDouble(model::riskScore).sum())
        .isCloseTo(0, within(1e-9));
  }

  @Test
  void theEventMayBeAFieldWhoseLabelPositiveNames() {
    var numeric = Data.regression("tied");
    var labelled =
        Data.mapFeatures(
            numeric,
            f ->
                Stream.of(
                    f.getName().equals("event")
                        ? new Feature(f.getValue() == 1 ? "event@gone" : "event@here", 1)
                        : f));
    var expected = Data.cox(0, 0.06).build().train(numeric);
    var model = Data.cox(0, 0.06).positive("gone").build().train(labelled);
    assertThat(model.survivalCurve(labelled.getExample(3)))
        .containsExactly(expected.survivalCurve(numeric.getExample(3)), within(1e-9));
  }

  @Test
  void oneEventServesOneOutput() {
    var data =
        Data.mapOutputs(
            Data.regression("tied"),
            e -> new Regressor(new String[] {"t", "u"}, new double[] {1, 2}));
    assertThatThrownBy(() -> Data.cox(0, 1).build().train(data))
        .isInstanceOf(PropertyException.class)
        .hasMessageContainingAll("family", "[t, u]");
  }

  @Test
  void aPoissonModelHasNoRiskScore() {
    var model = Data.regressor(0, 1).family(Family.POISSON).build().train(Data.orthogonal());
    assertThatIllegalStateException()
        .isThrownBy(() -> model.riskScore(Data.query(1)))
        .withMessageContaining("no Cox model");
  }
}
