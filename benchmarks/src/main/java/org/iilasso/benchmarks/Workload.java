package org.iilasso.benchmarks;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.iilasso.Attribute;
import org.iilasso.Dataset;
import org.iilasso.Option;
import org.iilasso.Options;
import org.iilasso.Row;
import weka.core.Instances;
import weka.filters.Filter;
import weka.filters.unsupervised.attribute.NominalToBinary;
import weka.filters.unsupervised.attribute.ReplaceMissingValues;

/** Numeric data in plain arrays, from which every contestant starts. */
final class Workload {
  final int features;

  /** Each row's stored values. */
  final double[][] values;

  /** Their features, or no rows at all if the data is dense. */
  final int[][] indices;

  final double[] y;

  /** 0 for a numeric target. */
  final int classes;

  /** Names exist before any timing, as they do in a toolkit. */
  final List<Attribute> attributes;

  /** Empty unless the target is a survival time. */
  double[] events = new double[0];

  /** Both are empty unless a survival time has late entry and strata. */
  double[] entries = new double[0];

  double[] strata = new double[0];

  /** What this kind of target needs. */
  Map<Option, String> options = Map.of();

  /** The solver's input, where that has nominal attributes or a column with a role. */
  private List<Attribute> ownAttributes;

  private double[][] ownValues;

  Workload(int features, double[][] values, int[][] indices, double[] y, int classes) {
    this.features = features;
    this.values = values;
    this.indices = indices;
    this.y = y;
    this.classes = classes;
    attributes = IntStream.range(0, features).mapToObj(j -> Attribute.numeric("x" + j)).toList();
    ownAttributes = attributes;
    ownValues = values;
  }

  /** Returns a synthetic case such as {@code linear-200x20000}, or the content of a file. */
  static Workload of(String name) throws IOException {
    Matcher synthetic = Pattern.compile("([a-z]+)-(\\d+)x(\\d+)").matcher(name);
    return synthetic.matches()
        ? Synthetic.of(
            synthetic.group(1),
            Integer.parseInt(synthetic.group(2)),
            Integer.parseInt(synthetic.group(3)))
        : of(DataFile.read(Path.of(name), ""));
  }

  /** Gives other programs imputed indicators, and the solver the attributes as they are. */
  static Workload of(Instances data) throws IOException {
    data.deleteWithMissingClass();
    Instances plain = data;
    try {
      for (Filter filter : List.of(new ReplaceMissingValues(), new NominalToBinary())) {
        filter.setInputFormat(plain);
        plain = Filter.useFilter(plain, filter);
      }
    } catch (Exception e) {
      throw new IOException(data.relationName() + " cannot be made numeric.", e);
    }
    Workload workload =
        new Workload(
            plain.numAttributes() - 1,
            inputs(plain),
            new int[0][],
            plain.attributeToDoubleArray(plain.classIndex()),
            data.classAttribute().isNominal() ? data.numClasses() : 0);
    if (workload.features != data.classIndex()) {
      workload.ownValues = inputs(data);
      workload.ownAttributes =
          IntStream.range(0, data.classIndex())
              .mapToObj(
                  j ->
                      Attribute.nominal(
                          "x" + j,
                          IntStream.range(0, data.attribute(j).numValues())
                              .mapToObj(data.attribute(j)::value)
                              .toList()))
              .toList();
    }
    return workload;
  }

  private static double[][] inputs(Instances data) {
    return data.stream()
        .map(row -> Arrays.copyOf(row.toDoubleArray(), data.classIndex()))
        .toArray(double[][]::new);
  }

  /** Makes the target a survival time, with 1 for each event. */
  Workload censored(double[] newEvents) {
    events = newEvents;
    options = Map.of(Option.FAMILY, "cox");
    return withRole(Option.EVENT, events);
  }

  /** Gives survival times five strata, and half of the rows a late entry. */
  Workload stratified(SplittableRandom random) {
    entries = Arrays.stream(y).map(time -> time * Math.max(0, random.nextDouble(-1, 1))).toArray();
    strata = random.ints(rows(), 0, 5).asDoubleStream().toArray();
    return withRole(Option.ENTRY, entries).withRole(Option.STRATA, strata);
  }

  /** Adds a column that is no predictor, and names it in an option. */
  Workload withRole(Option role, double[] column) {
    int width = ownAttributes.size();
    ownAttributes =
        Stream.concat(ownAttributes.stream(), Stream.of(Attribute.numeric(role.flag()))).toList();
    ownValues = ownValues.clone();
    for (int i = 0; i < rows(); i++) {
      ownValues[i] = Arrays.copyOf(ownValues[i], width + 1);
      ownValues[i][width] = column[i];
    }
    options = new HashMap<>(options);
    options.put(role, role.flag());
    return this;
  }

  /** Takes every value for the index of one of so many labels. */
  Workload nominal(int labels) {
    List<String> names = IntStream.range(0, labels).mapToObj(label -> "v" + label).toList();
    ownAttributes = attributes.stream().map(each -> Attribute.nominal(each.name(), names)).toList();
    return this;
  }

  /** Returns the options that this kind of target needs, and some more. */
  Options options(Map<Option, String> more) {
    Options.Builder builder = Options.builder();
    options.forEach(builder::set);
    more.forEach(builder::set);
    return builder.build();
  }

  int rows() {
    return y.length;
  }

  boolean isSparse() {
    return indices.length > 0;
  }

  int feature(int row, int entry) {
    return isSparse() ? indices[row][entry] : entry;
  }

  Attribute target() {
    return Attribute.nominal("y", IntStream.range(0, classes).mapToObj(c -> "c" + c).toList());
  }

  double[] weights() {
    return DoubleStream.generate(() -> 1).limit(rows()).toArray();
  }

  Dataset dataset() {
    return dataset(weights());
  }

  Dataset dataset(double[] weights) {
    return Dataset.of(ownAttributes, target(), this::row, y, weights);
  }

  Row row(int i) {
    return isSparse() ? Row.sparse(indices[i], values[i]) : Row.dense(ownValues[i]);
  }
}
