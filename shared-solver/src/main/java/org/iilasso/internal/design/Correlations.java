package org.iilasso.internal.design;

import java.util.Arrays;
import java.util.BitSet;
import org.iilasso.internal.math.Ranking;
import org.iilasso.internal.math.Vectors;

/**
 * The weighted correlations of a design, computed on demand. Each {@link Regime} has its own way.
 */
public abstract class Correlations {

  /** How many features' correlations to compute in one pass over the data. */
  public static final int BATCH = 8;

  final Design design;

  Correlations(Design design) {
    this.design = design;
  }

  public double between(int j, int k) {
    double[] out = new double[1];
    between(j, new int[] {k}, 1, out);
    return out[0];
  }

  /**
   * Writes a feature's correlations with others. Each is rounded alike in any order and company.
   */
  public abstract void between(int feature, int[] others, int count, double[] out);

  /** Takes the correlations of one of some features with those before it. */
  public interface RowVisitor {
    void visit(int row, double[] correlations);
  }

  /** Goes through the lower triangle of some features' correlation matrix, without storing it. */
  public abstract void forEachRow(int[] features, RowVisitor visitor);

  /** Returns a feature's correlation with every feature, which the caller must not change. */
  public abstract double[] exact(int feature);

  /** Returns for each given feature its correlation with every feature, within {@link #error}. */
  public abstract float[][] approximate(int[] features);

  /** Returns for each feature a bound on the error of its {@link #approximate} correlations. */
  public abstract float[] error();

  /** Puts a cache before a function of the correlations, if they are costly. */
  public PairCache.Source cached(PairCache.Source rows) {
    return rows;
  }

  /** Returns whether a feature's {@link #neighbours} cost a pass over all features. */
  public boolean scansForNeighbours() {
    return true;
  }

  /**
   * Returns up to {@code limit} features of other attributes whose absolute correlation with one is
   * above {@code minimum}.
   */
  public Neighbours neighbours(int feature, double minimum, int limit) {
    return neighbours(new int[] {feature}, minimum, limit, new BitSet())[0];
  }

  /** As above, for several features at once, and leaving some out. */
  public Neighbours[] neighbours(int[] features, double minimum, int limit, BitSet excluded) {
    Neighbours[] found = new Neighbours[features.length];
    for (int from = 0; from < features.length; from += BATCH) {
      float[][] columns =
          approximate(Arrays.copyOfRange(features, from, Math.min(features.length, from + BATCH)));
      for (int b = 0; b < columns.length; b++) {
        found[from + b] = neighbours(features[from + b], columns[b], minimum, limit, excluded);
      }
    }
    return found;
  }

  /** As above, for a feature whose {@link #approximate} correlations are at hand. */
  public Neighbours neighbours(
      int feature, float[] approximate, double minimum, int limit, BitSet excluded) {
    float[] error = error();
    // The largest lower bounds so far: a feature must be able to reach the least.
    float[] best = new float[limit < approximate.length ? limit : 0];
    Arrays.fill(best, (float) minimum);
    float bar = (float) minimum;
    int[] shortlist = new int[16];
    int count = 0;
    for (int j = 0; j < approximate.length; j++) {
      if (Math.abs(approximate[j]) + error[j] >= bar
          && !sameAttribute(j, feature)
          && !excluded.get(j)) {
        shortlist = Vectors.room(shortlist, count + 1);
        shortlist[count++] = j;
        bar = limit < approximate.length ? insert(best, Math.abs(approximate[j]) - error[j]) : bar;
      }
    }
    int kept = 0;
    for (int t = 0; t < count; t++) {
      if (Math.abs(approximate[shortlist[t]]) + error[shortlist[t]] >= bar) {
        shortlist[kept++] = shortlist[t];
      }
    }
    return rank(feature, Arrays.copyOf(shortlist, kept), minimum, limit);
  }

  boolean sameAttribute(int j, int k) {
    return design.schema().attributeOf(j) == design.schema().attributeOf(k);
  }

  /** Puts a value in place of the least of a binary heap if it is larger, and returns the least. */
  private static float insert(float[] heap, float value) {
    if (value > heap[0]) {
      int at = 0;
      for (int child = 1; child < heap.length; child = 2 * at + 1) {
        child += child + 1 < heap.length && heap[child + 1] < heap[child] ? 1 : 0;
        if (heap[child] >= value) {
          break;
        }
        heap[at] = heap[child];
        at = child;
      }
      heap[at] = value;
    }
    return heap[0];
  }

  Neighbours rank(int feature, int[] shortlist, double minimum, int limit) {
    double[] exact = new double[shortlist.length];
    double[] keys = new double[shortlist.length];
    between(feature, shortlist, shortlist.length, exact);
    int strong = 0;
    for (int t = 0; t < shortlist.length; t++) {

      keys[t] = -Math.abs(exact[t]);
      strong += Math.abs(exact[t]) > minimum + 1e-12 ? 1 : 0;
    }
    int[] order =
        Ranking.ascending(
            keys, keys.length, (a, b) -> design.schema().compare(shortlist[a], shortlist[b]));
    if (strong == 0) {
      return Neighbours.NONE;
    }
    Neighbours found =
        new Neighbours(new int[Math.min(limit, strong)], new double[Math.min(limit, strong)]);
    for (int t = 0; t < found.features.length; t++) {
      found.features[t] = shortlist[order[t]];
      found.correlations[t] = exact[order[t]];
    }
    return found;
  }
}
