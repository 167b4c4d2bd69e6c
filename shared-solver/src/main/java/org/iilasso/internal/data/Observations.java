package org.iilasso.internal.data;

import org.iilasso.Attribute;

/** The rows that take part in a fit: those with a target and a positive weight. */
public final class Observations {
  public final Schema schema;
  public final Attribute target;
  public final FeatureMatrix matrix;
  public final double[] targets;

  /** Row weights, scaled so that the largest is 1. */
  public final double[] weights;

  /** The position of each row in the caller's data, counted from 0. */
  public final int[] sourceRows;

  /** The number of missing values of each attribute. */
  public final int[] missing;

  /** The number of rows left out for a missing target. */
  public final int unlabelled;

  Observations(
      Schema schema,
      Attribute target,
      FeatureMatrix matrix,
      double[] targets,
      double[] weights,
      int[] sourceRows,
      int[] missing,
      int unlabelled) {
    this.schema = schema;
    this.target = target;
    this.matrix = matrix;
    this.targets = targets;
    this.weights = weights;
    this.sourceRows = sourceRows;
    this.missing = missing;
    this.unlabelled = unlabelled;
  }

  public int rows() {
    return targets.length;
  }

  public int features() {
    return schema.features();
  }

  public boolean hasMissing(int feature) {
    return missing[schema.attributeOf(feature)] > 0;
  }

  /** Returns the number of rows of each declared class. */
  public int[] classSizes() {
    int[] sizes = new int[target.labels().size()];
    for (int i = 0; i < rows() && sizes.length > 0; i++) {
      sizes[(int) targets[i]]++;
    }
    return sizes;
  }
}
