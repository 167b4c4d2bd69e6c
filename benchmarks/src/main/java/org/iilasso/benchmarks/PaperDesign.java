package org.iilasso.benchmarks;

import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.iilasso.internal.math.Vectors;

/**
 * One repetition of the paper's synthetic experiment, with each true feature at a random place in
 * its block.
 */
final class PaperDesign {
  private static final int ROWS = 50;
  private static final int BLOCKS = 10;
  private static final int FEATURES = 100;

  final double[] truth = new double[FEATURES];
  final Workload training;
  private final Workload validation;
  private final Workload test;

  /**
   * The mean squared error on the test set, the distance from the true coefficients, and the number
   * of selected features.
   */
  record Result(double prediction, double estimation, double size) {}

  PaperDesign(int repetition) {
    SplittableRandom random = new SplittableRandom(repetition);
    for (int block = 0; block < BLOCKS; block++) {
      truth[block * BLOCKS + random.nextInt(BLOCKS)] = (block % 2 == 0 ? 1 : -1) * (BLOCKS - block);
    }
    training = draw(random);
    validation = draw(random);
    test = draw(random);
  }

  private Workload draw(SplittableRandom random) {
    double[][] x = new double[ROWS][FEATURES];
    double[] y = new double[ROWS];
    for (int i = 0; i < ROWS; i++) {
      Synthetic.fillBlocks(x[i], 0.95, random);
      y[i] = Vectors.dot(x[i], truth) + random.nextGaussian();
    }
    return new Workload(FEATURES, x, new int[0][], y, 0);
  }

  /** Returns the true groups, as the option takes them. */
  static String groups() {
    return IntStream.range(0, FEATURES)
        .mapToObj(j -> "x" + j + "=" + j / BLOCKS)
        .collect(Collectors.joining(","));
  }

  /** Returns the candidate with the least error on the validation set. */
  Coefficients best(List<Coefficients> candidates) {
    double[] errors = candidates.stream().mapToDouble(model -> error(model, validation)).toArray();
    return candidates.get(
        IntStream.range(0, errors.length)
            .reduce((a, b) -> errors[b] < errors[a] ? b : a)
            .orElseThrow());
  }

  Result score(Coefficients model) {
    double[] b = model.dense(0, FEATURES);
    return new Result(
        error(model, test),
        Math.sqrt(
            IntStream.range(0, FEATURES).mapToDouble(j -> Math.pow(b[j] - truth[j], 2)).sum()),
        model.vectors.get(0).size());
  }

  private static double error(Coefficients model, Workload data) {
    double[] predictions = model.predict(data, 0);
    return IntStream.range(0, ROWS)
        .mapToDouble(i -> Math.pow(predictions[i] - data.y[i], 2))
        .average()
        .orElseThrow();
  }
}
