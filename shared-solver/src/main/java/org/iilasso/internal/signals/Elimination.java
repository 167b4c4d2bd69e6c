package org.iilasso.internal.signals;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;
import org.iilasso.internal.math.Interrupts;

/**
 * The signals of one equation that are still kept. The least supported is set aside, again and
 * again, until all that remain are more likely real than not; otherwise features that only fit
 * noise would distort the evidence for the rest.
 */
final class Elimination {
  /** Gives the log Bayes factor of a feature in place of a kept signal's own. */
  interface Formula {
    /**
     * Takes the signal, its position in the projection's basis, and the feature's score without it.
     */
    double logFactor(Neighbourhood signal, int position, Projection.Score score);
  }

  /**
   * Of log odds this close, the signal with the smaller coefficient goes first, so that rounding
   * does not decide.
   */
  private static final double TIE = 1e-4;

  /** The features that every model has. */
  private final int[] fixed;

  private final List<Neighbourhood> kept;

  Elimination(int[] fixed, List<Neighbourhood> signals) {
    this.fixed = fixed;
    kept = new ArrayList<>(signals);
  }

  List<Neighbourhood> kept() {
    return kept;
  }

  /** Returns the fixed features, and then the selected one of each kept signal. */
  int[] basis() {
    return IntStream.concat(
            Arrays.stream(fixed), kept.stream().mapToInt(signal -> signal.features[0]))
        .toArray();
  }

  int basisSize() {
    return fixed.length + kept.size();
  }

  /** Returns the features of all kept signals, ascending. */
  int[] features() {
    BitSet all = new BitSet();
    kept.forEach(signal -> Arrays.stream(signal.features).forEach(all::set));
    return all.stream().toArray();
  }

  /** Returns the selected features of the kept signals, none of which can stand in for another. */
  BitSet taken() {
    BitSet taken = new BitSet();
    kept.forEach(signal -> taken.set(signal.features[0]));
    return taken;
  }

  /**
   * Sets signals aside by one projection over {@link #basis} and {@link #features}.
   *
   * @param fewest how few may be left before the projection is too far from the truth
   * @return whether all that remain are supported
   */
  boolean sweep(Projection projection, Formula formula, int fewest) {
    int[] features = features();
    List<Neighbourhood> initial = List.copyOf(kept);
    int[][] columns =
        initial.stream()
            .map(
                signal ->
                    Arrays.stream(signal.features)
                        .map(j -> Arrays.binarySearch(features, j))
                        .toArray())
            .toArray(int[][]::new);
    BitSet taken = taken();
    while (!kept.isEmpty()) {
      Interrupts.poll();
      int weakest = -1;
      for (int s = 0; s < initial.size(); s++) {
        Neighbourhood signal = initial.get(s);
        if (taken.get(signal.features[0])) {
          double[] logFactors = new double[columns[s].length];
          for (int t = 0; t < logFactors.length; t++) {
            logFactors[t] =
                t > 0 && taken.get(signal.features[t])
                    ? Double.NEGATIVE_INFINITY
                    : formula.logFactor(
                        signal,
                        fixed.length + s,
                        projection.scoreWithout(fixed.length + s, columns[s][t]));
          }
          signal.weigh(logFactors);
          weakest =
              weakest < 0 || signal.logOdds() < initial.get(weakest).logOdds() + TIE ? s : weakest;
        }
      }
      if (initial.get(weakest).logOdds() >= 0) {
        return kept.size() == initial.size() || fewest == 0;
      }
      kept.remove(initial.get(weakest));
      taken.clear(initial.get(weakest).features[0]);
      if (!projection.remove(fixed.length + weakest) || kept.size() < fewest) {
        return false;
      }
    }
    return true;
  }
}
