package org.iilasso.internal.performance;

import java.util.Locale;

/** The figures that a model is judged by. */
public enum Metric {
  R2("R squared", 1, Double.NEGATIVE_INFINITY, 1),
  DEVIANCE_EXPLAINED("deviance explained", 1, Double.NEGATIVE_INFINITY, 1),
  RMSE("root mean squared error", -1, 0, Double.POSITIVE_INFINITY),
  AUC("AUC", 1, 0, 1),
  ERROR("error rate", -1, 0, 1),
  LOG_LOSS("log loss", -1, 0, Double.POSITIVE_INFINITY),
  SENSITIVITY("sensitivity", 1, 0, 1),
  SPECIFICITY("specificity", 1, 0, 1),
  CONCORDANCE("concordance", 1, 0, 1),
  CALIBRATION_SLOPE("calibration slope", 0, Double.NEGATIVE_INFINITY, Double.POSITIVE_INFINITY),
  OBSERVED_MINUS_PREDICTED(
      "observed minus predicted", 0, Double.NEGATIVE_INFINITY, Double.POSITIVE_INFINITY);

  public final String label;

  /** 1 if more is better, -1 if less is, and 0 if neither. */
  final int sign;

  private final double least;
  private final double most;

  Metric(String label, int sign, double least, double most) {
    this.label = label;
    this.sign = sign;
    this.least = least;
    this.most = most;
  }

  /** Returns the name by which programs know it. */
  public String key() {
    return name().toLowerCase(Locale.ROOT);
  }

  /** Returns whether it is free of the target's units. */
  public boolean isPlain() {
    return this != RMSE && this != OBSERVED_MINUS_PREDICTED;
  }

  /** Returns whether a model is compared with chance by it. */
  /** Returns the value of a main figure for a model that knows nothing. */
  double ofNothing() {
    return isShare() ? 0.5 : 0;
  }

  public boolean isMain() {
    return this == R2 || this == DEVIANCE_EXPLAINED || this == AUC || this == CONCORDANCE;
  }

  public boolean isShare() {
    return least == 0 && most == 1;
  }

  double bounded(double value) {
    return Math.max(least, Math.min(most, value)) + 0.0;
  }
}
