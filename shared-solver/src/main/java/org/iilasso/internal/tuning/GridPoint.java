package org.iilasso.internal.tuning;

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

  private final TrainingFold whole;
  private @Nullable PairCorrelations correlations;

  GridPoint(
      TrainingFold whole,
      int strength,
      int lambda,
      Solution solution,
      Score score,
      Score deviance,
      int unconverged) {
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
    return new GridPoint(whole, strength, lambda, refined, score, deviance, unconverged);
  }

  public PairCorrelations correlations() {
    if (correlations == null) {
      correlations =
          new PairCorrelations(whole.design, solution, PairCorrelations.Source.of(whole.design));
    }
    return correlations;
  }

  /** Returns whether it keeps the user's limits on size and correlation. */
  public boolean isAllowed() {
    double limit = whole.spec.settings.number(Option.MAX_CORRELATION);
    return size <= whole.spec.maxSize() && (limit == 1 || correlations().largest() <= limit);
  }
}
