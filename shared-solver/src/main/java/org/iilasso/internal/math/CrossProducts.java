package org.iilasso.internal.math;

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

  /** Returns the symmetric matrix Z'Z. */
  public static double[][] of(int rows, int columns, Rows source) {
    double[][] product = new double[columns][columns];
    double[][] block = new double[BLOCK][columns];
    double[] scales = new double[BLOCK];
    for (int from = 0; from < rows; from += BLOCK) {
      Interrupts.poll();
      int count = Math.min(BLOCK, rows - from);
      source.fill(from, count, block);
      for (int j = 0; j < columns; j++) {
        for (int i = 0; i < count; i++) {
          scales[i] = block[i][j];
        }
        Vectors.combine(product[j], scales, block, count, j + 1);
      }
    }
    for (int j = 0; j < columns; j++) {
      for (int k = 0; k < j; k++) {
        product[k][j] = product[j][k];
      }
    }
    return product;
  }
}
