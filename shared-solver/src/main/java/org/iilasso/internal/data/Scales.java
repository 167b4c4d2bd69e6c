package org.iilasso.internal.data;

import java.util.Arrays;
import java.util.BitSet;
import java.util.function.IntToDoubleFunction;
import java.util.stream.DoubleStream;
import org.iilasso.Scale;
import org.iilasso.Transform;
import org.iilasso.internal.math.Interrupts;
import org.iilasso.internal.math.Quantiles;
import org.iilasso.internal.text.Text;

/** Learns a transform of the numeric predictors from some rows, each of which counts once. */
public final class Scales {
  /** Ranks are linear within each of so many equal parts of the rows. */
  private static final int PARTS = 32;

  private final Observations data;
  private final Transform transform;
  private final BitSet training = new BitSet();
  private final int count;

  public Scales(Observations data, Transform transform, int[] rows) {
    this.data = data;
    this.transform = transform;
    Arrays.stream(rows).forEach(training::set);
    count = rows.length;
  }

  /** Returns all the rows on these scales. */
  public Observations applied() {
    if (transform == Transform.NONE) {
      return data;
    }
    return data.with(
        data.matrix.mapped(
            j -> {
              Interrupts.poll();
              Scale scale = of(j);
              String name = data.schema.name(j);
              if (scale.transform() == Transform.LOG) {
                data.matrix.forEachNonZero(j, (row, value) -> requireNonNegative(row, value, name));
              }
              return value -> scale.apply(value, name);
            }));
  }

  private void requireNonNegative(int row, double value, String name) {
    if (value < 0) {
      throw new IllegalArgumentException(
          "Row "
              + (data.sourceRows[row] + 1)
              + " has the negative value "
              + Text.brief(value, 7)
              + " of "
              + Text.quote(name)
              + ", which the transform log cannot take. The transform rank takes any value.");
    }
  }

  public Scale of(int feature) {
    return transform == Transform.NONE || data.schema.labelOf(feature) >= 0
        ? Scale.NONE
        : transform == Transform.LOG ? Scale.LOG : ranks(feature);
  }

  /** Ties share their mean rank. The zeros of a sparse column are only counted, and stay 0. */
  private Scale ranks(int feature) {
    DoubleStream.Builder stored = DoubleStream.builder();
    data.matrix.forEachNonZero(
        feature,
        (row, value) -> {
          if (training.get(row)) {
            stored.add(value);
          }
        });
    double[] all = stored.build().toArray();
    Arrays.sort(all);
    int zeros = count - all.length;
    double[] sorted = Arrays.stream(all).filter(value -> !Double.isNaN(value)).toArray();
    int negative = Quantiles.below(sorted, 0);
    int last = sorted.length + zeros - 1;
    IntToDoubleFunction value =
        t -> last < 0 ? 0 : t < negative ? sorted[t] : t < negative + zeros ? 0 : sorted[t - zeros];
    double[] picked = new double[PARTS + 1];
    int size = 0;
    for (int k = 0; k <= PARTS; k++) {
      picked[size] = value.applyAsDouble((int) Math.round((double) k * last / PARTS));
      size += size == 0 || picked[size] > picked[size - 1] ? 1 : 0;
    }
    double[] quantiles = Arrays.copyOf(picked, size);
    double[] ranks = new double[size];
    for (int k = 0; k < size; k++) {
      double q = quantiles[k];
      ranks[k] =
          Quantiles.below(sorted, q)
              + Quantiles.below(sorted, Math.nextUp(q))
              + zeros * (1 + Math.signum(q));
    }
    double range = Math.max(1, ranks[size - 1] - ranks[0]);
    double origin =
        data.matrix.isFull(feature) ? ranks[0] : Scale.ofRanks(quantiles, ranks).apply(0, "");
    Arrays.setAll(ranks, k -> (ranks[k] - origin) / range);
    return Scale.ofRanks(quantiles, ranks);
  }
}
