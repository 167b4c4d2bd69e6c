package org.iilasso;

import java.util.List;

/**
 * A selected feature together with the features that are correlated with it by 0.5 or more, and how
 * strongly the data speaks for an association of the target with one of them. Later releases may
 * add methods, so do not implement it.
 */
public interface Signal {
  /** A signal is well supported above this. */
  double WELL_SUPPORTED = 0.9;

  /** Returns the index of its equation in {@link Model#equations}. */
  int equation();

  /** Returns the name of the selected feature. */
  String name();

  /** Returns the index of that feature's attribute. */
  int attribute();

  /**
   * Returns the probability that the signal is real, given the others and allowing for the search
   * among all features.
   */
  double support();

  /**
   * Returns the fewest features whose shares reach 0.95, the largest share first. Equal shares are
   * kept together.
   */
  List<Candidate> candidates();

  /** Returns whether the support is above {@link #WELL_SUPPORTED}. */
  default boolean isSupported() {
    return support() > WELL_SUPPORTED;
  }

  /** A feature that could be the one behind a signal. */
  interface Candidate {
    /** Returns the feature's name. */
    String name();

    /** Returns the index of its attribute. */
    int attribute();

    /** Returns its signed correlation with the selected feature. */
    double correlation();

    /**
     * Returns the probability that it is the one, if the signal is real and one measured feature is
     * behind it.
     */
    double share();
  }
}
