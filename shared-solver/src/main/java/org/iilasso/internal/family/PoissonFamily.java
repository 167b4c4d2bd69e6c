package org.iilasso.internal.family;

import org.iilasso.Link;
import org.iilasso.ModelKind;
import org.iilasso.internal.data.Observations;
import org.iilasso.internal.math.Vectors;
import org.iilasso.internal.options.Settings;
import org.jspecify.annotations.Nullable;

/** Poisson regression of counts, with a log link. */
final class PoissonFamily extends NumericFamily {
  /** The exponential of this is still finite. */
  private static final double LARGEST_EXPONENT = 700;

  /** One count where the mean is smaller than this must not decide Pearson's estimate alone. */
  private static final double LEAST_MEAN = 0.05;

  @Override
  public ModelKind kind() {
    return ModelKind.POISSON;
  }

  @Override
  public Link link() {
    return Link.LOG;
  }

  @Override
  public Wording wording() {
    return new Wording(
        "Poisson",
        "Predicts the logarithm of the mean count %s",
        "deviance",
        "Rate ratio",
        "",
        "The target is constant",
        "the training rows are fitted exactly",
        "Some counts of 0 are separable from the others by the selected attributes",
        "");
  }

  @Override
  public Response respond(Observations data, double[] weights, Settings settings) {
    requireNumbers(data, settings);
    requireNonNegative(data, "a Poisson count");
    double deviation = deviation(data.targets, weights);
    return new Response(this, targets(data), 0, 1, deviation > 0 ? deviation : 1);
  }

  @Override
  public @Nullable Loss loss(Targets rows) {
    // Equal counts are still unequal rates if the exposures differ.
    boolean constant = rows.isConstant() && (rows.offsets.length == 0 || rows.y[0] == 0);
    return constant ? null : new PoissonLoss(rows);
  }

  @Override
  public double constantIntercept(Targets rows) {
    return Math.log(Math.max(rows.y[0], Double.MIN_NORMAL));
  }

  @Override
  double mean(double predictor) {
    return Math.exp(Math.min(predictor, LARGEST_EXPONENT));
  }

  @Override
  double deviance(double y, double predictor) {
    return 2 * ((y > 0 ? y * (Math.log(y) - predictor) : 0) - (y - mean(predictor)));
  }

  /**
   * Takes the larger of Pearson's estimate and one that weighs rows by their means, which holds
   * where the variance grows faster than the mean.
   */
  @Override
  public double dispersion(RowState rows, double[] weights) {
    double pearson = 0;
    double squares = 0;
    for (int i = 0; i < weights.length; i++) {
      double square = rows.residual[0][i] * rows.residual[0][i];
      pearson += square / Math.max(rows.curvature[0][i], LEAST_MEAN * weights[i]);
      squares += square / weights[i];
    }
    return Math.max(1, Math.max(pearson, squares / Vectors.sum(rows.curvature[0])));
  }
}
