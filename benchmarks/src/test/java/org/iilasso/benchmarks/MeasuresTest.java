package org.iilasso.benchmarks;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import org.iilasso.Option;
import org.junit.jupiter.api.Test;

/** The instruments of the benchmarks. */
class MeasuresTest {
  @Test
  void theViolationIsZeroAtTheSoftThresholdAndGrowsBesideIt() {
    Workload data =
        new Workload(1, new double[][] {{2}, {-2}}, new int[0][], new double[] {3, -3}, 0);
    List<Coefficients> path = WholePath.of(data, Map.of(Option.ALPHA, "0", Option.LAMBDA, "1"));
    assertThat(path.get(0).vectors.get(0).get(0)).isCloseTo(1, within(1e-12));
    assertThat(new Stationarity(data).largest(path, new double[] {1})).isCloseTo(0, within(1e-12));
    assertThat(new Stationarity(data).largest(path, new double[] {0.75}))
        .isCloseTo(0.25, within(1e-12));
  }

  @Test
  void theTrueCoefficientsLeaveOnlyTheNoise() {
    double error =
        IntStream.range(0, 200)
            .mapToDouble(
                repetition -> {
                  PaperDesign design = new PaperDesign(repetition);
                  Coefficients truth = new Coefficients(1);
                  IntStream.range(0, 100)
                      .filter(j -> design.truth[j] != 0)
                      .forEach(j -> truth.vectors.get(0).put(j, design.truth[j]));
                  assertThat(design.score(truth))
                      .extracting("estimation", "size")
                      .containsExactly(0.0, 10.0);
                  return design.score(truth).prediction();
                })
            .average()
            .orElseThrow();
    assertThat(error).isCloseTo(1, within(0.05));
  }

  @Test
  void aSetRecursWhereAnotherFoldHasOneThatOverlapsIt() {
    assertThat(
            RealDataReport.recurrence(
                List.of(List.of(Set.of(1, 2), Set.of(7)), List.of(Set.of(2, 3)), List.of())))
        .isCloseTo(2.0 / 6, within(1e-12));
  }

  @Test
  void coverageCountsSetsAndPowerCountsTrueFeatures() {
    Planted draw =
        new Planted(new PaperDesign(1).training, Map.of(1, 1.0, 2, 1.0, 3, 1.0, 4, 1.0), false);
    assertThat(
            SignalsReport.score(
                List.of(draw), List.of(List.of(Set.of(1, 2, 9), Set.of(8), Set.of(2, 7)))))
        .isEqualTo("0.67, 0.50, 2.0");
  }
}
