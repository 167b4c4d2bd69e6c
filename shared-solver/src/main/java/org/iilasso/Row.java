package org.iilasso;

import java.util.Arrays;
import org.iilasso.internal.data.RawRow;
import org.jspecify.annotations.Nullable;

/**
 * The attribute values of one row. NaN is a missing value, and a nominal value is its label's
 * index. A row is a view: it does not copy its arrays.
 */
public final class Row {
  private final int @Nullable [] indices;
  private final double[] values;

  private Row(int @Nullable [] indices, double[] values) {
    this.indices = indices;
    this.values = values;
  }

  /** Returns a row that has a value for every attribute. */
  public static Row dense(double... values) {
    return new Row(null, values);
  }

  /**
   * Returns a row whose omitted values are 0, which for a nominal attribute is its first label.
   *
   * @param indices attribute indices, strictly ascending
   * @param values the value at each of them
   */
  public static Row sparse(int[] indices, double[] values) {
    if (indices.length != values.length) {
      throw new IllegalArgumentException(
          "A sparse row has " + indices.length + " indices but " + values.length + " values.");
    }
    for (int t = 0; t < indices.length; t++) {
      if (indices[t] <= (t == 0 ? -1 : indices[t - 1])) {
        throw new IllegalArgumentException(
            "The indices of a sparse row must ascend from 0, but entry "
                + t
                + " is "
                + indices[t]
                + ".");
      }
    }
    return new Row(indices, values);
  }

  /** Returns the value of an attribute. */
  public double value(int attribute) {
    if (indices == null) {
      return values[attribute];
    }
    int at = Arrays.binarySearch(indices, attribute);
    return at < 0 ? 0 : values[at];
  }

  RawRow raw() {
    return new RawRow(indices, values);
  }
}
