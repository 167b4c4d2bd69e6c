package org.iilasso.report;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.function.IntFunction;
import java.util.function.ObjIntConsumer;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.iilasso.Attribute;
import org.iilasso.Dataset;
import org.iilasso.IILasso;
import org.iilasso.Model;
import org.iilasso.Option;
import org.iilasso.Options;
import org.iilasso.Row;
import org.iilasso.tables.Table;
import org.iilasso.tables.TableOptions;
import org.iilasso.tables.TableReader;

/** Data and models for tests. */
public final class Fixtures {
  /** The roles of the attributes of {@link #followUp}. */
  public static final String COX = "-family cox -event status -subject patient -ignore biopsy";

  /** Names that mean something to HTML, a spreadsheet or a Java compiler. */
  public static final List<String> AWKWARD_NAMES =
      List.of("<html><b>bold", "=1+2", "a,\"b\"", "*/ /*", "é\\u000a\\", "line\nbreak", "遺伝子 %s");

  private Fixtures() {}

  public static Model train(String flags, Dataset data) {
    return IILasso.fit(data, options(flags));
  }

  private static Options options(String flags) {
    Options.Builder options = Options.builder();
    for (String setting : (" " + flags).split(" -", -1)) {
      String[] words = setting.split(" ", 2);
      Arrays.stream(Option.values())
          .filter(option -> option.flag().equals(words[0]))
          .forEach(option -> options.set(option, option.isSwitch() ? "true" : words[1]));
    }
    return options.build();
  }

  public static Table exampleTable() throws IOException {
    return TableReader.forTraining(Path.of("../examples/markers.arff"), TableOptions.defaults());
  }

  public static Dataset example() throws IOException {
    return exampleTable().dataset();
  }

  public static Dataset followUp() throws IOException {
    return TableReader.forTraining(
            Path.of("../examples/followup.arff"),
            TableOptions.defaults().withRoles(options(COX).roles()))
        .dataset();
  }

  /**
   * Returns numeric attributes with the awkward names, a nominal one with them as labels, and their
   * sum.
   */
  public static Dataset awkward() {
    return awkward((row, i) -> {});
  }

  /** Returns that data after a change to each row, whose last value is the target. */
  public static Dataset awkward(ObjIntConsumer<double[]> change) {
    int count = AWKWARD_NAMES.size();
    List<Attribute> columns =
        new ArrayList<>(AWKWARD_NAMES.stream().map(Attribute::numeric).toList());
    columns.add(new Attribute("kind", AWKWARD_NAMES));
    columns.add(Attribute.numeric("@sum"));
    Random random = new Random(1);
    return of(
        columns,
        70,
        i -> {
          double[] row = random.doubles(count + 2).toArray();
          row[count] = i % count;
          row[count + 1] = Arrays.stream(row, 0, count + 1).sum();
          change.accept(row, i);
          return row;
        });
  }

  /** Returns columns x1, x2 and so on of normal noise, and a target that a change may set. */
  public static Dataset noise(int columns, ObjIntConsumer<double[]> change) {
    Random random = new Random(2);
    return of(
        IntStream.rangeClosed(1, columns + 1)
            .mapToObj(c -> Attribute.numeric(c > columns ? "y" : "x" + c))
            .toList(),
        80,
        i -> {
          double[] row = DoubleStream.generate(random::nextGaussian).limit(columns + 1L).toArray();
          change.accept(row, i);
          return row;
        });
  }

  /** The last column is the target. */
  public static Dataset of(List<Attribute> columns, int count, IntFunction<double[]> row) {
    int last = columns.size() - 1;
    List<double[]> rows = IntStream.range(0, count).mapToObj(row).toList();
    return Dataset.of(
        columns.subList(0, last),
        columns.get(last),
        i -> Row.dense(Arrays.copyOf(rows.get(i), last)),
        rows.stream().mapToDouble(values -> values[last]).toArray(),
        rows.stream().mapToDouble(values -> 1).toArray());
  }
}
