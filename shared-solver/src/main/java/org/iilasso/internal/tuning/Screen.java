package org.iilasso.internal.tuning;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.iilasso.Option;
import org.iilasso.Similarity;
import org.iilasso.internal.data.Schema;
import org.iilasso.internal.design.Design;
import org.iilasso.internal.design.Regime;
import org.iilasso.internal.path.FitSpec;
import org.iilasso.internal.path.TrainingFold;
import org.iilasso.internal.state.Solution;

/**
 * The features of very wide data that came closest to entering one split's Lasso. Large models are
 * tuned on these alone, as each of their features would cost a pass over all the others. Only the
 * split's own training rows choose them, and a model that is handed out is fitted on all features.
 */
final class Screen {
  private static final int FEWEST_KEPT = 4000;
  private static final int KEPT_A_ROW = 12;

  /** The screen must leave out all but one part in so many. */
  private static final int LEAST_GAIN = 4;

  /** The same training rows with the kept features alone. */
  final TrainingFold training;

  /** The data's index of each kept feature. */
  private final int[] features;

  /** A model of the Lasso, and its lambda. */
  record Step(Solution solution, double lambda) {}

  /** Takes the steps of the Lasso's path down the whole range. */
  Screen(TrainingFold all, List<Step> steps) {
    Schema schema = all.design.schema();
    double[] closeness = closeness(all, steps);
    double[] sorted = Arrays.stream(closeness).sorted().toArray();
    double bar = sorted[Math.max(0, sorted.length - kept(all.design))];
    int[] attributes =
        IntStream.range(0, closeness.length).filter(a -> closeness[a] >= bar).toArray();
    features = Arrays.stream(attributes).flatMap(schema::featuresOf).toArray();
    training =
        new TrainingFold(
            new FitSpec(all.design.data().withOnly(attributes), all.spec.settings),
            all.design.training().rows(),
            all.design.caches().budget());
  }

  private static int kept(Design design) {
    return Math.max(FEWEST_KEPT, KEPT_A_ROW * design.data().rows());
  }

  /** Options that name features, or join them through others, need all of them. */
  static boolean suits(TrainingFold whole) {
    FitSpec spec = whole.spec;
    return whole.design.regime() == Regime.WIDE
        && whole.design.schema().attributes().size() >= LEAST_GAIN * kept(whole.design)
        && !spec.settings.isGiven(Option.PENALTY_FACTORS)
        && List.of(Similarity.RATIO, Similarity.ABSOLUTE, Similarity.SQUARED)
            .contains(spec.settings.similarity());
  }

  /** Returns for each attribute the largest share of lambda that one of its gradients reached. */
  private static double[] closeness(TrainingFold all, List<Step> steps) {
    Design design = all.design;
    double[] closeness = new double[design.schema().attributes().size()];
    float[][] gradients = new float[all.family.vectors(all.classes.length)][design.features()];
    for (Step step : steps) {
      design.approximateProducts().multiply(all.evaluate(step.solution).residual, gradients);
      for (float[] ofVector : gradients) {
        for (int j = 0; j < ofVector.length; j++) {
          int a = design.schema().attributeOf(j);
          double share = all.spec.constraints.pull(j, ofVector[j]) / step.lambda;
          closeness[a] = share > closeness[a] ? share : closeness[a];
        }
      }
    }
    return closeness;
  }

  /** Returns a solution of {@link #training} in the numbering of all features. */
  Solution widened(Solution solution) {
    return solution.with(
        Arrays.stream(solution.features).map(j -> features[j]).toArray(),
        solution.vectors,
        solution.values);
  }
}
