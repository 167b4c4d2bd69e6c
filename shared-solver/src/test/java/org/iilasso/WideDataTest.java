package org.iilasso;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.iilasso.internal.model.Spread;
import org.junit.jupiter.api.Test;

/** Tuning on the features that come close to the Lasso loses neither a signal nor accuracy. */
class WideDataTest {
  /** The second true feature only takes the noise out of the first, and shows nothing alone. */
  private static Frame data() {
    Frame frame = new Frame(1, 100).add("g", i -> i % 3, "p", "q", "r").noise(16_000);
    double[] signal = frame.random.doubles(100, -3, 3).toArray();
    frame.normal("hidden");
    double[] hidden = frame.column("hidden");
    return frame
        .add("shown", i -> signal[i] + hidden[i])
        .target(i -> signal[i] + (i % 3 == 2 ? 2 : 0) + 0.5 * frame.random.nextGaussian());
  }

  @Test
  void screenedFoldsGiveTheLossesAndTheSignalsOfAllFeatures() {
    Dataset data = data().dataset();
    Options.Builder options = Options.builder().folds(3).alpha(0, 1);
    Model screened = IILasso.fit(data, options.threads(2).build());
    assertThat(UntidySignalsTest.supported(screened)).containsOnly("shown", "hidden", "g");
    assertThat(IILasso.fit(data, options.threads(1).build())).isEqualTo(screened);

    // A penalty factor of 1 changes nothing but turns the screen off.
    Model all = IILasso.fit(data, options.penaltyFactors(Map.of("n0", 1.0)).build());
    for (int s = 0; s < 2; s++) {
      assertThat(deepest(screened, s).size()).isGreaterThan(50);
      assertThat(deepest(screened, s).lambda()).isEqualTo(deepest(all, s).lambda());
      assertThat(deepest(screened, s).loss())
          .isCloseTo(deepest(all, s).loss(), withinPercentage(3));
    }
    assertThat(deepest(screened, 0).size()).isCloseTo(deepest(all, 0).size(), withinPercentage(3));
  }

  @Test
  void aPathOfCrowdedModelsTakesLongStridesAndEndsOnceTheyInterpolate() {
    Frame frame = new Frame(2, 120).noise(2000);
    frame.target(
        ModelKind.LINEAR, i -> IntStream.range(0, 15).mapToDouble(j -> frame.at("n" + j, i)).sum());
    List<Curve.Point> points =
        frame.fit(Options.builder().folds(3).alpha(0)).curves().get(0).points();
    Curve.Point last = points.get(points.size() - 1);
    assertThat(last.size()).isGreaterThan(80);
    assertThat(last.lambda() / points.get(points.size() - 2).lambda()).isBetween(0.55, 0.6);
    assertThat(last.lambda() / points.get(0).lambda()).isGreaterThan(0.01);
  }

  @Test
  void aRareFeatureHasQuartilesOfZeroAndACommonerOneItsOwn() {
    Frame frame = new Frame(3, 300);
    frame.add("rare", i -> i % 50 == 0 ? 9 : 0).add("common", i -> i % 3 == 0 ? 2 : 0);
    frame.target(i -> frame.at("rare", i) + frame.at("common", i) > 0 ? 1 : 0, "no", "yes");
    Model model = frame.fit(Options.builder().alpha(0).lambda(0.01));
    assertThat(Spread.of(frame.dataset().observations(), model.equations()))
        .containsExactly(new Spread(0, 0, 0, 0, 104), new Spread(1, 0, 2, 0, 104));
  }

  private static Curve.Point deepest(Model model, int strength) {
    return model.curves().get(strength).points().stream()
        .min(Comparator.comparingDouble(Curve.Point::lambda))
        .orElseThrow();
  }
}
