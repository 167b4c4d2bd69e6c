package org.iilasso;

/**
 * The unshrunk effect of a well-supported signal's likeliest candidate, with its 95% interval. It
 * is given the likeliest candidates of the other signals that are more likely real than not. Later
 * releases may add methods, so do not implement it.
 *
 * <p>Values are in the family's terms: the change of a numeric target, or the ratio of odds, rates
 * or hazards. They are per unit of the feature, or for its label against the {@link #reference}.
 * Where the feature separates the classes, the data sets no limit on one side, and the value is
 * that side's end: infinite, or a ratio of 0.
 */
public interface Effect {
  /** Returns the attribute's name, or {@code attribute=label}. */
  String name();

  /** Returns the label that this one is compared with, or an empty text for a numeric attribute. */
  String reference();

  /**
   * Returns the index of its equation. With more than two classes, the odds are those of that class
   * against any that is not among {@link Signal#equations}.
   */
  int equation();

  /** Returns the effect on the equation's value, which is the logarithm of a ratio. */
  double coefficient();

  /** Returns the lower end of that coefficient's interval. */
  double lowCoefficient();

  /** Returns its upper end. */
  double highCoefficient();

  /** Returns the standard deviation of a numeric feature on its scale, or 1 for a label. */
  double deviation();

  /** Returns the estimate. */
  double value();

  /** Returns the lower end of the interval. */
  double low();

  /** Returns the upper end of the interval. */
  double high();
}
