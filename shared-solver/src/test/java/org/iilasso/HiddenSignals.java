package org.iilasso;

import java.util.Arrays;
import java.util.Random;
import java.util.stream.IntStream;

/**
 * Data whose signal appears only far down the path, after a plateau or a chance rise of the loss.
 */
enum HiddenSignals {
  /** A narrow band under a large, drifting baseline. */
  SPECTRA {
    @Override
    double fill(double[] row, Random random) {
      double level = random.nextGaussian();
      double slope = random.nextGaussian();
      double amount = random.nextGaussian();
      for (int j = 0; j < row.length; j++) {
        double at = (double) j / row.length;
        row[j] =
            level
                + slope * at
                + 0.01 * amount * Math.exp(-Math.pow((at - 0.4) / 0.08, 2))
                + 2e-4 * random.nextGaussian();
      }
      return amount;
    }
  },
  /** A batch effect that all features share. */
  BATCH {
    @Override
    double fill(double[] row, Random random) {
      double batch = 40 * random.nextGaussian();
      Arrays.setAll(row, j -> batch + random.nextGaussian());
      return (row[0] - row[1]) / Math.sqrt(2);
    }
  },
  /** The difference of two near-copies, among copies of an unrelated signal. */
  DIFFERENCE {
    @Override
    double fill(double[] row, Random random) {
      double other = random.nextGaussian();
      double change = random.nextGaussian();
      Arrays.setAll(
          row, j -> j < 5 ? random.nextGaussian() : other + 0.002 * random.nextGaussian());
      row[1] = row[0] + 0.01 * change;
      return change;
    }
  },
  /** One effect that dwarfs the others. */
  DOMINANT {
    @Override
    double fill(double[] row, Random random) {
      Arrays.setAll(row, j -> random.nextGaussian());
      row[0] = random.nextInt(2);
      return 6 * row[0] + 0.3 * row[1] - 0.3 * row[2];
    }
  },
  /** Ordinary effects, beside a feature with a small penalty factor. */
  FAVOURED {
    @Override
    double fill(double[] row, Random random) {
      Arrays.setAll(row, j -> random.nextGaussian());
      return (row[0] + row[1] - row[2]) / Math.sqrt(3);
    }
  };

  /** Draws a row, and returns its signal. */
  abstract double fill(double[] row, Random random);

  /** Takes 0 classes for a Gaussian target, 1 for counts, and else their number. */
  Sample draw(Random random, int rows, int features, int classes) {
    double[][] x = new double[rows][features];
    double[] y = new double[rows];
    for (int i = 0; i < rows; i++) {
      double signal = fill(x[i], random);
      double noisy = signal + 0.3 * random.nextGaussian();
      y[i] =
          classes == 0
              ? noisy
              : classes == 1
                  ? poisson(Math.exp(1.5 + signal), random)
                  : classes == 2 ? (noisy > 0 ? 1 : 0) : noisy < -0.4 ? 0 : noisy < 0.4 ? 1 : 2;
    }
    return Sample.of(
        x,
        y,
        IntStream.range(0, classes > 1 ? classes : 0)
            .mapToObj(c -> "c" + c)
            .toArray(String[]::new));
  }

  static double poisson(double mean, Random random) {
    int count = -1;
    for (double time = 0; time < mean; time -= Math.log(1 - random.nextDouble())) {
      count++;
    }
    return count;
  }
}
