package org.iilasso.internal.fit;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.iilasso.Curve;
import org.iilasso.CvLoss;
import org.iilasso.Option;
import org.iilasso.TuningRow;
import org.iilasso.internal.math.DoubleList;
import org.iilasso.internal.math.Ranking;
import org.iilasso.internal.path.FitSpec;
import org.iilasso.internal.state.Solution;
import org.iilasso.internal.tuning.GridPoint;

/** The paths in the user's units, as a model keeps them for its tuning table and plots. */
final class Curves {
  /** The most coefficients of one equation whose paths are kept. */
  private static final int TRACES = 100;

  private final Tuning tuning;
  private final FitSpec spec;

  /** Turns a loss into the user's units. */
  private final double unit;

  Curves(Tuning tuning) {
    this.tuning = tuning;
    spec = tuning.whole.spec;
    double scale = spec.response.scale;
    unit =
        tuning.paths.folds() == 0
            ? Double.NaN
            : spec.settings.get(Option.CV_LOSS, CvLoss.class) == CvLoss.DEVIANCE
                ? scale * scale
                : scale;
  }

  /** Takes the largest correlation, which in a pooled model is that between the pools. */
  TuningRow row(GridPoint best, double correlation, boolean chosen) {
    Curve.Point point = point(best);
    return new TuningRow(
        tuning.grid.userStrength(best.strength),
        point.lambda(),
        point.loss(),
        point.standardError(),
        best.size,
        correlation,
        chosen);
  }

  private Curve.Point point(GridPoint point) {
    return new Curve.Point(
        tuning.grid.userLambda(point.lambda),
        point.score.mean() * unit,
        point.score.standardError() * unit,
        point.size);
  }

  /**
   * Returns the curve of a point's strength. The point's coefficients are traced first, and then
   * others in the order in which they entered.
   */
  Curve through(GridPoint shown) {
    List<GridPoint> points = tuning.paths.curves().get(shown.strength);
    Solution best = shown.solution;
    Map<Long, double[]> traced = new LinkedHashMap<>();
    int[] counts = new int[best.intercepts.length];
    double[] keys = Arrays.stream(best.values).map(value -> -Math.abs(value)).toArray();
    for (int k : Ranking.ascending(keys, keys.length)) {
      if (counts[best.vectors[k]]++ < TRACES) {
        traced.put(key(best, k), new double[points.size()]);
      }
    }
    for (int t = 0; t < points.size(); t++) {
      Solution solution = points.get(t).solution;
      for (int k = 0; k < solution.features.length; k++) {
        double[] values = traced.get(key(solution, k));
        if (values == null && counts[solution.vectors[k]]++ < TRACES) {
          values = new double[points.size()];
          traced.put(key(solution, k), values);
        }
        if (values != null) {
          values[t] = solution.values[k] * spec.response.scale;
        }
      }
    }
    List<Curve.Trace> traces = new ArrayList<>();
    traced.forEach(
        (key, values) ->
            traces.add(
                new Curve.Trace(
                    (int) (key % counts.length),
                    spec.data().schema.name((int) (key / counts.length)),
                    new DoubleList(values))));
    return new Curve(
        tuning.grid.userStrength(shown.strength),
        points.stream().map(this::point).toList(),
        traces);
  }

  private static long key(Solution solution, int entry) {
    return (long) solution.features[entry] * solution.intercepts.length + solution.vectors[entry];
  }
}
