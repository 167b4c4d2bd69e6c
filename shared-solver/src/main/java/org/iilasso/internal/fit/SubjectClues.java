package org.iilasso.internal.fit;

import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.TreeMap;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.iilasso.Attribute;
import org.iilasso.internal.data.Observations;
import org.iilasso.internal.design.Scaling;
import org.iilasso.internal.path.FitSpec;
import org.iilasso.internal.split.Partition;

/** Looks for signs that several rows are from one subject, where the user has not said so. */
final class SubjectClues {
  private static final Pattern NAME =
      Pattern.compile(
          "(?i)(subject|subj|patient|donor|participant|individual|person|animal|mouse|rat|specimen)["
              + " _.-]?(id|no|nr|num|number|code|name)?|id|sample[ _.-]?(id|no|nr|num|number)");

  /** With fewer values a column is a group, such as a site, and not a subject. */
  private static final int FEWEST_SUBJECTS = 8;

  /** So many rows are each compared with so many others, on at most so many features. */
  private static final int PROBES = 24;

  private static final int COMPARED = 2000;
  private static final int MOST_FEATURES = 40;

  /** In fewer dimensions, rows lie close together by chance. */
  private static final int FEWEST_FEATURES = 8;

  /** A larger set of alike rows is a class or a cluster, and not one subject. */
  private static final int LARGEST_SET = 10;

  /** A set ends where the squared distance from a row grows by this factor. */
  private static final double GAP = 4;

  /**
   * The first row beyond a set is at least this share of the median away. Where rows vary in few
   * directions, as spectra do, there are gaps among close rows by chance.
   */
  private static final double BEYOND = 0.15;

  /** Minus the logarithm of the chance at which equal targets are taken for one subject's. */
  private static final double EVIDENCE = 12;

  private final FitSpec spec;
  private final Observations data;

  /** One row of each set of exact copies. */
  private final int[] rows;

  SubjectClues(FitSpec spec, Partition copies) {
    this.spec = spec;
    data = spec.data();
    int[] last = new int[copies.count()];
    IntStream.range(0, copies.rows()).forEach(i -> last[copies.of(i)] = i);
    rows = last;
  }

  /**
   * Returns a column whose values repeat, if it is named like a subject, or has many labels or
   * whole numbers that each keep one target.
   */
  Optional<String> column() {
    List<Attribute> attributes = data.schema.attributes();
    return IntStream.range(0, attributes.size())
        .filter(
            a -> {
              boolean named = NAME.matcher(attributes.get(a).name()).matches();
              return (named || attributes.get(a).labels().size() >= FEWEST_SUBJECTS)
                  ? groupsRows(data.values(a), named)
                  : !attributes.get(a).isNominal() && numbersSubjects(a);
            })
        .mapToObj(a -> attributes.get(a).name())
        .findFirst();
  }

  /**
   * Most columns fail within a few rows. Among many columns, one may keep a class by chance, so the
   * evidence is weighed.
   */
  private boolean numbersSubjects(int attribute) {
    double[] values = data.matrix.full(data.schema.firstFeature(attribute));
    Map<Double, Double> targetOf = new HashMap<>();
    double repeats = 0;
    for (int t = 0; t < rows.length && values.length > 0; t++) {
      double value = values[rows[t]];
      if (value != Math.rint(value)) {
        return false;
      }
      Double earlier = targetOf.put(value, data.targets[rows[t]]);
      if (earlier != null && earlier != data.targets[rows[t]]) {
        return false;
      }
      repeats += earlier == null ? 0 : 1;
    }
    return repeats > 0
        && groupsRows(values, false)
        && repeats * -Math.log(sameTarget()) > EVIDENCE + Math.log(data.features())
        && (!sortsTargets(targetOf)
            || IntStream.range(1, values.length)
                .allMatch(i -> values[i] == values[i - 1] || values[i] == values[i - 1] + 1));
  }

  /** Returns the chance that two rows have the same target. */
  private double sameTarget() {
    return Arrays.stream(rows)
        .boxed()
        .collect(Collectors.groupingBy(i -> data.targets[i], Collectors.counting()))
        .values()
        .stream()
        .mapToDouble(count -> (double) count * count / rows.length / rows.length)
        .sum();
  }

  /**
   * A score that rises with the target keeps it for that reason, but seldom counts through the
   * rows.
   */
  private static boolean sortsTargets(Map<Double, Double> targetOf) {
    List<Double> targets = List.copyOf(new TreeMap<>(targetOf).values());
    return Stream.of(Comparator.<Double>naturalOrder(), Comparator.<Double>reverseOrder())
        .anyMatch(order -> targets.stream().sorted(order).toList().equals(targets));
  }

  private boolean groupsRows(double[] values, boolean named) {
    Map<Double, Double> targetOf = new HashMap<>();
    boolean oneTargetEach = true;
    for (int i : rows) {
      oneTargetEach &=
          targetOf.computeIfAbsent(values[i], value -> data.targets[i]) == data.targets[i];
    }
    boolean repeats = 4L * targetOf.size() <= 3L * rows.length;
    return repeats
        && (named
            ? targetOf.size() > 2
            : oneTargetEach
                && targetOf.size() >= Math.max(FEWEST_SUBJECTS, rows.length / (2 * LARGEST_SET)));
  }

  /** Returns whether most rows have a few others that are far closer to them than the rest. */
  boolean hasNearCopies() {
    Scaling scaling = spec.sample.scaling();
    int[] numeric =
        IntStream.range(0, data.features())
            .filter(
                j -> data.matrix.isFull(j) && !scaling.isConstant(j) && data.schema.labelOf(j) < 0)
            .toArray();
    int count = Math.min(rows.length, COMPARED);
    int largestSet = Math.min(LARGEST_SET, count / FEWEST_SUBJECTS);
    if (numeric.length < FEWEST_FEATURES || largestSet < 2) {
      return false;
    }
    double[][] distances = new double[Math.min(PROBES, count)][count];
    double[] column = new double[count];
    for (int j : sample(numeric)) {
      double[] x = data.matrix.full(j);
      Arrays.setAll(
          column,
          i ->
              Double.isNaN(x[rows[i]])
                  ? 0
                  : (x[rows[i]] - scaling.mean(j)) * scaling.inverseScale(j));
      for (int probe = 0; probe < distances.length; probe++) {
        double own = column[probe * count / distances.length];
        double[] sums = distances[probe];
        for (int i = 0; i < count; i++) {
          sums[i] += (column[i] - own) * (column[i] - own);
        }
      }
    }
    return 2 * Arrays.stream(distances).filter(sums -> hasGap(sums, largestSet)).count()
        > distances.length;
  }

  /** Takes features by their names' hash codes, so that column order does not matter. */
  private int[] sample(int[] features) {
    long[] keys =
        Arrays.stream(features)
            .mapToLong(
                j -> (new SplittableRandom(data.schema.name(j).hashCode()).nextLong() << 32) | j)
            .sorted()
            .limit(MOST_FEATURES)
            .toArray();
    return Arrays.stream(keys).mapToInt(key -> (int) key).toArray();
  }

  private static boolean hasGap(double[] distances, int largestSet) {
    Arrays.sort(distances);
    return IntStream.range(1, largestSet)
        .anyMatch(
            k ->
                distances[k] > 0
                    && distances[k + 1] > GAP * distances[k]
                    && distances[k + 1] > BEYOND * distances[distances.length / 2]);
  }
}
