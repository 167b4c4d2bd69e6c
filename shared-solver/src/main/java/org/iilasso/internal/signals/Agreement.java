package org.iilasso.internal.signals;

import org.iilasso.internal.family.RowState;
import org.iilasso.internal.math.Vectors;
import org.iilasso.internal.split.Partition;

/**
 * Whether the subjects agree on what one fit adds to another. A subject's rows may share a trend,
 * and then say less than their number suggests. This is Student's test of the subjects' scores,
 * with the leverages of Bell and McCaffrey (Survey Methodology, 2002).
 */
final class Agreement {
  /** A statistic is beyond chance at so many standard errors. */
  private static final double CLEARLY = 3;

  private static final double TINY = 1e-6;

  private final Partition subjects;
  private final double[] information;
  private final double[] scores;
  private double total;

  /** The variance that the score would have from independent rows. */
  private double ofRows;

  private Agreement(Partition subjects, RowState before, RowState after) {
    this.subjects = subjects;
    information = new double[subjects.count()];
    scores = new double[subjects.count()];
    for (int i = 0; i < subjects.rows(); i++) {
      double part = 0;
      for (int c = 0; c < after.predictor.length; c++) {
        double step = after.predictor[c][i] - before.predictor[c][i];
        information[subjects.of(i)] += before.curvature[c][i] * step * step;
        total += step * before.residual[c][i];
        part += step * after.residual[c][i];
      }
      scores[subjects.of(i)] += part;
      ofRows += part * part;
    }
  }

  /**
   * Returns the largest log Bayes factor that a block may have. There is a limit for centred rows,
   * and for a few subjects that differ more than usual and whose rows run in trends.
   */
  static double mostLogFactor(Baseline without, Block block, Baseline with) {
    Dependence dependence = without.weighing.dependence;
    boolean few = dependence.hasClusters() && !dependence.units.equals(dependence.clusters);
    if (!dependence.isCentred && !few) {
      return Double.POSITIVE_INFINITY;
    }
    Agreement agreement = new Agreement(dependence.clusters, without.rows(), with.rows());
    return dependence.isCentred
            || (agreement.differ(dependence.designEffect(block.features, with.split()))
                && agreement.runsInTrends(without.rows().residual[0]))
        ? agreement.logFactor(without.size() - 1)
        : Double.POSITIVE_INFINITY;
  }

  private boolean differ(double designEffect) {
    return Vectors.dot(scores, scores)
        > ofRows * designEffect * (1 + Math.sqrt(2.0 / scores.length));
  }

  /** Looks for a correlation between the residuals of a subject's successive rows. */
  private boolean runsInTrends(double[] residual) {
    double[] sums = subjects.sums(residual);
    int[] sizes = subjects.sizes();
    double[] last = new double[sums.length];
    double products = 0;
    double squares = 0;
    for (int i = 0; i < residual.length; i++) {
      int subject = subjects.of(i);
      double own = residual[i] - sums[subject] / sizes[subject];
      products += own * last[subject];
      squares += own * own;
      last[subject] = own;
    }
    return products > CLEARLY * squares / Math.sqrt(residual.length);
  }

  /** Takes how many other slopes are fitted, each of which could follow one subject. */
  private double logFactor(int others) {
    double all = Vectors.sum(information);
    double variance = Double.MIN_NORMAL;
    for (int c = 0; c < scores.length; c++) {
      variance += scores[c] * scores[c] / Math.max(TINY, 1 - information[c] / all);
    }
    double left = Math.max(0, 1 - others / (scores.length - 1.0));
    double freedom = left * (all * all / Vectors.dot(information, information) - 1);
    return freedom > TINY ? freedom / 2 * Math.log1p(left * total * total / variance / freedom) : 0;
  }
}
