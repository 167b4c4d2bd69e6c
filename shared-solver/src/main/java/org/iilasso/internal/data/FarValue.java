package org.iilasso.internal.data;

import java.util.List;
import java.util.stream.Stream;

/**
 * A value that a few rows of a column share, and that lies apart from all its other values.
 *
 * @param row the first row that has it
 * @param count how many rows have it
 * @param low the smallest of the other values
 * @param high the largest of the other values
 */
public record FarValue(double value, int row, int count, double low, double high) {
  /** With fewer other values, their range says little. */
  private static final int FEWEST_OTHERS = 9;

  /** A value in more than this share of the rows is part of the column's distribution. */
  private static final double MOST_ROWS = 0.2;

  /**
   * Returns a column's smallest and largest value, each if few rows have it and the others vary.
   */
  public static List<FarValue> ends(double[] column) {
    double least = Double.POSITIVE_INFINITY;
    double most = Double.NEGATIVE_INFINITY;
    int missing = 0;
    for (double x : column) {
      if (!(x >= least && x <= most)) {
        least = x < least ? x : least;
        most = x > most ? x : most;
        missing += Double.isNaN(x) ? 1 : 0;
      }
    }
    int known = column.length - missing;
    return Stream.of(of(column, least), of(column, most))
        .filter(
            end ->
                end.high > end.low
                    && known - end.count >= FEWEST_OTHERS
                    && end.count <= MOST_ROWS * known)
        .toList();
  }

  private static FarValue of(double[] column, double value) {
    int row = -1;
    int count = 0;
    double low = Double.POSITIVE_INFINITY;
    double high = Double.NEGATIVE_INFINITY;
    for (int i = column.length - 1; i >= 0; i--) {
      if (column[i] == value) {
        row = i;
        count++;
      } else if (column[i] < low || column[i] > high) {
        low = column[i] < low ? column[i] : low;
        high = column[i] > high ? column[i] : high;
      }
    }
    return new FarValue(value, row, count, low, high);
  }

  /** Returns its distance from the other values, as a multiple of their range. */
  public double gap() {
    return (value < low ? low - value : value - high) / (high - low);
  }

  /**
   * Returns whether it is no more than the long tail of positive amounts, which looks ordinary on a
   * logarithmic scale.
   */
  public boolean isLongTail() {
    return low > 0 && value > high && Math.log(value / high) < Math.log(high / low);
  }

  /** Returns whether it is written like a code for a missing value. */
  public boolean looksLikeCode() {
    return isCode(value);
  }

  /** Returns whether a value is all nines, as -99 and 9999 are. */
  public static boolean isCode(double value) {
    double next = Math.abs(value) + 1;
    // Nearly every value leaves here, by a branch that the processor can foresee.
    if (next < 100_000 && next != 100 && next != 1000 && next != 10_000) {
      return false;
    }
    double power = 100;
    while (power < next) {
      power *= 10;
    }
    return power == next;
  }
}
