package org.iilasso.benchmarks;

import java.util.Arrays;
import java.util.SplittableRandom;
import java.util.function.DoubleUnaryOperator;

/** Random predictors, by row, of the kinds that the signals benchmark plants effects on. */
final class Features {
  private Features() {}

  /** Standard normal values that are equally correlated within blocks of ten. */
  static double[][] blocks(int rows, int features, double correlation, SplittableRandom random) {
    double[][] x = new double[rows][features];
    for (double[] row : x) {
      Synthetic.fillBlocks(row, correlation, random);
    }
    return x;
  }

  /** Counts whose logarithms have deviation 1, and are correlated 0.5 within blocks. */
  static double[][] logNormalCounts(int rows, int features, SplittableRandom random) {
    return map(blocks(rows, features, 0.5, random), z -> Math.rint(50 * Math.exp(z)));
  }

  /** Counts of which about four in five are zero. */
  static double[][] mostlyZero(int rows, int features, SplittableRandom random) {
    return map(blocks(rows, features, 0.5, random), z -> Math.floor(Math.exp(1.5 * z - 1.3)));
  }

  /** Counts of alleles whose frequencies are from 1% to 5%. */
  static double[][] rareGenotypes(int rows, int features, SplittableRandom random) {
    double[] frequencies = random.doubles(features, 0.01, 0.05).toArray();
    double[][] x = new double[rows][features];
    for (double[] row : x) {
      Arrays.setAll(row, j -> random.doubles(2).filter(u -> u < frequencies[j]).count());
    }
    return x;
  }

  /** Blocks correlated 0.5, with a share of their variance common to the rows of a group. */
  static double[][] grouped(double[] groups, int features, double share, SplittableRandom random) {
    double[][] common = blocks(groups.length, features, 0.5, random);
    double[][] x = blocks(groups.length, features, 0.5, random);
    for (int i = 0; i < x.length; i++) {
      for (int j = 0; j < features; j++) {
        x[i][j] = Math.sqrt(share) * common[(int) groups[i]][j] + Math.sqrt(1 - share) * x[i][j];
      }
    }
    return x;
  }

  /** Indices of so many labels, the first being the commonest. */
  static double[][] labels(int rows, int features, int labels, SplittableRandom random) {
    double[][] x = new double[rows][features];
    for (double[] row : x) {
      Arrays.setAll(row, j -> Math.floor(labels * Math.pow(random.nextDouble(), 2)));
    }
    return x;
  }

  private static double[][] map(double[][] x, DoubleUnaryOperator function) {
    return Arrays.stream(x)
        .map(row -> Arrays.stream(row).map(function).toArray())
        .toArray(double[][]::new);
  }
}
