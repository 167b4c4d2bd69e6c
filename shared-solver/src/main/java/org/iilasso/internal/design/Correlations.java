package org.iilasso.internal.design;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;
import org.iilasso.internal.math.Interrupts;
import org.iilasso.internal.math.Ranking;
import org.iilasso.internal.math.Vectors;
import org.jspecify.annotations.Nullable;

/**
 * The weighted correlations of a design, computed on demand. Only tall data gets a whole matrix.
 */
public final class Correlations {
  /** Features whose absolute correlation is above this are copies of each other. */
  public static final double TWIN = 1 - 1e-10;

  /**
   * Two sparse columns whose means are below this many deviations are nearly uncorrelated unless
   * they share a row.
   */
  public static final double LIGHT = 0.15;

  /** How many features' correlations to compute in one pass over the data. */
  public static final int BATCH = 8;

  private final Design design;
  private double @Nullable [][] cachedGram;

  private double[] overlap = new double[0];

  Correlations(Design design) {
    this.design = design;

    design.onPause(() -> overlap = new double[0]);
  }

  /** Returns the whole matrix of a {@linkplain Design#isTall tall} design. */
  public double[][] matrix() {
    if (cachedGram == null) {
      cachedGram = Gram.of(design);
    }
    return cachedGram;
  }

  /** Frees the whole matrix, which is computed again when it is next needed. */
  void forgetMatrix() {
    cachedGram = null;
  }

  public double between(int j, int k) {
    double[] out = new double[1];
    between(j, new int[] {k}, 1, out);
    return out[0];
  }

  /**
   * Writes a feature's correlations with others. Each is rounded alike in any order and company.
   */
  public void between(int feature, int[] others, int count, double[] out) {
    if (design.isTall()) {
      double[][] gram = matrix();
      for (int t = 0; t < count; t++) {
        out[t] = gram[feature][others[t]];
      }
      return;
    }
    Column[] columns = new Column[count];
    Arrays.setAll(columns, t -> design.training().column(others[t]));
    design.training().column(feature).correlations(columns, design.weights(), out);
  }

  /** Takes the correlations of one of some features with those before it. */
  public interface RowVisitor {
    void visit(int row, double[] correlations);
  }

  /** Goes through the lower triangle of some features' correlation matrix, without storing it. */
  public void forEachRow(int[] features, RowVisitor visitor) {
    double[] row = new double[features.length];
    Column[] columns = new Column[features.length];
    double[] means = new double[features.length];
    ColumnIndex index =
        !design.isTall() && design.isVerySparse() ? new ColumnIndex(design.weights()) : null;
    for (int r = 0; r < features.length; r++) {
      Interrupts.poll();
      if (design.isTall()) {
        double[][] gram = matrix();
        for (int k = 0; k < r; k++) {
          row[k] = gram[features[r]][features[k]];
        }
      } else if (index != null) {
        Column column = design.training().column(features[r]);
        means[r] = column.mean();
        for (int k = 0; k < r; k++) {
          row[k] = -column.mean() * means[k];
        }
        for (int t = index.cross(column) - 1; t >= 0; t--) {
          row[index.touched(t)] += index.product(index.touched(t));
        }
        index.add(r, column);
      } else {
        columns[r] = design.training().column(features[r]);
        Column.dots(columns, r, weighted(features[r]), row);
      }
      visitor.visit(r, row);
    }
  }

  /** Returns a feature's correlation with every feature. */
  public double[] exact(int feature) {
    if (design.isTall()) {
      double[][] gram = matrix();
      return gram[feature].clone();
    }
    double[] all = new double[design.data().rows()];
    design.spread(weighted(feature), all);
    double[] out = new double[design.features()];
    Arrays.setAll(out, j -> design.product(j, all));
    return out;
  }

  private double[] weighted(int feature) {
    double[] weights = design.weights();
    double[] vector = new double[weights.length];
    Column column = design.training().column(feature);
    column.addTo(vector, 1, weights);
    Vectors.add(vector, -column.mean(), weights, 0, weights.length);
    return vector;
  }

  /** Returns for each given feature its correlation with every feature, within {@link #error}. */
  public float[][] approximate(int[] features) {
    float[][] out = new float[features.length][design.features()];
    if (design.isTall()) {
      double[][] gram = matrix();
      for (int v = 0; v < features.length; v++) {
        for (int j = 0; j < gram.length; j++) {
          out[v][j] = (float) gram[features[v]][j];
        }
      }
      return out;
    }
    design
        .approximateProducts()
        .multiply(Arrays.stream(features).mapToObj(this::weighted).toArray(double[][]::new), out);
    return out;
  }

  /** Returns for each feature a bound on the error of its {@link #approximate} correlations. */
  public float[] error() {
    if (!design.isTall()) {
      return design.approximateProducts().error();
    }
    float[] error = new float[design.features()];
    Arrays.fill(error, 0x1p-20f);
    return error;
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
    List<Integer> heavy = new ArrayList<>();
    for (int v = 0; v < features.length; v++) {
      if (design.isVerySparse() && isLight(design.training().column(features[v]))) {
        found[v] =
            rank(
                features[v],
                overlapping(features[v], minimum).filter(j -> !excluded.get(j)).toArray(),
                minimum,
                limit);
      } else {
        heavy.add(v);
      }
    }
    for (int from = 0; from < heavy.size(); from += BATCH) {
      List<Integer> batch = heavy.subList(from, Math.min(heavy.size(), from + BATCH));
      float[][] columns = approximate(batch.stream().mapToInt(v -> features[v]).toArray());
      for (int b = 0; b < columns.length; b++) {
        found[batch.get(b)] =
            neighbours(features[batch.get(b)], columns[b], minimum, limit, excluded);
      }
    }
    return found;
  }

  /** As above, for a feature whose {@link #approximate} correlations are at hand. */
  public Neighbours neighbours(
      int feature, float[] approximate, double minimum, int limit, BitSet excluded) {
    float[] error = error();
    // The largest lower bounds so far, ascending: a feature must be able to reach the least.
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

  public static boolean isLight(Column column) {
    return !column.isFull() && Math.abs(column.mean()) < LIGHT;
  }

  private boolean sameAttribute(int j, int k) {
    return design.schema().attributeOf(j) == design.schema().attributeOf(k);
  }

  private static float insert(float[] ascending, float value) {
    int at = 0;
    if (value > ascending[0]) {
      for (; at + 1 < ascending.length && ascending[at + 1] < value; at++) {
        ascending[at] = ascending[at + 1];
      }
      ascending[at] = value;
    }
    return ascending[0];
  }

  /** Shortlists the features that share rows with a light one and may exceed the minimum. */
  private IntStream overlapping(int feature, double minimum) {
    RowIndex index = design.sample.rowIndex();
    Scaling scaling = design.scaling();

    Column column = design.training().column(feature);
    overlap = overlap.length == 0 ? new double[design.features()] : overlap;
    int[] touched = new int[64];
    int count = 0;
    for (int t = 0; t < column.values().length; t++) {
      int row = design.training().rows()[column.row(t)];
      double weighted = column.values()[t] * design.weights()[column.row(t)];
      touched = Vectors.room(touched, count + index.start[row + 1] - index.start[row]);
      for (int e = index.start[row]; e < index.start[row + 1]; e++) {
        int j = index.feature[e];
        double x = index.value[e];
        if (overlap[j] == 0) {
          touched[count++] = j;
        }
        overlap[j] += weighted * (Double.isNaN(x) ? scaling.fill[j] : x);
      }
    }
    IntStream.Builder shortlist = IntStream.builder();
    for (int t = 0; t < count; t++) {
      int j = touched[t];
      if (overlap[j] != 0
          && Math.abs(overlap[j] - column.mean() * scaling.mean[j]) * scaling.inverseScale[j]
              > minimum - 1e-9) {
        shortlist.add(j);
      }
      overlap[j] = 0;
    }
    return IntStream.concat(shortlist.build(), Arrays.stream(index.full))
        .filter(j -> !sameAttribute(j, feature));
  }

  private Neighbours rank(int feature, int[] shortlist, double minimum, int limit) {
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
