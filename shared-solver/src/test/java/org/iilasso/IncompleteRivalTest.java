package org.iilasso;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** A near-copy whose missing values may have cost it a signal is named, and no other. */
class IncompleteRivalTest {
  private static Model fit(int seed, int gaps, double distance, String cause) {
    Frame frame = new Frame(seed, 1000).normal("gappy").noise(3);
    frame.add("whole", i -> frame.at("gappy", i) + distance * frame.random.nextGaussian());
    frame.target(i -> frame.at(cause, i) + 0.7 * frame.random.nextGaussian());
    for (int i = 0; i < gaps; i++) {
      frame.column("gappy")[i] = Double.NaN;
    }
    return frame.fit(Options.builder().alpha(1).lambda(0.05));
  }

  private static boolean isNamed(Model model) {
    return model.notes().stream().anyMatch(note -> note.contains("Follow up 'gappy'"));
  }

  @ParameterizedTest
  @ValueSource(ints = {5, 10, 20, 30, 45})
  void theTrueFeatureIsACandidateOrIsNamed(int gaps) {
    for (int seed = 0; seed < 10; seed++) {
      Model model = fit(seed, gaps, 0.1, "gappy");
      boolean candidate =
          model.signals().stream()
              .filter(signal -> signal.support() > Signal.WELL_SUPPORTED)
              .flatMap(signal -> signal.candidates().stream())
              .anyMatch(each -> each.name().equals("gappy"));
      assertThat(isNamed(model)).as("seed %d", seed).isNotEqualTo(candidate);
    }
  }

  @ParameterizedTest
  @ValueSource(ints = {0, 2, 10})
  void aRivalThatLostByFarMoreThanItsGapsIsNotNamed(int gaps) {
    assertThat(isNamed(fit(1, gaps, 0.6, "whole"))).isFalse();
  }
}
