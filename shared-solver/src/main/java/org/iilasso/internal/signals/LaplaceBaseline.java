package org.iilasso.internal.signals;

import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntToDoubleFunction;
import org.iilasso.internal.family.Loss;
import org.iilasso.internal.family.RowState;
import org.iilasso.internal.math.Ranking;
import org.iilasso.internal.math.Vectors;

/**
 * A fit under a loss that is not quadratic, with a normal prior on each coefficient. Its Bayes
 * factors are by Laplace's approximation.
 */
final class LaplaceBaseline extends Baseline {
  /** Newton's method stops when a step would gain less than this in the log posterior. */
  private static final double GAIN = 1e-4;

  /** Of some rivals, at most so many are refitted; the rest keep their score approximation. */
  private static final int REFITTED = 25;

  /** A rival whose approximate log Bayes factor is this far below the best has next to no share. */
  private static final double NEGLIGIBLE = 7;

  /** Below this log Bayes factor the effect is so small that the score approximation is close. */
  private static final double WEAK = 2;

  /** Approximate log Bayes factors that differ by this share are those of copies. */
  private static final double TIE = 1e-9;

  /** Refits are quick while the rows times the squared number of coefficients are at most this. */
  private static final double QUICK = 4e5;

  /**
   * Up to this, only the best rival and the first are refitted. Beyond it the quadratic model
   * serves, as the rows are then so many that it is accurate.
   */
  private static final double AFFORDABLE = 3e7;

  /** A prior is too tight for a coefficient of more than so many deviations. */
  private static final double TIGHT = 1.5;

  /** Counts that vary this many times more than the family says have noise of an unknown shape. */
  private static final double OVERDISPERSED = 1.5;

  /** The prior variance of each coordinate that is no intercept. */
  private final Map<Integer, Double> variances;

  private final double dispersion;

  /** The independent rows over the dispersion, as they were at the last fit. */
  private final double priorRows;

  /** The fit at which the quadratic model was made. */
  private final RidgeFit anchor;

  /** Whether that fit has the same coordinates. */
  private final boolean isExact;

  private LaplaceBaseline(
      LaplaceBaseline from,
      Map<Integer, Double> variances,
      Projection moved,
      double count,
      boolean isExact) {
    super(from.weighing, moved, count);
    this.variances = variances;
    dispersion = from.dispersion;
    priorRows = from.priorRows;
    anchor = from.anchor;
    this.isExact = isExact;
  }

  private LaplaceBaseline(
      Weighing weighing,
      Map<Integer, Double> variances,
      double count,
      double dispersion,
      RidgeFit fit) {
    super(weighing, fit.projection(), count);
    this.variances = variances;
    this.dispersion = dispersion;
    priorRows = count / dispersion;
    anchor = fit;
    isExact = true;
  }

  static Baseline fit(Weighing weighing, List<Block> blocks) {
    Map<Integer, Double> variances = new LinkedHashMap<>();
    blocks.forEach(block -> add(variances, block));
    Coordinates space = weighing.space;
    int[] intercepts = space.intercepts();
    int[] basis =
        Vectors.concat(intercepts, variances.keySet().stream().mapToInt(c -> c).toArray());
    double[] nulls = weighing.loss.nullIntercepts();
    double[] start = new double[basis.length];
    for (int t = 0; t < intercepts.length; t++) {
      start[t] = nulls[space.vector(intercepts[t])] - (nulls.length > 1 ? nulls[0] : 0);
    }
    return fit(weighing, variances, basis, start);
  }

  private static Baseline fit(
      Weighing weighing, Map<Integer, Double> variances, int[] basis, double[]... starts) {
    double count = weighing.dependence.rows;
    IntToDoubleFunction ridges = ridges(variances, count);
    RidgeFit fit =
        weighing.fits.of(
            basis,
            ridges,
            () -> new RidgeFit(weighing.space, weighing.loss, basis, ridges, GAIN / count, starts));
    return new LaplaceBaseline(weighing, variances, count, 1, fit).renewed();
  }

  @Override
  Baseline on(Weighing part) {
    return fit(part, variances, projection.basis, new double[size()], projection.coefficients);
  }

  private static Map<Integer, Double> add(Map<Integer, Double> variances, Block block) {
    Arrays.stream(block.coordinates).forEach(c -> variances.put(c, block.variance()));
    return variances;
  }

  /** Returns each coordinate's penalty on the mean loss of so many rows. */
  private static IntToDoubleFunction ridges(Map<Integer, Double> variances, double rows) {
    return c -> 1 / (rows * variances.getOrDefault(c, Double.POSITIVE_INFINITY));
  }

  @Override
  LaplaceBaseline with(Block block) {
    Map<Integer, Double> more = add(new HashMap<>(variances), block);
    return new LaplaceBaseline(
        this, more, projection.with(block.coordinates, ridges(more, priorRows)), count, false);
  }

  @Override
  Baseline without(Block block) {
    return new LaplaceBaseline(
        this, variances, projection.without(block.coordinates), count, false);
  }

  @Override
  Baseline renewed() {
    double all = weighing.dependence.rows;
    LaplaceBaseline fitted = refitted(all, dispersion);
    return fitted.refitted(
        all, weighing.training.family.dispersion(fitted.rows(), weighing.design.weights()));
  }

  /** Where refits are not quick, other rows change the weight of the evidence but not the fit. */
  @Override
  Baseline exact(double newCount) {
    if (cost() <= QUICK) {
      return refitted(newCount, dispersion);
    }
    LaplaceBaseline fitted = isExact || cost() > AFFORDABLE ? this : refitted(count, dispersion);
    return newCount == count
        ? fitted
        : new LaplaceBaseline(fitted, variances, fitted.projection, newCount, fitted.isExact);
  }

  @Override
  Baseline widened(double factor) {
    Map<Integer, Double> wider = new HashMap<>(variances);
    wider.replaceAll((coordinate, variance) -> variance * factor * factor);
    RidgeFit fit =
        new RidgeFit(
            weighing.space,
            weighing.loss,
            projection.basis,
            ridges(wider, count),
            GAIN / count / factor,
            projection.coefficients);
    double own = weighing.training.family.dispersion(fit.rows, weighing.design.weights());
    return new LaplaceBaseline(weighing, wider, count, own, fit);
  }

  @Override
  int size() {
    return projection.basis.length;
  }

  private double cost() {
    int size = projection.basis.length;
    return (double) weighing.design.training().size() * size * size;
  }

  private LaplaceBaseline refitted(double newCount, double newDispersion) {
    return isExact && newCount == count && newCount / newDispersion == priorRows
        ? this
        : new LaplaceBaseline(
            weighing, variances, newCount, newDispersion, refit(newCount / newDispersion));
  }

  private RidgeFit refit(double rows) {
    return weighing.fits.of(
        projection.basis, ridges(variances, rows), () -> refit(weighing.loss, rows));
  }

  /** The quadratic model's minimum is mostly the better start, but it can overshoot badly. */
  private RidgeFit refit(Loss loss, double rows) {
    double[] unmoved = Arrays.stream(projection.basis).mapToDouble(anchor::coefficient).toArray();
    return new RidgeFit(
        weighing.space,
        loss,
        projection.basis,
        ridges(variances, rows),
        GAIN / rows,
        projection,
        unmoved,
        projection.coefficients);
  }

  @Override
  double logFactor(Block block, Score score, double independentRows) {
    double rows = independentRows / dispersion;
    Score.Gain gain = score.under(1 / (rows * block.variance()));
    return (rows * gain.explained() - gain.logDeterminant()) / 2;
  }

  @Override
  double logFactorOf(Block own) {
    return logFactor(own, projection.scoreOf(own, ridges(variances, priorRows)), count);
  }

  @Override
  double[] corrected(double[] approximate, List<Block> blocks, Score[] scores) {
    if (!isExact || cost() > AFFORDABLE) {
      return approximate;
    }
    int[] order = Ranking.descending(approximate);
    boolean quick = cost() <= QUICK;
    double bar = Math.max(WEAK, approximate[order[0]] - NEGLIGIBLE);
    double[] logs = new double[order.length];
    // Those that are not refitted get the last correction, which keeps their order and their ties.
    double correction = 0;
    for (int rank = 0; rank < order.length; rank++) {
      int t = order[rank];
      int last = order[Math.max(0, rank - 1)];
      if (rank > 0 && approximate[last] - approximate[t] <= TIE * (1 + Math.abs(approximate[t]))) {
        // Copies must stay tied, though refits from different starts stop at different points.
        logs[t] = logs[last];
      } else if (rank == 0
          ? quick || approximate[t] > bar
          : quick && rank < REFITTED && approximate[t] > bar) {
        correction = error(blocks.get(t), scores[t]);
        logs[t] = approximate[t] + correction;
      } else {
        // The first rival is the present choice, which may not lose its place to an estimate.
        logs[t] =
            approximate[t]
                + (t == 0 && approximate[t] > WEAK ? error(blocks.get(t), scores[t]) : correction);
      }
    }
    return logs;
  }

  /** Returns what a refit adds to a block's log Bayes factor by the quadratic model. */
  private double error(Block block, Score score) {
    double exact =
        with(block).refit(priorRows).logEvidence(priorRows) - anchor.logEvidence(priorRows);
    return (exact - logFactor(block, score, priorRows * dispersion))
        * count
        / dispersion
        / priorRows;
  }

  @Override
  RidgeFit refitUnder(double[] weights) {
    return refit(weighing.lossUnder(weights), count / dispersion);
  }

  @Override
  double statistic(RidgeFit smaller, RidgeFit larger) {
    return 2 * count / dispersion * (smaller.objective() - larger.objective());
  }

  @Override
  Baseline loosened() {
    Map<Integer, Double> wider = new HashMap<>(variances);
    wider.replaceAll(
        (coordinate, variance) -> {
          double square = Math.pow(projection.coefficient(coordinate), 2);
          return square > TIGHT * TIGHT * variance ? square : variance;
        });
    return cost() > QUICK || wider.equals(variances)
        ? this
        : new LaplaceBaseline(this, wider, projection, count, false).renewed().loosened();
  }

  @Override
  boolean hasFreeNoise() {
    return dispersion > OVERDISPERSED;
  }

  @Override
  Baseline ranked() {
    return LinearBaseline.fit(
        weighing,
        Residuals.normalScores(
            Residuals.pearson(rows(), weighing.design.weights()), weighing.design.weights()),
        slopes());
  }

  @Override
  double dispersion() {
    return dispersion;
  }

  @Override
  RowState evaluate() {
    if (isExact) {
      return anchor.rows;
    }
    RowState rows = new RowState(weighing.space.vectors(), weighing.design.training().size());
    weighing.loss.startPredictors(rows);
    weighing.space.addTo(
        rows.predictor,
        projection.basis,
        weighing.space.columns(projection.basis),
        projection.coefficients);
    weighing.loss.evaluate(rows);
    return rows;
  }
}
