package org.iilasso.tables.internal;

import java.lang.invoke.MethodHandles;
import java.lang.invoke.VarHandle;
import java.nio.ByteOrder;

/** Looks at eight bytes together, as the digits of a long. */
final class ByteWords {
  /** Has 1 in every byte. */
  static final long ONES = 0x0101010101010101L;

  private static final VarHandle WORDS =
      MethodHandles.byteArrayViewVarHandle(long[].class, ByteOrder.LITTLE_ENDIAN);

  private ByteWords() {}

  static long at(byte[] bytes, int offset) {
    return (long) WORDS.get(bytes, offset);
  }

  /** Returns the top bit of each byte that is a given character of ASCII. */
  static long equalTo(long word, byte character) {
    long difference = word ^ (ONES * character);
    long low = ONES * 0x7F;
    return ~(((difference & low) + low) | difference | low);
  }

  /** Takes a whole number of words. */
  static boolean areAscii(byte[] bytes) {
    long bits = 0;
    for (int offset = 0; offset < bytes.length; offset += Long.BYTES) {
      bits |= at(bytes, offset);
    }
    return (bits & ONES << 7) == 0;
  }
}
