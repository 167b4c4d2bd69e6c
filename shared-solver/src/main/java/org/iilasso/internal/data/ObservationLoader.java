package org.iilasso.internal.data;

import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.iilasso.Attribute;
import org.iilasso.Toolkit;
import org.iilasso.internal.math.DoubleList;
import org.iilasso.internal.math.Interrupts;

/** Checks and encodes the caller's rows in two passes: one counts, the other stores. */
public final class ObservationLoader {
  /** Dense rows are transposed in blocks, so that each column is written a cache line at a time. */
  private static final int BLOCK = 16;

  /**
   * A missing nominal value is marked in the columns of this many of the commonest labels. Only
   * those can be a fold's mode, and marking thousands would fill the matrix.
   */
  private static final int POSSIBLE_MODES = 32;

  private interface Sink {
    void accept(int feature, double value);
  }

  private final Schema schema;
  private final IntFunction<RawRow> source;
  private final int[] kept;
  private final int[] missing;
  private final int[] counts;
  private final Map<Integer, int[]> possibleModes = new HashMap<>();

  private ObservationLoader(Schema schema, IntFunction<RawRow> source, int[] kept) {
    this.schema = schema;
    this.source = source;
    this.kept = kept;
    missing = new int[schema.attributes().size()];
    counts = new int[schema.features()];
  }

  public static Observations load(
      Schema schema,
      Attribute target,
      IntFunction<RawRow> source,
      double[] targets,
      double[] weights) {
    int[] kept = usableRows(target, targets, weights);
    ObservationLoader loader = new ObservationLoader(schema, source, kept);
    loader.count();
    FeatureMatrix matrix = new FeatureMatrix(kept.length, loader.counts);
    loader.store(matrix);
    double largest = Arrays.stream(kept).mapToDouble(i -> weights[i]).max().orElseThrow();
    int[] unlabelled =
        IntStream.range(0, targets.length)
            .filter(i -> weights[i] > 0 && Double.isNaN(targets[i]))
            .toArray();
    return new Observations(
        schema,
        target,
        matrix,
        Arrays.stream(kept).mapToDouble(i -> targets[i]).toArray(),
        Arrays.stream(kept).mapToDouble(i -> weights[i] / largest).toArray(),
        kept,
        loader.missing,
        new Origin(Toolkit.NONE, unlabelled.length, loader.means(unlabelled), false, List.of()),
        new Study(schema.attributes()));
  }

  /** Returns each attribute's mean over some rows that are not kept, and so not checked. */
  private List<Double> means(int[] rows) {
    double[] sums = new double[rows.length == 0 ? 0 : missing.length];
    int[] gaps = new int[sums.length];
    for (int i : rows) {
      RawRow row = source.apply(i);
      for (int t = 0; t < row.values.length && row.misfit(sums.length) == null; t++) {
        int a = row.indices == null ? t : row.indices[t];
        gaps[a] += Double.isNaN(row.values[t]) ? 1 : 0;
        sums[a] += Double.isNaN(row.values[t]) ? 0 : row.values[t];
      }
    }
    Arrays.setAll(sums, a -> sums[a] / (rows.length - gaps[a]));
    return new DoubleList(sums);
  }

  private static int[] usableRows(Attribute target, double[] targets, double[] weights) {
    if (targets.length != weights.length) {
      throw new IllegalArgumentException(
          "There are " + targets.length + " target values but " + weights.length + " weights.");
    }
    for (int i = 0; i < targets.length; i++) {
      if (!(weights[i] >= 0 && Double.isFinite(weights[i]))) {
        throw new IllegalArgumentException(
            "Row "
                + (i + 1)
                + " has weight "
                + weights[i]
                + "; a weight must be finite and not negative.");
      }
      if (weights[i] > 0) {
        check(i, target, targets[i]);
      }
    }
    int[] kept =
        IntStream.range(0, targets.length)
            .filter(i -> weights[i] > 0 && !Double.isNaN(targets[i]))
            .toArray();
    if (kept.length == 0) {
      throw new IllegalArgumentException(
          "There is nothing to learn from: no row has both a value of '"
              + target.name()
              + "' and a positive weight.");
    }
    return kept;
  }

  private static void check(int row, Attribute attribute, double value) {
    boolean allowed =
        attribute.isNominal()
            ? value >= 0 && value < attribute.labels().size() && value == Math.rint(value)
            : Double.isFinite(value);
    if (!allowed && !Double.isNaN(value)) {
      throw new IllegalArgumentException(
          "Row "
              + (row + 1)
              + " has the value "
              + value
              + " for attribute '"
              + attribute.name()
              + "'; it must be "
              + (attribute.isNominal() ? "the index of one of its labels." : "finite."));
    }
  }

  private void count() {
    Sink counter = (feature, value) -> counts[feature]++;
    int plainRows = 0;
    for (int i : kept) {
      Interrupts.poll();
      RawRow row = source.apply(i);
      String misfit = row.misfit(missing.length);
      if (misfit != null) {
        throw new IllegalArgumentException("Row " + (i + 1) + " " + misfit + ".");
      }
      if (row.indices == null && schema.isNumeric()) {
        plainRows++;
        discount(i, row.values);
      } else {
        inspect(i, row);
        encode(row, counter);
      }
    }
    for (int j = 0; j < counts.length; j++) {
      counts[j] += plainRows;
    }
    for (int a : schema.multiLabelAttributes()) {
      if (missing[a] > 0) {
        int[] common =
            IntStream.range(schema.firstFeature(a), schema.firstFeature(a + 1))
                .boxed()
                .sorted(Comparator.comparingInt(j -> -counts[j]))
                .limit(POSSIBLE_MODES)
                .mapToInt(j -> j)
                .toArray();
        possibleModes.put(a, common);
        for (int j : common) {
          counts[j] += missing[a];
        }
      }
    }
  }

  /** Checks a dense row of numbers, which counts in every column but those where it is zero. */
  private void discount(int index, double[] values) {
    for (int j = 0; j < values.length; j++) {
      double size = Math.abs(values[j]);
      if (size == 0) {
        counts[j]--;
      } else if (!(size <= Double.MAX_VALUE)) {
        check(index, schema.attributes().get(j), values[j]);
        missing[j]++;
      }
    }
  }

  private void inspect(int index, RawRow row) {
    for (int t = 0; t < row.values.length; t++) {
      int a = row.indices == null ? t : row.indices[t];
      double value = row.values[t];
      if (Double.isNaN(value)) {
        missing[a]++;
      } else if (!schema.isNumeric() || Double.isInfinite(value)) {
        check(index, schema.attributes().get(a), value);
      }
    }
  }

  /** Gives the sink each feature value of a row that is not zero. */
  private void encode(RawRow row, Sink sink) {
    for (int t = 0; t < row.values.length; t++) {
      int a = row.indices == null ? t : row.indices[t];
      double value = row.values[t];
      if (schema.isNumeric()) {
        if (value != 0) {
          sink.accept(a, value);
        }
      } else {
        encode(a, value, sink);
      }
    }
    if (row.indices != null) {
      for (int a : schema.multiLabelAttributes()) {
        if (Arrays.binarySearch(row.indices, a) < 0) {
          encode(a, 0, sink);
        }
      }
    }
  }

  private void encode(int attribute, double value, Sink sink) {
    int first = schema.firstFeature(attribute);
    if (schema.width(attribute) == 1) {
      if (value != 0) {
        sink.accept(first, value);
      }
    } else if (!Double.isNaN(value)) {
      sink.accept(first + (int) value, 1);
    } else {
      for (int j : possibleModes.getOrDefault(attribute, new int[0])) {
        sink.accept(j, Double.NaN);
      }
    }
  }

  private void store(FeatureMatrix matrix) {
    if (matrix.isDense() && schema.isNumeric()) {
      transpose(matrix);
      return;
    }
    int[] next = matrix.entries().start.clone();
    for (int i = 0; i < kept.length; i++) {
      Interrupts.poll();
      int row = i;
      encode(source.apply(kept[i]), (feature, value) -> matrix.store(feature, row, value, next));
    }
  }

  private void transpose(FeatureMatrix matrix) {
    double[][] block = new double[Math.min(BLOCK, kept.length)][counts.length];
    for (int from = 0; from < kept.length; from += BLOCK) {
      Interrupts.poll();
      int count = Math.min(BLOCK, kept.length - from);
      for (int i = 0; i < count; i++) {
        RawRow row = source.apply(kept[from + i]);
        double[] copy = block[i];
        if (row.indices == null) {
          System.arraycopy(row.values, 0, copy, 0, copy.length);
        } else {
          Arrays.fill(copy, 0);
          encode(row, (feature, value) -> copy[feature] = value);
        }
      }
      for (int j = 0; j < counts.length; j++) {
        double[] column = matrix.full(j);
        for (int i = 0; i < count; i++) {
          column[from + i] = block[i][j];
        }
      }
    }
  }
}
