package org.iilasso;

import java.util.List;

/**
 * One linear equation of a model: {@code baseline + sum of coefficient * (value - mean)}. This
 * centred form keeps its precision when features lie far from zero.
 *
 * @param name the class that it models, or the name of a numeric target
 * @param baseline its value when every feature is at its training mean
 * @param terms the selected features, by falling size of the standardised coefficient
 */
public record Equation(String name, double baseline, List<Term> terms) {
  /** Copies the terms. */
  public Equation {
    terms = List.copyOf(terms);
  }

  /** Returns its value when every feature is zero. */
  public double intercept() {
    return baseline - terms.stream().mapToDouble(term -> term.coefficient() * term.mean()).sum();
  }

  /**
   * Returns the coefficient of a named feature in original units, which is 0 unless it is selected.
   */
  public double coefficient(String feature) {
    return terms.stream()
        .filter(term -> term.name().equals(feature))
        .mapToDouble(Term::coefficient)
        .sum();
  }

  /** Returns its value for a row. */
  public double value(Row row) {
    double value = baseline;
    for (Term term : terms) {
      value += term.coefficient() * (term.value(row) - term.mean());
    }
    return value;
  }
}
