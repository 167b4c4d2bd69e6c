package org.iilasso.internal.tuning;

import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.iilasso.CvLoss;
import org.iilasso.Link;
import org.iilasso.Option;
import org.iilasso.internal.design.Column;
import org.iilasso.internal.design.RowSet;
import org.iilasso.internal.math.Links;
import org.iilasso.internal.path.Response;
import org.iilasso.internal.path.Training;
import org.iilasso.internal.split.Clusters;
import org.iilasso.internal.state.Solution;

/** Scores solutions on a fold's held-out rows. */
final class Validator {
  /** Probabilities are kept this far from 0, so that one row cannot decide alone. */
  private static final double LEAST_PROBABILITY = 1e-5;

  /** Keeps the squared loss of a wild extrapolation finite. */
  private static final double LARGEST_LOSS = 1e100;

  private final RowSet rows;
  private final Link link;
  private final List<CvLoss> kinds;
  private final Clusters clusters;
  private final double[] weights;

  /** Numbers, or positions among the fold's classes. */
  private final double[] y;

  private final double[][] predictors;

  Validator(Training training, int[] heldOut, Clusters all) {
    double[] targets = training.task.response.y;
    int[] classes = training.classes;
    // A row of a class that the fold never saw is lost alike by every model, and would only inflate
    // the standard error.
    rows =
        training.design.heldOut(
            Arrays.stream(heldOut)
                .filter(i -> classes.length == 0 || Response.position(classes, targets[i]) >= 0)
                .toArray());
    training.design.onPause(() -> rows.trim(training.design.budget().paused() / 8));
    link = training.link();
    kinds =
        Stream.of(CvLoss.DEVIANCE, training.task.settings.get(Option.CV_LOSS, CvLoss.class))
            .distinct()
            .toList();
    clusters = all.restrictedTo(rows.rows());
    weights = rows.gather(training.task.table().weights);
    y =
        Arrays.stream(rows.gather(targets))
            .map(value -> classes.length == 0 ? value : Response.position(classes, value))
            .toArray();
    predictors = new double[link == Link.SOFTMAX ? classes.length : 1][y.length];
  }

  /** Scores a solution by the deviance and by the user's loss. */
  SplitPath.Fit score(Solution solution) {
    predict(solution);
    boolean numeric = link == Link.IDENTITY || link == Link.LOG;
    double[][] probabilities = new double[numeric ? 0 : y.length][];
    double[] values = new double[predictors.length];
    for (int i = 0; i < probabilities.length; i++) {
      for (int c = 0; c < values.length; c++) {
        values[c] = predictors[c][i];
      }
      probabilities[i] = Links.probabilities(link, values);
    }
    Score[] scores = new Score[kinds.size()];
    for (int k = 0; k < scores.length; k++) {
      CvLoss kind = kinds.get(k);
      double[] losses = new double[y.length];
      double[] counted = weights;
      if (kind == CvLoss.AUC) {
        counted = Placements.write(probabilities, y, weights, losses);
      } else {
        for (int i = 0; i < y.length; i++) {
          losses[i] =
              numeric
                  ? numericLoss(kind, y[i], predictors[0][i])
                  : classLoss(kind, (int) y[i], probabilities[i]);
        }
      }
      scores[k] = Score.of(losses, counted, rows.rows(), clusters);
    }
    return new SplitPath.Fit(solution, scores[0], scores[scores.length - 1]);
  }

  private void predict(Solution solution) {
    Column[] columns = new Column[solution.features.length];
    double[] scales = new double[columns.length];
    for (int c = 0; c < predictors.length; c++) {
      double intercept = solution.intercepts[c];
      int count = 0;
      for (int t = 0; t < columns.length; t++) {
        if (solution.vectors[t] == c) {
          columns[count] = rows.column(solution.features[t]);
          scales[count] = solution.values[t];
          intercept -= scales[count] * columns[count].mean();
          count++;
        }
      }
      Arrays.fill(predictors[c], intercept);
      Column.combine(columns, count, scales, predictors[c]);
    }
  }

  private double numericLoss(CvLoss kind, double target, double predictor) {
    double error = target - Links.mean(link, predictor);
    double loss =
        kind == CvLoss.MAE
            ? Math.abs(error)
            : link == Link.IDENTITY
                ? error * error
                : 2 * ((target > 0 ? target * (Math.log(target) - predictor) : 0) - error);
    return loss < LARGEST_LOSS ? loss : LARGEST_LOSS;
  }

  private static double classLoss(CvLoss kind, int label, double[] probabilities) {
    double own = probabilities[label];
    if (kind != CvLoss.ERROR) {
      return kind == CvLoss.MAE ? 1 - own : -2 * Math.log(Math.max(own, LEAST_PROBABILITY));
    }
    // A tie counts as a random guess, so that the order of labels does not matter.
    int tied = 0;
    for (double other : probabilities) {
      if (other > own + 1e-9) {
        return 1;
      }
      tied += other > own - 1e-9 ? 1 : 0;
    }
    return 1 - 1.0 / tied;
  }
}
