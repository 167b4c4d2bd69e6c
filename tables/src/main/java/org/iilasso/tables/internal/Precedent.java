package org.iilasso.tables.internal;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;

import java.io.IOException;
import java.net.URLDecoder;
import java.net.URLEncoder;
import java.util.EnumSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import java.util.zip.CRC32;
import org.iilasso.tables.TableOption;
import org.iilasso.tables.TableOptions;

/**
 * How a model's training table was read, as far as that bears on a later file. It holds options,
 * names of columns and checksums, but no cell.
 *
 * <p>Saved models hold its text, which is a list such as {@code missing=-999&repeated=a,b} with
 * URL-encoded values. A later release may add keys, and an unknown key is passed over.
 */
final class Precedent {
  private static final String FILE = "file";
  private static final String TRANSPOSED = "transposed";
  private static final String EXAMPLE = "example";
  private static final String REPEATED = "repeated";
  private static final String OTHERS = "others";
  private static final String ORDER = "order";

  /** The options that say how to find and spell the cells, and not what to do with a column. */
  private static final Set<TableOption> KEPT =
      EnumSet.complementOf(
          EnumSet.of(TableOption.JOIN, TableOption.NOMINAL, TableOption.NUMERIC, TableOption.KEEP));

  private final Map<String, List<String>> entries;

  private Precedent(Map<String, List<String>> entries) {
    this.entries = entries;
  }

  /** Returns the one that options carry, which is empty if they carry none. */
  static Precedent of(TableOptions options) {
    Map<String, List<String>> entries = new TreeMap<>();
    for (String entry : options.trainingReading().split("&", -1)) {
      String[] parts = entry.split("=", 2);
      if (parts.length == 2) {
        entries.put(
            parts[0],
            Stream.of(parts[1].split(",", -1))
                .map(value -> URLDecoder.decode(value, UTF_8))
                .toList());
      }
    }
    return new Precedent(entries);
  }

  /** Describes a table that has been read with the user's options, given all of its columns. */
  static Precedent of(
      Source source, TableOptions options, Names names, boolean transposed, Contents table)
      throws IOException {
    Map<String, List<String>> entries = new TreeMap<>();
    KEPT.stream()
        .filter(options::has)
        .forEach(option -> entries.put(option.flag(), List.of(options.get(option))));
    entries.put(FILE, List.of(source.checksum()));
    entries.put(TRANSPOSED, List.of(Boolean.toString(transposed)));
    Set<String> predictors =
        IntStream.range(0, table.columns().size())
            .filter(c -> c != table.target())
            .mapToObj(c -> table.columns().get(c).name())
            .filter(name -> !options.roles().containsKey(name))
            .collect(Collectors.toCollection(LinkedHashSet::new));
    entries.put(EXAMPLE, predictors.stream().limit(1).toList());
    if (!names.repeated().isEmpty()) {
      Set<String> others = new TreeSet<>(names.written());
      others.removeAll(predictors);
      entries.put(REPEATED, List.copyOf(names.repeated()));
      entries.put(OTHERS, List.copyOf(others));
      entries.put(ORDER, List.of(order(names, others)));
    }
    return new Precedent(entries);
  }

  String text() {
    return entries.entrySet().stream()
        .map(
            entry ->
                entry.getValue().stream()
                    .map(value -> URLEncoder.encode(value, UTF_8))
                    .collect(joining(",", entry.getKey() + "=", "")))
        .collect(joining("&"));
  }

  private List<String> list(String key) {
    return entries.getOrDefault(key, List.of());
  }

  private String value(String key) {
    return list(key).stream().findFirst().orElse("");
  }

  boolean isKnown() {
    return !value(FILE).isEmpty();
  }

  /** Returns the value that the user gave an option in training, or an empty text. */
  String option(TableOption option) {
    return value(option.flag());
  }

  /** Returns the note that an option of training has been applied. */
  String note(TableOption option) {
    return "As in training, " + Phrases.option(option, option(option)) + " applies.";
  }

  boolean isTrainingFile(Source source) throws IOException {
    return isKnown() && value(FILE).equals(source.checksum());
  }

  /**
   * Adds the options of training that the user has not set anew. The training file gets them all.
   * In another file a line's number means nothing, and its own conventions come first.
   */
  TableOptions fill(TableOptions given, boolean trainingFile) {
    TableOptions options = given;
    for (TableOption option : KEPT) {
      boolean applies =
          trainingFile
              ? option != TableOption.TARGET
              : option == TableOption.HEADER && option(option).equals("none");
      if (applies && !given.has(option)) {
        options = options.with(option, option(option));
      }
    }
    return options;
  }

  boolean wasTransposed() {
    return Boolean.parseBoolean(value(TRANSPOSED));
  }

  /** Returns the name of one predictor, or an empty text. */
  String example() {
    return value(EXAMPLE);
  }

  /** Returns the names that several columns had. */
  List<String> repeated() {
    return list(REPEATED);
  }

  /** Returns whether a table has exactly the predictors of training, in the same order. */
  boolean hasSameOrder(Names names) {
    return value(ORDER).equals(order(names, Set.copyOf(list(OTHERS))));
  }

  private static String order(Names names, Set<String> others) {
    CRC32 crc = new CRC32();
    names.written().stream()
        .filter(name -> !others.contains(name))
        .forEach(name -> crc.update((name + "\n").getBytes(UTF_8)));
    return Long.toHexString(crc.getValue());
  }
}
