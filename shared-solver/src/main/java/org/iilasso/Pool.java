package org.iilasso;

import java.util.List;

/**
 * The features whose weighted mean takes the place of one selected feature under {@link
 * Option#POOL}. Each is a {@link Term} of the equation. Later releases may add methods, so do not
 * implement it.
 */
public interface Pool {
  /** Returns the index of its equation in {@link Model#equations}. */
  int equation();

  /** Returns the name of the selected feature, which is also that of its {@link Signal}. */
  String name();

  /** Returns the effect of one standard deviation of the weighted mean. */
  double standardised();

  /** Returns the names of the features, by falling weight. */
  List<String> members();

  /** Returns the weight of each member. They sum to 1. */
  List<Double> weights();
}
