package org.iilasso.internal.penalty;

import java.util.function.Function;
import org.iilasso.internal.design.Design;
import org.iilasso.internal.design.Neighbours;
import org.iilasso.internal.design.PairCache;
import org.iilasso.internal.state.WorkingSet;

/**
 * A similarity computed from correlations. Indicators of one nominal attribute are one variable,
 * and have R = 0.
 */
public final class CorrelationKernel implements Kernel {

  private final Design design;
  private final Shape shape;
  private final PairCache.Source entries;
  private final SimilarityBounds bounds;

  public CorrelationKernel(Design design, Shape shape) {
    this.design = design;
    this.shape = shape;
    entries = design.correlations().cached(this::row);
    bounds = new SimilarityBounds(design, shape);
  }

  private void row(int feature, int[] others, int count, double[] out) {
    design.correlations().between(feature, others, count, out);
    for (int t = 0; t < count; t++) {
      out[t] = between(feature, others[t], out[t]);
    }
  }

  @Override
  public double diagonal(int feature) {
    return shape == Shape.RATIO ? 0 : 1;
  }

  @Override
  public double between(int j, int k, double correlation) {
    return design.schema().attributeOf(j) == design.schema().attributeOf(k)
        ? 0
        : shape.of(correlation);
  }

  /**
   * The zeros between the indicators of one attribute can make even squared correlations
   * indefinite.
   */
  @Override
  public boolean isConvex() {
    return shape == Shape.SQUARED && design.schema().multiLabelAttributes().length == 0;
  }

  @Override
  public Function<WorkingSet, SimilaritySums> sums() {
    FloorSums floors = new FloorSums(design, bounds);
    return set ->
        design.regime().sumsByOverlap(set.size())
            ? new OverlapSums(set, design, shape)
            : new MatrixSums(set, entries, floors);
  }

  @Override
  public Neighbours rivals(int feature) {
    return shape == Shape.SQUARED ? Neighbours.NONE : bounds.rivals(feature);
  }
}
