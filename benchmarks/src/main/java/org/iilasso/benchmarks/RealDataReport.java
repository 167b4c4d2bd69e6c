package org.iilasso.benchmarks;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.function.Supplier;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import weka.classifiers.AbstractClassifier;
import weka.classifiers.functions.PenalizedRegression;
import weka.classifiers.functions.SimpleLogistic;
import weka.core.Instances;
import weka.core.Utils;

/**
 * Repeated nested cross-validation over a folder of data sets. Each method tunes itself inside the
 * training folds.
 */
final class RealDataReport {
  private static final int FOLDS = 10;

  private record Method(String name, Supplier<AbstractClassifier> classifier, String options) {}

  private static final List<Method> METHODS =
      List.of(
          new Method("IILasso", weka.classifiers.functions.IILasso::new, ""),
          new Method("IILasso-unpruned", weka.classifiers.functions.IILasso::new, "-prune no"),
          new Method("IILasso-5", weka.classifiers.functions.IILasso::new, "-max-features 5"),
          new Method("Lasso-5", PenalizedRegression::new, "-penalty lasso -max-features 5"),
          new Method(
              "Lasso-relaxed-5", PenalizedRegression::new, "-penalty lasso -max-features 5 -relax"),
          new Method(
              "IILasso-pool-rank",
              weka.classifiers.functions.IILasso::new,
              "-pool 5 -transform rank"),
          new Method("IILasso-min", weka.classifiers.functions.IILasso::new, "-select min"),
          new Method("IILasso-pool", weka.classifiers.functions.IILasso::new, "-pool 5"),
          new Method(
              "IILasso-start-lasso", weka.classifiers.functions.IILasso::new, "-start lasso"),
          new Method("Lasso", PenalizedRegression::new, "-penalty lasso"),
          new Method("Lasso-1se", PenalizedRegression::new, "-penalty lasso -select 1se"),
          new Method(
              "ElasticNet",
              weka.classifiers.functions.IILasso::new,
              "-similarity identity -alpha 1 -select min"),
          new Method("SCAD", PenalizedRegression::new, "-penalty scad"),
          new Method("MCP", PenalizedRegression::new, "-penalty mcp"),
          new Method(
              "EGLasso",
              weka.classifiers.functions.IILasso::new,
              "-similarity threshold -select min"),
          new Method("SimpleLogistic", SimpleLogistic::new, ""));

  private RealDataReport() {}

  static void run(Arguments arguments) throws Exception {
    Map<String, List<double[]>> twoClass = new LinkedHashMap<>();
    Markdown.header(
        "data",
        "method",
        "error",
        "log loss",
        "things to read",
        "attributes",
        "largest correlation",
        "supported signals",
        "of which recur",
        "selected attributes recur",
        "seconds a fit");
    for (Path file : arguments.requiredFiles()) {
      Instances data = DataFile.read(file, "");
      data.deleteWithMissingClass();
      for (Method method : METHODS) {
        if (arguments.includes("methods", method.name())
            && method.classifier().get().getCapabilities().test(data)) {
          double[] measures = evaluate(method, data, arguments.number("repeats", 3));
          print(Arguments.name(file.toString()), method.name(), measures);
          if (data.numClasses() == 2) {
            twoClass.computeIfAbsent(method.name(), name -> new ArrayList<>()).add(measures);
          }
        }
      }
    }
    twoClass.forEach(
        (name, rows) ->
            print(
                "mean of two-class sets",
                name,
                IntStream.range(0, rows.get(0).length)
                    .mapToDouble(
                        m ->
                            rows.stream()
                                .mapToDouble(row -> row[m])
                                .filter(Double::isFinite)
                                .average()
                                .orElse(Double.NaN))
                    .toArray()));
  }

  private static void print(String data, String method, double[] measures) {
    Markdown.row(Stream.concat(Stream.of(data, method), Arrays.stream(measures).boxed()).toArray());
  }

  /** Outer folds run side by side, each on one thread. */
  private static double[] evaluate(Method method, Instances data, int repeats) {
    List<OuterFold> folds =
        IntStream.range(0, repeats * FOLDS)
            .parallel()
            .mapToObj(
                run -> {
                  Instances shuffled = new Instances(data);
                  shuffled.randomize(new Random(1 + run / FOLDS));
                  shuffled.stratify(FOLDS);
                  try {
                    AbstractClassifier classifier = method.classifier().get();
                    classifier.setOptions(
                        Utils.splitOptions(
                            method.options()
                                + (classifier instanceof SimpleLogistic ? "" : " -num-slots 1")));
                    return new OuterFold(
                        classifier,
                        shuffled.trainCV(FOLDS, run % FOLDS),
                        shuffled.testCV(FOLDS, run % FOLDS));
                  } catch (Exception e) {
                    throw new IllegalStateException(
                        method.name() + " failed on " + data.relationName(), e);
                  }
                })
            .toList();
    double rows = (double) repeats * data.numInstances();
    double error = folds.stream().mapToDouble(fold -> fold.error).sum() / rows;
    return new double[] {
      data.classAttribute().isNominal() ? error : Math.sqrt(error),
      folds.stream().mapToDouble(fold -> fold.logLoss).sum() / rows,
      mean(folds, fold -> fold.readings),
      mean(folds, fold -> fold.selected.size()),
      mean(folds, fold -> fold.maxCorrelation),
      mean(folds, fold -> fold.supported.size()),
      recurrence(folds.stream().map(fold -> fold.supported).toList()),
      recurrence(folds.stream().map(fold -> fold.selected.stream().map(Set::of).toList()).toList()),
      mean(folds, fold -> fold.seconds)
    };
  }

  private static double mean(List<OuterFold> folds, ToDoubleFunction<OuterFold> measure) {
    return folds.stream().mapToDouble(measure).average().orElseThrow();
  }

  /**
   * Returns how often a set that one fold found overlaps one that another fold found, or NaN if
   * none was found.
   */
  static double recurrence(List<List<Set<Integer>>> folds) {
    List<Set<Integer>> unions =
        folds.stream()
            .map(sets -> sets.stream().flatMap(Set::stream).collect(Collectors.toSet()))
            .toList();
    return IntStream.range(0, folds.size())
        .boxed()
        .flatMapToDouble(
            a ->
                folds.get(a).stream()
                    .flatMapToDouble(
                        set ->
                            IntStream.range(0, folds.size())
                                .filter(b -> b != a)
                                .mapToDouble(
                                    b -> Collections.disjoint(set, unions.get(b)) ? 0 : 1)))
        .average()
        .orElse(Double.NaN);
  }
}
