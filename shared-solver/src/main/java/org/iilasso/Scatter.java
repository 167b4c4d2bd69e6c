package org.iilasso;

import java.util.List;

/**
 * Two columns of some rows, in the data's order, to be drawn. Of more than a few hundred rows it
 * has an even sample and the extremes. Later releases may add methods, so do not implement it.
 */
public interface Scatter {
  /** Returns what is set against the target: a feature, or the prediction. */
  Attribute column();

  /** Returns its number or label index in each row. */
  List<Double> values();

  /** Returns the target's. */
  List<Double> targets();

  /** Returns 1 where a time ends in the event and 0 where it is censored; else it is empty. */
  List<Double> events();

  /** Returns how many rows have both values, shown or not. */
  int rows();
}
