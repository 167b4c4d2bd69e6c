package org.iilasso.benchmarks;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.EnumSet;
import java.util.Set;
import org.iilasso.Option;
import org.junit.jupiter.api.Test;

class CombinationTest {
  @Test
  void aNewOptionMustJoinTheCommonChecks() {
    // The toolkits spell or lack these, so that no one text serves them all.
    Set<Option> unchecked =
        EnumSet.of(
            Option.GROUPS,
            Option.SIMILARITY_FILE,
            Option.SEED,
            Option.PENALTY,
            Option.GAMMA,
            Option.MAX_ITERATIONS);
    assertThat(
            Combination.all().stream()
                .flatMap(combination -> combination.settings().keySet().stream())
                .distinct())
        .containsExactlyInAnyOrderElementsOf(EnumSet.complementOf(EnumSet.copyOf(unchecked)));
  }
}
