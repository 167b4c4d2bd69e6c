package org.iilasso.internal.evaluation;

import java.util.Arrays;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.iilasso.Evaluation;
import org.iilasso.internal.family.Measure;
import org.iilasso.internal.math.Vectors;

/** The content of a figure of an {@link Evaluation}. */
record FigureValue(
    String name,
    Evaluation.Estimate estimate,
    Evaluation.Estimate lasso,
    Evaluation.Estimate difference)
    implements Evaluation.Figure {
  /** Takes the measures by fold, which are the same and in the same order in all. */
  static List<Evaluation.Figure> of(List<List<Measure>> own, List<List<Measure>> lasso) {
    return IntStream.range(0, own.get(0).size())
        .<Evaluation.Figure>mapToObj(
            m ->
                new FigureValue(
                    own.get(0).get(m).name(),
                    mean(own, m, f -> own.get(f).get(m).value()),
                    mean(own, m, f -> lasso.get(f).get(m).value()),
                    mean(own, m, f -> own.get(f).get(m).value() - lasso.get(f).get(m).value())))
        .toList();
  }

  private static Evaluation.Estimate mean(
      List<List<Measure>> measures, int index, IntToDoubleFunction ofFold) {
    IntToDoubleFunction weight = f -> measures.get(f).get(index).weight();
    int[] folds =
        IntStream.range(0, measures.size()).filter(f -> weight.applyAsDouble(f) > 0).toArray();
    double[] weights = Arrays.stream(folds).mapToDouble(weight).toArray();
    double[] values = Arrays.stream(folds).mapToDouble(ofFold).toArray();
    double total = Vectors.sum(weights);
    double sum = Vectors.dot(values, weights);
    double size = Vectors.dot(Arrays.stream(values).map(Math::abs).toArray(), weights);
    // Differences that cancel over the folds leave only rounding.
    double mean = Math.abs(sum) < 1e-12 * size ? 0 : sum / total;
    double[] squares =
        Arrays.stream(values).map(value -> (value - mean) * (value - mean)).toArray();
    return new Evaluation.Estimate(
        mean, Math.sqrt(Vectors.dot(squares, weights) / total / (folds.length - 1)));
  }
}
