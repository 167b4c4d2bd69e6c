package org.iilasso.internal.fit;

import java.util.Arrays;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.iilasso.Option;
import org.iilasso.Progress;
import org.iilasso.internal.data.Table;
import org.iilasso.internal.design.Budget;
import org.iilasso.internal.options.Settings;
import org.iilasso.internal.path.PathSolver;
import org.iilasso.internal.path.Task;
import org.iilasso.internal.path.Training;
import org.iilasso.internal.state.Solution;
import org.iilasso.internal.tuning.Choice;
import org.iilasso.internal.tuning.Folds;
import org.iilasso.internal.tuning.Lockstep;
import org.iilasso.internal.tuning.Search;

/** How often each attribute is selected when half of the rows are left out. */
public final class Stability {
  private Stability() {}

  public static double[] of(Table table, Settings settings, int samples, Progress progress) {
    Task task = new Task(table, settings);
    Search search = Search.run(task, progress);
    Choice choice = Choice.of(search);
    double[] strengths =
        DoubleStream.of(0, search.grid.strengths[choice.strength()]).distinct().toArray();
    double lambda = search.grid.lambdas[choice.lambda()];
    Budget budget = Budget.share(table, Math.min(samples, settings.threads()), settings.threads());
    int[][] selected = new int[samples][];
    List<Lockstep.Lane> lanes =
        IntStream.range(0, samples)
            .<Lockstep.Lane>mapToObj(
                sample ->
                    step -> {
                      // Samples come in complementary pairs, so that every row is used equally
                      // often.
                      int[] rows =
                          Folds.rows(
                              Folds.assign(table, 2, task.seed() + 1 + sample / 2),
                              sample % 2,
                              true);
                      selected[sample] =
                          rows.length == 0
                              ? new int[0]
                              : selection(new Training(task, rows, budget), strengths, lambda);
                    })
            .toList();
    Lockstep.run(
        lanes,
        1,
        settings.threads(),
        step -> false,
        done -> progress.report("half-sample " + done + " of " + samples));
    int[] counts = new int[table.schema.attributes().size()];
    for (int[] features : selected) {
      Arrays.stream(features).map(table.schema::attributeOf).distinct().forEach(a -> counts[a]++);
    }
    return Arrays.stream(counts).mapToDouble(count -> (double) count / samples).toArray();
  }

  /** Shares have no notes to carry a warning, so a fit that does not converge is an error. */
  private static int[] selection(Training training, double[] strengths, double lambda) {
    Solution solution = new PathSolver(training, strengths).next(lambda)[strengths.length - 1];
    if (solution.violation > training.task.tolerance()) {
      throw training.task.settings.invalid(
          Option.MAX_ITERATIONS,
          "the fit of a half-sample did not converge; raise it, or the tolerance");
    }
    return solution.features;
  }
}
