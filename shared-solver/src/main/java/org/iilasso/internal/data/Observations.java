package org.iilasso.internal.data;

import java.util.Arrays;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import org.iilasso.Attribute;
import org.iilasso.InvalidOptionException;
import org.iilasso.Option;
import org.iilasso.Row;
import org.iilasso.internal.math.Vectors;

/** The rows that take part in a fit: those with a target and a positive weight. */
public final class Observations {
  public final Schema schema;
  public final Attribute target;
  public final FeatureMatrix matrix;
  public final double[] targets;

  /** Row weights, scaled so that the largest is 1. */
  public final double[] weights;

  /** The position of each row in the caller's data, counted from 0. */
  public final int[] sourceRows;

  /** The number of missing values of each attribute. */
  public final int[] missing;

  public final Origin origin;

  public final Study study;

  Observations(
      Schema schema,
      Attribute target,
      FeatureMatrix matrix,
      double[] targets,
      double[] weights,
      int[] sourceRows,
      int[] missing,
      Origin origin,
      Study study) {
    this.study = study;
    this.schema = schema;
    this.target = target;
    this.matrix = matrix;
    this.targets = targets;
    this.weights = weights;
    this.sourceRows = sourceRows;
    this.missing = missing;
    this.origin = origin;
  }

  public Observations with(Origin other) {
    return new Observations(
        schema, target, matrix, targets, weights, sourceRows, missing, other, study);
  }

  /** Returns the same rows with their target coded otherwise. */
  public Observations with(Attribute other, double[] values) {
    return new Observations(
        schema, other, matrix, values, weights, sourceRows, missing, origin, study);
  }

  /** Returns the same rows with other positive weights. */
  public Observations withWeights(double[] others) {
    double largest = Arrays.stream(others).max().orElseThrow();
    double[] scaled = Arrays.stream(others).map(weight -> weight / largest).toArray();
    return new Observations(
        schema, target, matrix, targets, scaled, sourceRows, missing, origin, study);
  }

  Observations with(FeatureMatrix other) {
    return new Observations(
        schema, target, other, targets, weights, sourceRows, missing, origin, study);
  }

  public int rows() {
    return targets.length;
  }

  public int features() {
    return schema.features();
  }

  /** Returns whether no predictor lacks a value. */
  public boolean isComplete() {
    return Arrays.stream(missing).allMatch(count -> count == 0);
  }

  public boolean hasMissing(int feature) {
    return missing[schema.attributeOf(feature)] > 0;
  }

  /** Returns the number of rows of each declared class. */
  public int[] classSizes() {
    int[] sizes = new int[target.labels().size()];
    for (int i = 0; i < rows() && sizes.length > 0; i++) {
      sizes[(int) targets[i]]++;
    }
    return sizes;
  }

  /** Returns an attribute's number or label index in every row, with NaN where it is missing. */
  public double[] values(int attribute) {
    int first = schema.firstFeature(attribute);
    if (schema.width(attribute) == 1) {
      return matrix.column(first);
    }
    double[] labels = new double[rows()];
    Arrays.fill(labels, Double.NaN);
    for (int label = 0; label < schema.width(attribute); label++) {
      int marked = label;
      matrix.forEachNonZero(
          first + label, (row, value) -> labels[row] = value == 1 ? marked : labels[row]);
    }
    return labels;
  }

  /** Returns what gives the values of some attributes, which ascend, in each row. */
  public IntFunction<Row> rows(int[] attributes) {
    double[][] columns = Arrays.stream(attributes).mapToObj(this::values).toArray(double[][]::new);
    return i -> Row.sparse(attributes, Arrays.stream(columns).mapToDouble(x -> x[i]).toArray());
  }

  /** Returns some of the rows, which ascend, as if the others had never been there. */
  public Observations on(int[] rows) {
    int[] nowMissing = new int[missing.length];
    for (int a = 0; a < missing.length; a++) {
      if (missing[a] > 0) {
        double[] values = values(a);
        nowMissing[a] = (int) Arrays.stream(rows).filter(i -> Double.isNaN(values[i])).count();
      }
    }
    return on(rows, matrix.on(rows), Vectors.gather(targets, rows), nowMissing);
  }

  /** Returns some of the rows with other features and targets, of which none is missing. */
  public Observations on(int[] rows, double[][] columns, double[] values) {
    return on(rows, FeatureMatrix.of(rows.length, columns), values, new int[missing.length]);
  }

  private Observations on(int[] rows, FeatureMatrix part, double[] values, int[] nowMissing) {
    double largest = Arrays.stream(rows).mapToDouble(i -> weights[i]).max().orElseThrow();
    return new Observations(
        schema,
        target,
        part,
        values,
        Arrays.stream(rows).mapToDouble(i -> weights[i] / largest).toArray(),
        Arrays.stream(rows).map(i -> sourceRows[i]).toArray(),
        nowMissing,
        origin.ofSubset(),
        new Study(study, rows));
  }

  /** Returns the same rows with some of the attributes, for a fit that names none of them. */
  public Observations withOnly(int[] attributes) {
    return restrictedTo(attributes, study);
  }

  Observations restrictedTo(Study roles) {
    return restrictedTo(roles.predictors, roles);
  }

  private Observations restrictedTo(int[] attributes, Study roles) {
    int[] features = Arrays.stream(attributes).flatMap(schema::featuresOf).toArray();
    return new Observations(
        new Schema(Arrays.stream(attributes).mapToObj(schema.attributes()::get).toList()),
        target,
        matrix.select(features),
        targets,
        weights,
        sourceRows,
        Arrays.stream(attributes).map(a -> missing[a]).toArray(),
        origin,
        roles);
  }

  /** Returns the caller's index of a feature's attribute. */
  public int sourceAttribute(int feature) {
    return study.predictors[schema.attributeOf(feature)];
  }

  /** Returns the error for an option that names no predictor. */
  public InvalidOptionException unknownName(Option option, String name) {
    String hint =
        name.equals(target.name())
            ? "that is the target"
            : study.hasRole(name)
                ? "that column has a role, and is no predictor"
                : schema.featuresByName().keySet().stream()
                    .filter(name::equalsIgnoreCase)
                    .filter(close -> !close.equals(name))
                    .findFirst()
                    .map(close -> "did you mean '" + close + "'")
                    .orElseGet(
                        () ->
                            "the data has names such as "
                                + schema.attributes().stream()
                                    .limit(3)
                                    .map(a -> "'" + a.name() + "'")
                                    .collect(Collectors.joining(", ")));
    return new InvalidOptionException(
        option, name, "no input attribute has that name (" + hint + ")");
  }
}
