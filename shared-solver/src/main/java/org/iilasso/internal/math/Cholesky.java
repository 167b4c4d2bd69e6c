package org.iilasso.internal.math;

/** The factor U of a positive definite matrix U'U, updated as variables come and go. */
public final class Cholesky {
  /** A pivot below this share of its diagonal entry counts as zero. */
  private static final double SINGULAR = 1e-11;

  private final SquareMatrix upper = new SquareMatrix();
  private double[] inverseDiagonal = new double[0];

  public int size() {
    return upper.size();
  }

  /** Makes room for so many variables. */
  public void reserve(int variables) {
    upper.reserve(variables);
  }

  public void clear() {
    upper.resize(0);
  }

  /**
   * Appends a variable, unless the matrix would no longer be positive definite.
   *
   * @param column its entries against the present variables, then its diagonal entry. On failure
   *     these become a direction d with last entry 1.
   * @return the pivot, which on failure is d'Md; see {@link #size} for which happened
   */
  public double append(double[] column) {
    int n = size();
    double diagonal = column[n];
    forward(column);
    double pivot = diagonal - Vectors.dot(column, column, 0, n);
    if (pivot <= SINGULAR * Math.abs(diagonal)) {
      backward(column);
      for (int i = 0; i < n; i++) {
        column[i] = -column[i];
      }
      column[n] = 1;
      return pivot;
    }
    upper.resize(n + 1);
    for (int i = 0; i < n; i++) {
      upper.row(i)[n] = column[i];
    }
    inverseDiagonal = Vectors.room(inverseDiagonal, n + 1);
    upper.row(n)[n] = Math.sqrt(pivot);
    inverseDiagonal[n] = 1 / upper.row(n)[n];
    return pivot;
  }

  /** Removes a variable: its row is folded into the later ones by Givens rotations. */
  public void remove(int at) {
    int n = size();
    double[] spare = upper.row(at);
    for (int i = at + 1; i < n; i++) {
      double[] row = upper.row(i);
      double inverseNorm = 1 / Math.sqrt(row[i] * row[i] + spare[i] * spare[i]);
      rotate(row, spare, row[i] * inverseNorm, spare[i] * inverseNorm, i, n);
      inverseDiagonal[i - 1] = inverseNorm;
    }
    upper.rotateToEnd(at);
    for (int i = 0; i < n - 1; i++) {
      int from = Math.max(i, at);
      System.arraycopy(upper.row(i), from + 1, upper.row(i), from, n - 1 - from);
    }
    upper.resize(n - 1);
  }

  /** Overwrites {@code x} with the solution of U'U z = x. */
  public void solve(double[] x) {
    forward(x);
    backward(x);
  }

  private static void rotate(double[] a, double[] b, double cos, double sin, int from, int to) {
    for (int k = from; k < to; k++) {
      double x = a[k];
      double y = b[k];
      a[k] = cos * x + sin * y;
      b[k] = cos * y - sin * x;
    }
  }

  private void forward(double[] x) {
    int n = size();
    int i = 0;
    for (; i < n - 3; i += 4) {
      double[] r0 = upper.row(i);
      double[] r1 = upper.row(i + 1);
      double[] r2 = upper.row(i + 2);
      double[] r3 = upper.row(i + 3);
      double a = x[i] * inverseDiagonal[i];
      double b = (x[i + 1] - a * r0[i + 1]) * inverseDiagonal[i + 1];
      double c = (x[i + 2] - a * r0[i + 2] - b * r1[i + 2]) * inverseDiagonal[i + 2];
      double d =
          (x[i + 3] - a * r0[i + 3] - b * r1[i + 3] - c * r2[i + 3]) * inverseDiagonal[i + 3];
      x[i] = a;
      x[i + 1] = b;
      x[i + 2] = c;
      x[i + 3] = d;
      Vectors.add4(x, -a, r0, -b, r1, -c, r2, -d, r3, i + 4, n);
    }
    for (; i < n; i++) {
      x[i] *= inverseDiagonal[i];
      Vectors.add(x, -x[i], upper.row(i), i + 1, n);
    }
  }

  private void backward(double[] x) {
    int n = size();
    for (int i = n - 1; i >= 0; i--) {
      x[i] = (x[i] - Vectors.dot(upper.row(i), x, i + 1, n)) * inverseDiagonal[i];
    }
  }
}
