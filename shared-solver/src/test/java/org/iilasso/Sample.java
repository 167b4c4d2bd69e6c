package org.iilasso;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import java.util.function.IntToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Numeric test data in plain arrays, which the oracle and the solver both read. */
public final class Sample {
  public final List<String> names;
  public final double[][] x;
  public final double[] y;
  public final double[] weights;
  public final List<String> labels;

  public Sample(
      List<String> names, double[][] x, double[] y, double[] weights, List<String> labels) {
    this.names = names;
    this.x = x;
    this.y = y;
    this.weights = weights;
    this.labels = labels;
  }

  public static Sample of(double[][] x, double[] y, String... labels) {
    double[] weights = new double[y.length];
    Arrays.fill(weights, 1);
    return new Sample(
        IntStream.range(0, x[0].length)
            .mapToObj(j -> String.format(Locale.ROOT, "x%02d", j + 1))
            .toList(),
        x,
        y,
        weights,
        List.of(labels));
  }

  /** Reads the simple ARFF of the reference files. */
  public static Sample arff(List<String> lines) {
    List<String> names = new ArrayList<>();
    List<String> labels = List.of();
    List<String[]> rows = new ArrayList<>();
    for (String quoted : lines) {
      String line = quoted.replace("'", "");
      if (line.startsWith("@attribute")) {
        String[] parts = line.split(" ", 3);
        names.add(parts[1]);
        labels =
            parts[2].startsWith("{")
                ? List.of(parts[2].replaceAll("[{}]", "").split(",", -1))
                : List.of();
      } else if (!line.isBlank() && !line.startsWith("@") && !line.startsWith("%")) {
        rows.add(line.split(",", -1));
      }
    }
    int p = names.size() - 1;
    Sample sample =
        new Sample(
            names.subList(0, p),
            new double[rows.size()][p],
            new double[rows.size()],
            new double[rows.size()],
            labels);
    for (int i = 0; i < rows.size(); i++) {
      String[] cells = rows.get(i);
      Arrays.setAll(sample.x[i], j -> Double.parseDouble(cells[j]));
      sample.y[i] = labels.isEmpty() ? Double.parseDouble(cells[p]) : labels.indexOf(cells[p]);
      sample.weights[i] =
          cells.length > p + 1 ? Double.parseDouble(cells[p + 1].replaceAll("[{}]", "")) : 1;
    }
    return sample;
  }

  static List<String> referenceLines(String file) {
    return lines("/reference/" + file);
  }

  static List<String> lines(String resource) {
    try (InputStream in = Sample.class.getResourceAsStream(resource)) {
      return new String(in.readAllBytes(), StandardCharsets.UTF_8).lines().toList();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  public static Sample reference(String name) {
    return arff(referenceLines(name + ".arff"));
  }

  /**
   * Makes features in correlated blocks of four, of which a share is non-zero, and a target that
   * depends on a few.
   *
   * @param classes 0 for a Gaussian target, 1 for counts, and else the number of classes
   */
  public static Sample random(long seed, int rows, int features, int classes, double density) {
    Random random = new Random(seed);
    double[][] x = new double[rows][features];
    double[] y = new double[rows];
    for (int i = 0; i < rows; i++) {
      double shared = 0;
      boolean on = true;
      for (int j = 0; j < features; j++) {
        if (j % 4 == 0) {
          shared = random.nextGaussian() + 1;
          on = random.nextDouble() < density;
        }
        x[i][j] =
            on && (density == 1 || random.nextDouble() < 0.8)
                ? shared + 0.5 * random.nextGaussian()
                : 0;
      }
      double[] scores = new double[Math.max(1, classes)];
      for (int j = 0, k = 0; j < features && k < 5 / density; j += 5, k++) {
        scores[k % scores.length] += (k % 2 == 0 ? 1.5 : -1) * x[i][j];
      }
      y[i] =
          classes == 0
              ? scores[0] + random.nextGaussian()
              : classes == 1
                  ? Math.floor(Math.exp(0.3 * scores[0] + 0.4 * random.nextGaussian()))
                  : i < classes ? i : draw(scores, random);
    }
    return of(
        x,
        y,
        IntStream.range(0, classes > 1 ? classes : 0)
            .mapToObj(c -> "c" + c)
            .toArray(String[]::new));
  }

  /** Returns independent standard normal features and targets. */
  static Sample gaussian(long seed, int rows, int features) {
    Random random = new Random(seed);
    return of(
        Stream.generate(() -> DoubleStream.generate(random::nextGaussian).limit(features).toArray())
            .limit(rows)
            .toArray(double[][]::new),
        DoubleStream.generate(random::nextGaussian).limit(rows).toArray());
  }

  static int poisson(double mean, Random random) {
    int count = 0;
    for (double time = random.nextExponential(); time < mean; time += random.nextExponential()) {
      count++;
    }
    return count;
  }

  /** Draws a class with probabilities in proportion to the exponentials of some scores. */
  static int draw(double[] scores, Random random) {
    Arrays.setAll(scores, c -> scores[c] - Math.log(-Math.log(random.nextDouble())));
    return IntStream.range(0, scores.length)
        .reduce((a, b) -> scores[b] > scores[a] ? b : a)
        .orElseThrow();
  }

  public List<Attribute> attributes() {
    return names.stream().map(Attribute::numeric).toList();
  }

  public Dataset dataset() {
    return Dataset.of(
        attributes(), Attribute.nominal("y", labels), i -> Row.dense(x[i]), y, weights);
  }

  public Dataset sparseDataset() {
    return Dataset.of(attributes(), Attribute.nominal("y", labels), i -> sparse(x[i]), y, weights);
  }

  static Row sparse(double[] row) {
    int[] indices = IntStream.range(0, row.length).filter(j -> row[j] != 0).toArray();
    return Row.sparse(indices, Arrays.stream(indices).mapToDouble(j -> row[j]).toArray());
  }

  public Model fit(Options.Builder options) {
    return IILasso.fit(dataset(), options.build());
  }

  /** Returns the sample with one more column. */
  Sample plus(String name, IntToDoubleFunction values) {
    double[][] wider = new double[x.length][];
    for (int i = 0; i < x.length; i++) {
      wider[i] = Arrays.copyOf(x[i], names.size() + 1);
      wider[i][names.size()] = values.applyAsDouble(i);
    }
    return new Sample(
        Stream.concat(names.stream(), Stream.of(name)).toList(), wider, y, weights, labels);
  }

  Sample columns(List<Integer> order) {
    return new Sample(
        order.stream().map(names::get).toList(),
        Arrays.stream(x)
            .map(row -> order.stream().mapToDouble(j -> row[j]).toArray())
            .toArray(double[][]::new),
        y,
        weights,
        labels);
  }

  Sample rows(int... chosen) {
    return new Sample(
        names,
        Arrays.stream(chosen).mapToObj(i -> x[i].clone()).toArray(double[][]::new),
        Arrays.stream(chosen).mapToDouble(i -> y[i]).toArray(),
        Arrays.stream(chosen).mapToDouble(i -> weights[i]).toArray(),
        labels);
  }

  Sample copy() {
    return rows(IntStream.range(0, y.length).toArray());
  }

  /** Reads a numeric CSV file of the awkward inputs, whose last column is the target. */
  static Sample input(String name, String... labels) {
    List<String> lines = lines("/inputs/" + name + ".csv");
    return arff(
        Stream.concat(
                Arrays.stream(lines.get(0).split(",", -1))
                    .map(
                        column ->
                            "@attribute "
                                + column
                                + (labels.length > 0
                                    ? " {" + String.join(",", labels) + "}"
                                    : " numeric")),
                lines.stream().skip(1))
            .toList());
  }
}
