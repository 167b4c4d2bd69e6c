package org.iilasso.internal.design;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.iilasso.internal.math.Vectors;

/** The correlations of tall data, from their whole matrix. */
final class GramCorrelations extends Correlations {
  private static final float SINGLE_ROUNDING = 0x1p-20f;

  /**
   * Subtraction loses digits by the square of this, the factor by which a fold's spread is less.
   */
  private static final double LARGEST_RESCALING = 4;

  /** Holds the matrix as its one entry. */
  private final ColumnCache<double[][]> cache;

  private final float[] error;

  GramCorrelations(Design design) {
    super(design);
    cache = design.caches().create(Caches.Kind.GRAM);
    error = new float[design.features()];
    Arrays.fill(error, SINGLE_ROUNDING);
  }

  private double[][] matrix() {
    double[][] matrix = cache.get(0);
    if (matrix == null) {
      boolean whole = design.training().size() == design.data().rows();
      matrix =
          whole
              ? design.sample.gram()
              : canSubtract()
                  ? bySubtraction()
                  : Gram.of(
                      design.data(), design.scaling(), design.training().rows(), design.weights());
      cache.put(0, matrix, whole ? 0 : 8L * matrix.length * matrix.length);
    }
    return matrix;
  }

  /** A fold imputes its own values, so subtraction is for complete data. */
  private boolean canSubtract() {
    return 2 * design.training().size() > design.data().rows()
        && trainingWeight() > 0.5
        && IntStream.range(0, design.features())
            .allMatch(j -> !design.data().hasMissing(j) && rescaling(j) < LARGEST_RESCALING);
  }

  private double trainingWeight() {
    return Vectors.sum(design.training().gather(design.sample.weights()));
  }

  private double rescaling(int j) {
    return design.scaling().isConstant(j)
        ? 0
        : design.scaling().inverseScale(j) / design.sample.scaling().inverseScale(j);
  }

  /** Takes the held-out rows out of the matrix of all rows, and standardises again. */
  private double[][] bySubtraction() {
    Scaling all = design.sample.scaling();
    int[] training = design.training().rows();
    int[] others =
        IntStream.range(0, design.data().rows())
            .filter(i -> Arrays.binarySearch(training, i) < 0)
            .toArray();
    double[][] whole = design.sample.gram();
    double[][] matrix =
        Gram.of(
            design.data(),
            all,
            others,
            Arrays.stream(others).mapToDouble(i -> design.sample.weights()[i]).toArray());
    double inverseWeight = 1 / trainingWeight();
    double[] shift = new double[matrix.length];
    double[] scale = new double[matrix.length];
    Arrays.setAll(shift, j -> (design.scaling().mean(j) - all.mean(j)) * all.inverseScale(j));
    Arrays.setAll(scale, this::rescaling);
    for (int j = 0; j < matrix.length; j++) {
      double[] row = matrix[j];
      double[] total = whole[j];
      for (int k = 0; k < row.length; k++) {
        row[k] =
            ((total[k] - row[k]) * inverseWeight - shift[j] * shift[k]) * (scale[j] * scale[k]);
      }
    }
    return matrix;
  }

  @Override
  public void between(int feature, int[] others, int count, double[] out) {
    double[] all = exact(feature);
    for (int t = 0; t < count; t++) {
      out[t] = all[others[t]];
    }
  }

  @Override
  public void forEachRow(int[] features, RowVisitor visitor) {
    double[] row = new double[features.length];
    for (int r = 0; r < features.length; r++) {
      between(features[r], features, r, row);
      visitor.visit(r, row);
    }
  }

  @Override
  public double[] exact(int feature) {
    return matrix()[feature];
  }

  @Override
  public float[][] approximate(int[] features) {
    float[][] out = new float[features.length][design.features()];
    for (int v = 0; v < features.length; v++) {
      double[] all = exact(features[v]);
      for (int j = 0; j < all.length; j++) {
        out[v][j] = (float) all[j];
      }
    }
    return out;
  }

  @Override
  public float[] error() {
    return error;
  }
}
