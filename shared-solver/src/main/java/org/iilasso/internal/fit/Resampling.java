package org.iilasso.internal.fit;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.iilasso.CvLoss;
import org.iilasso.Option;
import org.iilasso.internal.data.Observations;
import org.iilasso.internal.data.Study;
import org.iilasso.internal.path.FitSpec;
import org.iilasso.internal.split.Clusters;
import org.iilasso.internal.split.Folds;
import org.iilasso.internal.split.ForwardSplits;
import org.iilasso.internal.split.RepeatedRows;
import org.iilasso.internal.split.Split;

/** Which rows belong together, and the splits that the options ask for. */
final class Resampling {
  /**
   * Up to so many subjects each get a fold unless the folds are set, so that fold numbers give
   * their own folds.
   */
  private static final int MOST_NUMBERED_FOLDS = 20;

  /** The subjects, or without them the copies of a row. */
  final Clusters clusters;

  final Folds folds;
  final List<Split> splits;

  /** Whether forward validation has to train on subjects that it holds out. */
  final boolean sharesSubjects;

  /** Takes whether there is anything to validate. */
  Resampling(FitSpec spec, boolean validates) {
    Observations data = spec.data();
    Study study = data.study;
    boolean hasSubjects = study.subjects.length > 0;
    clusters =
        hasSubjects
            ? Clusters.byKey(
                Arrays.stream(study.subjects)
                    .mapToLong(subject -> Double.doubleToLongBits(subject + 0.0))
                    .toArray())
            : study.times.length > 0 ? Clusters.single(data.rows()) : RepeatedRows.of(data);
    folds = spec.response.family.folds(clusters, data);
    int wanted = validates ? spec.settings.count(Option.FOLDS) : 0;
    if (wanted > 0 && study.times.length > 0) {
      List<Split> forward = ForwardSplits.of(study.times, wanted);
      if (forward.isEmpty()) {
        throw spec.settings.invalid(
            Option.TIME, "every row has the same time, so none can be predicted from earlier ones");
      }
      Optional<List<Split>> apart = ForwardSplits.apart(forward, clusters);
      splits = apart.orElse(forward);
      sharesSubjects = apart.isEmpty();
    } else {
      boolean numbered =
          hasSubjects
              && wanted > 0
              && clusters.count()
                  <= (spec.settings.changed().contains(Option.FOLDS)
                      ? wanted
                      : MOST_NUMBERED_FOLDS);
      splits =
          folds.draw(
              numbered
                  ? clusters.count()
                  : folds.feasible(
                      wanted, spec.settings.get(Option.CV_LOSS, CvLoss.class) == CvLoss.AUC),
              spec.seed());
      sharesSubjects = false;
    }
  }
}
