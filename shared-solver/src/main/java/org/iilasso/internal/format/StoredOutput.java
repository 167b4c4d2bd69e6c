package org.iilasso.internal.format;

import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.List;
import java.util.function.Consumer;

/**
 * Writes the values of a stored form. Numbers are big-endian, and text and lists follow their
 * length.
 */
final class StoredOutput {
  private ByteBuffer buffer = ByteBuffer.allocate(4096);

  byte[] bytes() {
    return Arrays.copyOf(buffer.array(), buffer.position());
  }

  <T> void list(List<T> items, Consumer<T> each) {
    whole(items.size());
    items.forEach(each);
  }

  void text(String text) {
    byte[] bytes = text.getBytes(StandardCharsets.UTF_8);
    block(bytes);
  }

  void numbers(double... values) {
    for (double value : values) {
      room(Double.BYTES).putLong(Double.doubleToLongBits(value));
    }
  }

  void flag(boolean value) {
    whole(value ? 1 : 0);
  }

  void whole(int value) {
    room(Integer.BYTES).putInt(value);
  }

  void block(byte[] bytes) {
    whole(bytes.length);
    room(bytes.length).put(bytes);
  }

  private ByteBuffer room(int bytes) {
    if (buffer.remaining() < bytes) {
      buffer = ByteBuffer.allocate(2 * buffer.capacity() + bytes).put(buffer.flip());
    }
    return buffer;
  }
}
