package org.iilasso.internal.split;

import org.iilasso.internal.data.Observations;

/**
 * The rows that are not independent of each other. Those of one cluster stay in one fold, and count
 * as less than so many rows in standard errors and support.
 */
public record Clusters(Reason reason, Partition rows) {
  /** Why rows belong together. */
  public enum Reason {
    /** They do not: each row is its own cluster. */
    NONE,
    /** They are exact copies. */
    COPIES,
    /** The user gave them one subject. */
    SUBJECTS
  }

  /** Rows in time order are not looked at for copies, as only earlier ones ever predict a row. */
  public static Clusters of(Observations data) {
    if (data.study.subjects.length > 0) {
      return new Clusters(Reason.SUBJECTS, Partition.byValue(data.study.subjects));
    }
    Partition copies =
        data.study.times.length > 0 ? Partition.single(data.rows()) : RepeatedRows.of(data);
    return new Clusters(copies.count() < data.rows() ? Reason.COPIES : Reason.NONE, copies);
  }
}
