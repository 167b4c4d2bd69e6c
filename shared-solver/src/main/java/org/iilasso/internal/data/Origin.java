package org.iilasso.internal.data;

import java.util.List;
import java.util.stream.Stream;
import org.iilasso.Toolkit;

/**
 * What is known of some data beside the rows that are fitted.
 *
 * @param unlabelled the number of rows left out for a missing target
 * @param unlabelledMeans each attribute's mean over those rows, or NaN; empty if there are none
 * @param leftOut columns of the user's table that are no attributes
 */
public record Origin(
    Toolkit toolkit,
    int unlabelled,
    List<Double> unlabelledMeans,
    boolean targetIsDate,
    List<SideColumn> leftOut) {
  /** Returns the same for some of the rows. What only all rows can show is dropped. */
  Origin ofSubset() {
    return new Origin(toolkit, 0, List.of(), targetIsDate, List.of());
  }

  public Origin in(Toolkit other) {
    return new Origin(other, unlabelled, unlabelledMeans, targetIsDate, leftOut);
  }

  public Origin withDateTarget() {
    return new Origin(toolkit, unlabelled, unlabelledMeans, true, leftOut);
  }

  public Origin with(SideColumn column) {
    return new Origin(
        toolkit,
        unlabelled,
        unlabelledMeans,
        targetIsDate,
        Stream.concat(leftOut.stream(), Stream.of(column)).toList());
  }
}
