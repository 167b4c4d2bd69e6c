package org.iilasso.weka.cli;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.iilasso.Link;
import org.iilasso.Model;
import weka.classifiers.functions.IILasso;
import weka.core.Instance;
import weka.core.Instances;
import weka.core.Utils;

/** How well one learner's models predict the rows that they were not trained on. */
final class Scores {
  /** A figure over all folds, with the standard error among the folds. */
  record Figure(double mean, double standardError) {}

  /** A class that a fold never saw has probability 0, whose log loss would be infinite. */
  private static final double LEAST_PROBABILITY = 1e-15;

  private record Scored(double value, double weight) {}

  private final Map<String, List<Scored>> byMeasure = new LinkedHashMap<>();

  /**
   * Scores a trained scheme on a fold's test rows.
   *
   * @param event the name of a Cox model's event column, or empty
   */
  void add(IILasso scheme, Instances training, List<Instance> test, String event) {
    Model model = scheme.model();
    List<double[]> predictions = test.stream().map(scheme::distributionForInstance).toList();
    if (model.survival().isPresent()) {
      Concordance concordance = Concordance.of(model, event, training, test);
      addFold("concordance", concordance.value(), concordance.pairs());
    } else if (model.target().isNominal()) {
      addMean(
          "error rate",
          test,
          i -> Utils.maxIndex(predictions.get(i)) == (int) test.get(i).classValue() ? 0 : 1);
      addMean(
          "log loss",
          test,
          i ->
              -Math.log(
                  Math.max(LEAST_PROBABILITY, predictions.get(i)[(int) test.get(i).classValue()])));
      if (model.target().labels().size() == 2) {
        addAuc(test, predictions);
      }
    } else {
      addMean(
          "squared error",
          test,
          i -> Math.pow(predictions.get(i)[0] - test.get(i).classValue(), 2));
      addMean(
          "absolute error", test, i -> Math.abs(predictions.get(i)[0] - test.get(i).classValue()));
      if (model.link() == Link.LOG) {
        addMean(
            "deviance",
            test,
            i -> poissonDeviance(test.get(i).classValue(), predictions.get(i)[0]));
      }
    }
    addFold("selected attributes", model.size(), 1);
    addFold("largest correlation", model.maxCorrelation(), 1);
  }

  private static double poissonDeviance(double count, double mean) {
    return 2 * ((count == 0 ? 0 : count * Math.log(count / mean)) - count + mean);
  }

  private void addMean(String measure, List<Instance> test, IntToDoubleFunction loss) {
    double weight = test.stream().mapToDouble(Instance::weight).sum();
    addFold(
        measure,
        IntStream.range(0, test.size())
                .mapToDouble(i -> test.get(i).weight() * loss.applyAsDouble(i))
                .sum()
            / weight,
        weight);
  }

  /** Pairs are compared within a fold, since the models of two folds need not share a scale. */
  private void addAuc(List<Instance> test, List<double[]> predictions) {
    Map<Double, double[]> weightsByScore = new TreeMap<>();
    for (int i = 0; i < test.size(); i++) {
      weightsByScore
              .computeIfAbsent(predictions.get(i)[1], unused -> new double[2])[
              (int) test.get(i).classValue()] +=
          test.get(i).weight();
    }
    double negatives = 0;
    double positives = 0;
    double concordant = 0;
    for (double[] tied : weightsByScore.values()) {
      concordant += tied[1] * (negatives + tied[0] / 2);
      negatives += tied[0];
      positives += tied[1];
    }
    addFold("AUC", concordant / (negatives * positives), negatives * positives);
  }

  private void addFold(String measure, double value, double weight) {
    byMeasure.computeIfAbsent(measure, unused -> new ArrayList<>()).add(new Scored(value, weight));
  }

  Set<String> measures() {
    return byMeasure.keySet();
  }

  Figure figure(String measure) {
    return summary(folds(measure));
  }

  /** Returns this learner's figure less another's, paired by fold. */
  Figure difference(String measure, Scores other) {
    List<Scored> own = folds(measure);
    List<Scored> others = other.folds(measure);
    return summary(
        IntStream.range(0, own.size())
            .mapToObj(
                f -> new Scored(own.get(f).value() - others.get(f).value(), own.get(f).weight()))
            .toList());
  }

  private List<Scored> folds(String measure) {
    return byMeasure.getOrDefault(measure, List.of());
  }

  private static Figure summary(List<Scored> all) {
    List<Scored> folds = all.stream().filter(fold -> fold.weight() > 0).toList();
    double weight = folds.stream().mapToDouble(Scored::weight).sum();
    double mean = folds.stream().mapToDouble(fold -> fold.weight() * fold.value()).sum() / weight;
    double variance =
        folds.stream().mapToDouble(fold -> fold.weight() * Math.pow(fold.value() - mean, 2)).sum()
            / weight;
    return new Figure(mean, Math.sqrt(variance / (folds.size() - 1)));
  }
}
