package org.iilasso.benchmarks;

import java.util.SplittableRandom;

/** The seeded synthetic cases of the speed and memory benchmarks. */
final class Synthetic {
  private static final int BLOCK = 10;
  private static final double CORRELATION = 0.8;
  private static final int SIGNALS = 20;
  private static final int NON_ZEROS_PER_COLUMN = 10;

  private Synthetic() {}

  /**
   * Blocks of ten features with correlation 0.8. One feature in each of up to 20 blocks counts,
   * with a signal three times the noise's deviation.
   */
  static Workload correlated(int rows, int features, boolean logistic) {
    SplittableRandom random = new SplittableRandom(1);
    int signals = Math.min(SIGNALS, features / BLOCK);
    double[][] x = new double[rows][features];
    double[] y = new double[rows];
    for (int i = 0; i < rows; i++) {
      fillBlocks(x[i], CORRELATION, random);
      double signal = 0;
      for (int s = 0; s < signals; s++) {
        signal += (s % 2 == 0 ? 3 : -3) * x[i][s * BLOCK + s % BLOCK] / Math.sqrt(signals);
      }
      y[i] = logistic ? coin(signal, random) : signal + random.nextGaussian();
    }
    return new Workload(features, x, new int[0][], y, logistic ? 2 : 0);
  }

  /** Fills a row with standard normal values that are equally correlated within blocks of ten. */
  static void fillBlocks(double[] row, double correlation, SplittableRandom random) {
    double shared = 0;
    for (int j = 0; j < row.length; j++) {
      shared = j % BLOCK == 0 ? Math.sqrt(correlation) * random.nextGaussian() : shared;
      row[j] = shared + Math.sqrt(1 - correlation) * random.nextGaussian();
    }
  }

  /**
   * Ten non-zeros a column on average, at random places. One column in a hundred counts towards the
   * class.
   */
  static Workload sparse(int rows, int features) {
    SplittableRandom random = new SplittableRandom(1);
    int[][] indices = new int[rows][];
    double[][] values = new double[rows][];
    double[] y = new double[rows];
    for (int i = 0; i < rows; i++) {
      indices[i] =
          random
              .ints(0, features)
              .distinct()
              .limit((long) NON_ZEROS_PER_COLUMN * features / rows)
              .sorted()
              .toArray();
      values[i] = random.doubles(indices[i].length, 0.5, 1.5).toArray();
      double signal = 0;
      for (int t = 0; t < values[i].length; t++) {
        signal += indices[i][t] % 100 != 0 ? 0 : (indices[i][t] % 200 == 0 ? 4 : -4) * values[i][t];
      }
      y[i] = coin(signal, random);
    }
    return new Workload(features, values, indices, y, 2);
  }

  private static double coin(double logOdds, SplittableRandom random) {
    return random.nextDouble() * (1 + Math.exp(-logOdds)) < 1 ? 1 : 0;
  }
}
