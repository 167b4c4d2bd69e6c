package org.iilasso;

import java.util.List;

/** What a smaller model would cost. Later releases may add methods, so do not implement it. */
public interface Panel {
  /** Returns the value of {@link Option#MAX_FEATURES} that gives it. */
  int limit();

  /**
   * Returns the indices of its attributes, the most important first. They may be fewer than the
   * limit.
   */
  List<Integer> attributes();

  /** Returns its cross-validated loss, in the units of {@link TuningRow#loss}. */
  double loss();

  /** Returns the standard error of that loss. */
  double standardError();

  /** Returns how its coefficients came about. */
  Form form();
}
