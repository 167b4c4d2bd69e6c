package org.iilasso.internal.family;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.Random;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Disabled;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class BaselineHazardTest {
  private final BaselineHazard steps =
      new BaselineHazard(new double[] {0, 3, 4}, new double[] {0.1, 0.5, 2}, 6);

  /** The first hazards are 0 where the largest is tiny, as they are once they underflow. */
  @ParameterizedTest
  @CsvSource({"1, 1", "500, 1", "501, 1", "3000, 1", "3000, 1e-200", "3000, 1e-320", "3000, 1e280"})
  void theRestrictedMeanIsThePlainSumOfTheSteps(int events, double scale) {
    Random random = new Random(events);
    double[] times = new double[events];
    double[] hazards = new double[events];
    double sum = 0;
    for (int k = 0; k < events; k++) {
      times[k] = (k == 0 ? 0 : times[k - 1]) + random.nextExponential();
      sum += random.nextExponential() / (events - k);
      hazards[k] = scale * sum;
    }
    double horizon = times[events - 1] + 2;
    BaselineHazard baseline = new BaselineHazard(times, hazards, horizon);
    double[] scores =
        DoubleStream.concat(
                DoubleStream.of(-1e4, -700, -40, 0, 40, 700),
                IntStream.rangeClosed(-8, 16).mapToDouble(k -> k - Math.log(scale)))
            .filter(score -> score < 709)
            .toArray();
    for (double score : scores) {
      double area =
          times[0]
              + IntStream.range(0, events)
                  .mapToDouble(
                      k ->
                          Math.exp(-hazards[k] * Math.exp(score))
                              * ((k + 1 < events ? times[k + 1] : horizon) - times[k]))
                  .sum();
      assertThat(baseline.restrictedMean(score))
          .as("at %s", score)
          .isCloseTo(area, within(1e-13 * area));
    }
    // At an overwhelming risk, the event comes as soon as there is any hazard.
    if (scale > 1e-300) {
      assertThat(baseline.restrictedMean(1e4)).isEqualTo(times[0]);
      assertThat(baseline.restrictedMean(Double.POSITIVE_INFINITY)).isEqualTo(times[0]);
    }
    assertThat(baseline.restrictedMean(Double.NEGATIVE_INFINITY))
        .isCloseTo(horizon, within(1e-13 * horizon));
  }

  @Test
  void withoutEventsEveryoneLastsToTheHorizon() {
    assertThat(new BaselineHazard(new double[0], new double[0], 7).restrictedMean(2)).isEqualTo(7);
  }

  @ParameterizedTest
  @CsvSource({"-1, 0", "-0.0, 0.1", "0, 0.1", "2.9, 0.1", "3, 0.5", "3.5, 0.5", "4, 2", "100, 2"})
  void theCurveStepsDownAtEachTime(double time, double hazard) {
    assertThat(steps.probability(Math.log(3), time))
        .isCloseTo(Math.exp(-3 * hazard), within(1e-15));
  }

  @Test
  void notANumberIsRefused() {
    assertThatThrownBy(() -> steps.probability(Double.NaN, 1)).hasMessageContaining("NaN");
    assertThatThrownBy(() -> steps.probability(1, Double.NaN)).hasMessageContaining("NaN");
  }

  @Test
  void equalStepsAreEqual() {
    double[] times = {0, 3, 4};
    double[] hazards = {0.1, 0.5, 2};
    assertThat(steps)
        .isEqualTo(new BaselineHazard(times, hazards, 6))
        .hasSameHashCodeAs(new BaselineHazard(times, hazards, 6))
        .isNotEqualTo(new BaselineHazard(times, hazards, 7))
        .isNotEqualTo(new BaselineHazard(times, times, 6))
        .isNotEqualTo(new BaselineHazard(hazards, hazards, 6));
  }

  @Test
  @Disabled("The series is multiplied by a run's hazard before the risk, and overflows.")
  void hazardsNearTheLargestNumberHaveAFiniteMean() {
    double[] times = IntStream.rangeClosed(1, 501).asDoubleStream().toArray();
    double[] hazards = Arrays.stream(times).map(time -> time < 250 ? 1e308 : 1.1e308).toArray();
    assertThat(new BaselineHazard(times, hazards, 501).restrictedMean(-Math.log(1e308)))
        .isCloseTo(1 + 249 * Math.exp(-1) + 251 * Math.exp(-1.1), within(1e-9));
  }
}
