package org.iilasso.weka.cli;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.IntPredicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import weka.core.Instances;

/** Splits rows for the outer loop of nested cross-validation. */
final class OuterFolds {
  /** The rows to train on and the rows to predict, as indices into the data. */
  record Split(List<Integer> training, List<Integer> test) {}

  private OuterFolds() {}

  /**
   * Returns the splits of the rows that have a target and a weight.
   *
   * @param subject the column whose rows must stay together, or empty
   * @param time the column by which only earlier rows may predict later ones, or empty
   */
  static List<Split> of(Instances data, int folds, long seed, String subject, String time) {
    List<Integer> rows =
        IntStream.range(0, data.size())
            .filter(r -> !data.get(r).classIsMissing() && data.get(r).weight() > 0)
            .boxed()
            .toList();
    if (!time.isEmpty()) {
      List<Split> forward = forward(groups(data, rows, time), folds);
      return subject.isEmpty() ? forward : apart(forward, groups(data, rows, subject));
    }
    return dealt(
        data, subject.isEmpty() ? copies(data, rows) : groups(data, rows, subject), folds, seed);
  }

  /** Groups rows that are exact copies, as one would otherwise predict the other. */
  private static List<List<Integer>> copies(Instances data, List<Integer> rows) {
    // Rows whose hashes collide merely share a fold.
    return new ArrayList<>(
        rows.stream()
            .collect(
                Collectors.groupingBy(
                    r -> Arrays.hashCode(data.get(r).toDoubleArray()),
                    LinkedHashMap::new,
                    Collectors.toList()))
            .values());
  }

  /** Groups rows by their value in a column, in ascending order. */
  private static List<List<Integer>> groups(Instances data, List<Integer> rows, String name) {
    weka.core.Attribute column = data.attribute(name);
    if (column == null || rows.stream().anyMatch(r -> data.get(r).isMissing(column))) {
      throw new IllegalArgumentException(
          "Cannot split the rows by '"
              + name
              + "', which "
              + (column == null ? "is not a column." : "has missing values."));
    }
    return new ArrayList<>(
        rows.stream()
            .collect(
                Collectors.groupingBy(
                    r -> data.get(r).value(column), TreeMap::new, Collectors.toList()))
            .values());
  }

  /** Deals shuffled groups to the folds class by class, which stratifies them. */
  private static List<Split> dealt(
      Instances data, List<List<Integer>> groups, int wanted, long seed) {
    int folds = Math.min(wanted, enough(groups));
    Collections.shuffle(groups, new Random(seed));
    if (data.classAttribute().isNominal()) {
      groups.sort(Comparator.comparingDouble(group -> data.get(group.get(0)).classValue()));
    }
    return IntStream.range(0, folds)
        .mapToObj(
            f -> new Split(rows(groups, g -> g % folds != f), rows(groups, g -> g % folds == f)))
        .toList();
  }

  /**
   * Cuts the times into one block more than there are folds, and predicts each from the earlier.
   */
  private static List<Split> forward(List<List<Integer>> times, int wanted) {
    long blocks = Math.min(wanted + 1L, enough(times));
    return IntStream.range(1, (int) blocks)
        .mapToObj(
            b ->
                new Split(
                    rows(times, t -> t * blocks / times.size() < b),
                    rows(times, t -> t * blocks / times.size() == b)))
        .toList();
  }

  /**
   * Takes each split's test subjects out of its training rows, unless that leaves some split with
   * under half of them, as when the same subjects are followed throughout. The solver's folds have
   * the same rule.
   */
  private static List<Split> apart(List<Split> splits, List<List<Integer>> subjects) {
    List<Split> apart = new ArrayList<>();
    for (Split split : splits) {
      Set<Integer> test = new HashSet<>(split.test());
      Set<Integer> others =
          new HashSet<>(rows(subjects, s -> subjects.get(s).stream().noneMatch(test::contains)));
      List<Integer> training = split.training().stream().filter(others::contains).toList();
      if (2 * training.size() < split.training().size()) {
        return splits;
      }
      apart.add(new Split(training, split.test()));
    }
    return apart;
  }

  private static int enough(List<List<Integer>> groups) {
    if (groups.size() < 3) {
      throw new IllegalArgumentException(
          "Cross-validation needs at least 3 different rows, subjects or times with a target, but"
              + " the table has "
              + groups.size()
              + ".");
    }
    return groups.size();
  }

  private static List<Integer> rows(List<List<Integer>> groups, IntPredicate chosen) {
    return IntStream.range(0, groups.size())
        .filter(chosen)
        .mapToObj(groups::get)
        .flatMap(List::stream)
        .sorted()
        .toList();
  }
}
