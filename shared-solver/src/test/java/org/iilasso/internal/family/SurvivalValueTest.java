package org.iilasso.internal.family;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.iilasso.Survival;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Breslow's hazard, Harrell's concordance and Kaplan and Meier's curves, by their definitions. */
class SurvivalValueTest {
  private static final int ROWS = 24;

  private final Random random = new Random(1);
  private final Targets all =
      new Targets(
          random.ints(ROWS, 0, 10).asDoubleStream().toArray(),
          random.doubles(ROWS, 0.2, 1).toArray(),
          new double[0],
          IntStream.range(0, ROWS).mapToDouble(i -> i % 3 > 0 ? 1 : 0).toArray());
  private final double[] scores = random.ints(ROWS, -3, 4).asDoubleStream().toArray();

  private static double[] values(List<Double> list) {
    return list.stream().mapToDouble(value -> value).toArray();
  }

  private static double[] eventTimes(Targets rows) {
    return IntStream.range(0, rows.y.length)
        .filter(i -> rows.events[i] == 1)
        .mapToDouble(i -> rows.y[i])
        .distinct()
        .sorted()
        .toArray();
  }

  private static double hazard(Targets rows, double[] risk, double time) {
    double deaths = 0;
    double atRisk = 0;
    for (int i = 0; i < rows.y.length; i++) {
      deaths += rows.y[i] == time ? rows.weights[i] * rows.events[i] : 0;
      atRisk += rows.y[i] >= time ? rows.weights[i] * Math.exp(risk[i]) : 0;
    }
    return deaths / atRisk;
  }

  private double concordance(double[] risk) {
    double agreeing = 0;
    double pairs = 0;
    for (int i = 0; i < ROWS; i++) {
      for (int k = 0; k < ROWS; k++) {
        boolean outlasts = all.y[k] > all.y[i] || (all.y[k] == all.y[i] && all.events[k] == 0);
        if (all.events[i] == 1 && outlasts) {
          agreeing += all.weights[i] * all.weights[k] * (1 + Math.signum(risk[i] - risk[k])) / 2;
          pairs += all.weights[i] * all.weights[k];
        }
      }
    }
    return agreeing / pairs;
  }

  @Test
  void theBaselineIsBreslows() {
    Survival survival = SurvivalValue.of(all, scores, "");
    double[] times = eventTimes(all);
    double[] cumulative = Arrays.stream(times).map(time -> hazard(all, scores, time)).toArray();
    Arrays.parallelPrefix(cumulative, Double::sum);
    assertThat(values(survival.times())).containsExactly(times);
    assertThat(values(survival.cumulativeHazard())).containsExactly(cumulative, within(1e-12));
    assertThat(survival.events()).isEqualTo(16);
    assertThat(survival.horizon()).isEqualTo(Arrays.stream(all.y).max().orElseThrow());
    assertThat(survival.probability(0, times[2]))
        .isCloseTo(Math.exp(-cumulative[2]), within(1e-12));
    // The times are whole numbers, so the curve is level between them.
    assertThat(survival.restrictedMean(1))
        .isCloseTo(
            IntStream.range(0, (int) survival.horizon())
                .mapToDouble(time -> survival.probability(1, time))
                .sum(),
            within(1e-12));
  }

  @Test
  void concordanceCountsTiesHalf() {
    double[] tied = IntStream.range(0, ROWS).mapToDouble(i -> i % 5 == 0 ? -0.0 : i % 4).toArray();
    for (double[] risk : List.of(scores, tied)) {
      assertThat(SurvivalValue.of(all, risk, "").trainingConcordance())
          .isCloseTo(concordance(risk), within(1e-12));
    }
  }

  @Test
  void eachThirdOfTheHeldOutScoresHasItsProductLimitCurve() {
    List<Survival.RiskGroup> groups =
        KaplanMeier.byRisk(all, IntStream.range(0, ROWS).asDoubleStream().toArray());
    assertThat(groups).extracting(Survival.RiskGroup::rows).containsExactly(8, 8, 8);
    for (int g = 0; g < 3; g++) {
      Targets rows = all.on(IntStream.range(8 * g, 8 * g + 8).toArray());
      double[] times = eventTimes(rows);
      double[] curve =
          DoubleStream.concat(
                  Arrays.stream(times).map(time -> 1 - hazard(rows, new double[8], time)),
                  DoubleStream.of(1))
              .toArray();
      Arrays.parallelPrefix(curve, (a, b) -> a * b);
      assertThat(values(groups.get(g).times()))
          .startsWith(times)
          .endsWith(Arrays.stream(rows.y).max().orElseThrow());
      assertThat(values(groups.get(g).survival())).containsExactly(curve, within(1e-12));
    }
  }

  @Test
  void equalScoresStayInOneGroupAndNoScoresGiveNone() {
    double[] heldOut = IntStream.range(0, ROWS).mapToDouble(i -> i < 20 ? 1 : 2).toArray();
    assertThat(KaplanMeier.byRisk(all, heldOut))
        .extracting(Survival.RiskGroup::rows)
        .containsExactly(20, 4);
    assertThat(SurvivalValue.of(all, scores, "").riskGroups()).isEmpty();
  }

  @ParameterizedTest
  @ValueSource(doubles = {-1000, 1000})
  void scoresThatLeaveNoBaselineAreRefused(double score) {
    Arrays.fill(scores, score);
    assertThatThrownBy(() -> SurvivalValue.of(all, scores, ""))
        .hasMessageContaining("risk scores are too large");
  }

  @Test
  void aTimeOfMinusZeroIsZero() {
    Arrays.setAll(all.y, i -> i % 4);
    Survival expected = SurvivalValue.of(all, scores, "");
    Arrays.setAll(all.y, i -> i % 8 == 0 ? -0.0 : i % 4);
    assertThat(SurvivalValue.of(all, scores, "")).isEqualTo(expected);
  }
}
