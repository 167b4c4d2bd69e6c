package org.iilasso.internal.path;

import org.iilasso.internal.math.Vectors;
import org.iilasso.internal.state.Solution;

/**
 * A solution that is ready to be handed out.
 *
 * @param separable whether its features fit some rows perfectly, so that without a penalty their
 *     coefficients would grow for ever
 */
public record Refined(Solution solution, boolean separable) {
  /**
   * Returns whether coefficients still grew as the tolerance was tightened, which they do not near
   * a finite minimum.
   */
  static boolean runsAway(TrainingFold training, Solution loose, Solution tight) {
    return training.family.canSeparate() && norm(tight) > 1.05 * norm(loose) + 0.05;
  }

  private static double norm(Solution solution) {
    return Math.sqrt(Vectors.dot(solution.values, solution.values));
  }
}
