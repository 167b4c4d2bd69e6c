package org.iilasso.benchmarks;

import java.util.Arrays;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.iilasso.Option;

/** How planted linear predictors become a target. */
enum Outcome {
  NUMBERS,
  /** Rows get unequal weights that say nothing about their noise. */
  WEIGHTED_NUMBERS,
  /** Log-normal noise whose logarithm has deviation 1, scaled to deviation 1 itself. */
  SKEWED,
  /** The same with a logarithm of deviation 0.7. */
  MILDLY_SKEWED,
  /** Student's t with two degrees of freedom, which has no variance. */
  HEAVY_TAILED,
  /** The noise's deviation doubles with each 1.4 of the linear predictor. */
  GROWING_NOISE,
  CLASSES,
  /** One row in twenty is of the second class where the linear predictor is 0. */
  RARE_CLASS,
  THREE_CLASSES,
  EIGHT_CLASSES,
  /** Four classes whose log-odds rise in equal steps with one linear predictor. */
  ORDERED_CLASSES,
  COUNTS,
  /** Negative binomial counts, with a gamma factor of shape 2. */
  OVERDISPERSED_COUNTS,
  /** Rounded log-normal values, fitted as Poisson counts. */
  SKEWED_COUNTS,
  SURVIVAL;

  /** Returns the number of linear predictors that it takes. */
  int predictors() {
    return this == ORDERED_CLASSES || classes() <= 2 ? 1 : classes();
  }

  int classes() {
    return switch (this) {
      case CLASSES, RARE_CLASS -> 2;
      case THREE_CLASSES -> 3;
      case ORDERED_CLASSES -> 4;
      case EIGHT_CLASSES -> 8;
      default -> 0;
    };
  }

  /** Takes the linear predictors by equation and row. */
  Workload draw(double[][] x, double[][] predictors, SplittableRandom random) {
    if (this == SURVIVAL) {
      return Synthetic.survival(x, predictors[0], random);
    }
    double[] y = new double[x.length];
    Arrays.setAll(
        y, i -> value(Arrays.stream(predictors).mapToDouble(each -> each[i]).toArray(), random));
    Workload data = new Workload(x[0].length, x, new int[0][], y, classes());
    if (this == COUNTS || this == OVERDISPERSED_COUNTS || this == SKEWED_COUNTS) {
      data.options = Map.of(Option.FAMILY, "poisson");
    }
    return data;
  }

  private double value(double[] predictors, SplittableRandom random) {
    double eta = predictors[0];
    return switch (this) {
      case SKEWED -> eta + logNormal(1, random);
      case MILDLY_SKEWED -> eta + logNormal(0.7, random);
      case HEAVY_TAILED -> eta + random.nextGaussian() / Math.sqrt(random.nextExponential());
      case GROWING_NOISE -> eta + Math.exp(eta / 2 - 0.25) * random.nextGaussian();
      case CLASSES -> Synthetic.coin(eta, random);
      case RARE_CLASS -> Synthetic.coin(eta - 3, random);
      case THREE_CLASSES, EIGHT_CLASSES -> softmax(predictors, random);
      case ORDERED_CLASSES ->
          softmax(IntStream.range(0, classes()).mapToDouble(c -> c * eta).toArray(), random);
      case COUNTS -> poisson(3 * Math.exp(eta), random);
      case OVERDISPERSED_COUNTS ->
          poisson(
              1.5 * (random.nextExponential() + random.nextExponential()) * Math.exp(eta), random);
      case SKEWED_COUNTS -> Math.rint(10 * Math.exp(eta + random.nextGaussian()));
      default -> eta + random.nextGaussian();
    };
  }

  /** Draws a class with probabilities in proportion to the exponentials of some scores. */
  static int softmax(double[] scores, SplittableRandom random) {
    double[] noisy =
        Arrays.stream(scores).map(score -> score - Math.log(random.nextExponential())).toArray();
    return IntStream.range(0, noisy.length)
        .reduce((a, b) -> noisy[b] > noisy[a] ? b : a)
        .orElseThrow();
  }

  private static double logNormal(double sigma, SplittableRandom random) {
    double square = sigma * sigma;
    return Math.exp(sigma * random.nextGaussian())
        / Math.sqrt(Math.expm1(square) * Math.exp(square));
  }

  private static double poisson(double mean, SplittableRandom random) {
    int count = 0;
    for (double time = random.nextExponential(); time < mean; time += random.nextExponential()) {
      count++;
    }
    return count;
  }
}
