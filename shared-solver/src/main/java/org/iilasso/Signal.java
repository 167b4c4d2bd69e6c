package org.iilasso;

import java.util.List;
import java.util.Optional;

/**
 * A feature together with those that are correlated with it by 0.5 or more, and how strongly the
 * data speaks for an association of the target with one of them. A nominal attribute is weighed as
 * a whole. Later releases may add methods, so do not implement it.
 */
public interface Signal {
  /** A signal is well supported above this. */
  double WELL_SUPPORTED = 0.9;

  /** Returns the index in {@link Model#equations} of the equation where it is strongest. */
  int equation();

  /**
   * Returns the name of the selected feature, or that of the likeliest candidate if the signal is
   * not {@link #isInModel}. An attribute with more than two labels goes by its own name.
   */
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

  /**
   * Returns the equations in which it has an effect, ascending. With more than two classes, it
   * tells their classes from the others.
   */
  default List<Integer> equations() {
    return List.of(equation());
  }

  /**
   * Returns whether the model selects one of its features. If not, the data supports it well, but a
   * penalty or a limit keeps it out.
   */
  default boolean isInModel() {
    return true;
  }

  /** Returns the selected feature whose correlation with it keeps it out of the model, if any. */
  default Optional<StandIn> displacedBy() {
    return Optional.empty();
  }

  /**
   * Returns the effects of its likeliest candidate: one for each of its {@link #equations} and, for
   * a nominal attribute, each label but the reference. There are none unless it {@link
   * #isSupported}, nor in a model that release 1.1.0 saved.
   */
  default List<Effect> effects() {
    return List.of();
  }

  /** A feature that could be the one behind a signal. */
  interface Candidate {
    /** Returns the feature's name. */
    String name();

    /** Returns the index of its attribute. */
    int attribute();

    /** Returns its signed correlation with the feature that names the signal. */
    double correlation();

    /**
     * Returns the probability that it is the one, if the signal is real and one measured feature is
     * behind it.
     */
    double share();
  }
}
