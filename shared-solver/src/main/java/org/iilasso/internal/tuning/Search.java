package org.iilasso.internal.tuning;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.iilasso.CvLoss;
import org.iilasso.Link;
import org.iilasso.Option;
import org.iilasso.Progress;
import org.iilasso.internal.design.Budget;
import org.iilasso.internal.path.Grid;
import org.iilasso.internal.path.PathSolver;
import org.iilasso.internal.path.Refined;
import org.iilasso.internal.path.Task;
import org.iilasso.internal.path.Training;
import org.iilasso.internal.state.Solution;
import org.jspecify.annotations.Nullable;

/**
 * The whole grid, fitted on all rows and scored by cross-validation, as far down as is worth it.
 */
public final class Search {
  public final Training whole;
  public final Grid grid;

  /** The number of folds, or 0 without cross-validation. */
  public final int folds;

  private final PathSolver wholePath;
  private final List<CvLoss> kinds;
  private final List<FoldLane> foldLanes = new ArrayList<>();

  /** By lambda and strength. */
  private final Solution[][] solutions;

  private final int[][] sizes;

  /** By lambda, strength and kind of loss. */
  private final Score[][][] scores;

  private final StopRule stopRule;
  private int unconverged;
  private int length;

  private Search(Task task) {
    int feasible = Folds.feasible(task);
    boolean single =
        task.settings.list(Option.LAMBDA).length == 1
            && task.settings.list(Option.ALPHA).length + task.settings.list(Option.GAMMA).length
                == 1;
    Budget budget = Budget.share(task.table(), single ? 1 : feasible + 1, task.settings.threads());
    whole = new Training(task, IntStream.range(0, task.table().rows()).toArray(), budget);
    grid = new Grid(task, whole.largestLambda());
    folds = grid.hasChoice() && !whole.isConstant() ? feasible : 0;
    wholePath = new PathSolver(whole, grid.strengths);
    kinds =
        Stream.of(CvLoss.DEVIANCE, task.settings.get(Option.CV_LOSS, CvLoss.class))
            .distinct()
            .toList();
    solutions = new Solution[grid.lambdas.length][];
    sizes = new int[grid.lambdas.length][];
    scores = new Score[grid.lambdas.length][][];

    stopRule = new StopRule(this);
  }

  public static Search run(Task task, Progress progress) {
    Search search = new Search(task);
    search.run(progress);
    return search;
  }

  private void run(Progress progress) {
    List<Lockstep.Lane> lanes = new ArrayList<>();
    lanes.add(new WholeLane());
    int[] assignment =
        folds > 0 ? Folds.assign(whole.task.table(), folds, whole.task.seed()) : new int[0];
    for (int fold = 0; fold < folds; fold++) {
      foldLanes.add(new FoldLane(assignment, fold));
    }
    lanes.addAll(foldLanes);
    int steps = folds > 0 ? grid.lambdas.length : grid.usual;
    String activity = folds > 0 ? "cross-validating in " + folds + " folds" : "fitting the path";
    int[] reported = {-1};
    length =
        Lockstep.run(
            lanes,
            steps,
            whole.task.settings.threads(),
            this::isLast,
            done -> {
              int at = Math.min(steps, done / lanes.size() + 1);
              if (at != reported[0]) {
                progress.report(
                    activity
                        + ", lambda "
                        + at
                        + (at <= grid.usual
                            ? " of " + (grid.automatic ? "about " : "") + grid.usual
                            : ""));
              }
              reported[0] = at;
            });
    foldLanes.clear();
  }

  /** Pools the folds in a fixed order, so that sums do not depend on the threads. */
  private boolean isLast(int t) {
    scores[t] = new Score[grid.strengths.length][kinds.size()];
    for (int s = 0; s < grid.strengths.length; s++) {
      unconverged += solutions[t][s].violation > whole.task.tolerance() ? 1 : 0;
      for (int k = 0; k < kinds.size(); k++) {
        scores[t][s][k] = new Score();
        for (FoldLane lane : foldLanes) {
          scores[t][s][k].add(lane.scores[t][s][k]);
        }
      }
    }
    for (FoldLane lane : foldLanes) {
      unconverged += lane.unconverged[t];
    }
    return stopRule.endsAt(t);
  }

  /** Returns the number of lambdas that were fitted. */
  public int length() {
    return length;
  }

  public StopRule.Reason ending() {
    return stopRule.reason();
  }

  /** Returns how many fits, on all rows or in a fold, did not converge. */
  public int unconverged() {
    return unconverged;
  }

  public Solution solution(int s, int t) {
    return solutions[t][s];
  }

  /** Returns the number of attributes selected on all rows. */
  public int size(int s, int t) {
    return sizes[t][s];
  }

  /** Returns the score under the user's loss, in the solver's units. */
  public Score score(int s, int t) {
    return scores[t][s][kinds.size() - 1];
  }

  Score deviance(int s, int t) {
    return scores[t][s][0];
  }

  /**
   * Returns the model at a point, computed as if its values had been typed in: then the grid cannot
   * matter, even where minima are many.
   */
  public Refined refined(int s, int t) {
    // Without redundant indicators or classes the Lasso has one solution, however it is reached.
    boolean unique =
        s == 0
            && grid.lambdas[t] > 0
            && whole.link() != Link.SOFTMAX
            && whole.design.schema().multiLabelAttributes().length == 0;
    boolean asTyped = grid.lambdas.length == 1 && (s == 0 || s == grid.strengths.length - 1);
    if (folds == 0 && (asTyped || (unique && t == length - 1))) {
      return wholePath.refine(s, grid.lambdas[t]);
    }
    double[] strengths = s == 0 ? new double[] {0} : new double[] {0, grid.strengths[s]};
    PathSolver solver = new PathSolver(whole, strengths);
    boolean followsPath = s > 0 && !grid.automatic && PathSolver.followsPath(whole.task.settings);
    for (int before = followsPath ? 0 : t; before <= t; before++) {
      solver.next(grid.lambdas[before]);
    }
    return solver.refine(strengths.length - 1, grid.lambdas[t]);
  }

  private final class WholeLane implements Lockstep.Lane {
    @Override
    public void step(int t) {
      solutions[t] = wholePath.next(grid.lambdas[t]);
      sizes[t] = Arrays.stream(solutions[t]).mapToInt(whole::size).toArray();
    }

    @Override
    public void pause() {
      whole.design.pause();
    }
  }

  private final class FoldLane implements Lockstep.Lane {
    private final int[] assignment;
    private final int fold;
    private final Score[][][] scores = new Score[grid.lambdas.length][][];
    private final int[] unconverged = new int[grid.lambdas.length];

    /** Made by the thread that takes the first step. */
    private @Nullable Parts parts;

    private record Parts(Training training, PathSolver path, Validator validator) {}

    FoldLane(int[] assignment, int fold) {
      this.assignment = assignment;
      this.fold = fold;
    }

    @Override
    public void step(int t) {
      if (parts == null) {
        Training training =
            new Training(whole.task, Folds.rows(assignment, fold, false), whole.design.budget());
        parts =
            new Parts(
                training,
                new PathSolver(training, grid.strengths),
                new Validator(training, Folds.rows(assignment, fold, true)));
      }
      Solution[] fits = parts.path().next(grid.lambdas[t]);
      scores[t] = new Score[fits.length][];
      for (int s = 0; s < fits.length; s++) {
        scores[t][s] = parts.validator().score(fits[s], kinds);
        unconverged[t] += fits[s].violation > whole.task.tolerance() ? 1 : 0;
      }
    }

    @Override
    public void pause() {
      if (parts != null) {
        parts.training().design.pause();
      }
    }
  }
}
