package org.iilasso.internal.signals;

import java.util.List;

/**
 * One weighed signal, in the solver's terms.
 *
 * @param attribute the selected attribute that it goes by, or else its likeliest candidate
 * @param vectors those in which it has an effect, ascending
 * @param candidates by falling share
 * @param estimates the unshrunk effects of the first candidate; none unless it is well supported
 */
public record Finding(
    int attribute,
    boolean isSelected,
    List<Integer> vectors,
    double support,
    List<Candidate> candidates,
    List<Estimate> estimates,
    List<Caveat> caveats) {
  /** What a reader must know about a signal. */
  public enum Doubt {
    ONLY_WITHIN_SUBJECTS,
    REVERSED_WITHIN_SUBJECTS,
    /** It would be well supported, were it not that this rests on rows with missing values. */
    FILLS_GAPS,

    /** A whole class lacks its values, so that imputed ones stand for that class. */
    LACKED_BY_A_CLASS,

    /** The rows that have another signal's values cannot tell its effect from that one's. */
    ENTANGLED_WITH_GAPS,

    /** It may only stand in for another attribute, whose gaps keep that from being weighed. */
    STANDS_IN_FOR_GAPS
  }

  /**
   * A doubt, and the attribute that it is about.
   *
   * @param cause the attribute that this one may stand in for, or else the same one
   */
  public record Caveat(Doubt doubt, int attribute, int cause) {
    Caveat(Doubt doubt, int attribute) {
      this(doubt, attribute, attribute);
    }
  }

  /** An attribute that could be the one behind a signal. */
  public record Candidate(int attribute, double correlation, double share) {}

  /**
   * An effect of one original unit, on the solver's scale of the target, with its 95% interval.
   *
   * @param feature the same as the reference for all rare labels together
   * @param reference the indicator that the feature's label is compared with, or -1
   * @param value infinite if the data is separated in its direction
   */
  public record Estimate(
      int feature, int reference, int vector, double value, double low, double high) {}
}
