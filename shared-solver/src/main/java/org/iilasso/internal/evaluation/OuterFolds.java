package org.iilasso.internal.evaluation;

import java.util.Arrays;
import java.util.List;
import org.iilasso.Fold;
import org.iilasso.internal.data.Observations;
import org.iilasso.internal.data.Roles;
import org.iilasso.internal.data.Study;
import org.iilasso.internal.fit.Resampling;
import org.iilasso.internal.options.Settings;
import org.iilasso.internal.path.FitSpec;
import org.iilasso.internal.split.Split;

/** The splits of some data for judging a learner, drawn by the rules of tuning's own. */
public final class OuterFolds {
  /** Each training set needs two of whatever is split, so that it can be split again. */
  private static final int FEWEST = 3;

  final Resampling resampling;
  final List<Split> splits;
  private final Observations data;

  private record Rows(List<Integer> trained, List<Integer> predicted) implements Fold {
    @Override
    public int[] training() {
      return trained.stream().mapToInt(i -> i).toArray();
    }

    @Override
    public int[] heldOut() {
      return predicted.stream().mapToInt(i -> i).toArray();
    }
  }

  /** Takes the number of folds, or 0 for the usual one, which few subjects may change. */
  OuterFolds(FitSpec spec, int folds) {
    data = spec.data();
    Resampling usual =
        new Resampling(spec, folds == 0 ? Resampling.USUAL_FOLDS : folds, folds != 0);
    int count = usual.splits.size();
    boolean tooSmall =
        folds == 0
            && count > FEWEST
            && data.study.times.length == 0
            && 2 * usual.splits.stream().filter(this::lacksPairs).count() > count;
    resampling = tooSmall ? new Resampling(spec, count / 2, true) : usual;
    splits = resampling.splits.stream().filter(this::canTrain).toList();
    if (resampling.clusters.rows().count() < FEWEST || splits.isEmpty()) {
      throw new IllegalArgumentException(
          "Cross-validation needs at least "
              + FEWEST
              + " different rows, subjects or times with a target"
              + (data.study.events.length > 0 ? ", and events to train on" : "")
              + ", but the data has too few.");
    }
  }

  /** Returns the folds of data whose columns have not yet been given their roles. */
  public static List<Fold> of(Observations all, Settings settings, int folds) {
    return new OuterFolds(new FitSpec(Roles.apply(all, settings), settings), folds).folds();
  }

  /**
   * The AUC and the concordance compare rows within a fold, which needs two classes, or an event
   * and another row.
   */
  private boolean lacksPairs(Split split) {
    double[] events = data.study.events;
    return data.target.isNominal()
        ? Arrays.stream(split.heldOut)
            .allMatch(i -> data.targets[i] == data.targets[split.heldOut[0]])
        : events.length > 0
            && (split.heldOut.length < 2
                || Arrays.stream(split.heldOut).allMatch(i -> events[i] == 0));
  }

  /** The first rows in time order may be too few to tune on, and so are only ever trained on. */
  private boolean canTrain(Split split) {
    Study study = data.study;
    return (study.times.length == 0
            || (varies(study.times, split) && varies(study.subjects, split)))
        && (study.events.length == 0
            || Arrays.stream(split.training).anyMatch(i -> study.events[i] > 0));
  }

  /** A role that no column has is no obstacle. */
  private static boolean varies(double[] values, Split split) {
    return values.length == 0
        || Arrays.stream(split.training).anyMatch(i -> values[i] != values[split.training[0]]);
  }

  List<Fold> folds() {
    return splits.stream()
        .<Fold>map(split -> new Rows(sources(split.training), sources(split.heldOut)))
        .toList();
  }

  private List<Integer> sources(int[] rows) {
    return Arrays.stream(rows).mapToObj(i -> data.sourceRows[i]).toList();
  }
}
