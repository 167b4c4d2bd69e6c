package org.iilasso.internal.family;

import java.util.Arrays;
import java.util.List;
import java.util.function.IntFunction;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.iilasso.CvLoss;
import org.iilasso.Link;
import org.iilasso.Option;
import org.iilasso.Survival;
import org.iilasso.internal.data.Observations;
import org.iilasso.internal.options.Settings;
import org.iilasso.internal.split.Folds;
import org.iilasso.internal.split.Partition;
import org.iilasso.internal.split.Split;
import org.jspecify.annotations.Nullable;

/** Proportional hazards: the target is a time that ends in an event or is censored. */
final class CoxFamily extends ModelFamily {
  /** The events are as good as perfectly ordered once this share of the null deviance is left. */
  private static final double SATURATED = 1e-3;

  /**
   * The deviance is mostly the logarithm of the risk sets' sizes, so a model that overfits badly
   * still leaves this share.
   */
  private static final double OVERCONFIDENT = 0.5;

  @Override
  public Link link() {
    return Link.LOG;
  }

  @Override
  public Wording wording() {
    return new Wording(
        "Cox",
        "Models the logarithm of the hazard over %s",
        "deviance",
        "Hazard ratio",
        "",
        "No event has another row at risk to compare with",
        "the risk scores put the training events in order",
        "The selected attributes put some training events in perfect order",
        "the model orders the training events far better than held-out ones; smaller ones would"
            + " give over-confident risk scores");
  }

  @Override
  public Response respond(Observations data, double[] weights, Settings settings) {
    if (settings.get(Option.CV_LOSS, CvLoss.class) != CvLoss.DEVIANCE) {
      throw settings.invalid(
          Option.CV_LOSS, "a Cox model is scored by its partial likelihood; leave it at deviance");
    }
    requireNumbers(data, settings);
    requireNonNegative(data, "a survival time");
    return new Response(this, targets(data), 0, 1, 1);
  }

  @Override
  public @Nullable Loss loss(Targets rows) {
    double first =
        IntStream.range(0, rows.y.length)
            .filter(i -> rows.events[i] > 0)
            .mapToDouble(i -> rows.y[i])
            .min()
            .orElse(Double.POSITIVE_INFINITY);
    return Arrays.stream(rows.y).filter(time -> time >= first).count() < 2
        ? null
        : new PartialLikelihood(rows);
  }

  @Override
  public boolean hasIntercept() {
    return false;
  }

  /** Shares out the events, and the times among events and censored rows alike. */
  @Override
  public Folds folds(Partition clusters, Observations data) {
    double longest = Arrays.stream(data.targets).max().orElseThrow() + Double.MIN_NORMAL;
    return new Folds(
        clusters,
        IntStream.range(0, data.rows())
            .mapToDouble(i -> 2 * data.study.events[i] + data.targets[i] / longest)
            .toArray(),
        false);
  }

  @Override
  public Scorer scorer(Targets all, Split split) {
    return new PartialLikelihoodScorer(all, split);
  }

  /**
   * Pairs are compared within a fold, since the risk scores of two folds need not share a scale.
   */
  @Override
  public List<Measure> measures(Targets all, Split split, IntFunction<double[]> predictors) {
    return List.of(
        Concordance.of(all.on(split.heldOut), byVector(split.heldOut, 1, predictors)[0]));
  }

  /** Returns the relative hazard. */
  @Override
  public double[] means(double[] predictors) {
    return new double[] {Math.exp(predictors[0])};
  }

  @Override
  public double saturation() {
    return SATURATED;
  }

  @Override
  public double overconfidence() {
    return OVERCONFIDENT;
  }

  @Override
  public Survival survival(Targets all, Supplier<double[]> fitted, Supplier<double[]> heldOut) {
    return SurvivalValue.of(all, fitted.get(), heldOut.get());
  }
}
