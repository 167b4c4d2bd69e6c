package org.iilasso.internal.design;

import org.iilasso.internal.data.FeatureMatrix;

/**
 * The shape of the data, which decides how the solver reads it. It is found once for all rows, from
 * the values alone, so that every fold, heap and toolkit takes the same route.
 */
public enum Regime {
  /** More rows than features, and few enough features for the whole correlation matrix. */
  TALL_DENSE,
  /** The same, but mostly zero. */
  TALL_SPARSE,
  /** Dense, with too many features for that matrix. */
  WIDE,
  /** Mostly zero, with too many features for that matrix. */
  SPARSE,
  /** So sparse that few pairs of features share a non-zero row. */
  VERY_SPARSE;

  /** The whole correlation matrix of so many features takes 50 MB. */
  private static final int GRAM_FEATURES = 2500;

  /** Sparse columns are so quick to multiply that the matrix pays only for few of them. */
  private static final int SPARSE_GRAM_FEATURES = 400;

  /** Below this share of non-zeros, an index by row finds the overlapping columns quickest. */
  private static final double OVERLAP_DENSITY = 0.02;

  /** Sparse data with more members than this gets no matrix of similarities over them. */
  private static final int MATRIX_MEMBERS = 1500;

  public static Regime of(FeatureMatrix matrix) {
    boolean tall =
        matrix.columns()
            <= Math.min(matrix.rows(), matrix.isDense() ? GRAM_FEATURES : SPARSE_GRAM_FEATURES);
    if (matrix.isDense()) {
      return tall ? TALL_DENSE : WIDE;
    }
    return tall ? TALL_SPARSE : matrix.density() < OVERLAP_DENSITY ? VERY_SPARSE : SPARSE;
  }

  Correlations correlations(Design design) {
    return switch (this) {
      case TALL_DENSE, TALL_SPARSE -> new GramCorrelations(design);
      case WIDE, SPARSE -> new ColumnCorrelations(design);
      case VERY_SPARSE -> new OverlapCorrelations(design);
    };
  }

  ApproximateProducts approximateProducts(Design design) {
    return hasCostlyPasses() ? new QuantisedProducts(design) : new SparseProducts(design);
  }

  /**
   * Returns whether the whole correlation matrix is formed, so that least squares needs no rows.
   */
  public boolean hasGram() {
    return this == TALL_DENSE || this == TALL_SPARSE;
  }

  /**
   * Returns whether a pass over the data costs so much that looser bounds are worth having instead.
   */
  public boolean hasCostlyPasses() {
    return this == TALL_DENSE || this == WIDE;
  }

  /** Returns whether a round of descent costs far more than a look at all gradients. */
  public boolean hasCostlyDescent() {
    return hasGram() || this == VERY_SPARSE;
  }

  /** Returns whether the similarities of so many members are summed by the rows that they share. */
  public boolean sumsByOverlap(int members) {
    return this == VERY_SPARSE || (this == SPARSE && members > MATRIX_MEMBERS);
  }
}
