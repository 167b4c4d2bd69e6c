package org.iilasso;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** An offset is part of the likelihood that weighs a pool's members, and of each fold's loss. */
class PoolingWithOffsetsTest {
  /** The offset is much like one member, which a likelihood without it would favour. */
  private static Frame study(ModelKind kind) {
    Frame frame = new Frame(1, 90).normal("hidden");
    frame.like("a", "hidden", 0.98).like("b", "hidden", 0.98).like("c", "hidden", -0.98);
    frame.add(
        "shift",
        i -> 2 * (frame.at("b", i) - frame.at("hidden", i)) + 0.3 * frame.random.nextGaussian());
    return frame.target(kind, i -> 0.8 * frame.at("hidden", i) + frame.at("shift", i));
  }

  private static Options.Builder options(ModelKind kind) {
    return Frame.options(kind)
        .ignore(List.of("hidden"))
        .offset("shift")
        .alpha(100)
        .lambda(0.05)
        .noSignals(true);
  }

  private static double[] standardised(double[] x) {
    double mean = Arrays.stream(x).average().orElseThrow();
    double deviation =
        Math.sqrt(Arrays.stream(x).map(v -> (v - mean) * (v - mean)).average().orElseThrow());
    return Arrays.stream(x).map(v -> (v - mean) / deviation).toArray();
  }

  private static double logLikelihood(ModelKind kind, Frame frame, double[] eta) {
    double[] y = frame.y;
    IntToDoubleFunction ofRow =
        switch (kind) {
          case LINEAR -> i -> Math.pow(y[i] - eta[i], 2);
          case POISSON -> i -> y[i] * eta[i] - Math.exp(eta[i]);
          case COX ->
              i ->
                  frame.at("event", i)
                      * (eta[i]
                          - Math.log(
                              IntStream.range(0, y.length)
                                  .filter(k -> y[k] >= y[i])
                                  .mapToDouble(k -> Math.exp(eta[k]))
                                  .sum()));
          default -> i -> y[i] * eta[i] - Math.log1p(Math.exp(eta[i]));
        };
    double sum = IntStream.range(0, y.length).mapToDouble(ofRow).sum();
    return kind == ModelKind.LINEAR ? -(y.length - 2) / 2.0 * Math.log(sum) : sum;
  }

  /** Returns the larger of Pearson's estimate and the squared errors over the means, or 1. */
  private static double dispersion(Frame frame, Model model) {
    double pearson = 0;
    double squares = 0;
    double means = 0;
    for (int i = 0; i < frame.rows; i++) {
      double mean = model.predict(frame.row(i));
      pearson += Math.pow(frame.y[i] - mean, 2) / mean / frame.rows;
      squares += Math.pow(frame.y[i] - mean, 2);
      means += mean;
    }
    return Math.max(1, Math.max(pearson, squares / means));
  }

  @ParameterizedTest
  @EnumSource(names = {"LINEAR", "LOGISTIC", "POISSON", "COX"})
  void weightsFollowTheRootOfTheLikelihoodWithTheOffset(ModelKind kind) {
    Frame frame = study(kind);
    if (kind == ModelKind.POISSON) {
      // A fifth of the counts are too large for the family.
      IntStream.range(0, 18).forEach(i -> frame.y[i] *= 3);
    }
    Model plain = frame.fit(options(kind));
    Equation equation = plain.equations().get(0);
    assertThat(equation.terms()).hasSize(1);
    double size = Math.abs(equation.terms().get(0).standardised());
    double dispersion = kind == ModelKind.POISSON ? dispersion(frame, plain) : 1;
    Pool pool = frame.fit(options(kind).pool(3)).pools().get(0);
    assertThat(pool.members()).hasSizeGreaterThan(1);
    double[] logs = new double[pool.members().size()];
    for (int t = 0; t < logs.length; t++) {
      double[] z = standardised(frame.column(pool.members().get(t)));
      double slope = pool.members().get(t).equals("c") ? -size : size;
      Arrays.setAll(z, i -> equation.baseline() + slope * z[i] + frame.at("shift", i));
      logs[t] = logLikelihood(kind, frame, z) / dispersion;
      assertThat(Math.log(pool.weights().get(t) / pool.weights().get(0)))
          .isCloseTo((logs[t] - logs[0]) / 2, within(1e-5));
    }
  }

  @Test
  void theLossIsThatOfPoolingEachFoldWithItsOffsets() {
    Frame frame = study(ModelKind.LOGISTIC);
    Options.Builder options = options(ModelKind.LOGISTIC).pool(3);
    // Nothing is selected at the larger lambda, which is there so that there is a choice.
    Model tuned = frame.fit(options.lambda(10, 0.05).folds(3));
    double deviance = 0;
    for (Fold fold : IILasso.folds(frame.dataset(), options.build(), 3)) {
      Model model = IILasso.fit(frame.dataset(fold.training()), options.lambda(0.05).build());
      for (int i : fold.heldOut()) {
        deviance -= 2 * Math.log(model.probabilities(frame.row(i))[(int) frame.y[i]]);
      }
    }
    assertThat(tuned.cvLoss()).isCloseTo(deviance / frame.rows, within(1e-5));
  }
}
