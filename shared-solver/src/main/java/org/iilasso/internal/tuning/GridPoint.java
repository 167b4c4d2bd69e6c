package org.iilasso.internal.tuning;

import java.util.List;
import org.iilasso.Option;
import org.iilasso.internal.path.PairCorrelations;
import org.iilasso.internal.path.TrainingFold;
import org.iilasso.internal.state.Solution;
import org.jspecify.annotations.Nullable;

/**
 * The model of all rows at one strength and lambda of the grid, with its cross-validated losses in
 * the solver's units.
 */
public final class GridPoint {
  /** The index of its strength. */
  public final int strength;

  /** The index of its lambda. */
  public final int lambda;

  public final Solution solution;

  /** The number of attributes that it selects. */
  public final int size;

  /** The loss that the user asked for. */
  public final Score score;

  /** The deviance, which shows a trend where other losses are too coarse. */
  public final Score deviance;

  /** How many of its fits, on all rows or in a fold, did not converge. */
  public final int unconverged;

  /** Each split's own model, or none if they were too large to keep. */
  final List<Solution> folds;

  private final TrainingFold whole;
  private @Nullable PairCorrelations correlations;

  GridPoint(
      TrainingFold whole,
      int strength,
      int lambda,
      Solution solution,
      Score score,
      Score deviance,
      int unconverged,
      List<Solution> folds) {
    this.folds = folds;
    this.whole = whole;
    this.strength = strength;
    this.lambda = lambda;
    this.solution = solution;
    this.score = score;
    this.deviance = deviance;
    this.unconverged = unconverged;
    size = whole.size(solution);
  }

  /** Returns the same point with a more exact solution. */
  public GridPoint with(Solution refined) {
    return new GridPoint(whole, strength, lambda, refined, score, deviance, unconverged, folds);
  }

  /** Returns whether each split's own model is at hand. */
  public boolean keepsFolds() {
    return !folds.isEmpty();
  }

  public PairCorrelations correlations() {
    if (correlations == null) {
      correlations =
          new PairCorrelations(whole.design, solution, PairCorrelations.Source.of(whole.design));
    }
    return correlations;
  }

  /** Returns whether it keeps the limits on size and correlation that the path has. */
  public boolean isAllowed() {
    return isAllowed(whole.spec.mostOnPath());
  }

  /** Returns the same under another limit on size. */
  public boolean isAllowed(int most) {
    double limit = whole.spec.settings.number(Option.MAX_CORRELATION);
    return size <= most && (limit == 1 || correlations().largest() <= limit);
  }
}
