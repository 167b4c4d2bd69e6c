package org.iilasso.weka.cli;

import java.util.List;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.iilasso.Model;
import org.iilasso.Row;
import org.iilasso.Survival;
import weka.core.Attribute;
import weka.core.Instance;
import weka.core.Instances;

/**
 * Harrell's concordance of a Cox model on held-out rows.
 *
 * @param value the share of comparable pairs in which the earlier event has the higher risk
 * @param pairs the weight of those pairs
 */
record Concordance(double value, double pairs) {
  /**
   * Scores the test rows.
   *
   * @param event the name of the event's column
   */
  static Concordance of(Model model, String event, Instances training, List<Instance> test) {
    Predicate<Instance> ended = ending(model.survival().orElseThrow(), training, event);
    double[] risks = test.stream().mapToDouble(row -> model.riskScore(inputs(row))).toArray();
    double pairs = 0;
    double concordant = 0;
    for (int i = 0; i < test.size(); i++) {
      Instance first = test.get(i);
      for (int j = 0; ended.test(first) && j < test.size(); j++) {
        Instance other = test.get(j);
        if (other.classValue() > first.classValue()
            || (other.classValue() == first.classValue() && !ended.test(other))) {
          double weight = first.weight() * other.weight();
          pairs += weight;
          concordant += weight * (1 + Math.signum(risks[i] - risks[j])) / 2;
        }
      }
    }
    return new Concordance(concordant / pairs, pairs);
  }

  /** The solver decides which label means the event. It is the one whose rows have its times. */
  private static Predicate<Instance> ending(Survival survival, Instances training, String event) {
    Attribute column = training.attribute(event);
    int[] codes =
        !column.isNominal()
            ? new int[] {1}
            : IntStream.range(0, column.numValues())
                .filter(
                    code -> {
                      List<Double> times =
                          training.stream()
                              .filter(row -> row.value(column) == code)
                              .map(Instance::classValue)
                              .sorted()
                              .toList();
                      return times.size() == survival.events()
                          && times.stream().distinct().toList().equals(survival.times());
                    })
                .toArray();
    if (codes.length != 1) {
      throw new IllegalArgumentException(
          "Cannot tell which label of '"
              + event
              + "' is the event. Code it as 1, and a censored time as 0.");
    }
    return row -> row.value(column) == codes[0];
  }

  private static Row inputs(Instance row) {
    return Row.dense(
        IntStream.range(0, row.numAttributes())
            .filter(a -> a != row.classIndex())
            .mapToDouble(row::value)
            .toArray());
  }
}
