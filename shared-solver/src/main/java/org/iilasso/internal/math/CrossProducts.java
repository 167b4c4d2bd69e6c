package org.iilasso.internal.math;

import java.util.Arrays;

/** The matrix Z'Z of a tall matrix Z that is produced a block of rows at a time. */
public final class CrossProducts {
  private static final int BLOCK = 32;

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
    double[] scales = new double[BLOCK];
    for (int from = 0; from < rows; from += BLOCK) {
      Interrupts.poll();
      int count = Math.min(BLOCK, rows - from);
      source.fill(from, count, block);
      for (int j = 0; j < columns; j++) {
        for (int i = 0; i < count; i++) {
          scales[i] = sign * block[i][j];
        }
        Vectors.combine(product[j], scales, block, count, j + 1);
      }
    }
    for (int j = 0; j < columns; j++) {
      for (int k = 0; k < j; k++) {
        product[k][j] = product[j][k];
      }
    }
  }
}
