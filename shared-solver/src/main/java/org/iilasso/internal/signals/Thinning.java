package org.iilasso.internal.signals;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.stream.Collectors;
import org.iilasso.internal.math.Interrupts;
import org.iilasso.internal.math.Ranking;

/**
 * Drops the selected coefficients that the others leave next to nothing for, by their Wald
 * statistics. That is far quicker than weighing them, and the search takes up any that it needs.
 */
final class Thinning {
  /** The intercept and the estimate of the noise need so many rows beside the coefficients'. */
  private static final int SPARE_ROWS = 2;

  /** The time grows with the cube of the number of coefficients. */
  private static final int MOST = 300;

  private Thinning() {}

  /** Takes single coefficients by falling size, and returns the attributes of those that stay. */
  static List<Block> of(Weighing weighing, List<Block> coefficients) {
    long room = Math.round(weighing.dependence.rows) - SPARE_ROWS - weighing.fixed().size();
    List<Block> left =
        new ArrayList<>(coefficients.stream().limit(Math.max(0, Math.min(MOST, room))).toList());
    Baseline fit = Baseline.of(weighing, left);
    for (int renewedAt = left.size(); !left.isEmpty(); ) {
      Interrupts.poll();
      double[] logs = left.stream().mapToDouble(fit::logFactorOf).toArray();
      int weakest = Ranking.ascending(logs, logs.length, (s, t) -> t - s)[0];
      boolean goes = !(logs[weakest] > weighing.logSearch / 2);
      if (goes) {
        fit = fit.without(left.remove(weakest));
      } else if (renewedAt == left.size()) {
        break;
      }
      // A quadratic model is far from the truth once a third of its coefficients have gone.
      if (!goes || 3 * left.size() < 2 * renewedAt) {
        fit = fit.renewed();
        renewedAt = left.size();
      }
    }
    return attributes(weighing, left, weighing.space.vectors() - 1);
  }

  /** Joins coefficients into whole attributes, each in at most so many of its vectors, or one. */
  static List<Block> attributes(Weighing weighing, List<Block> coefficients, int mostVectors) {
    return coefficients.stream()
        .collect(
            Collectors.groupingBy(
                block -> block.attribute, LinkedHashMap::new, Collectors.toList()))
        .values()
        .stream()
        .map(
            own ->
                weighing.block(
                    own.get(0).attribute,
                    own.stream()
                        .mapToInt(block -> block.vectors[0])
                        .distinct()
                        .limit(Math.max(1, mostVectors))
                        .toArray(),
                    own.get(0).deviation))
        .filter(block -> block.features.length > 0)
        .toList();
  }
}
