package org.iilasso.internal.design;

import java.util.Arrays;
import org.iilasso.internal.data.Matrix;
import org.iilasso.internal.math.Interrupts;
import org.iilasso.internal.math.Vectors;

/**
 * A single-precision copy of a dense matrix, standardised over all rows, in tiles of rows. Its
 * products are quick, as they vectorise and read half the memory. They only ever rule features out,
 * with a proven margin; no coefficient is computed from them.
 */
final class Sketch {
  private static final int WIDTH = 1024;
  private static final int ROWS_IN_CACHE = 8;
  private static final int TRANSPOSE_BLOCK = 16;

  /** Indexed by tile, row and the column within the tile. */
  private final float[][][] tiles;

  Sketch(Matrix matrix, Scaling scaling) {
    tiles = new float[(matrix.columns() + WIDTH - 1) / WIDTH][][];
    for (int tile = 0; tile < tiles.length; tile++) {
      int first = tile * WIDTH;
      tiles[tile] = new float[matrix.rows()][Math.min(WIDTH, matrix.columns() - first)];
      for (int from = 0; from < matrix.rows(); from += TRANSPOSE_BLOCK) {
        Interrupts.poll();
        fill(
            tiles[tile],
            matrix,
            scaling,
            first,
            from,
            Math.min(matrix.rows(), from + TRANSPOSE_BLOCK));
      }
    }
  }

  private static void fill(
      float[][] tile, Matrix matrix, Scaling scaling, int first, int from, int to) {
    for (int c = 0; c < tile[0].length; c++) {
      double[] x = matrix.full(first + c);
      double mean = scaling.mean[first + c];
      double inverseScale = scaling.inverseScale[first + c];
      for (int i = from; i < to; i++) {
        tile[i][c] = Double.isNaN(x[i]) ? 0 : (float) ((x[i] - mean) * inverseScale);
      }
    }
  }

  /**
   * Returns the rounding error of a product over so many rows, as a share of its absolute terms'
   * sum.
   */
  static double roundingError(int rows) {
    return (rows / 4.0 + 16) * 0x1p-23;
  }

  /** Sets {@code out[v][j]} to the sum of {@code vectors[v][i] * z[rows[i]][j]}. */
  void multiply(int[] rows, float[][] vectors, float[][] out) {
    float[][] chosen = new float[rows.length][];
    float[][] sums = new float[vectors.length][0];
    for (int tile = 0; tile < tiles.length; tile++) {
      Interrupts.poll();
      int width = tiles[tile][0].length;
      for (int i = 0; i < rows.length; i++) {
        chosen[i] = tiles[tile][rows[i]];
      }
      for (int v = 0; v < vectors.length; v++) {
        if (sums[v].length == width) {
          Arrays.fill(sums[v], 0);
        } else {
          sums[v] = new float[width];
        }
      }
      for (int from = 0; from < rows.length; from += ROWS_IN_CACHE) {
        for (int v = 0; v < vectors.length; v++) {
          Vectors.combine(
              sums[v], vectors[v], chosen, from, Math.min(rows.length, from + ROWS_IN_CACHE));
        }
      }
      for (int v = 0; v < vectors.length; v++) {
        System.arraycopy(sums[v], 0, out[v], tile * WIDTH, width);
      }
    }
  }
}
