package org.iilasso;

import java.util.List;

/**
 * A selected feature in one equation.
 *
 * @param name the attribute's name, or {@code attribute=label} for an indicator
 * @param attribute the attribute's index
 * @param label the label that an indicator marks with 1, or -1 for a numeric attribute
 * @param coefficient the effect of one original unit
 * @param standardised the effect of one standard deviation
 * @param mean the feature's training mean
 * @param imputed the feature's value where the attribute is missing
 * @param standIns the unselected features most correlated with it (above 0.5), strongest first;
 *     sought for the first 500 terms of an equation
 * @param scale what a number goes through first; the coefficient, the mean and the imputed value
 *     are on that scale
 */
public record Term(
    String name,
    int attribute,
    int label,
    double coefficient,
    double standardised,
    double mean,
    double imputed,
    List<StandIn> standIns,
    Scale scale) {
  /** Copies the stand-ins. */
  public Term {
    standIns = List.copyOf(standIns);
  }

  /** Makes a term without a transform. */
  public Term(
      String name,
      int attribute,
      int label,
      double coefficient,
      double standardised,
      double mean,
      double imputed,
      List<StandIn> standIns) {
    this(name, attribute, label, coefficient, standardised, mean, imputed, standIns, Scale.NONE);
  }

  /** Returns the feature's value in a row, on its scale. */
  public double value(Row row) {
    double value = row.value(attribute);
    if (Double.isInfinite(value)) {
      throw new IllegalArgumentException(
          "Cannot predict from the value " + value + " of '" + name + "'; it must be finite.");
    }
    return Double.isNaN(value)
        ? imputed
        : label < 0 ? scale.apply(value, name) : value == label ? 1 : 0;
  }
}
