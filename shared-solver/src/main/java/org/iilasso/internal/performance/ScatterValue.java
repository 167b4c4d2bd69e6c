package org.iilasso.internal.performance;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;
import org.iilasso.Attribute;
import org.iilasso.Scatter;
import org.iilasso.internal.family.Targets;
import org.iilasso.internal.math.DoubleList;
import org.iilasso.internal.math.Ranking;
import org.iilasso.internal.math.Vectors;

/** The content of a {@link Scatter}. */
public record ScatterValue(
    Attribute column, List<Double> values, List<Double> targets, List<Double> events, int rows)
    implements Scatter {
  private static final int SAMPLE = 400;

  /** So many rows at each end of each column are always shown, as a sample would miss outliers. */
  private static final int EXTREMES = 5;

  /** Takes a value of each row, or NaN. Each class is sampled by itself, so a rare one shows. */
  public static Scatter of(Attribute column, double[] values, Attribute target, Targets all) {
    int[] present =
        IntStream.range(0, values.length).filter(i -> !Double.isNaN(values[i])).toArray();
    int groups = Math.max(1, target.labels().size());
    BitSet shown = new BitSet();
    for (int g = 0; g < groups; g++) {
      int label = g;
      int[] own =
          Arrays.stream(present).filter(i -> !target.isNominal() || all.y[i] == label).toArray();
      int count = Math.min(own.length, present.length <= SAMPLE ? SAMPLE : SAMPLE / groups);
      IntStream.range(0, count).forEach(k -> shown.set(own[(int) ((long) k * own.length / count)]));
    }
    for (double[] each : List.of(values, all.y)) {
      double[] own = Vectors.gather(each, present);
      for (double[] keys : List.of(own, Arrays.stream(own).map(value -> -value).toArray())) {
        Arrays.stream(Ranking.largest(keys, EXTREMES)).forEach(t -> shown.set(present[t]));
      }
    }
    int[] rows = shown.stream().toArray();
    return new ScatterValue(
        column,
        new DoubleList(Vectors.gather(values, rows)),
        new DoubleList(Vectors.gather(all.y, rows)),
        new DoubleList(Vectors.gather(all.events, rows)),
        present.length);
  }
}
