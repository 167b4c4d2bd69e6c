package org.iilasso.internal.fit;

import java.util.Arrays;
import java.util.stream.DoubleStream;
import org.iilasso.Option;
import org.iilasso.Progress;
import org.iilasso.internal.data.Observations;
import org.iilasso.internal.data.Roles;
import org.iilasso.internal.design.Memory;
import org.iilasso.internal.math.Workers;
import org.iilasso.internal.options.Settings;
import org.iilasso.internal.path.FitSpec;
import org.iilasso.internal.path.PathSolver;
import org.iilasso.internal.path.Precision;
import org.iilasso.internal.path.TrainingFold;
import org.iilasso.internal.state.Solution;

/** How often each attribute is selected when half of the rows are left out. */
public final class Stability {
  private Stability() {}

  public static double[] of(Observations all, Settings settings, int samples, Progress progress) {
    Observations data = Roles.apply(all, settings);
    Memory memory = Tuning.memory(data, settings);
    return memory.guard(
        () ->
            shares(
                new Tuning(new FitSpec(data, settings), memory, progress),
                memory,
                samples,
                progress));
  }

  private static double[] shares(Tuning tuning, Memory memory, int samples, Progress progress) {
    FitSpec spec = tuning.whole.spec;
    double[] strengths =
        DoubleStream.of(0, tuning.grid.strengths[tuning.choice.strength]).distinct().toArray();
    double lambda = tuning.grid.lambdas[tuning.choice.lambda];
    int[][] selected = new int[samples][];
    Thread caller = Thread.currentThread();
    Workers.run(
        samples,
        memory.threads(),
        sample -> {
          if (Thread.currentThread().equals(caller)) {
            progress.report("half-sample " + (sample + 1) + " of " + samples);
          }
          // Samples come in complementary pairs, so that every row is used equally often.
          int[] rows =
              tuning.resampling.folds.draw(2, spec.seed() + 1 + sample / 2).get(sample % 2).heldOut;
          selected[sample] =
              rows.length == 0
                  ? new int[0]
                  : selection(
                      new TrainingFold(spec.transformed(rows), rows, memory.budget()),
                      strengths,
                      lambda);
        });

    int[] counts = new int[spec.data().study.attributes.size()];
    for (int[] features : selected) {
      Arrays.stream(features)
          .map(spec.data()::sourceAttribute)
          .distinct()
          .forEach(a -> counts[a]++);
    }
    return Arrays.stream(counts).mapToDouble(count -> (double) count / samples).toArray();
  }

  /** Shares have no notes to carry a warning, so a fit that does not converge is an error. */
  private static int[] selection(TrainingFold training, double[] strengths, double lambda) {
    Solution solution =
        new PathSolver(training, strengths, Precision.EXACT).next(lambda)[strengths.length - 1];
    if (solution.violation > training.spec.tolerance()) {
      throw training.spec.settings.invalid(
          Option.MAX_ITERATIONS,
          "the fit of a half-sample did not converge; raise it, or the tolerance");
    }
    return solution.features;
  }
}
