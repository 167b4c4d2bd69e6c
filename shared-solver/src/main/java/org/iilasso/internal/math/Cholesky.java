package org.iilasso.internal.math;

/** The factor U of a positive definite matrix U'U, updated as variables come and go. */
public final class Cholesky {
  /** A good number of variables to append at once. */
  public static final int BATCH = 16;

  /** A pivot below this share of its diagonal entry counts as zero. */
  private static final double SINGULAR = 1e-11;

  private final SquareMatrix upper = new SquareMatrix();
  private final double[] fourSums = new double[4];
  private double[] inverseDiagonal = new double[0];
  private double pivot;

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

  /** Appends one variable as {@link #append(double[][], int)} does; returns whether it could. */
  public boolean append(double[] column) {
    return append(new double[][] {column}, 1) == 1;
  }

  /**
   * Appends variables for as long as the matrix stays positive definite, and returns how many. The
   * factor is read once for all of them.
   *
   * @param columns for each, its entries against all earlier variables and then its diagonal entry.
   *     They are overwritten. The one that fails becomes a direction d with last entry 1, whose
   *     curvature d'Md is {@link #pivot}.
   */
  public int append(double[][] columns, int count) {
    int n = size();
    for (int i = 0; i < n; i += 4) {
      for (int q = 0; q < count; q++) {
        eliminate(columns[q], i);
      }
    }
    inverseDiagonal = Vectors.room(inverseDiagonal, n + count);
    int added = 0;
    while (added < count && finish(columns, added)) {
      added++;
    }
    upper.resize(n + added);
    for (int i = 0; i < n + added; i++) {
      double[] row = upper.row(i);
      for (int q = Math.max(0, i - n); q < added; q++) {
        row[n + q] = columns[q][i];
      }
    }
    if (added < count) {
      double[] direction = columns[added];
      backward(direction);
      for (int i = 0; i < size(); i++) {
        direction[i] = -direction[i];
      }
      direction[size()] = 1;
    }
    return added;
  }

  /**
   * Appends one variable with a ridge on its diagonal entry, which comes last. That entry is raised
   * a little more until the matrix stays positive definite.
   */
  public void appendWithJitter(double[] column, double ridge) {
    int last = column.length - 1;
    for (double jitter = SINGULAR * Math.max(column[last], SINGULAR);
        Double.isFinite(jitter);
        jitter *= 100) {
      double[] copy = column.clone();
      copy[last] += ridge + jitter;
      if (append(copy)) {
        return;
      }
    }
    throw new IllegalStateException("The curvature of a refit is not a number.");
  }

  /** Returns the pivot of the last variable that was tried. */
  public double pivot() {
    return pivot;
  }

  /** Eliminates the new columns before one from it, and returns whether its pivot is positive. */
  private boolean finish(double[][] columns, int q) {
    double[] x = columns[q];
    int n = size();
    for (int p = 0; p < q; p++) {
      x[n + p] = (x[n + p] - Vectors.dot(columns[p], x, 0, n + p)) * inverseDiagonal[n + p];
    }
    pivot = x[n + q] - Vectors.dot(x, x, 0, n + q);
    if (!(pivot > SINGULAR * Math.abs(x[n + q]))) {
      return false;
    }
    x[n + q] = Math.sqrt(pivot);
    inverseDiagonal[n + q] = 1 / x[n + q];
    return true;
  }

  /**
   * Removes a variable: its row is folded into the later ones by Givens rotations.
   *
   * @param half a result of {@link #forward}, which is updated to match
   */
  public void remove(int at, double[] half) {
    int n = size();
    double[] spare = upper.row(at);
    double spareHalf = half[at];
    for (int i = at + 1; i < n; i++) {
      double[] row = upper.row(i);
      double inverseNorm = 1 / Math.sqrt(row[i] * row[i] + spare[i] * spare[i]);
      double cos = row[i] * inverseNorm;
      double sin = spare[i] * inverseNorm;
      rotate(row, spare, cos, sin, i, n);
      half[i - 1] = cos * half[i] + sin * spareHalf;
      spareHalf = cos * spareHalf - sin * half[i];
      inverseDiagonal[i - 1] = inverseNorm;
    }
    upper.rotateToEnd(at);
    for (int i = 0; i < at; i++) {
      System.arraycopy(upper.row(i), at + 1, upper.row(i), at, n - 1 - at);
    }
    upper.resize(n - 1);
  }

  /** Overwrites {@code x} with the solution of U'U z = x. */
  public void solve(double[] x) {
    forward(x);
    backward(x);
  }

  /** Takes the first half of {@link #solve}. */
  public void forward(double[] x) {
    for (int i = 0; i < size(); i += 4) {
      eliminate(x, i);
    }
  }

  /** The row also moves one place to the left, into the gap. */
  private static void rotate(
      double[] row, double[] spare, double cos, double sin, int from, int to) {
    for (int k = from; k < to; k++) {
      double x = row[k];
      double y = spare[k];
      row[k - 1] = cos * x + sin * y;
      spare[k] = cos * y - sin * x;
    }
  }

  /** Takes forward substitution through the four rows from {@code i} on, or all that are left. */
  private void eliminate(double[] x, int i) {
    int n = size();
    if (i + 4 > n) {
      for (int r = i; r < n; r++) {
        x[r] *= inverseDiagonal[r];
        for (int k = r + 1; k < n; k++) {
          x[k] -= x[r] * upper.row(r)[k];
        }
      }
      return;
    }
    double[] r0 = upper.row(i);
    double[] r1 = upper.row(i + 1);
    double[] r2 = upper.row(i + 2);
    double[] r3 = upper.row(i + 3);
    double a = x[i] * inverseDiagonal[i];
    double b = (x[i + 1] - a * r0[i + 1]) * inverseDiagonal[i + 1];
    double c = (x[i + 2] - a * r0[i + 2] - b * r1[i + 2]) * inverseDiagonal[i + 2];
    double d = (x[i + 3] - a * r0[i + 3] - b * r1[i + 3] - c * r2[i + 3]) * inverseDiagonal[i + 3];
    x[i] = a;
    x[i + 1] = b;
    x[i + 2] = c;
    x[i + 3] = d;
    Vectors.add4(x, -a, r0, -b, r1, -c, r2, -d, r3, i + 4, n);
  }

  /** Takes the second half of {@link #solve}. */
  public void backward(double[] x) {
    int n = size();
    int i = n - 4;
    for (; i >= 0; i -= 4) {
      double[] r0 = upper.row(i);
      double[] r1 = upper.row(i + 1);
      double[] r2 = upper.row(i + 2);
      Vectors.dot4(x, r0, r1, r2, upper.row(i + 3), i + 4, n, fourSums, 0);
      double d = (x[i + 3] - fourSums[3]) * inverseDiagonal[i + 3];
      double c = (x[i + 2] - fourSums[2] - d * r2[i + 3]) * inverseDiagonal[i + 2];
      double b = (x[i + 1] - fourSums[1] - d * r1[i + 3] - c * r1[i + 2]) * inverseDiagonal[i + 1];
      x[i] =
          (x[i] - fourSums[0] - d * r0[i + 3] - c * r0[i + 2] - b * r0[i + 1]) * inverseDiagonal[i];
      x[i + 1] = b;
      x[i + 2] = c;
      x[i + 3] = d;
    }
    for (i += 3; i >= 0; i--) {
      x[i] = (x[i] - Vectors.dot(upper.row(i), x, i + 1, n)) * inverseDiagonal[i];
    }
  }

  /** Returns the logarithm of the matrix's determinant. */
  public double logDeterminant() {
    double sum = 0;
    for (int i = 0; i < size(); i++) {
      sum -= 2 * Math.log(inverseDiagonal[i]);
    }
    return sum;
  }
}
