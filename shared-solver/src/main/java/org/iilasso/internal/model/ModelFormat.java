package org.iilasso.internal.model;

import java.nio.BufferUnderflowException;
import java.nio.ByteBuffer;
import java.util.zip.CRC32;

/**
 * The stored form of a model: "IILM", a version, the fields in order, and a CRC-32 of all that.
 * Numbers are big-endian, and strings and lists start with their length. A change to the fields
 * needs a new version, and a reader for every old one.
 */
public final class ModelFormat {
  private static final int MAGIC = 0x49494C4D;
  private static final int VERSION = 1;

  private ModelFormat() {}

  public static byte[] write(Fitted fitted) {
    ModelWriter writer = new ModelWriter();
    writer.whole(MAGIC);
    writer.whole(VERSION);
    writer.model(fitted);
    byte[] body = writer.bytes();
    return ByteBuffer.allocate(body.length + Integer.BYTES)
        .put(body)
        .putInt(checksum(body, body.length))
        .array();
  }

  public static Fitted read(byte[] bytes) {
    ByteBuffer buffer = ByteBuffer.wrap(bytes);
    if (bytes.length < 3 * Integer.BYTES || buffer.getInt() != MAGIC) {
      throw new IllegalArgumentException(
          "This is not a stored IILasso model, or its beginning is damaged.");
    }
    int end = bytes.length - Integer.BYTES;
    if (buffer.getInt(end) != checksum(bytes, end)) {
      throw new IllegalArgumentException(
          "The stored IILasso model is damaged or cut short: its checksum does not match.");
    }
    int version = buffer.getInt();
    if (version != VERSION) {
      throw new IllegalArgumentException(
          "The IILasso model is stored in format version "
              + version
              + ", but this release reads up to version "
              + VERSION
              + ". Use a later release.");
    }
    try {
      return new ModelReader(buffer.limit(end)).model();
    } catch (BufferUnderflowException | IllegalArgumentException e) {
      throw new IllegalArgumentException(
          "The stored IILasso model is damaged: its content is not consistent.", e);
    }
  }

  private static int checksum(byte[] bytes, int length) {
    CRC32 crc = new CRC32();
    crc.update(bytes, 0, length);
    return (int) crc.getValue();
  }
}
