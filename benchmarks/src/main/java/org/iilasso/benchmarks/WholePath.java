package org.iilasso.benchmarks;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import org.iilasso.Option;
import org.iilasso.Progress;
import org.iilasso.internal.data.ObservationLoader;
import org.iilasso.internal.data.Observations;
import org.iilasso.internal.data.RawRow;
import org.iilasso.internal.data.Schema;
import org.iilasso.internal.design.Scaling;
import org.iilasso.internal.fit.Tuning;
import org.iilasso.internal.options.OptionParser;
import org.iilasso.internal.options.Settings;
import org.iilasso.internal.path.FitSpec;
import org.iilasso.internal.state.Solution;

/**
 * Every model on a grid. A fitted model keeps only the chosen one, so this goes to the solver's
 * internals.
 */
final class WholePath {
  private WholePath() {}

  /**
   * Returns the candidates by strength and then by lambda, fitted without cross-validation on one
   * thread.
   */
  static List<Coefficients> of(Workload data, Map<Option, String> options) {
    // Under a limit, even one that is never met, every point is solved as the returned model is.
    Settings settings =
        Settings.defaults()
            .with(Option.FOLDS, 0)
            .with(Option.THREADS, 1)
            .with(Option.MAX_FEATURES, Integer.MAX_VALUE);
    for (Map.Entry<Option, String> option : options.entrySet()) {
      settings =
          settings.with(option.getKey(), OptionParser.parse(option.getKey(), option.getValue()));
    }
    Observations table = table(data);
    Tuning tuning =
        new Tuning(new FitSpec(table, settings), Tuning.memory(table, settings), Progress.NONE);
    return tuning.paths.curves().stream()
        .skip(tuning.grid.firstCandidate)
        .flatMap(List::stream)
        .map(point -> inOriginalUnits(tuning.whole.spec, point.solution))
        .toList();
  }

  static Observations table(Workload data) {
    return ObservationLoader.load(
        new Schema(data.attributes),
        data.target(),
        i -> new RawRow(data.isSparse() ? data.indices[i] : null, data.values[i]),
        data.y,
        data.weights());
  }

  private static Coefficients inOriginalUnits(FitSpec spec, Solution solution) {
    Scaling scaling = spec.sample.scaling();
    Coefficients coefficients = new Coefficients(solution.intercepts.length);
    Arrays.setAll(
        coefficients.intercepts,
        c -> spec.response.centre + spec.response.scale * solution.intercepts[c]);
    for (int k = 0; k < solution.features.length; k++) {
      double value =
          solution.values[k] * spec.response.scale * scaling.inverseScale(solution.features[k]);
      coefficients.vectors.get(solution.vectors[k]).put(solution.features[k], value);
      coefficients.intercepts[solution.vectors[k]] -= value * scaling.mean(solution.features[k]);
    }
    return coefficients;
  }
}
