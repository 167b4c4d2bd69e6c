package org.iilasso.internal.signals;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.iilasso.internal.design.Neighbours;

/** The neighbours of attributes, each found once. */
final class Neighbourhoods {
  /** Features correlated less than this are not neighbours. */
  static final double CORRELATION = 0.5;

  /** Further neighbours than so many would cost memory, and add next to nothing. */
  private static final int MOST_NEIGHBOURS = 5000;

  /** Imputing a skewed feature's largest values can bring its correlations down to this. */
  private static final double IMPUTED = 0.2;

  private final Weighing weighing;
  private final Map<Integer, Map<Integer, Double>> found = new HashMap<>();

  Neighbourhoods(Weighing weighing) {
    this.weighing = weighing;
  }

  /** Finds those of several attributes, in fewer passes over the data than one by one. */
  void prepare(int... attributes) {
    int[] unknown = Arrays.stream(attributes).filter(a -> !found.containsKey(a)).toArray();
    int[] features = Arrays.stream(unknown).flatMap(weighing::probes).toArray();
    Neighbours[] all =
        weighing
            .design
            .correlations()
            .neighbours(
                features,
                weighing.gaps.areIgnored() ? CORRELATION : IMPUTED,
                MOST_NEIGHBOURS,
                new BitSet());
    for (int attribute : unknown) {
      found.put(attribute, new LinkedHashMap<>(Map.of(attribute, 1.0)));
    }
    for (int f = 0; f < features.length; f++) {
      Map<Integer, Double> own = of(weighing.schema.attributeOf(features[f]));
      for (int t = 0; t < all[f].features.length; t++) {
        int j = all[f].features[t];
        double closeness = closeness(features[f], j, all[f].correlations[t]);
        if (closeness > 0) {
          own.merge(weighing.schema.attributeOf(j), closeness, Math::max);
        }
      }
    }
  }

  /** Takes the correlation after imputation. Returns the absolute one of a neighbour, or else 0. */
  private double closeness(int feature, int other, double imputed) {
    double correlation = whereBothArePresent(feature, other, imputed);
    return Math.abs(correlation) > CORRELATION
            && weighing.isFree(other)
            && weighing.constraints.pull(other, correlation) > 0
        ? Math.abs(correlation)
        : 0;
  }

  /** Returns whether one of some other attributes is a neighbour, without a search for them all. */
  boolean hasOneOf(int attribute, BitSet others) {
    if (found.containsKey(attribute)) {
      return of(attribute).keySet().stream().skip(1).anyMatch(others::get);
    }
    int[] features =
        others.stream().filter(a -> a != attribute).flatMap(weighing.schema::featuresOf).toArray();
    double[] correlations = new double[features.length];
    for (int j : weighing.probes(attribute).toArray()) {
      weighing.design.correlations().between(j, features, features.length, correlations);
      for (int t = 0; t < features.length; t++) {
        if (closeness(j, features[t], correlations[t]) > 0) {
          return true;
        }
      }
    }
    return false;
  }

  /**
   * Takes the correlation after imputation. Returns 0 if so few rows have both that it is chance.
   */
  private double whereBothArePresent(int feature, int other, double imputed) {
    Gaps gaps = weighing.gaps;
    if (!gaps.has(weighing.schema.attributeOf(feature))
        && !gaps.has(weighing.schema.attributeOf(other))) {
      return imputed;
    }
    Gaps.Overlap overlap = gaps.overlap(weighing.design, feature, other);
    return Math.abs(imputed) > CORRELATION || overlap.beyond(Gaps.BEYOND_CHANCE) > 0
        ? overlap.correlation()
        : 0;
  }

  /** Returns the attribute itself and then its neighbours, with their absolute correlations. */
  Map<Integer, Double> of(int attribute) {
    if (!found.containsKey(attribute)) {
      prepare(attribute);
    }
    return Objects.requireNonNull(found.get(attribute));
  }

  /** Returns the signed correlation of two attributes, or that of their most alike labels. */
  double correlation(int attribute, int other) {
    double strongest = attribute == other ? 1 : 0;
    for (int j : weighing.probes(attribute).toArray()) {
      for (int k : weighing.probes(other).toArray()) {
        double correlation =
            whereBothArePresent(j, k, weighing.design.correlations().between(j, k));
        strongest = Math.abs(correlation) > Math.abs(strongest) ? correlation : strongest;
      }
    }
    return Math.max(-1, Math.min(1, strongest));
  }

  /** Returns a block, and then each of its neighbours in its place, but for some. */
  List<Block> rivals(Block block, BitSet excluded) {
    List<Block> rivals = new ArrayList<>(List.of(block));
    for (int other : of(block.attribute).keySet()) {
      if (other != block.attribute && !excluded.get(other)) {
        Block rival = weighing.block(other, block.vectors, block.deviation);
        if (rival.features.length > 0) {
          rivals.add(rival);
        }
      }
    }
    return rivals;
  }
}
