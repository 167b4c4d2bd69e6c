package org.iilasso.internal.path;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.iilasso.Option;
import org.iilasso.internal.datafit.Expansion;
import org.iilasso.internal.design.Design;
import org.iilasso.internal.design.RowSet;
import org.iilasso.internal.family.RowState;
import org.iilasso.internal.math.Vectors;
import org.iilasso.internal.state.Solution;
import org.jspecify.annotations.Nullable;

/**
 * Solves the end of a fold's path with one pass over its rows for each model. With many rows for
 * each feature, all good models have nearly the same linear predictors, so one {@link Expansion} of
 * the loss serves for them. Only the fold's training rows make it, and no model that is handed out
 * comes from it.
 */
public final class QuadraticPath {
  /**
   * The root mean square by which linear predictors may differ from those of the expansion. Its
   * error is then at most about a tenth of what the model loses against them.
   */
  private static final double REACH = 0.3;

  /** No scored row may differ by more, as the few rows of a rare feature could do unnoticed. */
  private static final double ROW_REACH = 1.2;

  /** The share of a deviance's noise that the expansion's error may reach. */
  private static final double NOISE = 0.1;

  /** A step that gains this share of the reach leaves the Lasso close to the best models. */
  private static final double SETTLED = 0.15;

  private static final int FEWEST_FEATURES = 50;
  private static final int ROWS_A_FEATURE = 100;

  private final TrainingFold training;
  private final RowSet scored;
  private final boolean suits;
  private @Nullable Anchor anchor;
  private @Nullable Checkpoint checkpoint;

  /** The reach as a distance, under the curvature that was last looked at. */
  private double reach = Double.POSITIVE_INFINITY;

  /** The linear predictor of the anchor's centre, on the scored rows. */
  private double[] centre = {};

  /** An expansion, its centre, the fit that minimises it, and the distance up to which it holds. */
  private record Anchor(Expansion expansion, Solution centre, TrainingFold fit, double reach) {}

  /** Takes the rows on which the models will be scored, if there are any. */
  public QuadraticPath(TrainingFold training, RowSet heldOut) {
    this.training = training;
    scored = heldOut.size() > 0 ? heldOut : training.design.training();
    Design design = training.design;
    suits =
        design.regime().hasGram()
            && design.training().size() >= ROWS_A_FEATURE * design.features()
            && !training.isConstant()
            && !training.usesGram()
            && training.spec.loosens
            && training.family.vectors(training.classes.length) == 1
            && !training.spec.settings.isOn(Option.RELAX)
            && !PathSolver.followsPath(training.spec.settings);
  }

  /** With few features, checking a model costs as much as solving it on the rows. */
  public boolean pays() {
    return training.design.features() >= FEWEST_FEATURES;
  }

  /** Expands the loss around the later of two steps of the Lasso, if that has gained little. */
  public void consider(Solution earlier, Solution later) {
    double gain = 2 * (earlier.loss - later.loss);
    if (!suits || gain >= SETTLED * reach) {
      return;
    }
    reach = REACH * REACH * Vectors.sum(training.evaluateWhileSolving(later).curvature[0]);
    if (gain < SETTLED * reach) {
      Expansion expansion = new Expansion(training.design, training.newProblem().datafits(), later);
      anchor = new Anchor(expansion, later, training.minimising(expansion.datafits()), reach);
      centre = later.predictors(scored)[0];
    }
  }

  /**
   * Returns the solution of each strength, or none if one of them is out of reach or must be exact.
   */
  public Solution[] solve(double[] strengths, double lambda, Precision precision) {
    Anchor near = anchor;
    if (near == null || !precision.isLoose(0)) {
      return new Solution[0];
    }
    PathSolver path = new PathSolver(near.fit, strengths, precision);
    if (checkpoint != null) {
      path.resume(checkpoint);
    }
    Solution[] solutions =
        Arrays.stream(path.next(lambda)).map(near.expansion::completed).toArray(Solution[]::new);
    checkpoint = path.checkpoint();
    if (!Arrays.stream(solutions).allMatch(each -> isInReach(each, near))) {
      return new Solution[0];
    }
    RowState before = training.evaluateWhileSolving(near.centre);
    return Arrays.stream(solutions).allMatch(each -> error(each, before) <= allowed(each, near))
        ? solutions
        : new Solution[0];
  }

  private boolean isInReach(Solution solution, Anchor near) {
    if (!solution.converged || near.expansion.distance(solution) > near.reach) {
      return false;
    }
    double[] predictor = solution.predictors(scored)[0];
    return IntStream.range(0, predictor.length)
        .allMatch(i -> Math.abs(predictor[i] - centre[i]) <= ROW_REACH);
  }

  /**
   * Estimates how far a solution's deviance is from that of the true loss's solution. Where a row's
   * linear predictor has changed by d, the expansion's residual is off by half of d times the
   * change of the curvature, and that moves the deviance by 2 d times as much. Rows that err in
   * opposite ways must not cancel, as they can belong to different features.
   */
  private double error(Solution solution, RowState before) {
    RowState after = training.evaluateWhileSolving(solution);
    double sum = 0;
    for (int i = 0; i < after.predictor[0].length; i++) {
      double d = after.predictor[0][i] - before.predictor[0][i];
      sum += d * d * Math.abs(after.curvature[0][i] - before.curvature[0][i]);
    }
    return sum;
  }

  private double allowed(Solution solution, Anchor near) {
    // The second is the scatter of the rows' gains, by which survival models are compared.
    double scale = Math.min(2 * solution.loss, 2 * Math.sqrt(near.expansion.gain(solution)));
    return NOISE * scale / Math.sqrt(training.design.training().size());
  }
}
