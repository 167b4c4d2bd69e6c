package org.iilasso.internal.signals;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.BitSet;
import java.util.List;
import org.iilasso.Frame;
import org.iilasso.ModelKind;
import org.iilasso.Options;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The quick look for one more signal, also where only a shortlist of many attributes is scored. */
class SurveyTest {
  private static List<String> best(Scales scales) {
    return scales.names(new Survey(scales.given()).best(scales.set(), scales.set()));
  }

  @ParameterizedTest
  @ValueSource(ints = {5, 900})
  void itNamesTheBestAttributeThatMayComeIn(int noise) {
    Frame frame = new Frame(1, 150).noise(noise).normal("a", "b").like("twin", "a", 0.8);
    frame.target(ModelKind.LINEAR, i -> 1.5 * frame.at("a", i) - frame.at("b", i));
    Scales scales = new Scales(frame, ModelKind.LINEAR);
    BitSet none = scales.set();
    assertThat(best(scales)).containsExactly("a");
    assertThat(scales.names(new Survey(scales.given("a")).best(none, scales.set("a"))))
        .containsExactly("b");
    assertThat(scales.names(new Survey(scales.given()).best(none, scales.set("a", "b"))))
        .containsExactly("twin");
    Scales positive = new Scales(frame, Options.builder().nonNegative(true));
    assertThat(positive.names(new Survey(positive.given("a")).best(none, positive.set("a"))))
        .doesNotContain("b");
  }

  @Test
  void itNamesNothingThatTheDataSpeaksAgainstOrCannotWeigh() {
    Frame frame =
        new Frame(1, 32)
            .add("a", i -> Algebra.wave(1, i))
            .add("constant", i -> 1)
            .add("id", i -> i, Frame.names("i", 32))
            .target(i -> Algebra.wave(2, i));
    assertThat(best(new Scales(frame, ModelKind.LINEAR))).isEmpty();
  }

  @Test
  void ofCopiesItTakesTheFirstName() {
    Frame frame = new Frame(1, 32).normal("z");
    frame.add("a", i -> frame.at("z", i)).target(ModelKind.LINEAR, i -> 2 * frame.at("z", i));
    assertThat(best(new Scales(frame, ModelKind.LINEAR))).containsExactly("a");
  }

  @Test
  void featuresOfTheSiteDoNotCrowdOutOneOfTheRow() {
    Frame frame = new Frame(1, 160).add("site", i -> i % 8);
    for (String name : Frame.names("s", 900)) {
      double[] ofSite = Algebra.vector(8, s -> frame.random.nextGaussian());
      frame.add(name, i -> ofSite[i % 8]);
    }
    frame
        .add("a", i -> Algebra.wave(8, i))
        .target(ModelKind.LINEAR, i -> 2 * (i % 8) + frame.at("a", i));
    assertThat(best(new Scales(frame, Options.builder().subject("site")))).containsExactly("a");
  }

  @Test
  void attributesWithManyLabelsDoNotCrowdOutANumber() {
    Frame frame = new Frame(1, 128);
    for (String name : Frame.names("m", 220)) {
      frame.add(name, i -> frame.random.nextInt(16), Frame.names("l", 16));
    }
    frame.add("a", i -> Algebra.wave(1, i)).target(ModelKind.LINEAR, i -> 0.5 * frame.at("a", i));
    assertThat(best(new Scales(frame, ModelKind.LINEAR))).containsExactly("a");
  }
}
