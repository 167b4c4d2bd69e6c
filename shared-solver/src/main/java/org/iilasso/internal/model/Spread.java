package org.iilasso.internal.model;

import java.util.Arrays;
import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.TreeMap;
import java.util.function.BinaryOperator;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.iilasso.Equation;
import org.iilasso.Term;
import org.iilasso.internal.data.Observations;
import org.iilasso.internal.math.Quantiles;
import org.iilasso.internal.math.Vectors;
import org.iilasso.internal.split.Partition;

/**
 * Where a numeric feature lay in training, whatever the class. For a numeric target, its thirds are
 * the classes.
 *
 * @param low the least lower quartile of any class, so that no mix of classes has over a quarter of
 *     its rows below it
 * @param high the greatest upper quartile
 * @param narrowest the least distance between a class's quartiles; 0 if the feature has few values
 * @param rows the size of the smallest class, on which the certainty of these depends
 */
public record Spread(int attribute, double low, double high, double narrowest, double rows) {
  private static final int PARTS = 3;
  private static final int MOST_SCORES = 12;

  /**
   * The rows of a smaller class are looked at with all others, as its quartiles would be single
   * rows' values.
   */
  private static final int FEWEST = 5;

  /** The quartiles of a larger class are those of so many of its rows, which saves sorting all. */
  private static final int ENOUGH = 1000;

  /** Returns the spread of each numeric attribute in some equations. */
  public static List<Spread> of(Observations data, List<Equation> equations) {
    List<int[]> groups = groups(data);
    return numeric(equations).stream()
        .flatMap(term -> of(data, term.attribute(), groups).stream())
        .toList();
  }

  /** Returns a term for each numeric attribute: its largest. */
  static Collection<Term> numeric(List<Equation> equations) {
    return equations.stream()
        .flatMap(equation -> equation.terms().stream())
        .filter(term -> term.label() < 0)
        .collect(
            Collectors.toMap(
                Term::attribute,
                term -> term,
                BinaryOperator.maxBy(
                    Comparator.comparingDouble((Term term) -> Math.abs(term.standardised()))),
                TreeMap::new))
        .values();
  }

  private static List<int[]> groups(Observations data) {
    List<int[]> groups =
        data.target.isNominal() ? Partition.byValue(data.targets).groups() : thirds(data.targets);
    return groups.stream()
        .map(rows -> rows.length < FEWEST ? IntStream.range(0, data.rows()).toArray() : rows)
        .map(rows -> thinned(rows, ENOUGH))
        .toList();
  }

  private static List<int[]> thirds(double[] targets) {
    double[] sorted = Arrays.stream(targets).sorted().toArray();
    long[] parts = new long[targets.length];
    for (int part = 1; part < PARTS; part++) {
      double start = sorted[part * sorted.length / PARTS];
      Arrays.setAll(parts, i -> parts[i] + (targets[i] >= start ? 1 : 0));
    }
    return Partition.byKey(parts).groups();
  }

  /** Returns a seeded sample of at most so many of some rows. */
  static int[] thinned(int[] rows, int most) {
    return rows.length <= most
        ? rows
        : new SplittableRandom(1)
            .ints(0, rows.length)
            .distinct()
            .limit(most)
            .map(t -> rows[t])
            .toArray();
  }

  private static Optional<Spread> of(Observations data, int attribute, List<int[]> groups) {
    int predictor = Arrays.binarySearch(data.study.predictors, attribute);
    int feature = data.schema.firstFeature(predictor);
    int[] starts = data.matrix.entries().start;
    int smallest = groups.stream().mapToInt(rows -> rows.length).min().orElseThrow();
    // A model of sparse data has thousands of columns whose quartiles are all 0.
    if (!data.matrix.isFull(feature)
        && !data.hasMissing(feature)
        && 4L * (starts[feature + 1] - starts[feature] + 2) < smallest) {
      return Optional.of(new Spread(attribute, 0, 0, 0, smallest));
    }
    double[] values = data.values(predictor);
    boolean continuous = isContinuous(values);
    return groups.stream()
        .map(rows -> present(Vectors.gather(values, rows)))
        .filter(own -> own.length >= FEWEST)
        .map(
            own -> {
              double low = Quantiles.of(own, 0.25);
              double high = Quantiles.of(own, 0.75);
              return new Spread(attribute, low, high, continuous ? high - low : 0, own.length);
            })
        .reduce(
            (a, b) ->
                new Spread(
                    attribute,
                    Math.min(a.low, b.low),
                    Math.max(a.high, b.high),
                    Math.min(a.narrowest, b.narrowest),
                    Math.min(a.rows, b.rows)));
  }

  /** The quartiles of a score with few values jump from one of them to the next. */
  static boolean isContinuous(double[] values) {
    return known(values).distinct().limit(MOST_SCORES + 1L).count()
        > known(values).limit(2L * MOST_SCORES).count() / 2;
  }

  private static DoubleStream known(double[] values) {
    return Arrays.stream(values).filter(value -> !Double.isNaN(value));
  }

  /** Returns the values that are not missing, ascending. */
  static double[] present(double[] values) {
    return known(values).sorted().toArray();
  }

  /**
   * Returns what a term's mean and deviation alone allow. A fifth of the rows cannot lie further
   * out than two deviations, and few features are so skewed that their quartiles are within a
   * twentieth of one.
   */
  static Spread of(Term term, int rows) {
    double deviation = Math.abs(term.standardised() / term.coefficient());
    return new Spread(
        term.attribute(),
        term.mean() - 2 * deviation,
        term.mean() + 2 * deviation,
        deviation / 20,
        rows);
  }
}
