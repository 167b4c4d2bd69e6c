package org.iilasso.benchmarks;

import java.util.Arrays;
import java.util.SplittableRandom;

/** The seeded synthetic cases of the speed and memory benchmarks. */
final class Synthetic {
  private static final int BLOCK = 10;
  private static final double CORRELATION = 0.8;
  private static final int SIGNALS = 20;
  private static final int NON_ZEROS_PER_COLUMN = 10;

  private Synthetic() {}

  static Workload of(String kind, int rows, int features) {
    return switch (kind) {
      case "linear", "logistic" -> correlated(rows, features, kind.equals("logistic"));
      case "sparse" -> sparse(rows, features);
      case "classes" -> classes(rows, features);
      case "spectra" -> spectra(rows, features);
      case "genotypes" -> genotypes(rows, features);
      case "cox" -> {
        Workload linear = correlated(rows, features, false);
        yield survival(
            linear.values,
            Arrays.stream(linear.y).map(y -> y / 3).toArray(),
            new SplittableRandom(2));
      }
      case "strata" -> of("cox", rows, features).stratified(new SplittableRandom(3));
      default -> throw new IllegalArgumentException("There is no synthetic case '" + kind + "'.");
    };
  }

  /** Exponential times with the given log hazards, of which about a third are censored. */
  static Workload survival(double[][] x, double[] logHazards, SplittableRandom random) {
    double[] times = new double[x.length];
    double[] events = new double[x.length];
    for (int i = 0; i < x.length; i++) {
      double time = random.nextExponential() / Math.exp(logHazards[i]);
      times[i] = Math.min(time, 2 * random.nextExponential());
      events[i] = times[i] == time ? 1 : 0;
    }
    return new Workload(x[0].length, x, new int[0][], times, 0).censored(events);
  }

  /**
   * Well-separated classes: seven, or three on fewer than five features. Every third feature is a
   * near-copy.
   */
  private static Workload classes(int rows, int features) {
    SplittableRandom random = new SplittableRandom(1);
    double[][] centres = new double[features < 5 ? 3 : 7][features];
    for (double[] centre : centres) {
      Arrays.setAll(centre, j -> 2 * random.nextGaussian());
    }
    double[][] x = new double[rows][features];
    double[] y = new double[rows];
    for (int i = 0; i < rows; i++) {
      y[i] = i % centres.length;
      for (int j = 0; j < features; j++) {
        x[i][j] =
            j % 3 == 2
                ? x[i][j - 1] + 0.05 * random.nextGaussian()
                : centres[i % centres.length][j] + 1.5 * random.nextGaussian();
      }
    }
    return new Workload(features, x, new int[0][], y, centres.length);
  }

  /**
   * A weak band, whose height is the target, under a strong drifting baseline; it enters the path
   * late.
   */
  private static Workload spectra(int rows, int features) {
    SplittableRandom random = new SplittableRandom(1);
    double[][] x = new double[rows][features];
    double[] y = random.doubles(rows).toArray();
    for (int i = 0; i < rows; i++) {
      double level = 5 * random.nextGaussian();
      double slope = 3 * random.nextGaussian();
      for (int j = 0; j < features; j++) {
        double at = (double) j / features;
        x[i][j] =
            level
                + slope * at
                + 0.3 * y[i] * Math.exp(-Math.pow((at - 0.4) / 0.03, 2))
                + 0.01 * random.nextGaussian();
      }
    }
    return new Workload(features, x, new int[0][], y, 0);
  }

  /**
   * Allele counts in linked blocks of ten, where a third of the markers are exact duplicates of the
   * last. Ten markers count.
   */
  private static Workload genotypes(int rows, int features) {
    SplittableRandom random = new SplittableRandom(1);
    double[][] x = new double[rows][features];
    double[] y = new double[rows];
    for (int i = 0; i < rows; i++) {
      for (int j = 0; j < features; j++) {
        boolean linked = j % BLOCK > 0 && (j % 3 == 0 || random.nextDouble() < CORRELATION);
        x[i][j] =
            linked
                ? x[i][j - 1]
                : (random.nextDouble() < 0.3 ? 1 : 0) + (random.nextDouble() < 0.3 ? 1 : 0);
        y[i] += j % (features / 10) == 4 ? 0.6 * x[i][j] : 0;
      }
      y[i] += random.nextGaussian();
    }
    return new Workload(features, x, new int[0][], y, 0);
  }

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

  static double coin(double logOdds, SplittableRandom random) {
    return random.nextDouble() * (1 + Math.exp(-logOdds)) < 1 ? 1 : 0;
  }
}
