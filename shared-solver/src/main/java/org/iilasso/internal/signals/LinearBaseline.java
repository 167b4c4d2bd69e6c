package org.iilasso.internal.signals;

import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.stream.IntStream;
import org.iilasso.internal.family.RowState;
import org.iilasso.internal.family.SquaredLoss;
import org.iilasso.internal.math.Vectors;

/** A least-squares fit. Its Bayes factors are exact, with the noise's variance integrated out. */
final class LinearBaseline extends Baseline {
  /** A Bayes factor is averaged over these ratios of an effect's prior variance to the noise's. */
  private static final double[] PRIOR_RATIOS = {0.03, 0.3, 3, 30, 300};

  /** The share of the target's variance that rounding leaves of a perfect fit, with a margin. */
  private static final double LEAST_RESIDUAL = 1e-9;

  /** A robust fit pulls in the target, and then the residuals, to so many robust deviations. */
  private static final double FIRST_CLIP = 4;

  private static final double CLIP = 2;
  private static final int ROUNDS = 5;

  /** A fit has been dragged if that leaves residuals with less than this share of its spread. */
  private static final double DRAGGED = 0.85;

  private final LeastSquares loss;

  private LinearBaseline(
      Weighing weighing, LeastSquares loss, Projection projection, double count) {
    super(weighing, projection, count);
    this.loss = loss;
  }

  static Baseline fit(Weighing weighing, double[] y, List<Block> blocks) {
    return fit(
        weighing, y, blocks.stream().flatMapToInt(block -> Arrays.stream(block.coordinates)));
  }

  static Baseline fit(Weighing weighing, double[] y, IntStream coordinates) {
    LeastSquares loss = new LeastSquares(weighing.space, y);
    return new LinearBaseline(
        weighing,
        loss,
        new Projection(loss).with(coordinates.toArray(), coordinate -> 0),
        weighing.dependence.rows);
  }

  @Override
  Baseline on(Weighing part) {
    return fit(part, Objects.requireNonNull(part.loss.leastSquaresTargets()), slopes());
  }

  @Override
  Baseline with(Block block) {
    return new LinearBaseline(
        weighing, loss, projection.with(block.coordinates, coordinate -> 0), count);
  }

  @Override
  Baseline without(Block block) {
    return new LinearBaseline(weighing, loss, projection.without(block.coordinates), count);
  }

  /** Starting again sheds the rounding errors that nearly dependent features left behind. */
  @Override
  Baseline renewed() {
    return fit(weighing, loss.y, Arrays.stream(projection.basis));
  }

  @Override
  Baseline exact(double newCount) {
    return newCount == count ? this : new LinearBaseline(weighing, loss, projection, newCount);
  }

  @Override
  Baseline widened(double factor) {
    return this;
  }

  @Override
  int size() {
    return projection.basis.length + 1;
  }

  @Override
  double[][] direction(double[] step) {
    double[] values = super.direction(step)[0];
    double mean = Vectors.dot(values, weighing.design.weights());
    return new double[][] {Arrays.stream(values).map(value -> value - mean).toArray()};
  }

  @Override
  double logFactor(Block block, Score score, double rows) {
    return logFactor(block, score, rows, projection.basis.length, projection.explained);
  }

  @Override
  double[] corrected(double[] approximate, List<Block> blocks, Score[] scores) {
    return approximate;
  }

  @Override
  double logFactorOf(Block own) {
    Score score = projection.scoreOf(own, coordinate -> 0);
    return logFactor(
        own,
        score,
        count,
        projection.basis.length - score.gradient.length,
        projection.explained - score.under(LEAST_RESIDUAL * LEAST_RESIDUAL).explained());
  }

  /** Takes how many coefficients the model has without the block, and the variance they explain. */
  private double logFactor(Block block, Score score, double rows, int others, double explained) {
    double residual = residual(explained);
    double freedom = Math.max(0, rows - others - 1);
    double[] logs = new double[PRIOR_RATIOS.length];
    for (int t = 0; t < logs.length; t++) {
      Score.Gain gain = score.under(block.features.length / (PRIOR_RATIOS[t] * rows));
      double left = Math.max(LEAST_RESIDUAL, 1 - gain.explained() / residual);
      logs[t] = -(gain.logDeterminant() + freedom * Math.log(left)) / 2;
    }
    return Vectors.logSumExp(logs) - Math.log(logs.length);
  }

  private double residual(double explained) {
    return Math.max(loss.variance - explained, 0) + LEAST_RESIDUAL * loss.variance;
  }

  @Override
  RidgeFit refitUnder(double[] weights) {
    int[] basis = Vectors.concat(weighing.space.intercepts(), projection.basis);
    return new RidgeFit(
        weighing.space,
        new SquaredLoss(loss.y, weights),
        basis,
        coordinate -> 0,
        rounding(),
        new double[basis.length]);
  }

  /** Two rows can make up nearly all the variance, so the others' loss must be far more exact. */
  private double rounding() {
    return LEAST_RESIDUAL * LEAST_RESIDUAL * loss.variance;
  }

  @Override
  double statistic(RidgeFit smaller, RidgeFit larger) {
    return Math.max(0, count - larger.basis.length)
        * Math.log((smaller.objective() + rounding()) / (larger.objective() + rounding()));
  }

  @Override
  boolean hasFreeNoise() {
    return loss.variance - projection.explained > LEAST_RESIDUAL * loss.variance;
  }

  /**
   * One wild row can drag a coefficient so far that its error would decide the ranks. They are then
   * those of the residuals of a robust fit, by the iteration of Huber (Robust Statistics, 1981).
   */
  @Override
  Baseline ranked() {
    double[] residuals = residuals(loss.y);
    double[] fromTamed = residuals(Residuals.clipped(loss.y, FIRST_CLIP));
    boolean dragged = Residuals.spread(fromTamed) < DRAGGED * Residuals.spread(residuals);
    residuals = dragged ? fromTamed : residuals;
    for (int round = 0; dragged && round < ROUNDS; round++) {
      double[] pulledIn = Residuals.clipped(residuals, CLIP);
      Vectors.add(pulledIn, 1, loss.y, 0, pulledIn.length);
      Vectors.add(pulledIn, -1, residuals, 0, pulledIn.length);
      residuals = residuals(pulledIn);
    }
    LeastSquares scores =
        new LeastSquares(
            weighing.space, Residuals.normalScores(residuals, weighing.design.weights()));
    return new LinearBaseline(weighing, scores, projection.of(scores), weighing.dependence.rows);
  }

  /** Returns the target less the slopes that are fitted to another. */
  private double[] residuals(double[] other) {
    double[] fitted =
        direction(projection.of(new LeastSquares(weighing.space, other)).coefficients)[0];
    Arrays.setAll(fitted, i -> loss.y[i] - fitted[i]);
    return fitted;
  }

  @Override
  double dispersion() {
    return Math.max(0, loss.variance - projection.explained);
  }

  @Override
  RowState evaluate() {
    double[] weights = weighing.design.weights();
    double[] fitted = direction(projection.coefficients)[0];
    double intercept = Vectors.dot(loss.y, weights);
    RowState rows = new RowState(1, fitted.length);
    Arrays.setAll(rows.predictor[0], i -> intercept + fitted[i]);
    new SquaredLoss(loss.y, weights).evaluate(rows);
    return rows;
  }
}
