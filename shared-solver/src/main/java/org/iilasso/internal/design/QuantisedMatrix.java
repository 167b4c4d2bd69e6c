package org.iilasso.internal.design;

import java.util.Arrays;
import org.iilasso.internal.data.FeatureMatrix;
import org.iilasso.internal.math.Interrupts;
import org.iilasso.internal.math.Vectors;

/**
 * A 16-bit copy of a dense matrix, standardised over all rows and scaled by the root of each row's
 * weight. Its products are quick, as they vectorise and read a quarter of the memory. They only
 * ever rule features out, with a proven margin; no coefficient is computed from them.
 *
 * <p>Within a band of rows, a column and a vector are each scaled to a fixed norm and rounded to
 * integers. Their product is then exact, and cannot overflow.
 */
final class QuantisedMatrix {
  private static final int BAND = 256;
  private static final int WIDTH = 1024;
  private static final int ROWS_IN_CACHE = 16;
  private static final int TRANSPOSE_BLOCK = 16;

  /** The product of these norms, even after rounding, is below 2^31. */
  private static final double COLUMN_NORM = 32700;

  private static final double VECTOR_NORM = 65000;

  /** Added to the lower half of an int, to make it positive. */
  private static final int BIAS = 1 << 15;

  private final double[] rootWeights;
  private final int columns;

  /**
   * Indexed by band, tile, pair of rows and the column within the tile. The even row has the upper
   * half.
   */
  private final int[][][][] tiles;

  /** By band and column: what one integer stands for. */
  private final float[][] units;

  QuantisedMatrix(FeatureMatrix matrix, Scaling scaling, double[] weights) {
    rootWeights = Arrays.stream(weights).map(Math::sqrt).toArray();
    columns = matrix.columns();
    tiles = new int[(matrix.rows() + BAND - 1) / BAND][(columns + WIDTH - 1) / WIDTH][][];
    units = new float[tiles.length][columns];
    for (int band = 0; band < tiles.length; band++) {
      for (int tile = 0; tile < tiles[band].length; tile++) {
        Interrupts.poll();
        tiles[band][tile] = encode(matrix, scaling, band, tile * WIDTH);
      }
    }
  }

  private int height(int band) {
    return Math.min(BAND, rootWeights.length - band * BAND);
  }

  private int[][] encode(FeatureMatrix matrix, Scaling scaling, int band, int first) {
    int width = Math.min(WIDTH, columns - first);
    int[][] tile = new int[(height(band) + 3) / 4 * 2][width];
    double[] values = new double[2 * tile.length];
    int[][] block = new int[TRANSPOSE_BLOCK][tile.length];
    for (int from = 0; from < width; from += TRANSPOSE_BLOCK) {
      int count = Math.min(TRANSPOSE_BLOCK, width - from);
      for (int c = 0; c < count; c++) {
        int j = first + from + c;
        standardise(matrix.full(j), scaling.mean[j], scaling.inverseScale[j], band, values);
        double norm = Math.sqrt(Vectors.dot(values, values));
        units[band][j] = (float) (norm / COLUMN_NORM);
        pack(values, inverse(norm) * COLUMN_NORM, block[c]);
      }
      for (int pair = 0; pair < tile.length; pair++) {
        for (int c = 0; c < count; c++) {
          tile[pair][from + c] = block[c][pair];
        }
      }
    }
    return tile;
  }

  private void standardise(double[] x, double mean, double inverseScale, int band, double[] out) {
    int top = band * BAND;
    for (int i = 0, height = height(band); i < height; i++) {
      double value = (x[top + i] - mean) * inverseScale * rootWeights[top + i];
      out[i] = Double.isNaN(value) ? 0 : value;
    }
  }

  /** A band that is next to nothing counts as zero. */
  private static double inverse(double norm) {
    return norm > 1e-30 ? 1 / norm : 0;
  }

  private static void pack(double[] values, double scale, int[] out) {
    for (int pair = 0; pair < out.length; pair++) {
      out[pair] =
          (round(values[2 * pair] * scale) << 16) + round(values[2 * pair + 1] * scale) + BIAS;
    }
  }

  private static int round(double x) {
    return (int) (x + (0x1p17 + 0.5)) - (1 << 17);
  }

  /**
   * Returns the largest error of a product with a vector v for which the sum of {@code v * v /
   * weight} is 1.
   */
  double error() {
    return 0.505 * Math.sqrt(height(0)) * (1 / COLUMN_NORM + 1 / VECTOR_NORM)
        + (tiles.length + 16) * 0x1p-23;
  }

  /**
   * Sets {@code out[v][j]} to the product of {@code vectors[v]}, which is over all rows, with
   * standardised feature j.
   */
  void multiply(double[][] vectors, float[][] out) {
    Multiplier[] multipliers = new Multiplier[vectors.length];
    Arrays.setAll(multipliers, v -> new Multiplier(vectors[v], out[v]));
    for (int band = 0; band < tiles.length; band++) {
      for (Multiplier multiplier : multipliers) {
        multiplier.load(band);
      }
      for (int tile = 0; tile < tiles[band].length; tile++) {
        Interrupts.poll();
        int[][] pairs = tiles[band][tile];
        for (int from = 0; from < pairs.length; from += ROWS_IN_CACHE / 2) {
          for (Multiplier multiplier : multipliers) {
            multiplier.add(pairs, from, Math.min(pairs.length, from + ROWS_IN_CACHE / 2));
          }
        }
        for (Multiplier multiplier : multipliers) {
          multiplier.flush(units[band], tile * WIDTH, pairs[0].length);
        }
      }
    }
  }

  /**
   * One vector's products, a tile at a time. For an int {@code p = upper * 2^16 + lower + BIAS},
   * the sum {@code a * upper + b * lower} is {@code (a - b * 2^16) * (p >> 16) + b * p - b * BIAS},
   * and the overflows cancel.
   */
  private final class Multiplier {
    private final double[] vector;
    private final float[] out;
    private final int[] sums = new int[Math.min(WIDTH, columns)];
    private final int[] factors = new int[BAND];
    private int totalBias;
    private float unit;

    Multiplier(double[] vector, float[] out) {
      this.vector = vector;
      this.out = out;
      Arrays.fill(out, 0);
    }

    void load(int band) {
      double[] values = new double[(height(band) + 3) / 4 * 4];
      for (int i = 0; i < height(band); i++) {
        double root = rootWeights[band * BAND + i];
        values[i] = root > 0 ? vector[band * BAND + i] / root : 0;
      }
      double norm = Math.sqrt(Vectors.dot(values, values));
      double scale = inverse(norm) * VECTOR_NORM;
      unit = (float) (norm / VECTOR_NORM);
      totalBias = 0;
      for (int i = 0; i < values.length; i += 2) {
        int b = round(values[i + 1] * scale);
        factors[i] = round(values[i] * scale) - (b << 16);
        factors[i + 1] = b;
        totalBias += b * BIAS;
      }
    }

    void add(int[][] pairs, int from, int to) {
      for (int pair = from; pair < to; pair += 2) {
        int i = 2 * pair;
        addFourRows(
            sums,
            factors[i],
            factors[i + 1],
            pairs[pair],
            factors[i + 2],
            factors[i + 3],
            pairs[pair + 1]);
      }
    }

    /** Java 17 vectorises this reliably only as one chain of sums. */
    private static void addFourRows(int[] sums, int a, int b, int[] x, int c, int d, int[] y) {
      for (int j = 0; j < x.length; j++) {
        sums[j] = sums[j] + a * (x[j] >> 16) + b * x[j] + c * (y[j] >> 16) + d * y[j];
      }
    }

    void flush(float[] columnUnits, int first, int width) {
      for (int c = 0; c < width; c++) {
        out[first + c] += (float) (sums[c] - totalBias) * unit * columnUnits[first + c];
      }
      Arrays.fill(sums, 0);
    }
  }
}
