package org.iilasso.internal.path;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.iilasso.Option;
import org.iilasso.internal.datafit.Expansion;
import org.iilasso.internal.design.Design;
import org.iilasso.internal.design.RowSet;
import org.iilasso.internal.math.Vectors;
import org.iilasso.internal.state.Solution;
import org.jspecify.annotations.Nullable;

/**
 * Solves the end of a fold's path with few passes over its rows. With many rows for each feature,
 * all good models have nearly the same linear predictors, so one {@link Expansion} of the loss
 * serves for them. Only the fold's training rows make it, and no model that is handed out comes
 * from it.
 */
public final class QuadraticPath {
  /**
   * The root mean square by which linear predictors may differ from those of the expansion. Its
   * error is then at most about a tenth of what the model loses against them.
   */
  private static final double REACH = 0.3;

  /** No scored row may differ by more, as the few rows of a rare feature could do unnoticed. */
  private static final double ROW_REACH = 1.2;

  /** The share of a deviance's noise that each of the expansion's two errors may reach. */
  private static final double NOISE = 0.1;

  /** A step that gains this share of the reach leaves the Lasso close to the best models. */
  private static final double SETTLED = 0.15;

  private static final int FEWEST_ROWS = 5000;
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

  /**
   * An expansion, the fit that minimises it, the distance up to which it holds, and its centre's
   * loss.
   */
  private record Anchor(Expansion expansion, TrainingFold fit, double reach, double loss) {}

  /** Takes the rows on which the models will be scored, if there are any. */
  public QuadraticPath(TrainingFold training, RowSet heldOut) {
    this.training = training;
    scored = heldOut.size() > 0 ? heldOut : training.design.training();
    Design design = training.design;
    suits =
        design.regime().hasGram()
            && design.training().size() >= Math.max(FEWEST_ROWS, ROWS_A_FEATURE * design.features())
            && !training.isConstant()
            && !training.usesGram()
            && training.spec.loosens
            && training.family.vectors(training.classes.length) == 1
            && !training.spec.settings.isOn(Option.RELAX)
            && !PathSolver.followsPath(training.spec.settings);
  }

  /** Expands the loss around the later of two steps of the Lasso, if that has gained little. */
  public void consider(Solution earlier, Solution later) {
    double gain = 2 * (earlier.loss - later.loss);
    if (!suits || gain >= SETTLED * reach) {
      return;
    }
    reach = REACH * REACH * Vectors.sum(training.evaluate(later).curvature[0]);
    if (gain < SETTLED * reach) {
      Expansion expansion = new Expansion(training.design, training.newProblem().datafits(), later);
      anchor = new Anchor(expansion, training.minimising(expansion.datafits()), reach, later.loss);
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
    return Arrays.stream(solutions)
                .allMatch(each -> each.converged && near.expansion.distance(each) <= near.reach)
            && Arrays.stream(solutions).allMatch(each -> isAccurate(each, near))
        ? solutions
        : new Solution[0];
  }

  /**
   * Let d be the change of a row's linear predictor. Its residual is off by about {@code d * d / 2}
   * times its curvature, which costs a model near the best at most {@code d * d / 4} of the
   * distance. A worse model, which a limit or a panel may choose, is off by three times the gap
   * between its true deviance and the expansion's.
   */
  private boolean isAccurate(Solution solution, Anchor near) {
    double[] predictor = solution.predictors(scored)[0];
    double change =
        IntStream.range(0, predictor.length)
            .mapToDouble(i -> Math.abs(predictor[i] - centre[i]))
            .max()
            .orElse(0);
    if (change > ROW_REACH) {
      return false;
    }
    double distance = near.expansion.distance(solution);
    // The second is the scatter of the rows' gains, by which survival models are compared.
    double scale = Math.min(2 * solution.loss, 2 * Math.sqrt(near.expansion.gain(solution)));
    double allowed = NOISE * scale / Math.sqrt(training.design.training().size());
    // The gap is at most a third of the change times the distance, which often saves the pass.
    return (solution.loss >= near.loss || change * change * distance <= allowed)
        && (change * distance <= allowed
            || 6 * Math.abs(training.loss(solution) - solution.loss) <= allowed);
  }
}
