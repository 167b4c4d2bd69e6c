package org.iilasso.internal.tuning;

import org.iilasso.CvLoss;
import org.iilasso.Option;
import org.iilasso.internal.design.RowSet;
import org.iilasso.internal.family.Scorer;
import org.iilasso.internal.family.Targets;
import org.iilasso.internal.math.Vectors;
import org.iilasso.internal.path.TrainingFold;
import org.iilasso.internal.split.Partition;
import org.iilasso.internal.split.Split;
import org.iilasso.internal.state.Solution;

/** Scores solutions on a fold's held-out rows. */
final class Validator {
  private final Scorer scorer;
  final RowSet rows;
  private final double[] offsets;
  private final CvLoss kind;
  private final Partition clusters;
  private final Partition batches;

  Validator(TrainingFold training, Split split, Partition all, Partition allBatches) {
    Targets targets = training.spec.response.targets;
    scorer = training.family.scorer(targets, split);
    rows = training.design.heldOut(scorer.predicted());
    offsets = targets.on(scorer.predicted()).offsets;
    kind = training.spec.settings.get(Option.CV_LOSS, CvLoss.class);
    clusters = all.restrictedTo(scorer.scored());
    batches = allBatches.keepingNumbers(scorer.scored());
  }

  /** Scores a solution by the deviance and by the user's loss. */
  SplitPath.Fit score(Solution solution) {
    double[][] predictors = predictors(solution);
    Score deviance = score(CvLoss.DEVIANCE, predictors);
    return new SplitPath.Fit(
        solution, deviance, kind == CvLoss.DEVIANCE ? deviance : score(kind, predictors));
  }

  /** Scores how much one solution's loss exceeds another's, row by row. */
  Score excess(Solution solution, Solution other) {
    double[] losses = new double[scorer.scored().length];
    double[] others = new double[losses.length];
    double[] weights = scorer.write(kind, predictors(solution), losses);
    scorer.write(kind, predictors(other), others);
    Vectors.add(losses, -1, others, 0, losses.length);
    return Score.of(losses, weights, scorer.scored(), clusters);
  }

  private double[][] predictors(Solution solution) {
    double[][] predictors = solution.predictors(rows);
    Targets.addOffsets(offsets, predictors);
    return predictors;
  }

  private Score score(CvLoss loss, double[][] predictors) {
    double[] losses = new double[scorer.scored().length];
    double[] weights = scorer.write(loss, predictors, losses);
    Score score = Score.of(losses, weights, scorer.scored(), clusters);
    return loss == kind ? score.inBatches(losses, weights, batches) : score;
  }
}
