package org.iilasso.internal.design;

import java.util.Arrays;
import org.iilasso.internal.data.Table;
import org.iilasso.internal.math.Vectors;
import org.jspecify.annotations.Nullable;

/** A table with the derived copies that all its folds share, each made when first needed. */
public final class Storage {
  private final Table table;
  private final Scaling scaling;
  private final double[] weights;
  private @Nullable Sketch sketch;
  private @Nullable RowIndex rowIndex;

  public Storage(Table table) {
    this.table = table;
    weights = normalised(table.weights);
    scaling = new Scaling(table, weights);
  }

  static double[] normalised(double[] weights) {
    double total = Vectors.sum(weights);
    return Arrays.stream(weights).map(w -> w / total).toArray();
  }

  public Table table() {
    return table;
  }

  /** Returns the scaling of all rows. */
  public Scaling scaling() {
    return scaling;
  }

  /** Returns the weights of all rows, which sum to 1. */
  public double[] weights() {
    return weights;
  }

  synchronized Sketch sketch() {
    if (sketch == null) {
      sketch = new Sketch(table.matrix, scaling, weights);
    }
    return sketch;
  }

  synchronized RowIndex rowIndex() {
    if (rowIndex == null) {
      rowIndex = new RowIndex(table.matrix);
    }
    return rowIndex;
  }
}
