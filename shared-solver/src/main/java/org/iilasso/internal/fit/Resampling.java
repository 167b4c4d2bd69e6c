package org.iilasso.internal.fit;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.iilasso.CvLoss;
import org.iilasso.Option;
import org.iilasso.internal.data.Observations;
import org.iilasso.internal.data.Study;
import org.iilasso.internal.path.FitSpec;
import org.iilasso.internal.split.Clusters;
import org.iilasso.internal.split.Folds;
import org.iilasso.internal.split.ForwardSplits;
import org.iilasso.internal.split.Partition;
import org.iilasso.internal.split.Split;

/** Which rows belong together, and the splits that the options ask for. */
public final class Resampling {
  public static final int USUAL_FOLDS = Integer.parseInt(Option.FOLDS.defaultText());

  /**
   * Up to so many subjects each get a fold unless the folds are set, so that fold numbers give
   * their own folds.
   */
  private static final int MOST_NUMBERED_FOLDS = 20;

  /** Strata of fewer rows on average would leave a fold hardly a pair to compare. */
  private static final int SMALL_STRATUM = 2 * USUAL_FOLDS;

  public final Clusters clusters;
  public final List<Split> splits;
  final Folds folds;

  /** How many splits were asked for. */
  final int wanted;

  /** How many forward splits were left out, because the target had not yet varied. */
  final int barren;

  /** Whether forward validation has to train on subjects that it holds out. */
  final boolean sharesSubjects;

  /** Takes the number of splits, which is 0 for none, and whether the user set it. */
  public Resampling(FitSpec spec, int wanted, boolean isSet) {
    this.wanted = wanted;
    Observations data = spec.data();
    Study study = data.study;
    clusters = Clusters.of(data);
    int count = clusters.rows().count();
    Optional<Partition> matched = smallStrata(study, clusters.rows());
    folds = spec.response.family.folds(matched.orElse(clusters.rows()), data);
    if (wanted > 0 && study.times.length > 0) {
      List<Split> forward = ForwardSplits.of(study.times, wanted);
      if (forward.isEmpty()) {
        throw spec.settings.invalid(
            Option.TIME, "every row has the same time, so none can be predicted from earlier ones");
      }
      Optional<List<Split>> apart = ForwardSplits.apart(forward, clusters.rows());
      splits = informative(apart.orElse(forward), data.targets);
      barren = forward.size() - splits.size();
      sharesSubjects = apart.isEmpty();
    } else {
      boolean numbered =
          clusters.reason() == Clusters.Reason.SUBJECTS
              && matched.isEmpty()
              && wanted > 0
              && count <= (isSet ? wanted : MOST_NUMBERED_FOLDS);
      splits =
          folds.draw(
              numbered
                  ? count
                  : folds.feasible(
                      wanted, spec.settings.get(Option.CV_LOSS, CvLoss.class) == CvLoss.AUC),
              spec.seed());
      barren = 0;
      sharesSubjects = false;
    }
  }

  /**
   * Leaves out the splits that come before the target first varies, unless all do. Their models can
   * learn nothing, and their huge losses would drown the differences in the others.
   */
  private static List<Split> informative(List<Split> forward, double[] targets) {
    List<Split> varying =
        forward.stream()
            .filter(
                split ->
                    Arrays.stream(split.training)
                        .anyMatch(i -> targets[i] != targets[split.training[0]]))
            .toList();
    return varying.isEmpty() ? forward : varying;
  }

  /**
   * Returns many small strata, such as matched sets, if folds can keep them whole and split no
   * cluster.
   */
  private static Optional<Partition> smallStrata(Study study, Partition clusters) {
    Map<Integer, Double> stratumOf = new HashMap<>();
    return Optional.of(study.strata)
        .filter(
            strata ->
                IntStream.range(0, strata.length)
                    .allMatch(
                        i ->
                            stratumOf.computeIfAbsent(clusters.of(i), c -> strata[i]) == strata[i]))
        .map(Partition::byValue)
        .filter(
            strata ->
                strata.count() >= USUAL_FOLDS && strata.rows() < SMALL_STRATUM * strata.count());
  }
}
