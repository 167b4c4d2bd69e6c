package org.iilasso.benchmarks;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.iilasso.IILasso;
import org.iilasso.Model;
import org.iilasso.Option;
import weka.core.Instances;

/**
 * The held-out concordance of Cox models on one file, beside cv.glmnet's on the same outer folds.
 */
final class SurvivalReport {
  private static final int FOLDS = 10;

  private SurvivalReport() {}

  static void run(Arguments arguments) throws Exception {
    String usage =
        "Give file=FILE, whose last column is the time, and event=NAME for its column of 0 and 1.";
    Instances table =
        DataFile.read(
            Path.of(arguments.value("file").orElseThrow(() -> new IllegalArgumentException(usage))),
            "");
    int event =
        Optional.ofNullable(table.attribute(arguments.value("event").orElse("")))
            .orElseThrow(() -> new IllegalArgumentException(usage))
            .index();
    table.deleteWithMissingClass();
    double[] events = table.attributeToDoubleArray(event);
    table.deleteAttributeAt(event);
    Workload data = Workload.of(table).censored(events);
    double[][] folds =
        IntStream.range(0, arguments.number("repeats", 5))
            .mapToObj(seed -> folds(events, seed))
            .toArray(double[][]::new);
    Markdown.header("method", "held-out concordance, over repeats");
    print("IILasso", data, folds, repeat -> scores(data, folds[repeat], Map.of()));
    print(
        "Lasso, min",
        data,
        folds,
        repeat -> scores(data, folds[repeat], Map.of(Option.ALPHA, "0", Option.SELECT, "min")));
    try (RSession r = new RSession()) {
      r.write("values", Arrays.stream(data.values).flatMapToDouble(Arrays::stream));
      r.write("y", Arrays.stream(data.y));
      r.write("events", Arrays.stream(events));
      r.write("folds", Arrays.stream(folds).flatMapToDouble(Arrays::stream));
      r.run("concordance.R", data.rows(), data.features);
      double[] scores = r.read("scores");
      print(
          "cv.glmnet, min",
          data,
          folds,
          repeat -> Arrays.copyOfRange(scores, repeat * data.rows(), (repeat + 1) * data.rows()));
    }
  }

  private static double[] folds(double[] events, int seed) {
    List<Integer> order = new ArrayList<>(IntStream.range(0, events.length).boxed().toList());
    Collections.shuffle(order, new Random(seed));
    order.sort(Comparator.comparingDouble(i -> events[i]));
    double[] folds = new double[events.length];
    IntStream.range(0, folds.length).forEach(t -> folds[order.get(t)] = t % FOLDS);
    return folds;
  }

  private static double[] scores(Workload data, double[] folds, Map<Option, String> options) {
    double[] scores = new double[folds.length];
    IntStream.range(0, FOLDS)
        .forEach(
            fold -> {
              Model model =
                  IILasso.fit(
                      data.dataset(Arrays.stream(folds).map(own -> own == fold ? 0 : 1).toArray()),
                      data.options(options));
              IntStream.range(0, folds.length)
                  .filter(i -> folds[i] == fold)
                  .forEach(i -> scores[i] = model.riskScore(data.row(i)));
            });
    return scores;
  }

  private static void print(
      String method, Workload data, double[][] folds, IntFunction<double[]> scores) {
    Markdown.row(
        method,
        Markdown.estimate(
            IntStream.range(0, folds.length)
                .mapToDouble(repeat -> concordance(data, folds[repeat], scores.apply(repeat)))
                .toArray(),
            3));
  }

  /** Counts the pairs within each fold, whose scores are from one model. */
  private static double concordance(Workload data, double[] folds, double[] scores) {
    return IntStream.range(0, scores.length)
        .filter(i -> data.events[i] == 1)
        .boxed()
        .flatMapToDouble(
            i ->
                IntStream.range(0, scores.length)
                    .filter(
                        k ->
                            folds[k] == folds[i]
                                && (data.y[k] > data.y[i]
                                    || (data.y[k] == data.y[i] && data.events[k] == 0)))
                    .mapToDouble(k -> (1 + Math.signum(scores[i] - scores[k])) / 2))
        .average()
        .orElseThrow();
  }
}
