package org.iilasso.internal.signals;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import org.iilasso.Frame;
import org.iilasso.ModelKind;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class EvidenceTest {
  private static Evidence of(double... factors) {
    String[] names = Frame.names("n", factors.length);
    Scales scales = new Scales(new Frame(1, 10).noise(10).target(i -> i), ModelKind.LINEAR);
    return Evidence.of(
        scales.weighing, scales.blocks(names), Arrays.stream(factors).map(Math::log).toArray());
  }

  @Test
  void theOddsAreTheSumOfTheFactorsOverTheAttributes() {
    Evidence evidence = of(20, 70, 10);
    assertThat(evidence.logOdds).isCloseTo(Math.log(10), within(1e-12));
    assertThat(evidence.shares).containsExactly(new double[] {0.2, 0.7, 0.1}, within(1e-12));
    assertThat(evidence.likeliest().attribute).isOne();
    assertThat(evidence.among(t -> t != 1).shares)
        .containsExactly(new double[] {2.0 / 3, 1.0 / 3}, within(1e-12));
    assertThat(evidence.atMost(1).logOdds).isOne();
  }

  @Test
  void candidatesReachNinetyFivePercentAndKeepTiesTogether() {
    assertThat(of(4, 90, 6).candidates()).containsExactly(1, 2);
    assertThat(of(94, 2.5, 2.5 - 1e-9, 1).candidates()).containsExactly(0, 1, 2);
  }

  private static Scales twins(ModelKind kind, double effect, IntToDoubleFunction change) {
    Frame frame = new Frame(2, 60).normal("a").like("b", "a", 0.9).noise(3);
    frame.target(kind, i -> effect * frame.at("a", i));
    Arrays.setAll(frame.y, i -> frame.y[i] + change.applyAsDouble(i));
    return new Scales(frame, kind);
  }

  private static Evidence plain(Scales scales, Baseline given) {
    List<Block> rivals = scales.blocks("a", "b");
    return Evidence.of(scales.weighing, rivals, given.logFactors(rivals));
  }

  @Test
  void normalNoiseIsWeighedByItsLikelihood() {
    Scales scales = twins(ModelKind.LINEAR, 0.8, i -> 0);
    assertThat(Evidence.weigh(scales.given(), scales.blocks("a", "b")).logOdds)
        .isGreaterThan(3)
        .isEqualTo(plain(scales, scales.given()).logOdds);
  }

  @ParameterizedTest
  @CsvSource({"LINEAR, 1, 30", "POISSON, 0.7, 12", "POISSON, 0.2, 12"})
  void wildNoiseIsWeighedByRanksWhichForCountsOnlyCastDoubt(
      ModelKind kind, double effect, double outlier) {
    Scales scales = twins(kind, effect, i -> i % 20 == 3 ? outlier : 0);
    Evidence plain = plain(scales, scales.given());
    Evidence ranks = plain(scales, scales.given().ranked());
    Evidence evidence = Evidence.weigh(scales.given(), scales.blocks("a", "b"));
    assertThat(evidence.logOdds)
        .isCloseTo(
            kind == ModelKind.LINEAR ? ranks.logOdds : Math.min(plain.logOdds, ranks.logOdds + 2),
            within(1e-9));
    assertThat(evidence.shares[0]).isCloseTo((plain.shares[0] + ranks.shares[0]) / 2, within(1e-9));
  }
}
