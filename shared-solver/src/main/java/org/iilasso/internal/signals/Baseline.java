package org.iilasso.internal.signals;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.iilasso.internal.family.RowState;
import org.jspecify.annotations.Nullable;

/** An unpenalised fit of some blocks, against which one more is weighed. It is immutable. */
abstract class Baseline {
  final Weighing weighing;
  final Projection projection;

  /** How many independent rows it is fitted and weighed on. */
  final double count;

  private @Nullable RowState rows;
  private Dependence.@Nullable Split split;

  Baseline(Weighing weighing, Projection projection, double count) {
    this.weighing = weighing;
    this.projection = projection;
    this.count = count;
  }

  /** Fits some blocks, and the features that every model has. */
  static Baseline of(Weighing weighing, List<Block> blocks) {
    List<Block> all = Stream.concat(weighing.fixed().stream(), blocks.stream()).toList();
    double[] y = weighing.loss.leastSquaresTargets();
    return y == null ? LaplaceBaseline.fit(weighing, all) : LinearBaseline.fit(weighing, y, all);
  }

  /** Returns the same blocks fitted to some of the rows. */
  abstract Baseline on(Weighing part);

  /** Returns the coordinates that it has, but for the intercepts. */
  IntStream slopes() {
    return Arrays.stream(projection.basis).filter(c -> weighing.space.feature(c) >= 0);
  }

  IntStream attributes() {
    return slopes().map(this::attributeOf).distinct();
  }

  IntStream coordinatesOf(int attribute) {
    return slopes().filter(c -> attributeOf(c) == attribute);
  }

  int attributeOf(int coordinate) {
    return weighing.schema.attributeOf(weighing.space.feature(coordinate));
  }

  /** Adds a block, by the present quadratic model of the loss. */
  abstract Baseline with(Block block);

  /** Removes a block, by the present quadratic model of the loss. */
  abstract Baseline without(Block block);

  /** Returns the same blocks with a new quadratic model, and a new estimate of the dispersion. */
  abstract Baseline renewed();

  /** Returns the same blocks fitted exactly on so many independent rows, unless that is slow. */
  abstract Baseline exact(double newCount);

  /**
   * Returns the same blocks fitted to full precision, under priors that are so many times wider.
   */
  abstract Baseline widened(double factor);

  /**
   * Returns the same blocks, with any prior that is too tight widened to its coefficient. One that
   * holds an overwhelming effect back would leave the rest of it for near-copies to claim.
   */
  Baseline loosened() {
    return this;
  }

  /** Returns the number of coefficients, with the intercepts. */
  abstract int size();

  /** Returns how the linear predictors change, by vector and row, with a step of the basis. */
  double[][] direction(double[] step) {
    return weighing.space.predictors(projection.basis, step);
  }

  Baseline exact() {
    return exact(count);
  }

  /** Returns the log Bayes factor of one more block on so many rows, by the quadratic model. */
  abstract double logFactor(Block block, Score score, double independentRows);

  /** Returns the same for one of its own blocks. */
  abstract double logFactorOf(Block own);

  /**
   * Returns the log Bayes factor of each of some rivals for one more block, as exactly as it can.
   */
  double[] logFactors(List<Block> blocks) {
    Score[] scores = projection.scores(blocks);
    double[] logs = new double[scores.length];
    Arrays.setAll(logs, t -> logFactor(blocks.get(t), scores[t], count));
    double[] corrected = corrected(logs, blocks, scores);
    Arrays.setAll(corrected, t -> withinSigns(corrected[t], blocks.get(t), scores[t]));
    return corrected;
  }

  /** Takes the evidence away from an effect in a direction that the options rule out. */
  double withinSigns(double logFactor, Block block, Score score) {
    boolean forbidden = weighing.schema.width(block.attribute) == 1;
    for (int t = 0; forbidden && t < score.gradient.length; t++) {
      forbidden = weighing.constraints.pull(block.features[0], score.gradient[t]) < 0;
    }
    return forbidden ? -Math.abs(logFactor) : logFactor;
  }

  /** Returns such factors, given those of the quadratic model. */
  abstract double[] corrected(double[] approximate, List<Block> blocks, Score[] scores);

  /**
   * Returns the likelihood ratio statistic of one more block under other weights of the rows. It is
   * negative if the effect then has the opposite direction.
   */
  double statisticUnder(double[] weights, Block block) {
    RidgeFit with = with(block).refitUnder(weights);
    double[] gradient = projection.scores(List.of(block))[0].gradient;
    double agreement = 0;
    for (int t = 0; t < gradient.length; t++) {
      agreement += gradient[t] * with.coefficient(block.coordinates[t]);
    }
    return Math.signum(agreement) * statistic(refitUnder(weights), with);
  }

  /** Returns the same blocks fitted under other weights of the rows. */
  abstract RidgeFit refitUnder(double[] weights);

  /** Returns the likelihood ratio statistic of two such fits. */
  abstract double statistic(RidgeFit smaller, RidgeFit larger);

  /** Returns whether the noise may have tails that the likelihood does not allow for. */
  abstract boolean hasFreeNoise();

  /** Returns the least-squares fit of the same blocks to the normal scores of the residuals. */
  abstract Baseline ranked();

  /** Returns the variance of the noise over the one that the loss assumes. */
  abstract double dispersion();

  abstract RowState evaluate();

  /** Returns the predictors and residuals of the rows. */
  RowState rows() {
    if (rows == null) {
      rows = evaluate();
    }
    return rows;
  }

  /** Returns how the residuals vary within and between clusters. */
  Dependence.Split split() {
    if (split == null) {
      split = weighing.dependence.split(this::rows);
    }
    return split;
  }

  /** Returns roughly how many independent rows the evidence for a block is worth. */
  double independentRows(Block block) {
    return weighing.dependence.rows / weighing.dependence.designEffect(block.features, split());
  }

  /** Returns the same blocks on as many independent rows as the evidence for one more is worth. */
  Baseline readyFor(Block block) {
    Dependence dependence = weighing.dependence;
    return dependence.hasClusters()
        ? exact(
            dependence.rows / dependence.designEffect(rows(), with(block).exact().rows(), split()))
        : exact();
  }

  /**
   * Returns whether the residuals, on so many independent rows, show that the noise is not normal.
   */
  boolean isWild(double independentRows) {
    return hasFreeNoise()
        && !Residuals.lookNormal(
            rows(), weighing.design.weights(), Math.min(independentRows, weighing.dependence.rows));
  }
}
