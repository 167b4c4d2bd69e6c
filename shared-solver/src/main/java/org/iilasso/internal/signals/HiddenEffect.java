package org.iilasso.internal.signals;

import java.util.Arrays;
import java.util.BitSet;
import org.iilasso.internal.math.Vectors;

/**
 * A rough measure of an attribute's effect in the rows that have it, for gaps that go with the
 * target, as when one class nearly lacks the attribute. A fit of all rows is then far off in those
 * rows, and shows next to nothing of the effect.
 */
final class HiddenEffect {
  private HiddenEffect() {}

  /** Returns whether a vector's residuals differ beyond chance where an attribute is missing. */
  static boolean isPossible(Baseline fit, int attribute, int vector) {
    BitSet gaps = fit.weighing.gaps.of(attribute);
    if (gaps.isEmpty()) {
      return false;
    }
    double[] weights = fit.weighing.design.weights();
    double[] residual = fit.rows().residual[vector];
    double share = 0;
    double sum = 0;
    for (int i = gaps.nextSetBit(0); i >= 0; i = gaps.nextSetBit(i + 1)) {
      share += weights[i];
      sum += residual[i];
    }
    return sum * sum > Gaps.BEYOND_CHANCE * share * (1 - share) * Vectors.dot(residual, residual);
  }

  /** Returns whether they do so in one of a block's vectors. */
  static boolean isPossible(Baseline fit, Block block) {
    return Arrays.stream(block.vectors)
        .anyMatch(vector -> isPossible(fit, block.attribute, vector));
  }

  /** Returns the largest chi-squared statistic of an attribute's features in its own rows. */
  static double statistic(Baseline fit, int attribute, int vector) {
    SomeRows own = new SomeRows(fit, vector, fit.weighing.gaps.of(attribute));
    return fit.weighing.probes(attribute).mapToDouble(own::statistic).reduce(0, Math::max);
  }
}
