package org.iilasso.internal.tuning;

import java.util.Arrays;
import java.util.List;
import org.iilasso.Frame;
import org.iilasso.ModelKind;
import org.iilasso.Options;
import org.iilasso.internal.path.FitSpec;
import org.iilasso.internal.path.Grid;
import org.iilasso.internal.path.TrainingFold;
import org.iilasso.internal.split.Partition;
import org.iilasso.internal.state.Solution;

/** Points of a grid with made-up losses, so that the rules can be tried on any curve. */
final class Points {
  /** The features, of which b, c and d are correlated with a by exactly 0.9, 0.32 and 0.3. */
  private static final String NAMES = "abcde";

  final TrainingFold whole;
  final FitSpec spec;
  final Grid grid;

  /** The grid's lambdas fall from 1, by the factor 0.933 unless the options say otherwise. */
  Points(ModelKind kind, Options.Builder options) {
    double[] correlations = {1, 0.9, 0.32, 0.3, 0};
    Frame frame = new Frame(1, 32);
    for (int j = 0; j < NAMES.length(); j++) {
      int bit = j;
      double r = correlations[j];
      frame.add(
          NAMES.substring(j, j + 1), i -> r * (i & 1) + Math.sqrt(1 - r * r) * ((i >> bit) & 1));
    }
    whole = frame.target(kind, i -> 0).whole(options);
    spec = whole.spec;
    grid = new Grid(spec, 1);
  }

  /** Two rows have the losses mean - error and mean + error. */
  static Score score(double mean, double error) {
    return Score.of(
        new double[] {mean - error, mean + error},
        new double[] {1, 1},
        new int[] {0, 1},
        Partition.single(2));
  }

  /** Takes the selected features as letters, and the deviance on the training rows. */
  GridPoint at(int strength, int lambda, String selected, double training, Score heldOut) {
    int[] features = selected.chars().map(NAMES::indexOf).toArray();
    Solution solution =
        new Solution(
            new double[1],
            features,
            new int[features.length],
            Arrays.stream(features).mapToDouble(j -> 1).toArray(),
            training / 2,
            0,
            true);
    return new GridPoint(whole, strength, lambda, solution, heldOut, heldOut, 0, List.of());
  }
}
