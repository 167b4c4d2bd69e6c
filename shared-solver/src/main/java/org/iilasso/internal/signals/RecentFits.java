package org.iilasso.internal.signals;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.function.IntToDoubleFunction;
import java.util.function.Supplier;

/**
 * The latest fits under one loss. Weighing a signal takes it out of a fit and puts it back, so the
 * same model is asked for again and again.
 */
final class RecentFits {
  /**
   * The fits of one set of rows are kept for about so many linear predictors, whatever the heap.
   */
  private static final int PREDICTORS = 1 << 18;

  private static final int FEWEST = 3;
  private static final int MOST = 32;

  /** By each coordinate's penalty. */
  private final Recent<List<Map.Entry<Integer, Double>>, RidgeFit> fits;

  RecentFits(Coordinates space) {
    int each = space.design().training().size() * space.vectors();
    fits = new Recent<>(Math.max(FEWEST, Math.min(MOST, PREDICTORS / each)));
  }

  /** Returns the fit of some coordinates under their penalties, and makes it if it is not kept. */
  RidgeFit of(int[] coordinates, IntToDoubleFunction ridge, Supplier<RidgeFit> anew) {
    List<Map.Entry<Integer, Double>> key =
        Arrays.stream(coordinates)
            .sorted()
            .mapToObj(c -> Map.entry(c, ridge.applyAsDouble(c)))
            .toList();
    return fits.of(key, anew);
  }
}
