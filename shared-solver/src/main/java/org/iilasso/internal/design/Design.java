package org.iilasso.internal.design;

import org.iilasso.internal.data.FeatureMatrix;
import org.iilasso.internal.data.Observations;
import org.iilasso.internal.data.Schema;
import org.iilasso.internal.math.Vectors;
import org.jspecify.annotations.Nullable;

/**
 * The standardised features on one set of training rows. Imputation, means and scales come from
 * those rows alone. One thread uses a design at a time.
 */
public final class Design {

  final FullSample sample;
  private final Observations data;
  private final Scaling scaling;
  private final RowSet training;
  private final double[] weights;
  private final Caches caches;
  private final DuplicateColumns duplicates = new DuplicateColumns(this);

  /** Whether the data is dense and complete. */
  private final boolean isPlain;

  private @Nullable Correlations correlations;
  private @Nullable ApproximateProducts approximateProducts;

  /** Makes the design of the given rows, which ascend. */
  public Design(FullSample sample, int[] rows, Budget budget) {
    this(sample, rows, budget, null);
  }

  private Design(FullSample sample, int[] rows, Budget budget, int @Nullable [] attributes) {
    this.sample = sample;
    data = sample.data();
    caches = new Caches(budget, data.features());
    isPlain = data.matrix.isDense() && data.isComplete();
    double[] all = sample.weights();
    if (rows.length < data.rows()) {
      all = new double[data.rows()];
      for (int i : rows) {
        all[i] = data.weights[i];
      }
      all = FullSample.normalised(all);
    }
    scaling =
        attributes != null
            ? new Scaling(data, all, attributes)
            : rows.length < data.rows() ? new Scaling(data, all) : sample.scaling();
    training = new RowSet(data.matrix, scaling, rows, caches.create(Caches.Kind.TRAINING_COLUMNS));
    weights = training.gather(all);
  }

  /**
   * Returns the design of other rows in which only some attributes vary. It costs no pass over the
   * rest, and serves for fits of those attributes alone.
   */
  public Design narrowed(int[] rows, int[] attributes) {
    Design narrow = new Design(sample, rows, caches.budget(), attributes);
    narrow.correlations = new ColumnCorrelations(narrow);
    return narrow;
  }

  public Observations data() {
    return data;
  }

  public Schema schema() {
    return data.schema;
  }

  public Scaling scaling() {
    return scaling;
  }

  public Caches caches() {
    return caches;
  }

  public Regime regime() {
    return sample.regime();
  }

  public DuplicateColumns duplicates() {
    return duplicates;
  }

  public int features() {
    return data.features();
  }

  public RowSet training() {
    return training;
  }

  /** Returns the training rows' weights, which sum to 1. */
  public double[] weights() {
    return weights;
  }

  /** Returns other rows of the data under this design's scaling. */
  public RowSet heldOut(int[] rows) {
    return new RowSet(data.matrix, scaling, rows, caches.create(Caches.Kind.HELD_OUT_COLUMNS));
  }

  public Correlations correlations() {
    if (correlations == null) {
      correlations = regime().correlations(this);
    }
    return correlations;
  }

  public ApproximateProducts approximateProducts() {
    if (approximateProducts == null) {
      approximateProducts = regime().approximateProducts(this);
    }
    return approximateProducts;
  }

  /**
   * Prepares a weighted vector over the training rows for {@link #product}: centres it, and spreads
   * it over all the data's rows.
   */
  public void spread(double[] weighted, double[] all) {
    double total = Vectors.sum(weighted);
    int[] rows = training.rows();
    for (int i = 0; i < rows.length; i++) {
      all[rows[i]] = weighted[i] - total * weights[i];
    }
  }

  /** Returns the product of a standardised feature with a {@link #spread} vector. */
  public double product(int feature, double[] all) {
    FeatureMatrix matrix = data.matrix;
    if (isPlain || (matrix.isFull(feature) && !data.hasMissing(feature))) {
      return Vectors.centredDot(matrix.full(feature), scaling.mean[feature], all)
          * scaling.inverseScale[feature];
    }
    Slice slice = new Slice(matrix, feature);
    double centre = matrix.isFull(feature) ? scaling.mean[feature] : 0;
    double sum = 0;
    for (int t = slice.from; t < slice.to; t++) {
      double x = slice.values[t];
      sum += ((Double.isNaN(x) ? scaling.fill[feature] : x) - centre) * all[slice.row(t)];
    }
    return sum * scaling.inverseScale[feature];
  }

  /**
   * Writes the products of several features. Four columns at a time keep the memory bus busy. A
   * feature's product is rounded alike in any company, so that caches cannot change a result.
   */
  public void products(int[] features, int count, double[] all, double[] out) {
    for (int t = 0; t < count; t += isPlain ? 4 : 1) {
      if (isPlain) {
        fourProducts(features, t, count - 1, all, out);
      } else {
        out[t] = product(features[t], all);
      }
    }
  }

  /** Pads the last block of four by repeating the last feature. */
  private void fourProducts(int[] features, int first, int last, double[] all, double[] out) {
    int second = Math.min(first + 1, last);
    int third = Math.min(first + 2, last);
    int fourth = Math.min(first + 3, last);
    double[] a = data.matrix.full(features[first]);
    double[] b = data.matrix.full(features[second]);
    double[] c = data.matrix.full(features[third]);
    double[] d = data.matrix.full(features[fourth]);
    double meanA = scaling.mean[features[first]];
    double meanB = scaling.mean[features[second]];
    double meanC = scaling.mean[features[third]];
    double meanD = scaling.mean[features[fourth]];
    double sumA = 0;
    double sumB = 0;
    double sumC = 0;
    double sumD = 0;
    for (int i = 0; i < all.length; i++) {
      double v = all[i];
      sumA += (a[i] - meanA) * v;
      sumB += (b[i] - meanB) * v;
      sumC += (c[i] - meanC) * v;
      sumD += (d[i] - meanD) * v;
    }
    out[first] = sumA * scaling.inverseScale[features[first]];
    out[second] = sumB * scaling.inverseScale[features[second]];
    out[third] = sumC * scaling.inverseScale[features[third]];
    out[fourth] = sumD * scaling.inverseScale[features[fourth]];
  }
}
