package org.iilasso.tables.internal;

import java.io.IOException;
import java.util.Set;
import java.util.function.IntPredicate;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.iilasso.tables.TableOption;
import org.iilasso.tables.TableOptions;

/**
 * What a well-known tool's format settles about a table. {@link Dialects} recognises the formats.
 *
 * @param lines the file's lines, under the format's name and without its codes for missing
 * @param header the number of the line of names, or 0 if the file is to show it
 * @param samplesIn the value of {@link TableOption#SAMPLES_IN}, or empty
 * @param annotations with samples in columns, the cells of each line that tell about its feature
 * @param descriptions the columns of the {@link Grid} that describe the samples, and do not predict
 * @param key the column by which a second table is joined, unless an option names another
 * @param forFit adds the target and the names of the rows to options that lack them
 */
record Dialect(
    Lines lines,
    int header,
    String samplesIn,
    IntPredicate annotations,
    IntPredicate descriptions,
    int key,
    UnaryOperator<TableOptions> forFit) {
  Dialect(
      Lines lines,
      int header,
      String samplesIn,
      IntPredicate annotations,
      IntPredicate descriptions) {
    this(lines, header, samplesIn, annotations, descriptions, 0, options -> options);
  }

  static Dialect plain(Lines lines) {
    return new Dialect(lines, 0, "", column -> false, column -> false);
  }

  /**
   * Returns the format of a file, unless the user's options contradict it.
   *
   * @param expected the keys of names that the table is known to hold, if any
   */
  static Dialect of(Lines lines, TableOptions options, Set<String> expected, Notes notes)
      throws IOException {
    Dialect dialect = Dialects.recognise(lines, expected, notes);
    TableOptions own = dialect.fill(TableOptions.defaults());
    boolean overruled =
        Stream.of(TableOption.HEADER, TableOption.SAMPLES_IN)
            .anyMatch(
                option ->
                    options.has(option)
                        && own.has(option)
                        && !options.get(option).equals(own.get(option)));
    return overruled ? plain(lines) : dialect;
  }

  /** Returns the options with the layout of this format. */
  TableOptions fill(TableOptions options) {
    TableOptions filled =
        header == 0 ? options : options.with(TableOption.HEADER, Integer.toString(header));
    return samplesIn.isEmpty() ? filled : filled.with(TableOption.SAMPLES_IN, samplesIn);
  }
}
