package org.iilasso.benchmarks;

import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.iilasso.Model;
import org.iilasso.Signal;
import org.iilasso.weka.PathClassifier;
import org.iilasso.weka.WekaData;
import weka.classifiers.Classifier;
import weka.classifiers.functions.SimpleLogistic;
import weka.core.Instance;
import weka.core.Instances;
import weka.core.Utils;

/** One classifier trained on one outer fold, and what it does on the held-out rows. */
final class OuterFold {
  private static final double LEAST_PROBABILITY = 1e-15;

  /** The number of wrong classes, or the sum of squared errors. */
  double error;

  double logLoss;
  final Set<Integer> selected = new TreeSet<>();
  double maxCorrelation;

  /** The things to read: pools, or else attributes. */
  int readings;

  /** The candidate attributes of each well-supported signal. */
  List<Set<Integer>> supported = List.of();

  final double seconds;

  OuterFold(Classifier classifier, Instances training, Instances test) throws Exception {
    long start = System.nanoTime();
    classifier.buildClassifier(training);
    seconds = (System.nanoTime() - start) / 1e9;
    for (Instance row : test) {
      boolean nominal = row.classAttribute().isNominal();
      double difference = classifier.classifyInstance(row) - row.classValue();
      error += nominal ? Math.abs(Math.signum(difference)) : difference * difference;
      logLoss -=
          nominal
              ? Math.log(
                  Math.max(
                      LEAST_PROBABILITY,
                      classifier.distributionForInstance(row)[(int) row.classValue()]))
              : Double.NaN;
    }
    if (classifier instanceof PathClassifier ours) {
      ours.model()
          .equations()
          .forEach(
              equation ->
                  equation
                      .terms()
                      .forEach(
                          term ->
                              selected.add(
                                  WekaData.wekaIndex(term.attribute(), training.classIndex()))));
      maxCorrelation = ours.model().maxCorrelation();
      readings = ours.model().pools().isEmpty() ? selected.size() : ours.model().pools().size();
      supported = supported(ours.model());
    } else {
      readSelection((SimpleLogistic) classifier, training);
      readings = selected.size();
    }
  }

  /**
   * SimpleLogistic shows its attributes only in its printed equations, as [name] or [name=label].
   */
  private void readSelection(SimpleLogistic classifier, Instances training) {
    for (String equation : classifier.toString().split("(?m)^Class ", -1)) {
      List<Integer> attributes =
          Pattern.compile("(?m)^\\[(.*?)(=.*)?\\] \\*")
              .matcher(equation)
              .results()
              .map(match -> training.attribute(match.group(1)).index())
              .distinct()
              .toList();
      selected.addAll(attributes);
      for (int a = 0; a < attributes.size(); a++) {
        for (int b = 0; b < a; b++) {
          double r =
              Utils.correlation(
                  training.attributeToDoubleArray(attributes.get(a)),
                  training.attributeToDoubleArray(attributes.get(b)),
                  training.numInstances());
          maxCorrelation = Math.max(maxCorrelation, Math.abs(r));
        }
      }
    }
  }

  static List<Set<Integer>> supported(Model model) {
    return model.signals().stream()
        .filter(Signal::isSupported)
        .map(
            signal ->
                signal.candidates().stream()
                    .map(Signal.Candidate::attribute)
                    .collect(Collectors.toSet()))
        .toList();
  }
}
