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
import java.util.Map;
import java.util.TreeMap;
import java.util.zip.CRC32;
import org.iilasso.Model;
import org.iilasso.tables.TableColumn;
import org.iilasso.tables.TableOptions;

/**
 * A model with what {@code predict} needs to check new rows.
 *
 * <p>The stored form is "IILC", a version, the content, and a CRC-32 of all that. In version 1 the
 * content is the core: the solver's stored model, the name of the identifier column, and the
 * attribute index, range and unit of each used column. In version 2 it is a list of sections, each
 * with a tag, a flag that says whether predictions depend on it, and its bytes. A new field is a
 * new section. Numbers are big-endian, text is UTF-8, and bytes and lists start with their length.
 *
 * @param idColumn the column that named the training rows, or empty
 * @param columns the columns that the model uses, as they were in training
 * @param reading how the training table was read, or empty in version 1
 * @param targetUnit the unit of the target's cells, or empty
 */
record SavedModel(
    Model model, String idColumn, List<TableColumn> columns, String reading, String targetUnit) {
  private static final int MAGIC = 0x49494C43;
  private static final int VERSION = 2;
  private static final String CORE = "core";
  private static final String READING = "reading";
  private static final String TARGET_UNIT = "target unit";

  static SavedModel of(Model model, Training training) {
    return new SavedModel(
        model,
        training.idColumn(),
        TableColumn.usedBy(model, training.columns()),
        training.precedent(),
        training.columns().stream()
            .filter(column -> column.name().equals(training.target()))
            .findFirst()
            .orElseThrow()
            .unit());
  }

  /** Returns a user's options for a later file, with what the model knows of its training's. */
  TableOptions applyTo(TableOptions options) {
    return options.withUsualId(idColumn).withTrainingReading(reading);
  }

  byte[] toBytes() throws IOException {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    DataOutputStream out = new DataOutputStream(bytes);
    out.writeInt(MAGIC);
    out.writeInt(VERSION);
    Map<String, byte[]> sections =
        new TreeMap<>(
            Map.of(
                CORE,
                core(),
                READING,
                reading.getBytes(UTF_8),
                TARGET_UNIT,
                targetUnit.getBytes(UTF_8)));
    out.writeInt(sections.size());
    for (Map.Entry<String, byte[]> section : sections.entrySet()) {
      write(out, section.getKey().getBytes(UTF_8));
      out.writeBoolean(!section.getKey().equals(TARGET_UNIT));
      write(out, section.getValue());
    }
    out.writeInt(checksum(bytes.toByteArray(), bytes.size()));
    return bytes.toByteArray();
  }

  private byte[] core() throws IOException {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    DataOutputStream out = new DataOutputStream(bytes);
    write(out, model.toBytes());
    write(out, idColumn.getBytes(UTF_8));
    out.writeInt(columns.size());
    for (TableColumn column : columns) {
      out.writeInt(model.attributes().indexOf(column.attribute()));
      out.writeDouble(column.min());
      out.writeDouble(column.max());
      write(out, column.unit().getBytes(UTF_8));
    }
    return bytes.toByteArray();
  }

  private static void write(DataOutputStream out, byte[] bytes) throws IOException {
    out.writeInt(bytes.length);
    out.write(bytes);
  }

  static SavedModel read(Path file) throws IOException {
    byte[] bytes = content(file);
    int end = bytes.length - Integer.BYTES;
    ByteBuffer buffer = ByteBuffer.wrap(bytes).position(Integer.BYTES);
    if (buffer.getInt(end) != checksum(bytes, end)) {
      throw new IOException(file + " is damaged or cut short: its checksum does not match.");
    }
    int version = buffer.getInt();
    if (version < 1 || version > VERSION) {
      throw new IOException(
          file
              + " is stored in format version "
              + version
              + ", but this release reads up to version "
              + VERSION
              + ". Use a later release.");
    }
    try {
      return version == 1 ? core(buffer.limit(end), "", "") : sections(buffer.limit(end), file);
    } catch (BufferUnderflowException e) {
      throw new IOException(file + " is damaged: its content is not consistent.", e);
    }
  }

  /** Reads the file in one pass, as it may be a pipe. */
  private static byte[] content(Path file) throws IOException {
    if (!Files.exists(file) || Files.isDirectory(file)) {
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
      ByteArrayOutputStream bytes = new ByteArrayOutputStream();
      bytes.writeBytes(start);
      in.transferTo(bytes);
      return bytes.toByteArray();
    }
  }

  private static SavedModel sections(ByteBuffer buffer, Path file) throws IOException {
    byte[] core = {};
    String reading = "";
    String targetUnit = "";
    for (int left = buffer.getInt(); left > 0; left--) {
      String tag = new String(bytes(buffer), UTF_8);
      boolean essential = buffer.get() != 0;
      byte[] content = bytes(buffer);
      if (tag.equals(CORE)) {
        core = content;
      } else if (tag.equals(READING)) {
        reading = new String(content, UTF_8);
      } else if (tag.equals(TARGET_UNIT)) {
        targetUnit = new String(content, UTF_8);
      } else if (essential) {
        throw new IOException(
            file
                + " predicts with a part, '"
                + tag
                + "', that this release does not know. Use a later release.");
      }
    }
    return core(ByteBuffer.wrap(core), reading, targetUnit);
  }

  private static SavedModel core(ByteBuffer buffer, String reading, String targetUnit) {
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
    return new SavedModel(model, idColumn, columns, reading, targetUnit);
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
