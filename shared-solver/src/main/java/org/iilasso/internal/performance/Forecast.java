package org.iilasso.internal.performance;

import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.stream.DoubleStream;
import org.iilasso.ModelKind;
import org.iilasso.internal.family.ModelFamily;
import org.iilasso.internal.math.Vectors;

/** What was predicted for some rows, perhaps by the models of several folds. */
public final class Forecast {
  /** By label and row: the probability. A number or a risk score has one column. */
  final double[][] values;

  /**
   * The same for comparing rows of different folds. A fold that holds out many rows of a class has
   * trained on few, so its probabilities are taken relative to its own shares of the classes. They
   * are NaN for a class that it has not seen beside another.
   */
  final double[][] ranks;

  Forecast(int labels, int rows) {
    values = new double[Math.max(1, labels)][rows];
    ranks = labels == 0 ? values : new double[labels][rows];
    Arrays.stream(ranks, 0, labels).forEach(ofLabel -> Arrays.fill(ofLabel, Double.NaN));
  }

  /**
   * Enters a row's prediction.
   *
   * @param classes the labels of the model that made it
   * @param predictors its linear predictors, with the offset
   * @param intercepts those of a model of the same rows without features
   */
  void put(int row, ModelFamily family, int[] classes, double[] predictors, double[] intercepts) {
    if (classes.length == 0) {
      values[0][row] = family.kind() == ModelKind.COX ? predictors[0] : family.means(predictors)[0];
      return;
    }
    double[] relative = predictors.clone();
    Vectors.add(relative, -1, intercepts, 0, relative.length);
    double[] probabilities = family.means(predictors);
    double[] shares = family.means(relative);
    double even = family.means(new double[relative.length])[0];
    for (int c = 0; c < classes.length; c++) {
      values[classes[c]][row] = probabilities[c];
      ranks[classes[c]][row] = classes.length > 1 ? shares[c] / even : Double.NaN;
    }
  }

  /** Pulls predictions of numbers in to the range that another forecast and the targets span. */
  Forecast within(Forecast other, double[] targets) {
    DoubleSummaryStatistics range =
        DoubleStream.concat(Arrays.stream(other.values[0]), Arrays.stream(targets))
            .summaryStatistics();
    Arrays.setAll(values[0], i -> Math.max(range.getMin(), Math.min(range.getMax(), values[0][i])));
    return this;
  }

  /** Returns each row's most probable label, which in a tie is the first. */
  int[] labels() {
    int[] best = new int[values[0].length];
    for (int label = 1; label < values.length; label++) {
      int next = label;
      Arrays.setAll(best, i -> values[next][i] > values[best[i]][i] ? next : best[i]);
    }
    return best;
  }
}
