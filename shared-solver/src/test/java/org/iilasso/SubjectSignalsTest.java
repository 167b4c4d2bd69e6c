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

  @Test
  void trendsWithinAFewSubjectsAreNoFinding() {
    int findings = 0;
    for (int seed = 0; seed < 40; seed++) {
      Frame frame = subjects(seed, 10, 8);
      for (String name : Frame.names("t", 20)) {
        double[] slopes = frame.random.doubles(10, -1, 1).toArray();
        frame.add(name, i -> slopes[i / 8] * (i % 8 - 3.5) + 0.3 * frame.random.nextGaussian());
      }
      frame.target(ModelKind.LINEAR, i -> 8 * frame.at("b", i) + frame.at("a", i) * (i % 8 - 3.5));
      findings += supported(fit(frame, ModelKind.LINEAR)).isEmpty() ? 0 : 1;
    }
    assertThat(findings).isLessThanOrEqualTo(2);
  }

  @ParameterizedTest
  @EnumSource(names = {"LINEAR", "LOGISTIC", "POISSON"})
  void copiesOfARowWithinASiteCountOnce(ModelKind kind) {
    Frame frame = subjects(4, 8, 10);
    frame.target(kind, i -> frame.at("z", i) + 0.3 * frame.at("n0", i));
    Options options = quick(kind).set(Option.IGNORE, "a,b").build();
    Model once = IILasso.fit(frame.dataset(), options);
    Model thrice =
        IILasso.fit(frame.dataset(IntStream.range(0, 240).map(i -> i / 3).toArray()), options);
    assertThat(thrice.support()).containsExactly(once.support(), within(1e-4));
    assertThat(thrice.signals().get(0).effects().get(0).low())
        .isCloseTo(once.signals().get(0).effects().get(0).low(), within(1e-4));
  }

  @Test
  void repeatedTrialsOfASubjectAreNoCopies() {
    Frame frame =
        new Frame(5, 400).add("id", i -> i % 10).add("treated", i -> Math.floorDiv(i, 200));
    for (String name : Frame.names("trait", 6)) {
      double[] own = frame.random.doubles(10).toArray();
      frame.add(name, i -> own[i % 10]);
    }
    frame.target(ModelKind.LOGISTIC, i -> 1.2 * frame.at("treated", i) - 0.6);
    assertThat(supported(frame.fit(quick(ModelKind.LOGISTIC)))).containsExactly("treated");
  }

  @Test
  void aMissingValueGetsItsOwnSubjectsMean() {
    Frame frame = subjects(6, 40, 6);
    frame.add("t", i -> i % 17 == 0 ? Double.NaN : frame.at("z", i) + 4 * frame.at("a", i));
    frame.target(
        ModelKind.LINEAR, i -> frame.at("z", i) + 4 * frame.at("a", i) + 40 * frame.at("b", i));
    Model model = frame.fit(quick(ModelKind.LINEAR).set(Option.IGNORE, "a,b,z"));
    assertThat(model.signals().get(0).effects().get(0).value()).isCloseTo(1, within(0.15));
  }

  @Test
  void anOppositeEffectWithinSubjectsGetsAWarning() {
    Frame frame = subjects(7, 40, 6);
    frame.add("t", i -> frame.at("z", i) + 2 * frame.at("b", i));
    frame.target(ModelKind.LINEAR, i -> 4 * frame.at("b", i) - frame.at("z", i));
    assertThat(frame.fit(quick(ModelKind.LINEAR).set(Option.IGNORE, "a,b,z")).notes())
        .anyMatch(note -> note.contains("'t' has the opposite sign"));
  }
}
