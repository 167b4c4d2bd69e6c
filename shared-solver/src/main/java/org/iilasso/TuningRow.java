package org.iilasso;

/**
 * The best model found for one alpha, or in the chosen row the model itself.
 *
 * @param strength alpha, or a baseline penalty's gamma; 0 in the Lasso's row
 * @param lambda the model's lambda
 * @param loss its cross-validated loss, or NaN without cross-validation
 * @param standardError the standard error of that loss, or NaN
 * @param size the number of attributes that it selects on all rows
 * @param maxCorrelation the largest absolute correlation among the features of one equation
 * @param chosen whether this is the fitted model
 */
public record TuningRow(
    double strength,
    double lambda,
    double loss,
    double standardError,
    int size,
    double maxCorrelation,
    boolean chosen) {}
