package org.iilasso;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.iilasso.UntidySignalsTest.supported;

import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** Support, shares and effects where subjects or sites differ much. */
class SubjectSignalsTest {
  private static Options.Builder quick(ModelKind kind) {
    return Frame.options(kind).alpha(1).lambda(0.05).subject("id");
  }

  /** Returns subjects of equal size, with an ignored normal value a and b for each. */
  private static Frame subjects(long seed, int subjects, int size) {
    Frame frame = new Frame(seed, subjects * size).add("id", i -> Math.floorDiv(i, size));
    for (String name : List.of("a", "b")) {
      double[] own =
          IntStream.range(0, subjects).mapToDouble(s -> frame.random.nextGaussian()).toArray();
      frame.add(name, i -> own[i / size]);
    }
    return frame.noise(4).normal("z");
  }

  private static Model fit(Frame frame, ModelKind kind) {
    return frame.fit(quick(kind).set(Option.IGNORE, "a,b"));
  }

  @ParameterizedTest
  @EnumSource(names = {"LINEAR", "LOGISTIC"})
  void fiveSitesCannotTellCopiesApartThatDifferOnlyBySite(ModelKind kind) {
    int held = 0;
    for (int seed = 0; seed < 30; seed++) {
      Frame frame = subjects(seed, 5, 100);
      frame.add("x", i -> frame.at("z", i) + 0.25 * frame.at("a", i));
      frame.target(kind, i -> 2 * frame.at("z", i) + 2 * frame.at("b", i));
      held +=
          fit(frame, kind).signals().get(0).candidates().stream()
                  .anyMatch(candidate -> candidate.name().equals("z"))
              ? 1
              : 0;
    }
    assertThat(held).isGreaterThanOrEqualTo(27);
  }

  @Test
  void copiesThatDifferWithinSitesAreStillToldApart() {
    Frame frame = subjects(1, 5, 100).like("x", "z", 0.9);
    frame.target(ModelKind.LINEAR, i -> 2 * frame.at("z", i) + frame.at("b", i));
    assertThat(fit(frame, ModelKind.LINEAR).signals().get(0).candidates())
        .extracting(Signal.Candidate::name)
        .containsExactly("z");
  }

  @Test
  void anEffectWithinSubjectsIsFoundWithTheSlopeOfTheirCentredRows() {
    Frame frame = subjects(2, 40, 5);
    frame.add("o", i -> 3 * frame.random.nextGaussian());
    frame.target(
        ModelKind.LINEAR, i -> 100 + frame.at("o", i) + 8 * frame.at("b", i) + frame.at("z", i));
    Model model = frame.fit(quick(ModelKind.LINEAR).set(Option.IGNORE, "a,b").offset("o"));
    assertThat(supported(model)).containsExactly("z");
    double products = 0;
    double squares = 0;
    for (int i = 0; i < frame.rows; i++) {
      int first = i / 5 * 5;
      double z =
          frame.at("z", i)
              - IntStream.range(first, first + 5).mapToDouble(k -> frame.at("z", k)).sum() / 5;
      products += z * (frame.y[i] - frame.at("o", i));
      squares += z * z;
    }
    Effect effect = model.signals().get(0).effects().get(0);
    assertThat(effect.value()).isCloseTo(products / squares, within(1e-9));
    // The noise has a deviation of 1.
    assertThat(effect.high() - effect.low()).isCloseTo(4 / Math.sqrt(squares), within(0.08));
    assertThat(model.notes()).anyMatch(note -> note.contains("comparing each subject's rows"));
  }

  @Test
  void pairsWithoutAnEffectSeldomGiveAFinding() {
    int findings = 0;
    for (int seed = 0; seed < 60; seed++) {
      Frame frame = subjects(seed, 12, 2).normal(Frame.names("m", 30));
      frame.target(ModelKind.LINEAR, i -> 5 * frame.at("b", i));
      findings += supported(fit(frame, ModelKind.LINEAR)).isEmpty() ? 0 : 1;
    }
    assertThat(findings).isLessThanOrEqualTo(3);
  }

  @Test
  void aTargetThatIsConstantWithinSubjectsKeepsItsSignal() {
    Frame frame = subjects(3, 40, 3);
    frame.add("x", i -> frame.at("a", i) + 0.3 * frame.random.nextGaussian());
    frame.target(i -> frame.at("a", i) + 0.5 * frame.at("b", i));
    Model model = fit(frame, ModelKind.LINEAR);
    assertThat(supported(model)).containsExactly("x");
    assertThat(model.notes()).noneMatch(note -> note.contains("comparing each subject's rows"));
  }
}
