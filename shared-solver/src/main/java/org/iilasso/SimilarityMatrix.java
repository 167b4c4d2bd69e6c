package org.iilasso;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.iilasso.internal.options.SimilarityFile;
import org.jspecify.annotations.Nullable;

/**
 * A symmetric, non-negative matrix of how alike features are, by name. An attribute's name covers
 * all its indicators.
 */
public final class SimilarityMatrix {
  /** Entries that differ from their mirror image by less than this share are averaged. */
  private static final double ROUNDING = 1e-9;

  private final List<String> names;
  private final double[][] values;

  private SimilarityMatrix(List<String> names, double[][] values) {
    this.names = names;
    this.values = values;
  }

  /**
   * Checks and copies a matrix.
   *
   * @throws IllegalArgumentException naming the first cell that is negative, not finite or not
   *     symmetric
   */
  public static SimilarityMatrix of(List<String> names, double[][] values) {
    int size = names.size();
    if (values.length != size || Arrays.stream(values).anyMatch(row -> row.length != size)) {
      throw new IllegalArgumentException(
          "the matrix must have a row and a column for each of its " + size + " names");
    }
    Set<String> seen = new HashSet<>();
    double[][] copy = new double[size][size];
    for (int j = 0; j < size; j++) {
      if (!seen.add(names.get(j))) {
        throw new IllegalArgumentException("the name '" + names.get(j) + "' appears twice");
      }
      for (int k = 0; k < size; k++) {
        if (!(values[j][k] >= 0 && Double.isFinite(values[j][k]))) {
          throw new IllegalArgumentException(
              cell(names, values, j, k) + ", but must be finite and not negative");
        }
        if (k < j
            && Math.abs(values[j][k] - values[k][j]) > ROUNDING * (values[j][k] + values[k][j])) {
          throw new IllegalArgumentException(
              "the matrix must be symmetric, but "
                  + cell(names, values, k, j)
                  + " and "
                  + cell(names, values, j, k));
        }
        copy[j][k] = values[j][k] / 2 + values[k][j] / 2;
      }
    }
    return new SimilarityMatrix(List.copyOf(names), copy);
  }

  /**
   * Reads a CSV file as {@link Option#SIMILARITY_FILE} does.
   *
   * @throws InvalidOptionException if it cannot be read, or holds no such matrix
   */
  public static SimilarityMatrix read(Path file) {
    return SimilarityFile.read(file.toString());
  }

  private static String cell(List<String> names, double[][] values, int row, int column) {
    return "row '"
        + names.get(row)
        + "', column '"
        + names.get(column)
        + "' is "
        + values[row][column];
  }

  /** Returns the names of the rows, which are also those of the columns. */
  public List<String> names() {
    return names;
  }

  /** Returns one entry. */
  public double value(int row, int column) {
    return values[row][column];
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof SimilarityMatrix matrix
        && names.equals(matrix.names)
        && Arrays.deepEquals(values, matrix.values);
  }

  @Override
  public int hashCode() {
    return names.hashCode();
  }
}
