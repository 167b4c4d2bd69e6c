package org.iilasso;

import java.util.List;

/**
 * How well a finished model predicts another cohort. {@code toString} is its report. Later releases
 * may add methods, so do not implement it.
 */
public interface Assessment {
  /** Returns the figures and the calibration. */
  Performance performance();

  /** Returns what there is to say of the cohort, such as another scale, the most serious first. */
  List<Note> notes();

  /** Returns the report. */
  Report toReport();
}
