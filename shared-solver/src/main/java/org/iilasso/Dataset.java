package org.iilasso;

import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.iilasso.internal.data.ObservationLoader;
import org.iilasso.internal.data.Observations;
import org.iilasso.internal.data.Origin;
import org.iilasso.internal.data.Schema;
import org.iilasso.internal.data.SideColumn;
import org.iilasso.internal.math.Vectors;

/**
 * Training data, checked and copied into the solver's own storage. It is immutable, and any number
 * of fits may share it.
 *
 * <p>Rows of weight 0 and rows whose target is NaN are left out. Infinite values and negative
 * weights are an {@link IllegalArgumentException} that names the row, counted from 1.
 */
public final class Dataset {
  private final Observations observations;

  private Dataset(Observations observations) {
    this.observations = observations;
  }

  /** Returns rows {@code x} with a numeric target. Features are named x1, x2 and so on. */
  public static Dataset regression(double[][] x, double[] y) {
    return unnamed(x, Attribute.numeric("y"), y);
  }

  /** Returns rows {@code x} with class labels, which are put in sorted order. */
  public static Dataset classification(double[][] x, String[] labels) {
    List<String> classes = Arrays.stream(labels).distinct().sorted().toList();
    double[] y =
        Arrays.stream(labels)
            .mapToDouble(label -> Collections.binarySearch(classes, label))
            .toArray();
    return unnamed(x, Attribute.nominal("y", classes), y);
  }

  /**
   * Returns any data: named, nominal, sparse, weighted or with missing values.
   *
   * @param attributes the inputs, with distinct names
   * @param target the target; a nominal one asks for classification
   * @param rows gives the row at an index; it is asked twice for each, so that the caller need not
   *     hold a second copy of its data, and it may use one array for every row
   * @param targets the target value of each row
   * @param weights the weight of each row; only their proportions matter
   */
  public static Dataset of(
      List<Attribute> attributes,
      Attribute target,
      IntFunction<Row> rows,
      double[] targets,
      double[] weights) {
    return new Dataset(
        ObservationLoader.load(
            new Schema(attributes), target, i -> rows.apply(i).raw(), targets, weights));
  }

  /** Returns the same data, whose models word their notes for a toolkit. */
  public Dataset in(Toolkit toolkit) {
    return with(observations.origin.in(Objects.requireNonNull(toolkit, "toolkit")));
  }

  /**
   * Returns the same data, whose target is known to hold dates. A Cox model refuses those, as a
   * date is no duration.
   */
  public Dataset withDateTarget() {
    return with(observations.origin.withDateTarget());
  }

  /**
   * Returns the same data with a column of its source that is no attribute, such as a batch. A fit
   * only warns if it predicts the target.
   *
   * @param values its number or label index in each of the caller's rows, with NaN where it is
   *     missing
   */
  public Dataset withLeftOut(Attribute column, double[] values) {
    int[] rows = observations.sourceRows;
    if (values.length <= rows[rows.length - 1]) {
      throw new IllegalArgumentException(
          "The column '"
              + column.name()
              + "' has "
              + values.length
              + " values, which is fewer than there are rows.");
    }
    double[] kept = Vectors.gather(values, rows);
    return with(
        observations.origin.with(new SideColumn(column.name(), column.isNominal(), () -> kept)));
  }

  private Dataset with(Origin origin) {
    return new Dataset(observations.with(origin));
  }

  private static Dataset unnamed(double[][] x, Attribute target, double[] y) {
    if (x.length != y.length) {
      throw new IllegalArgumentException(
          "There are " + x.length + " rows but " + y.length + " target values.");
    }
    List<Attribute> attributes =
        IntStream.rangeClosed(1, x.length == 0 ? 0 : x[0].length)
            .mapToObj(j -> Attribute.numeric("x" + j))
            .toList();
    double[] weights = new double[y.length];
    Arrays.fill(weights, 1);
    return of(attributes, target, i -> Row.dense(x[i]), y, weights);
  }

  Observations observations() {
    return observations;
  }
}
