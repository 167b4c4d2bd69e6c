package org.iilasso.internal.fit;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.iilasso.Curve;
import org.iilasso.CvLoss;
import org.iilasso.Option;
import org.iilasso.internal.math.DoubleList;
import org.iilasso.internal.math.Ranking;
import org.iilasso.internal.path.Task;
import org.iilasso.internal.state.Solution;
import org.iilasso.internal.tuning.Score;
import org.iilasso.internal.tuning.Search;

/** One strength's path in the user's units, as a model keeps it for plots. */
final class Curves {
  private static final int TRACES = 100;

  private Curves() {}

  /**
   * The coefficients of {@code best} are traced first, and then others in the order in which they
   * entered.
   */
  static Curve of(Search search, int s, Solution best) {
    Task task = search.whole.task;
    double scale = task.response.scale;
    double unit =
        search.folds == 0
            ? Double.NaN
            : task.settings.get(Option.CV_LOSS, CvLoss.class) == CvLoss.DEVIANCE
                ? scale * scale
                : scale;
    Map<Long, double[]> traced = new LinkedHashMap<>();
    int[] counts = new int[best.intercepts.length];
    double[] keys = Arrays.stream(best.values).map(value -> -Math.abs(value)).toArray();
    for (int k : Ranking.ascending(keys, keys.length)) {
      if (counts[best.vectors[k]]++ < TRACES) {
        traced.put(key(best, k), new double[search.length()]);
      }
    }
    List<Curve.Point> points = new ArrayList<>();
    for (int t = 0; t < search.length(); t++) {
      Score score = search.score(s, t);
      points.add(
          new Curve.Point(
              search.grid.userLambda(t),
              score.mean() * unit,
              score.standardError() * unit,
              search.size(s, t)));
      Solution solution = search.solution(s, t);
      for (int k = 0; k < solution.features.length; k++) {
        double[] values = traced.get(key(solution, k));
        if (values == null && counts[solution.vectors[k]]++ < TRACES) {
          values = new double[search.length()];
          traced.put(key(solution, k), values);
        }
        if (values != null) {
          values[t] = solution.values[k] * scale;
        }
      }
    }
    List<Curve.Trace> traces = new ArrayList<>();
    traced.forEach(
        (key, values) ->
            traces.add(
                new Curve.Trace(
                    (int) (key % counts.length),
                    task.table().schema.name((int) (key / counts.length)),
                    new DoubleList(values))));
    return new Curve(search.grid.userStrength(s), points, traces);
  }

  private static long key(Solution solution, int entry) {
    return (long) solution.features[entry] * solution.intercepts.length + solution.vectors[entry];
  }
}
