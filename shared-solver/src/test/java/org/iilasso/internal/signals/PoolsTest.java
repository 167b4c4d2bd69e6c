package org.iilasso.internal.signals;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.function.IntToDoubleFunction;
import org.iilasso.Frame;
import org.iilasso.ModelKind;
import org.iilasso.Options;
import org.iilasso.internal.state.Solution;
import org.junit.jupiter.api.Test;

/** The pools of a model that selects given features. */
class PoolsTest {
  private static Pooling pooling(Scales scales, String... selected) {
    return new Pooling(scales.weighing.training, scales.selecting(selected), scales.clusters);
  }

  private static List<String> members(Scales scales, PooledFeature pool) {
    return Arrays.stream(pool.members).mapToObj(scales.weighing.schema::name).toList();
  }

  /** Each of a, b and c is a noisier reading of p than the last, and so are d, e and f of q. */
  private static Frame readings() {
    Frame frame = new Frame(1, 64);
    IntToDoubleFunction p = i -> Algebra.wave(1, i);
    IntToDoubleFunction q = i -> 0.3 * Algebra.wave(1, i) + Algebra.wave(2, i);
    for (int k = 0; k < 6; k++) {
      int own = k;
      frame.add(
          "abcdef".substring(k, k + 1),
          i ->
              (own < 3 ? p : q).applyAsDouble(i)
                  + (0.3 + 0.05 * (own % 3)) * Algebra.wave(3 + own, i));
    }
    return frame.target(i -> 2 * p.applyAsDouble(i) + q.applyAsDouble(i) + 2 * Algebra.wave(32, i));
  }

  @Test
  void theLikeliestMembersComeFirstAndFillThePool() {
    Scales two = new Scales(readings(), Options.builder().pool(2));
    assertThat(members(two, pooling(two, "c").pools().get(0))).containsExactly("a", "b");
  }

  @Test
  void copiesLabelsAndUnpenalisedFeaturesDoNotJoin() {
    Frame frame = readings();
    frame.add("copy", i -> 3 * frame.at("a", i)).add("high", i -> 1 - i % 2, "no", "yes");
    Scales scales = new Scales(frame, Options.builder().pool(9).penaltyFactors(Map.of("b", 0.0)));
    assertThat(members(scales, pooling(scales, "a").pools().get(0))).containsExactly("a", "c");
    assertThat(members(scales, pooling(scales, "high").pools().get(0))).containsExactly("high=yes");
  }

  @Test
  void aMemberWithUnderTwoPercentOfTheWeightIsDropped() {
    PooledFeature pool =
        new PooledFeature(
            new Scales(readings(), ModelKind.LINEAR).weighing.design,
            0,
            0,
            1,
            new int[] {0, 1, 2},
            new double[] {97, -2, 1});
    assertThat(pool.weights).containsExactly(97 / 99.0, -2 / 99.0);
  }

  @Test
  void aLimitOnSizeDropsTheMemberThatAddsLeast() {
    Scales scales = new Scales(readings(), Options.builder().pool(3).maxFeatures(5));
    Solution selected =
        scales.selecting("a", "d").with(new int[] {0, 3}, new int[2], new double[] {0.6, 0.1});
    assertThat(new Pooling(scales.weighing.training, selected, scales.clusters).pools())
        .extracting(pool -> pool.members.length)
        .containsExactly(3, 2);
  }

  @Test
  void classesThatPreferDifferentMembersGoBackToTheSelectedOneUnderALimit() {
    Frame frame = new Frame(1, 200).normal("a").like("first", "a", 0.8).like("second", "a", -0.8);
    frame.target(
        i -> frame.drawClass(2 * frame.at("first", i), 2 * frame.at("second", i), 0),
        Frame.names("c", 3));
    Scales scales = new Scales(frame, Options.builder().pool(2).maxFeatures(1));
    Solution selected =
        new Solution(new double[3], new int[2], new int[] {0, 1}, new double[] {1, -1}, 0, 0, true);
    assertThat(new Pooling(scales.weighing.training, selected, scales.clusters).solution().features)
        .containsExactly(0, 0);
  }

  @Test
  void theCorrelationOfTwoPoolsIsThatOfTheirMeans() {
    Scales scales = new Scales(readings(), Options.builder().pool(3));
    Pooling pooling = pooling(scales, "a", "d");
    double[][] means = new double[2][];
    for (int s = 0; s < 2; s++) {
      PooledFeature pool = pooling.pools().get(s);
      double[][] z = scales.standardised(members(scales, pool).toArray(String[]::new));
      means[s] =
          Algebra.standardised(
              Algebra.vector(64, i -> Algebra.dot(pool.weights, Algebra.vector(3, t -> z[t][i]))));
    }
    List<Double> visited = new ArrayList<>();
    pooling.forEachRow(
        0,
        new int[] {0, 3},
        (row, correlations) -> Arrays.stream(correlations, 0, row).forEach(visited::add));
    assertThat(visited).hasSize(1);
    assertThat(visited.get(0)).isCloseTo(Algebra.dot(means[0], means[1]) / 64, within(1e-9));
  }
}
