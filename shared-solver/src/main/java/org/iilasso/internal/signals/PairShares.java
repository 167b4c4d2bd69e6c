package org.iilasso.internal.signals;

import java.util.Arrays;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.iilasso.internal.math.Interrupts;

/**
 * Allows for two features behind one signal. Where two correlated features both have an effect, a
 * third that lies between them fits better than either alone, and would get the whole share. So a
 * pair that fits clearly better than its first feature gives each of the two half of its
 * probability.
 */
final class PairShares {
  /** So many of the likeliest features are each tried with every other. */
  private static final int TRIED = 60;

  /**
   * A second feature counts if its Bayes factor is above this, and above this share of the number
   * of features.
   */
  private static final double LEAST_FACTOR = 20;

  private static final double LEAST_ODDS = 0.03;

  /**
   * No pair counts as more than this many times as likely as all single features, which keeps the
   * sums finite.
   */
  private static final double LARGEST_LOG_WEIGHT = 200;

  private PairShares() {}

  /** Spreads the shares of a signal that is kept. */
  static void spread(LeastSquares loss, Elimination signals, Neighbourhood signal, double rows) {
    int[] others = Arrays.stream(signals.basis()).filter(j -> j != signal.features[0]).toArray();
    if (signal.features.length < 3 || rows < others.length + 4) {
      return;
    }
    Projection projection =
        new Projection(loss, others, new double[others.length], signal.features);
    double[] keys =
        IntStream.range(0, signal.features.length).mapToDouble(t -> -signal.share(t)).toArray();
    double last = Arrays.stream(keys).sorted().toArray()[Math.min(TRIED, keys.length) - 1];
    IntPredicate isTried = t -> keys[t] < 0 && keys[t] <= last * (1 - Neighbourhood.EQUAL);
    double bar = Math.max(Math.log(LEAST_FACTOR), Math.log(LEAST_ODDS) + signal.logSearch);
    double[] extra = new double[keys.length];
    for (int k : IntStream.range(0, keys.length).filter(isTried).toArray()) {
      Interrupts.poll();
      Projection.Score[] scores =
          projection.scoresWith(k, loss.cross(signal.features[k], signal.features));
      double explained = projection.explainedWith(k);
      double leastGain = loss.leastGain(bar, rows, explained);
      for (int l = 0; l < scores.length; l++) {
        boolean may =
            keys[l] < 0
                && scores[l].gradient() * scores[l].gradient()
                    > leastGain * scores[l].information();
        double logFactor =
            may ? loss.logBayesFactor(scores[l], rows, others.length + 1, explained) : 0;
        if (logFactor > bar) {
          // A pair of two tried features is met twice.
          double half =
              Math.exp(
                      Math.min(
                          LARGEST_LOG_WEIGHT, Math.log(-keys[k]) + logFactor - signal.logSearch))
                  / (isTried.test(l) ? 4 : 2);
          extra[k] += half;
          extra[l] += half;
        }
      }
    }
    signal.spread(extra);
  }
}
