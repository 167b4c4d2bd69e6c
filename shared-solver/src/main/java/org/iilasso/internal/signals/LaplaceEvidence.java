package org.iilasso.internal.signals;

import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.iilasso.internal.family.Loss;
import org.iilasso.internal.math.Ranking;
import org.iilasso.internal.path.TrainingFold;
import org.iilasso.internal.state.WorkingSet;

/**
 * Weighs signals under a loss that is not quadratic, by Laplace's approximation to each Bayes
 * factor.
 */
final class LaplaceEvidence {
  /**
   * Of a signal's features, at most so many are refitted; the rest keep their score approximation.
   */
  private static final int REFITTED = 25;

  /**
   * A feature whose approximate log Bayes factor is this far below the best has next to no share.
   */
  private static final double NEGLIGIBLE = 7;

  /** Below this log Bayes factor the effect is so small that the score approximation is close. */
  private static final double WEAK = 2;

  /**
   * While the rows times the squared number of signals are more than this, refits are too slow, and
   * the quadratic model of the joint fit serves. Rows are then many, which makes it accurate, or
   * most signals are noise, which it is good enough to set aside.
   */
  private static final double REFIT_COST = 4e5;

  private final TrainingFold training;
  private final Loss loss;
  private final double independentRows;
  private final Elimination signals;

  /** The last value of each coefficient, to start the next fit from. */
  private final Map<Integer, Double> latest = new HashMap<>();

  /** The independent rows over the dispersion. */
  private double count;

  /** Takes signals whose fixed features begin with the intercept. */
  LaplaceEvidence(TrainingFold training, Loss loss, double independentRows, Elimination signals) {
    this.training = training;
    this.loss = loss;
    this.independentRows = independentRows;
    this.signals = signals;
    count = independentRows;
    latest.put(WorkingSet.INTERCEPT, loss.nullIntercepts()[0]);
  }

  void weighAll() {
    for (boolean done = false; !done && !signals.kept().isEmpty(); ) {
      RidgeFit joint = jointFit();
      int size = signals.kept().size();
      if ((double) training.design.training().size() * size * size > REFIT_COST) {
        done =
            signals.sweep(
                new Projection(joint, joint.features, joint.ridges, signals.features()),
                (signal, position, score) -> approximate(score, ridge(signal)),
                2 * size / 3);
      } else {
        done = !setAsideOne(joint);
      }
    }
  }

  private RidgeFit jointFit() {
    RidgeFit joint = fit(signals.basis(), ridges());
    double newCount =
        independentRows / training.family.dispersion(joint.rows, training.design.weights());
    if (newCount != count) {
      count = newCount;
      joint = fit(joint.features, ridges());
    }
    return joint;
  }

  /** Weighs signals from the smallest Wald statistic up, until one is not supported. */
  private boolean setAsideOne(RidgeFit joint) {
    Projection projection = new Projection(joint, joint.features, joint.ridges, new int[0]);
    List<Neighbourhood> kept = signals.kept();
    int first = joint.features.length - kept.size();
    for (int s :
        Ranking.ascending(
            IntStream.range(0, kept.size())
                .mapToDouble(s -> projection.explainedBy(first + s))
                .toArray(),
            kept.size())) {
      int[] others =
          IntStream.range(0, joint.features.length).filter(b -> b != first + s).toArray();
      weigh(
          kept.get(s),
          fit(
              Arrays.stream(others).map(b -> joint.features[b]).toArray(),
              Arrays.stream(others).mapToDouble(b -> joint.ridges[b]).toArray()));
      if (kept.get(s).logOdds() < 0) {
        kept.remove(s);
        return true;
      }
    }
    return false;
  }

  private void weigh(Neighbourhood signal, RidgeFit without) {
    Projection projection =
        new Projection(without, without.features, without.ridges, signal.features);
    BitSet taken = signals.taken();
    double ridge = ridge(signal);
    double[] approximate = new double[signal.features.length];
    Arrays.setAll(
        approximate,
        t ->
            t > 0 && taken.get(signal.features[t])
                ? Double.NEGATIVE_INFINITY
                : approximate(projection.score(t), ridge));
    int[] order =
        Ranking.ascending(
            Arrays.stream(approximate).map(value -> -value).toArray(), approximate.length);
    double[] logFactors = new double[approximate.length];
    // Those that are not refitted get the last correction, which keeps their order and their ties.
    double correction = 0;
    for (int rank = 0; rank < order.length; rank++) {
      int t = order[rank];
      if (rank == 0
          || (rank < REFITTED
              && approximate[t] > Math.max(WEAK, approximate[order[0]] - NEGLIGIBLE))) {
        correction =
            refit(without, signal.features[t], ridge, projection, t).logEvidence(count)
                - without.logEvidence(count)
                - approximate[t];
      }
      logFactors[t] = approximate[t] + correction;
    }
    signal.weigh(logFactors);
  }

  private RidgeFit refit(
      RidgeFit without, int feature, double ridge, Projection projection, int position) {
    int size = without.features.length;
    int[] features = Arrays.copyOf(without.features, size + 1);
    double[] ridges = Arrays.copyOf(without.ridges, size + 1);
    features[size] = feature;
    ridges[size] = ridge;
    Projection.Score score = projection.score(position);
    return new RidgeFit(
        training.design,
        loss,
        features,
        ridges,
        projection.coefficientsWith(position, score.gradient() / (score.information() + ridge)),
        count);
  }

  private RidgeFit fit(int[] features, double[] ridges) {
    RidgeFit fit =
        new RidgeFit(
            training.design,
            loss,
            features,
            ridges,
            Arrays.stream(features).mapToDouble(j -> latest.getOrDefault(j, 0.0)).toArray(),
            count);
    for (int t = 0; t < features.length; t++) {
      latest.put(features[t], fit.coefficients()[t]);
    }
    return fit;
  }

  /** The Bayes factor of a quadratic loss under a normal prior. */
  private double approximate(Projection.Score score, double ridge) {
    return (count * score.gradient() * score.gradient() / (score.information() + ridge)
            - Math.log1p(score.information() / ridge))
        / 2;
  }

  /**
   * The prior widens for a coefficient that the model found to be larger, as those of two
   * near-copies are whose difference counts.
   */
  private double ridge(Neighbourhood signal) {
    return ridge(Math.abs(signal.coefficient));
  }

  private double ridge(double leastDeviation) {
    double deviation = Math.max(training.family.priorDeviation(), leastDeviation);
    return 1 / (count * deviation * deviation);
  }

  private double[] ridges() {
    double[] ridges = new double[signals.basisSize()];
    int first = ridges.length - signals.kept().size();
    Arrays.setAll(
        ridges, b -> b == 0 ? 0 : b < first ? ridge(0) : ridge(signals.kept().get(b - first)));
    return ridges;
  }
}
