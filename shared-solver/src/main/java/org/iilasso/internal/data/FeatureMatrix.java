package org.iilasso.internal.data;

import java.util.Arrays;
import java.util.function.DoubleUnaryOperator;
import java.util.function.IntFunction;
import java.util.stream.IntStream;

/**
 * Feature values by column, in original units, with NaN for a missing one. A column is either full
 * or holds its non-zeros alone. The layout follows from the values, not from how they arrived, so
 * that sparse and dense rows give the same model to the last bit.
 */
public final class FeatureMatrix {
  /**
   * Below this share of non-zeros, compressed columns take less memory than full ones with their
   * 16-bit copy.
   */
  private static final double DENSE_SHARE = 0.4;

  private final int rows;
  private final int[] counts;
  private final double[][] full;
  private final SparseEntries entries;
  private final boolean dense;
  private final long nonZeros;

  /** Allocates a matrix of zeros with room for the given number of non-zeros in each column. */
  FeatureMatrix(int rows, int[] counts) {
    this(rows, counts, j -> new double[rows]);
  }

  private FeatureMatrix(int rows, int[] counts, IntFunction<double[]> fullColumn) {
    this.rows = rows;
    this.counts = counts;
    nonZeros = Arrays.stream(counts).asLongStream().sum();
    dense = nonZeros >= DENSE_SHARE * rows * counts.length;
    int[] start = new int[counts.length + 1];
    long stored = 0;
    for (int j = 0; j < counts.length; j++) {
      stored += storesAll(counts[j]) ? rows : counts[j];
    }
    long bytes = stored * (dense ? 10 : 24);
    for (int j = 0; j < counts.length; j++) {
      start[j + 1] = Math.addExact(start[j], storesAll(counts[j]) ? 0 : counts[j]);
    }
    full = Heap.guard(bytes, bytes, rows, counts.length, () -> fullColumns(fullColumn));
    entries = Heap.guard(bytes, bytes, rows, counts.length, () -> new SparseEntries(start));
  }

  /** Returns the matrix of some columns. Those that stay full are shared, not copied. */
  static FeatureMatrix of(int rows, double[][] columns) {
    int[] counts = new int[columns.length];
    for (int j = 0; j < counts.length; j++) {
      int count = 0;
      for (double value : columns[j]) {
        count += value == 0 ? 0 : 1;
      }
      counts[j] = count;
    }
    FeatureMatrix matrix = new FeatureMatrix(rows, counts, j -> columns[j]);
    int[] next = matrix.entries.start.clone();
    for (int j = 0; j < counts.length; j++) {
      for (int i = 0; i < rows && !matrix.isFull(j); i++) {
        if (columns[j][i] != 0) {
          matrix.store(j, i, columns[j][i], next);
        }
      }
    }
    return matrix;
  }

  private double[][] fullColumns(IntFunction<double[]> fullColumn) {
    double[] none = new double[0];
    double[][] columns = new double[counts.length][];
    Arrays.setAll(columns, j -> storesAll(counts[j]) ? fullColumn.apply(j) : none);
    return columns;
  }

  /** A column that is mostly non-zero may lie far from zero, and must be centred explicitly. */
  private boolean storesAll(int count) {
    return dense || count > rows / 2;
  }

  public int rows() {
    return rows;
  }

  public int columns() {
    return full.length;
  }

  /** Returns whether the matrix as a whole is dense, so that every column is full. */
  public boolean isDense() {
    return dense;
  }

  /** Returns the share of values that are not zero. */
  public double density() {
    return (double) nonZeros / rows / Math.max(1, columns());
  }

  /** Returns the bytes that the matrix and its derived copies take. */
  public long bytes() {
    return dense ? 10L * rows * columns() : 24 * nonZeros;
  }

  public boolean isFull(int column) {
    return full[column].length > 0;
  }

  /** Returns the value in every row of a column that {@link #isFull}. */
  public double[] full(int column) {
    return full[column];
  }

  /** Returns the non-zeros of the other columns. */
  public SparseEntries entries() {
    return entries;
  }

  /** Returns a column's value in every row, which the caller must not change. */
  public double[] column(int column) {
    if (isFull(column)) {
      return full[column];
    }
    double[] all = new double[rows];
    for (int t = entries.start[column]; t < entries.start[column + 1]; t++) {
      all[entries.row[t]] = entries.value[t];
    }
    return all;
  }

  /** Takes a stored value of a column. */
  public interface EntryVisitor {
    void visit(int row, double value);
  }

  public void forEachNonZero(int column, EntryVisitor visitor) {
    for (int i = 0; i < full[column].length; i++) {
      if (full[column][i] != 0) {
        visitor.visit(i, full[column][i]);
      }
    }
    for (int t = entries.start[column]; t < entries.start[column + 1]; t++) {
      if (entries.value[t] != 0) {
        visitor.visit(entries.row[t], entries.value[t]);
      }
    }
  }

  /** Returns some rows, which ascend, in the layout that suits them alone. */
  FeatureMatrix on(int[] some) {
    int[] position = new int[rows];
    Arrays.fill(position, -1);
    IntStream.range(0, some.length).forEach(i -> position[some[i]] = i);
    int[] newCounts = new int[columns()];
    for (int j = 0; j < newCounts.length; j++) {
      int column = j;
      forEachNonZero(j, (row, value) -> newCounts[column] += position[row] < 0 ? 0 : 1);
    }
    FeatureMatrix part = new FeatureMatrix(some.length, newCounts);
    int[] next = part.entries.start.clone();
    for (int j = 0; j < newCounts.length; j++) {
      int column = j;
      forEachNonZero(
          j,
          (row, value) -> {
            if (position[row] >= 0) {
              part.store(column, position[row], value, next);
            }
          });
    }
    return part;
  }

  /** Returns the values under a function for each column, which keeps the 0 of a sparse one. */
  FeatureMatrix mapped(IntFunction<DoubleUnaryOperator> functions) {
    FeatureMatrix same = new FeatureMatrix(rows, counts.clone());
    System.arraycopy(entries.row, 0, same.entries.row, 0, entries.row.length);
    for (int j = 0; j < counts.length; j++) {
      DoubleUnaryOperator function = functions.apply(j);
      double[] from = isFull(j) ? full[j] : entries.value;
      double[] to = isFull(j) ? same.full[j] : same.entries.value;
      int end = isFull(j) ? rows : entries.start[j + 1];
      same.counts[j] = 0;
      for (int t = isFull(j) ? 0 : entries.start[j]; t < end; t++) {
        to[t] = function.applyAsDouble(from[t]);
        same.counts[j] += to[t] == 0 ? 0 : 1;
      }
    }
    return same.select(IntStream.range(0, counts.length).toArray());
  }

  /** Stores a value that is not zero, given where each sparse column's next entry goes. */
  void store(int column, int row, double value, int[] next) {
    if (isFull(column)) {
      full[column][row] = value;
    } else {
      entries.row[next[column]] = row;
      entries.value[next[column]++] = value;
    }
  }

  /** Returns some columns in the layout that suits them alone. Full ones are shared, not copied. */
  FeatureMatrix select(int[] columns) {
    FeatureMatrix selected =
        new FeatureMatrix(
            rows, Arrays.stream(columns).map(j -> counts[j]).toArray(), j -> column(columns[j]));
    int[] next = selected.entries.start.clone();
    for (int j = 0; j < columns.length; j++) {
      int column = j;
      if (!selected.isFull(j)) {
        forEachNonZero(columns[j], (row, value) -> selected.store(column, row, value, next));
      }
    }
    return selected;
  }
}
