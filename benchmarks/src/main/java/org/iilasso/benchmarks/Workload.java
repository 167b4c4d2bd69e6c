package org.iilasso.benchmarks;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.iilasso.Attribute;
import org.iilasso.Dataset;
import org.iilasso.Row;
import org.iilasso.weka.cli.DataFile;
import weka.core.Instances;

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

  Workload(int features, double[][] values, int[][] indices, double[] y, int classes) {
    this.features = features;
    this.values = values;
    this.indices = indices;
    this.y = y;
    this.classes = classes;
    attributes = IntStream.range(0, features).mapToObj(j -> Attribute.numeric("x" + j)).toList();
  }

  /** Returns a synthetic case such as {@code linear-200x20000}, or the content of a file. */
  static Workload of(String name) throws IOException {
    Matcher synthetic = Pattern.compile("(linear|logistic|sparse)-(\\d+)x(\\d+)").matcher(name);
    if (synthetic.matches()) {
      int rows = Integer.parseInt(synthetic.group(2));
      int columns = Integer.parseInt(synthetic.group(3));
      return synthetic.group(1).equals("sparse")
          ? Synthetic.sparse(rows, columns)
          : Synthetic.correlated(rows, columns, synthetic.group(1).equals("logistic"));
    }
    Instances data = DataFile.read(Path.of(name), "");
    int features = data.numAttributes() - 1;
    if (IntStream.range(0, features).anyMatch(j -> !data.attribute(j).isNumeric())
        || data.stream().anyMatch(row -> row.hasMissingValue() || row.classIsMissing())) {
      throw new IOException(
          name + " has nominal features or missing values, which glmnet does not take.");
    }
    return new Workload(
        features,
        data.stream()
            .map(row -> Arrays.copyOf(row.toDoubleArray(), features))
            .toArray(double[][]::new),
        new int[0][],
        data.attributeToDoubleArray(features),
        data.classAttribute().isNominal() ? data.numClasses() : 0);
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
    return Dataset.of(
        attributes,
        target(),
        i -> isSparse() ? Row.sparse(indices[i], values[i]) : Row.dense(values[i]),
        y,
        weights());
  }
}
