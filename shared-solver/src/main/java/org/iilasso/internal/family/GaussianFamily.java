package org.iilasso.internal.family;

import java.util.Arrays;
import org.iilasso.Link;
import org.iilasso.ModelKind;
import org.iilasso.internal.data.Observations;
import org.iilasso.internal.options.Settings;
import org.jspecify.annotations.Nullable;

/**
 * Linear regression. The target is standardised, which frees lambda, alpha and the tolerance of
 * units. An offset is subtracted from it first, so that the Gram matrix serves as without one.
 */
final class GaussianFamily extends NumericFamily {
  @Override
  public ModelKind kind() {
    return ModelKind.LINEAR;
  }

  @Override
  public Link link() {
    return Link.IDENTITY;
  }

  @Override
  public Wording wording() {
    return new Wording(
        "linear",
        "Predicts %s",
        "squared error",
        "",
        "",
        "The target is constant",
        "the training rows are fitted exactly",
        "",
        "");
  }

  @Override
  public Response respond(Observations data, double[] weights, Settings settings) {
    requireNumbers(data, settings);
    Targets given = targets(data);
    double[] y = new double[data.rows()];
    Arrays.setAll(y, i -> given.y[i] - given.offset(i));
    double mean = average(y, weights);
    double deviation = deviation(y, weights);
    Arrays.setAll(y, i -> deviation > 0 ? (y[i] - mean) / deviation : 0);
    return new Response(
        this,
        new Targets(y, given.weights, new double[0], given.events),
        mean,
        deviation > 0 ? deviation : 1,
        1);
  }

  @Override
  public @Nullable Loss loss(Targets rows) {
    return rows.isConstant() ? null : new SquaredLoss(rows.y, rows.weights);
  }

  @Override
  public double[] nullIntercepts(Targets rows) {
    double[] y = new double[rows.y.length];
    Arrays.setAll(y, i -> rows.y[i] - rows.offset(i));
    return new double[] {average(y, rows.normalised().weights)};
  }

  @Override
  public double constantIntercept(Targets rows) {
    return rows.y[0];
  }

  @Override
  public boolean canSeparate() {
    return false;
  }

  @Override
  double mean(double predictor) {
    return predictor;
  }

  @Override
  double deviance(double y, double predictor) {
    return (y - predictor) * (y - predictor);
  }

  /** The variance of the noise is integrated out. */
  @Override
  public double logLikelihood(double loss, double rows, int size) {
    return -Math.max(1, rows - size - 1) / 2 * Math.log(loss + Double.MIN_NORMAL);
  }
}
