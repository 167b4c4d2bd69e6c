package org.iilasso.internal.split;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.SplittableRandom;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;

/**
 * Seeded, stratified folds of whole clusters. They do not depend on the order of labels or of
 * columns.
 */
public final class Folds {
  /** Small classes alone never bring the folds below this number. */
  private static final int FEWEST_FOR_SMALL_CLASSES = 3;

  private final Partition clusters;

  /** For each cluster, its rarest class or its mean target. */
  private final double[] strata;

  private final boolean nominal;

  /** For each class, the number of clusters that have it. */
  private final int[] holders;

  /** Takes for each row the class or number that the folds should share out evenly. */
  public Folds(Partition clusters, double[] values, boolean nominal) {
    this.clusters = clusters;
    this.nominal = nominal;
    strata = new double[clusters.count()];
    int[] sizes = clusters.sizes();
    holders = new int[nominal ? 2 + (int) Arrays.stream(values).max().orElse(0) : 0];
    BitSet[] holding = new BitSet[holders.length];
    Arrays.setAll(holding, label -> new BitSet());
    for (int i = 0; nominal && i < values.length; i++) {
      holding[(int) values[i]].set(clusters.of(i));
    }
    Arrays.setAll(holders, label -> holding[label].cardinality());
    Arrays.fill(strata, nominal ? -1 : 0);
    for (int i = 0; i < values.length; i++) {
      int cluster = clusters.of(i);
      if (!nominal) {
        strata[cluster] += values[i] / sizes[cluster];
      } else if (strata[cluster] < 0 || holders[(int) values[i]] < holders[(int) strata[cluster]]) {
        strata[cluster] = values[i];
      }
    }
  }

  /**
   * Returns how many of the wanted folds the rows allow, which is 0 if they allow no
   * cross-validation.
   *
   * @param needsTwoClasses whether a fold with one class could not be scored at all
   */
  public int feasible(int wanted, boolean needsTwoClasses) {
    int folds = Math.min(wanted, strata.length);
    if (nominal) {
      int[] sizes = Arrays.stream(holders).sorted().toArray();
      folds =
          Math.min(
              folds,
              Math.max(needsTwoClasses ? 2 : FEWEST_FOR_SMALL_CLASSES, sizes[sizes.length - 2]));
    }
    return folds < 2 ? 0 : folds;
  }

  /**
   * Returns so many splits. Each holds out its share of every class, or of every stretch of a
   * numeric target.
   */
  public List<Split> draw(int folds, long seed) {
    if (folds == 0) {
      return List.of();
    }
    Random random = new Random(new SplittableRandom(seed).nextLong());
    List<Integer> order = new ArrayList<>(IntStream.range(0, strata.length).boxed().toList());
    Collections.shuffle(order, random);
    if (nominal) {
      Map<Double, Integer> firstSeen = new HashMap<>();
      order.forEach(c -> firstSeen.putIfAbsent(strata[c], firstSeen.size()));
      order.sort(Comparator.comparing(c -> firstSeen.getOrDefault(strata[c], 0)));
    } else {
      order.sort(Comparator.comparingDouble(c -> strata[c]));
      for (int from = 0; from < order.size(); from += folds) {
        Collections.shuffle(order.subList(from, Math.min(order.size(), from + folds)), random);
      }
    }
    int[] foldOf = new int[strata.length];
    for (int position = 0; position < foldOf.length; position++) {
      foldOf[order.get(position)] = position % folds;
    }
    return IntStream.range(0, folds)
        .mapToObj(fold -> new Split(rows(c -> foldOf[c] != fold), rows(c -> foldOf[c] == fold)))
        .toList();
  }

  private int[] rows(IntPredicate ofCluster) {
    return IntStream.range(0, clusters.rows())
        .filter(i -> ofCluster.test(clusters.of(i)))
        .toArray();
  }
}
