package org.iilasso.internal.design;

import java.lang.ref.WeakReference;
import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import org.iilasso.internal.data.FeatureMatrix;
import org.iilasso.internal.math.Vectors;

/** Some of a data's rows, with their standardised columns made on demand and cached. */
public final class RowSet {
  /**
   * The columns in use are quicker full than sparse if they are this short, and the data this well
   * filled.
   */
  private static final int SHORT = 2000;

  private static final double WELL_FILLED = 0.1;

  private final FeatureMatrix matrix;
  private final Scaling scaling;
  private final int[] rows;
  private final int[] position;

  private final boolean expands;
  private final ColumnCache<Column> cache;

  /** A long column that left the cache may live on in a solver, and must not be held twice. */
  private final Map<Integer, WeakReference<Column>> longColumns = new HashMap<>();

  RowSet(FeatureMatrix matrix, Scaling scaling, int[] rows, ColumnCache<Column> cache) {
    this.matrix = matrix;
    this.scaling = scaling;
    this.rows = rows;
    this.cache = cache;
    expands = matrix.rows() <= SHORT && matrix.density() >= WELL_FILLED;

    position = new int[matrix.isDense() ? 0 : matrix.rows()];
    Arrays.fill(position, -1);
    for (int i = 0; i < rows.length && !matrix.isDense(); i++) {
      position[rows[i]] = i;
    }
  }

  /** Returns whether even sparse columns are made full. */
  boolean expands() {
    return expands;
  }

  public int size() {
    return rows.length;
  }

  /** Returns the data's index of each row. */
  public int[] rows() {
    return rows;
  }

  /** Returns this set's entries of a vector over all the data's rows. */
  public double[] gather(double[] all) {
    return Vectors.gather(all, rows);
  }

  public Column column(int feature) {
    Column column = cache.get(feature);
    if (column == null) {
      column = revived(feature);
      cache.put(feature, column, 160 + (column.isFull() ? 8L : 12L) * column.values().length);
    }
    return column;
  }

  private Column revived(int feature) {
    WeakReference<Column> earlier = longColumns.get(feature);
    Column column = earlier == null ? null : earlier.get();
    if (column == null) {
      column = matrix.isFull(feature) || expands ? full(feature) : sparse(feature);
      if (column.values().length > SHORT) {
        longColumns.put(feature, new WeakReference<>(column));
      }
    }
    return column;
  }

  private Column full(int feature) {
    double[] x = matrix.column(feature);
    double mean = scaling.mean[feature];
    double fill = scaling.fill[feature];
    double inverseScale = scaling.inverseScale[feature];
    double[] values = new double[rows.length];
    for (int i = 0; i < rows.length; i++) {
      double value = x[rows[i]];
      values[i] = ((Double.isNaN(value) ? fill : value) - mean) * inverseScale;
    }
    return new Column(null, values, 0);
  }

  private Column sparse(int feature) {
    Slice slice = new Slice(matrix, feature);
    double inverseScale = scaling.inverseScale[feature];
    int[] at = new int[slice.to - slice.from];
    double[] values = new double[at.length];
    int count = 0;
    for (int t = slice.from; t < slice.to; t++) {
      double value = Double.isNaN(slice.values[t]) ? scaling.fill[feature] : slice.values[t];
      if (position[slice.row(t)] >= 0 && value != 0) {
        at[count] = position[slice.row(t)];
        values[count++] = value * inverseScale;
      }
    }
    return new Column(
        Arrays.copyOf(at, count),
        Arrays.copyOf(values, count),
        scaling.mean[feature] * inverseScale);
  }
}
