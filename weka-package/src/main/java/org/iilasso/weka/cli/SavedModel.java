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
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.stream.Stream;
import java.util.zip.CRC32;
import org.iilasso.Attribute;
import org.iilasso.Model;
import org.iilasso.Offset;
import org.iilasso.Term;
import org.iilasso.weka.table.Table;
import weka.core.Instances;

/**
 * A model with what {@code predict} needs to check new rows.
 *
 * <p>The stored form is "IILC", a version, the solver's stored model, the name of the identifier
 * column, the inputs, and a CRC-32 of all that. Numbers are big-endian, text is UTF-8, and bytes
 * and lists start with their length. A change needs a new version, and a reader for every old one.
 *
 * @param idColumn the column that named the training rows, or empty
 * @param inputs the attributes that the model uses
 */
record SavedModel(Model model, String idColumn, List<Input> inputs) {
  /**
   * An attribute that the model uses, as it was in training.
   *
   * @param attribute its index among the model's attributes
   * @param unit the unit that its cells carried, or empty
   */
  record Input(int attribute, double min, double max, String unit) {}

  private static final int MAGIC = 0x49494C43;
  private static final int VERSION = 1;

  static SavedModel of(Model model, Table table) {
    Instances data = table.data();
    List<Input> inputs =
        used(model).stream()
            .map(
                a -> {
                  String name = model.attributes().get(a).name();
                  int column = data.attribute(name).index();
                  DoubleSummaryStatistics range =
                      data.stream()
                          .filter(
                              row ->
                                  !row.classIsMissing()
                                      && row.weight() > 0
                                      && !row.isMissing(column))
                          .mapToDouble(row -> row.value(column))
                          .summaryStatistics();
                  return new Input(
                      a, range.getMin(), range.getMax(), table.units().getOrDefault(name, ""));
                })
            .toList();
    return new SavedModel(model, table.idColumn(), inputs);
  }

  /** Returns the columns that a table must have, in the order of {@link #inputs}. */
  List<Attribute> columns() {
    return inputs.stream().map(input -> model.attributes().get(input.attribute())).toList();
  }

  byte[] toBytes() throws IOException {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    DataOutputStream out = new DataOutputStream(bytes);
    out.writeInt(MAGIC);
    out.writeInt(VERSION);
    write(out, model.toBytes());
    write(out, idColumn.getBytes(UTF_8));
    out.writeInt(inputs.size());
    for (Input input : inputs) {
      out.writeInt(input.attribute());
      out.writeDouble(input.min());
      out.writeDouble(input.max());
      write(out, input.unit().getBytes(UTF_8));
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
    List<Input> inputs = new ArrayList<>();
    for (int left = buffer.getInt(); left > 0; left--) {
      inputs.add(
          new Input(
              buffer.getInt(),
              buffer.getDouble(),
              buffer.getDouble(),
              new String(bytes(buffer), UTF_8)));
    }
    if (!inputs.stream().map(Input::attribute).toList().equals(used(model))) {
      throw new IllegalArgumentException(
          "The model file is damaged: its inputs are not those of its model.");
    }
    return new SavedModel(model, idColumn, inputs);
  }

  private static List<Integer> used(Model model) {
    Stream<Term> terms = model.equations().stream().flatMap(equation -> equation.terms().stream());
    return Stream.concat(
            terms.map(Term::attribute), model.offsets().stream().map(Offset::attribute))
        .distinct()
        .sorted()
        .toList();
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
