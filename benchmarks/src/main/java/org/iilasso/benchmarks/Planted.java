package org.iilasso.benchmarks;

import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.iilasso.IILasso;
import org.iilasso.Model;
import org.iilasso.Option;
import org.iilasso.internal.math.Vectors;

/**
 * One draw of data with known true features.
 *
 * @param weighted whether rows get unequal weights that say nothing about their noise
 */
record Planted(Workload data, Set<Integer> truth, boolean weighted) {
  /** How a linear predictor becomes a target. */
  enum Target {
    NUMBERS,
    WEIGHTED_NUMBERS,
    CLASSES,
    THREE_CLASSES,
    COUNTS,
    OVERDISPERSED_COUNTS,
    SURVIVAL
  }

  /**
   * Plants effects on random features, with random signs and sizes from 0.6 to 1.4, scaled to a
   * deviation of the linear predictor.
   */
  static Planted on(
      double[][] x, int count, double effect, Target target, SplittableRandom random) {
    int[] truth = random.ints(0, x[0].length).distinct().limit(count).toArray();
    double[][] predictors = new double[target == Target.THREE_CLASSES ? 3 : 1][x.length];
    for (int t = 0; t < count; t++) {
      int j = truth[t];
      Vectors.add(
          predictors[t % predictors.length],
          (random.nextBoolean() ? 1 : -1) * random.nextDouble(0.6, 1.4),
          standardised(Arrays.stream(x).mapToDouble(row -> row[j]).toArray(), 1),
          0,
          x.length);
    }
    Arrays.setAll(
        predictors, c -> count == 0 ? predictors[c] : standardised(predictors[c], effect));
    return new Planted(
        workload(x, predictors, target, random),
        Arrays.stream(truth).boxed().collect(Collectors.toSet()),
        target == Target.WEIGHTED_NUMBERS);
  }

  private static double[] standardised(double[] values, double deviation) {
    double mean = Vectors.sum(values) / values.length;
    double own =
        Math.sqrt(
            Arrays.stream(values).map(value -> (value - mean) * (value - mean)).sum()
                / values.length);
    return Arrays.stream(values).map(value -> (value - mean) * deviation / own).toArray();
  }

  private static Workload workload(
      double[][] x, double[][] predictors, Target target, SplittableRandom random) {
    if (target == Target.SURVIVAL) {
      return Synthetic.survival(x, predictors[0], random);
    }
    double[] y = new double[x.length];
    Arrays.setAll(
        y,
        i ->
            switch (target) {
              case CLASSES -> Synthetic.coin(predictors[0][i], random);
              case THREE_CLASSES ->
                  Collections.max(
                      List.of(0, 1, 2),
                      Comparator.comparing(
                          Arrays.stream(predictors)
                                  .map(each -> each[i] - Math.log(random.nextExponential()))
                                  .toList()
                              ::get));
              case COUNTS -> poisson(3 * Math.exp(predictors[0][i]), random);
              // A gamma factor of shape 2 makes the counts negative binomial.
              case OVERDISPERSED_COUNTS ->
                  poisson(
                      1.5
                          * (random.nextExponential() + random.nextExponential())
                          * Math.exp(predictors[0][i]),
                      random);
              default -> predictors[0][i] + random.nextGaussian();
            });
    Workload data =
        new Workload(
            x[0].length,
            x,
            new int[0][],
            y,
            target == Target.CLASSES ? 2 : target == Target.THREE_CLASSES ? 3 : 0);
    if (target == Target.COUNTS || target == Target.OVERDISPERSED_COUNTS) {
      data.options = Map.of(Option.FAMILY, "poisson");
    }
    return data;
  }

  private static double poisson(double mean, SplittableRandom random) {
    int count = 0;
    for (double time = random.nextExponential(); time < mean; time += random.nextExponential()) {
      count++;
    }
    return count;
  }

  static double[][] blocks(int rows, int features, double correlation, SplittableRandom random) {
    double[][] x = new double[rows][features];
    for (double[] row : x) {
      Synthetic.fillBlocks(row, correlation, random);
    }
    return x;
  }

  /**
   * The target follows an unmeasured cause, of which the first ten features are noisy readings.
   * They all count as true.
   */
  static Planted hiddenCause(SplittableRandom random) {
    double[][] x = blocks(200, 200, 0.7, random);
    double[] y = new double[x.length];
    for (int i = 0; i < x.length; i++) {
      double cause = random.nextGaussian();
      for (int j = 0; j < 10; j++) {
        x[i][j] = Math.sqrt(0.7) * cause + Math.sqrt(0.3) * random.nextGaussian();
      }
      y[i] = 2 * cause + random.nextGaussian();
    }
    return new Planted(
        new Workload(200, x, new int[0][], y, 0),
        IntStream.range(0, 10).boxed().collect(Collectors.toSet()),
        false);
  }

  static Planted paper(int draw) {
    PaperDesign design = new PaperDesign(draw);
    return new Planted(
        design.training,
        IntStream.range(0, design.truth.length)
            .filter(j -> design.truth[j] != 0)
            .boxed()
            .collect(Collectors.toSet()),
        false);
  }

  Model fit() {
    double[] weights = data.weights();
    Arrays.setAll(weights, i -> weighted ? 1 + i % 5 : 1);
    return IILasso.fit(data.dataset(weights), data.options(Map.of(Option.THREADS, "1")));
  }
}
