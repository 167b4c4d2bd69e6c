package org.iilasso.internal.math;

import java.util.Arrays;

/** The matrix Z'Z of a tall matrix Z that is produced a block of rows at a time. */
public final class CrossProducts {
  private static final int BLOCK = 64;

  /** The product is worked on in tiles, which stay in the processor's second cache. */
  private static final int TILE_HEIGHT = 64;

  /** Four rows of Z this wide stay in its first. */
  private static final int TILE_WIDTH = 700;

  /** Writes rows of Z. */
  public interface Rows {
    /**
     * Writes rows {@code from} to {@code from + count - 1} into the first rows of {@code block}.
     */
    void fill(int from, int count, double[][] block);
  }

  private CrossProducts() {}

  /**
   * Writes the symmetric matrix Z'Z, times a sign, to a matrix that has a row for each column of Z.
   */
  public static void write(int rows, double sign, Rows source, double[][] product) {
    int columns = product.length;
    for (double[] row : product) {
      Arrays.fill(row, 0);
    }
    double[][] block = new double[BLOCK][columns];
    for (int from = 0; from < rows; from += BLOCK) {
      Interrupts.poll();
      int count = Math.min(BLOCK, rows - from);
      source.fill(from, count, block);
      for (; count % 4 != 0; count++) {
        Arrays.fill(block[count], 0);
      }
      for (int top = 0; top < columns; top += TILE_HEIGHT) {
        int bottom = Math.min(columns, top + TILE_HEIGHT);
        for (int left = 0; left < bottom; left += TILE_WIDTH) {
          for (int i = 0; i < count; i += 4) {
            addFourRows(block, i, sign, product, top, bottom, left);
          }
        }
      }
    }
    SquareMatrix.mirror(product, 0, columns);
  }

  private static void addFourRows(
      double[][] block, int i, double sign, double[][] product, int top, int bottom, int left) {
    double[] w = block[i];
    double[] x = block[i + 1];
    double[] y = block[i + 2];
    double[] z = block[i + 3];
    for (int j = top; j < bottom; j++) {

      int right = Math.min(left + TILE_WIDTH, j + 1);
      Vectors.add4(
          product[j], sign * w[j], w, sign * x[j], x, sign * y[j], y, sign * z[j], z, left, right);
    }
  }
}
