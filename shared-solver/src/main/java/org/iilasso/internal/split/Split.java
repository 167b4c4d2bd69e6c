package org.iilasso.internal.split;

import java.util.stream.IntStream;

/** The rows that one fold trains on and those that it is scored on, both ascending. */
public final class Split {
  public final int[] training;
  public final int[] heldOut;

  Split(int[] training, int[] heldOut) {
    this.training = training;
    this.heldOut = heldOut;
  }

  /** Returns the split that trains on all of so many rows. */
  public static Split whole(int rows) {
    return new Split(IntStream.range(0, rows).toArray(), new int[0]);
  }

  /**
   * Returns the split that holds out all of so many rows, and has them as its training rows too.
   */
  public static Split holdingOut(int rows) {
    return new Split(whole(rows).training, whole(rows).training);
  }
}
