package org.iilasso.internal.data;

import org.jspecify.annotations.Nullable;

/** The stored values of an input row, with their attribute indices if the row is sparse. */
public final class RawRow {
  final int @Nullable [] indices;
  final double[] values;

  public RawRow(int @Nullable [] indices, double[] values) {
    this.indices = indices;
    this.values = values;
  }

  /** Returns what is wrong with the row's width, or null if it fits. */
  public @Nullable String misfit(int attributes) {
    int width =
        indices == null ? values.length : indices.length == 0 ? 0 : indices[indices.length - 1] + 1;
    boolean fits = indices == null ? width == attributes : width <= attributes;
    return fits ? null : "has " + width + " values, but there are " + attributes + " attributes";
  }
}
