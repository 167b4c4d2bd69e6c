package org.iilasso.internal.signals;

import java.util.List;
import java.util.stream.IntStream;
import org.iilasso.internal.data.Observations;
import org.iilasso.internal.math.Quantiles;

/** Tells whether missing values, which are imputed, may have cost a rival its place in a signal. */
final class Gaps {
  /** Only a rival that is this alike can have lost through its missing values alone. */
  private static final double NEAR_COPY = 0.7;

  /** Lacking this share of the rows more than the likeliest candidate always counts. */
  private static final double MANY = 0.04;

  /** Fewer count if they are expected to cost this much log evidence. */
  private static final double COSTLY = 0.5;

  /** The missing values may have been extreme ones, which cost so many times the average. */
  private static final double BAD_LUCK = 4;

  /** A rival can be this much log evidence behind the likeliest, and still be a candidate. */
  private static final double BEHIND = 3;

  private final Observations data;
  private final Evidence evidence;

  /** About the log evidence that the signal's values give in all rows together. */
  private final double strength;

  Gaps(Observations data, Evidence evidence, List<Finding.Estimate> estimates) {
    this.data = data;
    this.evidence = evidence;
    strength =
        estimates.stream()
            .mapToDouble(
                one -> 2 * Quantiles.normal(0.975) * one.value() / (one.high() - one.low()))
            .filter(Double::isFinite)
            .map(z -> z * z / 2)
            .reduce(evidence.logOdds, Math::max);
  }

  /** Takes an attribute that is no candidate, and its correlation with the likeliest. */
  boolean mayHaveRuledOut(int attribute, double closeness) {
    double share =
        (double) (data.missing[attribute] - data.missing[evidence.likeliest().attribute])
            / data.rows();
    double cost = share * strength;
    return closeness >= NEAR_COPY
        && (share >= MANY || (cost >= COSTLY && deficit(attribute) <= BEHIND + BAD_LUCK * cost));
  }

  /** Returns how much log evidence a rival lacks to be sure. */
  private double deficit(int attribute) {
    return IntStream.range(0, evidence.shares.length)
        .filter(t -> evidence.rivals.get(t).attribute == attribute)
        .mapToDouble(t -> -Math.log(Math.max(evidence.shares[t], Double.MIN_NORMAL)))
        .findFirst()
        .orElse(Double.POSITIVE_INFINITY);
  }
}
