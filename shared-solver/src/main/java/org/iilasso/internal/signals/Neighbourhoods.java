package org.iilasso.internal.signals;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.IntStream;
import org.iilasso.internal.design.Neighbours;

/** The neighbours of attributes, each found once. */
final class Neighbourhoods {
  /** Features correlated less than this are not neighbours. */
  static final double CORRELATION = 0.5;

  /** Further neighbours than so many would cost memory, and add next to nothing. */
  private static final int MOST_NEIGHBOURS = 5000;

  /** The neighbours of a nominal attribute are those of so many of its commonest labels. */
  private static final int MOST_LABELS = 8;

  private final Weighing weighing;
  private final Map<Integer, Map<Integer, Double>> found = new HashMap<>();

  Neighbourhoods(Weighing weighing) {
    this.weighing = weighing;
  }

  /** Finds those of several attributes, in fewer passes over the data than one by one. */
  void prepare(int... attributes) {
    int[] features = Arrays.stream(attributes).flatMap(this::probes).toArray();
    Neighbours[] all =
        weighing
            .design
            .correlations()
            .neighbours(features, CORRELATION, MOST_NEIGHBOURS, new BitSet());
    for (int attribute : attributes) {
      found.put(attribute, new LinkedHashMap<>(Map.of(attribute, 1.0)));
    }
    for (int f = 0; f < features.length; f++) {
      Map<Integer, Double> own = of(weighing.schema.attributeOf(features[f]));
      for (int t = 0; t < all[f].features.length; t++) {
        int j = all[f].features[t];
        if (weighing.isFree(j) && weighing.constraints.pull(j, all[f].correlations[t]) > 0) {
          own.merge(weighing.schema.attributeOf(j), Math.abs(all[f].correlations[t]), Math::max);
        }
      }
    }
  }

  private IntStream probes(int attribute) {
    return weighing.schema.width(attribute) == 1
        ? weighing.schema.featuresOf(attribute)
        : Arrays.stream(weighing.commonLabels(attribute)).limit(MOST_LABELS);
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
    for (int j : probes(attribute).toArray()) {
      for (int k : probes(other).toArray()) {
        double correlation = weighing.design.correlations().between(j, k);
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
