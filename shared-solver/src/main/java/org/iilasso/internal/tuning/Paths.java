package org.iilasso.internal.tuning;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The part of the grid that was fitted.
 *
 * @param curves for each strength, its points by falling lambda
 * @param folds the number of splits that scored them, or 0
 * @param scout how far down the Lasso looked, if cross-validation decided the end
 */
public record Paths(List<List<GridPoint>> curves, int folds, Ending ending, @Nullable Scout scout) {
  /** Returns the index of the smallest lambda. */
  public int lastLambda() {
    return curves.stream()
        .mapToInt(curve -> curve.get(curve.size() - 1).lambda)
        .max()
        .orElseThrow();
  }

  /** Returns how many fits, on all rows or in a fold, did not converge. */
  public int unconverged() {
    return curves.stream().flatMap(List::stream).mapToInt(point -> point.unconverged).sum();
  }
}
