package org.iilasso.tables.internal;

import ch.randelshofer.fastdoubleparser.JavaDoubleParser;

/**
 * Reads numbers as programs write them, such as -12.5 or 1e-07, straight from bytes. Any other
 * spelling is left to {@link Numeral}.
 */
final class PlainNumber {
  /** The shape of a cell that holds no plain number. */
  static final int NONE = 0;

  private static final int SMALL = 1;
  private static final int HUNDREDS = 2;
  private static final int LARGE = 3;
  private static final int POINT = 4;
  private static final int LONE_POINT = 5;
  private static final int POWER = 6;

  /** Only a whole number's sign says anything, as a code has none. */
  private static final int NEGATIVE = 8;

  private static final int PADDED = 16;
  private static final int ZERO = 32;

  /** So many digits, and the powers of ten up to as many, are exact in a double. */
  private static final int EXACT_DIGITS = 15;

  private static final double[] POWERS = {
    1, 1e1, 1e2, 1e3, 1e4, 1e5, 1e6, 1e7, 1e8, 1e9, 1e10, 1e11, 1e12, 1e13, 1e14, 1e15
  };

  private static final int LONGEST_EXPONENT = 4;

  /**
   * A code below 64 for how the last number was written. Two numbers of one shape tell a {@link
   * Profile} the same about their column.
   */
  int shape;

  double value;

  /**
   * Reads as much of a number as starts at a place, and returns where it ends. Some byte that is no
   * part of a number must follow.
   */
  int read(byte[] bytes, int from) {
    int sign = bytes[from] == '-' ? 1 : 0;
    int first = from + sign;
    int at = first;
    long digits = 0;
    for (; isDigit(bytes[at]); at++) {
      digits = 10 * digits + (bytes[at] - '0');
    }
    int whole = at - first;
    int places = 0;
    int kind;
    if (bytes[at] == '.') {
      int point = ++at;
      for (; isDigit(bytes[at]); at++) {
        digits = 10 * digits + (bytes[at] - '0');
      }
      places = at - point;
      kind = places == 3 && whole <= 3 && bytes[first] != '0' ? LONE_POINT : POINT;
    } else {
      kind = whole < 3 ? SMALL : whole == 3 ? HUNDREDS : LARGE;
      kind |= sign * NEGATIVE | (whole > 1 && bytes[from] == '0' ? PADDED : 0);
    }
    if (whole == 0) {
      shape = NONE;
    } else if (whole + places > EXACT_DIGITS || (bytes[at] | ' ') == 'e') {
      return readLong(bytes, from, at, kind);
    } else {
      // The quotient of two exact numbers is rounded correctly (Clinger, PLDI, 1990).
      value = digits / POWERS[places] * (1 - 2 * sign);
      shape = kind | (digits == 0 ? ZERO : 0);
    }
    return at;
  }

  private static boolean isDigit(byte character) {
    return (char) (character - '0') < 10;
  }

  private int readLong(byte[] bytes, int from, int digitsEnd, int kind) {
    int end = digitsEnd;
    shape = NONE;
    int written = kind;
    if ((bytes[end] | ' ') == 'e') {
      int exponent = end + (bytes[end + 1] == '-' || bytes[end + 1] == '+' ? 2 : 1);
      for (end = exponent; isDigit(bytes[end]); ) {
        end++;
      }
      // A cell as short as 1e5 counts as a number in the hundreds.
      if (end == exponent || end - exponent > LONGEST_EXPONENT || end - from <= 4) {
        return end;
      }
      int plain = kind % NEGATIVE;
      written = plain == POINT || plain == LONE_POINT ? POINT : POWER;
    }
    if (end - from <= Numeral.LONGEST) {
      value = JavaDoubleParser.parseDouble(bytes, from, end - from);
      shape = Double.isFinite(value) ? written | (value == 0 ? ZERO : 0) : NONE;
    }
    return end;
  }
}
