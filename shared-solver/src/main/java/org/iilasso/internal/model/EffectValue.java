package org.iilasso.internal.model;

import org.iilasso.Effect;

/**
 * The content of an {@link Effect}.
 *
 * @param isRatio whether the family's terms are the exponentials of coefficients
 */
public record EffectValue(
    String name,
    String reference,
    int equation,
    double coefficient,
    double lowCoefficient,
    double highCoefficient,
    double deviation,
    boolean isRatio)
    implements Effect {
  @Override
  public double value() {
    return inTerms(coefficient);
  }

  @Override
  public double low() {
    return inTerms(lowCoefficient);
  }

  @Override
  public double high() {
    return inTerms(highCoefficient);
  }

  private double inTerms(double value) {
    return isRatio ? Math.exp(value) : value;
  }
}
