package org.iilasso.internal.model;

import org.iilasso.Effect;

/**
 * The content of an {@link Effect}.
 *
 * @param least the lower end of the coefficient's interval
 * @param most its upper end
 * @param isRatio whether the family's terms are the exponentials of coefficients
 */
public record EffectValue(
    String name,
    String reference,
    int equation,
    double coefficient,
    double least,
    double most,
    boolean isRatio)
    implements Effect {
  @Override
  public double value() {
    return inTerms(coefficient);
  }

  @Override
  public double low() {
    return inTerms(least);
  }

  @Override
  public double high() {
    return inTerms(most);
  }

  private double inTerms(double value) {
    return isRatio ? Math.exp(value) : value;
  }
}
