package org.iilasso.internal.format;

import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import java.util.stream.DoubleStream;
import org.iilasso.internal.math.DoubleList;

/** Reads what {@link StoredOutput} wrote, and refuses a length or a number that cannot be right. */
final class StoredInput {
  private final ByteBuffer buffer;

  StoredInput(ByteBuffer buffer) {
    this.buffer = buffer;
  }

  static void require(boolean holds) {
    if (!holds) {
      throw new IllegalArgumentException("A field is out of range.");
    }
  }

  <T> List<T> list(Supplier<T> each) {
    List<T> items = new ArrayList<>();
    for (int left = length(); left > 0; left--) {
      items.add(each.get());
    }
    return List.copyOf(items);
  }

  ByteBuffer block() {
    int length = length();
    ByteBuffer block = buffer.slice(buffer.position(), length);
    buffer.position(buffer.position() + length);
    return block;
  }

  String text() {
    return StandardCharsets.UTF_8.decode(block()).toString();
  }

  int length() {
    int length = whole();
    require(length >= 0 && length <= buffer.remaining());
    return length;
  }

  int whole() {
    return buffer.getInt();
  }

  /** Reads an index into so many items. */
  int index(int size) {
    int index = whole();
    require(index >= 0 && index < size);
    return index;
  }

  double finite() {
    double value = buffer.getDouble();
    require(Double.isFinite(value));
    return value;
  }

  boolean flag() {
    return whole() != 0;
  }

  double number() {
    return buffer.getDouble();
  }

  List<Double> finite(int count) {
    return new DoubleList(array(count));
  }

  double[] array(int count) {
    return DoubleStream.generate(this::finite).limit(count).toArray();
  }
}
