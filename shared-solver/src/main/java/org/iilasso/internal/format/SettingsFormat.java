package org.iilasso.internal.format;

import java.nio.BufferUnderflowException;
import java.nio.ByteBuffer;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.iilasso.InvalidOptionException;
import org.iilasso.Option;
import org.iilasso.SimilarityMatrix;
import org.iilasso.internal.options.OptionParser;
import org.iilasso.internal.options.Settings;

/**
 * The stored form of options: each flag with its text, and then the values that text cannot hold.
 * Defaults are stored too, as a later release may change them.
 */
public final class SettingsFormat {
  private static final int VERSION = 1;

  private SettingsFormat() {}

  public static byte[] toBytes(Settings settings) {
    StoredOutput out = new StoredOutput();
    write(settings, out);
    return out.bytes();
  }

  public static Settings fromBytes(byte[] bytes) {
    try {
      return read(new StoredInput(ByteBuffer.wrap(bytes)))
          .orElseThrow(
              () ->
                  new IllegalArgumentException(
                      "The stored IILasso options are from a later release. Use that to read"
                          + " them."));
    } catch (BufferUnderflowException e) {
      throw new IllegalArgumentException("The stored IILasso options are cut short.", e);
    }
  }

  static void write(Settings settings, StoredOutput out) {
    out.whole(VERSION);
    out.list(
        Arrays.stream(Option.values())
            .filter(option -> isText(settings.get(option, Object.class)))
            .toList(),
        option -> {
          out.text(option.flag());
          out.text(settings.text(option));
        });
    out.list(
        List.copyOf(settings.byName(Option.PENALTY_FACTORS, Double.class).entrySet()),
        entry -> {
          out.text(entry.getKey());
          out.numbers(entry.getValue());
        });
    out.list(
        List.copyOf(settings.byName(Option.GROUPS, String.class).entrySet()),
        entry -> {
          out.text(entry.getKey());
          out.text(entry.getValue());
        });
    if (settings.get(Option.SIMILARITY_FILE, Object.class) instanceof SimilarityMatrix matrix) {
      out.flag(true);
      write(matrix, out);
    } else {
      out.flag(false);
    }
  }

  private static boolean isText(Object value) {
    return !(value instanceof Map || value instanceof SimilarityMatrix);
  }

  /** Writes the lower triangle without its zeros. */
  private static void write(SimilarityMatrix matrix, StoredOutput out) {
    out.list(matrix.names(), out::text);
    for (int j = 0; j < matrix.names().size(); j++) {
      int row = j;
      out.list(
          IntStream.rangeClosed(0, row).filter(k -> matrix.value(row, k) != 0).boxed().toList(),
          k -> {
            out.whole(k);
            out.numbers(matrix.value(row, k));
          });
    }
  }

  /** Returns nothing if the options have a flag or a word that only a later release knows. */
  static Optional<Settings> read(StoredInput in) {
    if (in.whole() != VERSION) {
      return Optional.empty();
    }
    Settings settings = Settings.defaults();
    for (int left = in.length(); left > 0; left--) {
      String flag = in.text();
      Optional<Option> option =
          Arrays.stream(Option.values()).filter(known -> known.flag().equals(flag)).findFirst();
      if (option.isEmpty()) {
        return Optional.empty();
      }
      try {
        settings = settings.with(option.get(), OptionParser.parse(option.get(), in.text()));
      } catch (InvalidOptionException e) {
        return Optional.empty();
      }
    }
    settings =
        settings
            .with(Option.PENALTY_FACTORS, OptionParser.factors(map(in, in::finite)))
            .with(Option.GROUPS, map(in, in::text));
    return Optional.of(in.flag() ? settings.with(Option.SIMILARITY_FILE, matrix(in)) : settings);
  }

  private static <T> Map<String, T> map(StoredInput in, Supplier<T> value) {
    Map<String, T> map = new TreeMap<>();
    for (int left = in.length(); left > 0; left--) {
      map.put(in.text(), value.get());
    }
    return map;
  }

  private static SimilarityMatrix matrix(StoredInput in) {
    List<String> names = in.list(in::text);
    double[][] values = new double[names.size()][names.size()];
    for (int j = 0; j < values.length; j++) {
      for (int left = in.length(); left > 0; left--) {
        int k = in.index(j + 1);
        values[j][k] = in.finite();
        values[k][j] = values[j][k];
      }
    }
    return SimilarityMatrix.of(names, values);
  }
}
