package org.iilasso.weka.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayOutputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.BufferUnderflowException;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.zip.CRC32;
import org.iilasso.Model;
import org.iilasso.tables.TableColumn;

/**
 * A model with what {@code predict} needs to check new rows.
 *
 * <p>The stored form is "IILC", a version, the solver's stored model, the name of the identifier
 * column, the attribute index, range and unit of each used column, and a CRC-32 of all that.
 * Numbers are big-endian, text is UTF-8, and bytes and lists start with their length. A change
 * needs a new version, and a reader for every old one.
 *
 * @param idColumn the column that named the training rows, or empty
 * @param columns the columns that the model uses, as they were in training
 */
record SavedModel(Model model, String idColumn, List<TableColumn> columns) {
  private static final int MAGIC = 0x49494C43;
  private static final int VERSION = 1;

  static SavedModel of(Model model, Training training) {
    return new SavedModel(
        model, training.idColumn(), TableColumn.usedBy(model, training.columns()));
  }

  byte[] toBytes() throws IOException {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    DataOutputStream out = new DataOutputStream(bytes);
    out.writeInt(MAGIC);
    out.writeInt(VERSION);
    write(out, model.toBytes());
    write(out, idColumn.getBytes(UTF_8));
    out.writeInt(columns.size());
    for (TableColumn column : columns) {
      out.writeInt(model.attributes().indexOf(column.attribute()));
      out.writeDouble(column.min());
      out.writeDouble(column.max());
      write(out, column.unit().getBytes(UTF_8));
    }
    out.writeInt(checksum(bytes.toByteArray(), bytes.size()));
    return bytes.toByteArray();
  }

  private static void write(DataOutputStream out, byte[] bytes) throws IOException {
    out.writeInt(bytes.length);
    out.write(bytes);
  }

  static SavedModel read(Path file) throws IOException {
    if (!Files.isRegularFile(file)) {
      throw new IOException("There is no model file " + file.toAbsolutePath() + ".");
    }
    try (InputStream in = Files.newInputStream(file)) {
      byte[] start = in.readNBytes(3 * Integer.BYTES);
      if (start.length < 3 * Integer.BYTES || ByteBuffer.wrap(start).getInt() != MAGIC) {
        throw new IOException(
            file
                + " is not a model that 'fit --model' saved. The model comes first, and then the"
                + " table. A model from the Explorer opens only in Weka.");
      }
    }
    byte[] bytes = Files.readAllBytes(file);
    int end = bytes.length - Integer.BYTES;
    ByteBuffer buffer = ByteBuffer.wrap(bytes).position(Integer.BYTES);
    if (buffer.getInt(end) != checksum(bytes, end)) {
      throw new IOException(file + " is damaged or cut short: its checksum does not match.");
    }
    int version = buffer.getInt();
    if (version != VERSION) {
      throw new IOException(
          file
              + " is stored in format version "
              + version
              + ", but this release reads up to version "
              + VERSION
              + ". Use a later release.");
    }
    try {
      return parse(buffer.limit(end));
    } catch (BufferUnderflowException e) {
      throw new IOException(file + " is damaged: its content is not consistent.", e);
    }
  }

  private static SavedModel parse(ByteBuffer buffer) {
    Model model = Model.fromBytes(bytes(buffer));
    String idColumn = new String(bytes(buffer), UTF_8);
    List<TableColumn> all =
        model.attributes().stream().map(attribute -> TableColumn.of(attribute, "")).toList();
    List<TableColumn> used = TableColumn.usedBy(model, all);
    requireItsInputs(buffer.getInt() == used.size());
    List<TableColumn> columns = new ArrayList<>();
    for (TableColumn column : used) {
      requireItsInputs(buffer.getInt() == all.indexOf(column));
      double min = buffer.getDouble();
      double max = buffer.getDouble();
      columns.add(
          TableColumn.of(column.attribute(), new String(bytes(buffer), UTF_8)).withRange(min, max));
    }
    return new SavedModel(model, idColumn, columns);
  }

  private static void requireItsInputs(boolean match) {
    if (!match) {
      throw new IllegalArgumentException(
          "The model file is damaged: its inputs are not those of its model.");
    }
  }

  private static byte[] bytes(ByteBuffer buffer) {
    int length = buffer.getInt();
    if (length < 0 || length > buffer.remaining()) {
      throw new BufferUnderflowException();
    }
    byte[] bytes = new byte[length];
    buffer.get(bytes);
    return bytes;
  }

  private static int checksum(byte[] bytes, int length) {
    CRC32 crc = new CRC32();
    crc.update(bytes, 0, length);
    return (int) crc.getValue();
  }
}
