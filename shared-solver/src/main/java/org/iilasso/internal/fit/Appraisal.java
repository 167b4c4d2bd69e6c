package org.iilasso.internal.fit;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.iilasso.Scatter;
import org.iilasso.Signal;
import org.iilasso.internal.data.Observations;
import org.iilasso.internal.family.ModelFamily;
import org.iilasso.internal.model.Merits;
import org.iilasso.internal.model.SignalValue;
import org.iilasso.internal.path.TrainingFold;
import org.iilasso.internal.performance.Judge;
import org.iilasso.internal.performance.Margins;
import org.iilasso.internal.performance.PerformanceValue;
import org.iilasso.internal.performance.ScatterValue;
import org.iilasso.internal.performance.Truth;
import org.iilasso.internal.tuning.CrossValidation;
import org.iilasso.internal.tuning.GridPoint;
import org.jspecify.annotations.Nullable;

/** Judges the fitted model by the held-out predictions that tuning has made. */
final class Appraisal {
  private static final int MOST_SCATTERS = 20;

  /**
   * A model that the rows could have chosen.
   *
   * @param bonus by how much its loss may be higher than another's, if the rule prefers it
   */
  private record Rival(GridPoint point, double bonus) {}

  private Appraisal() {}

  static Merits of(
      Tuning tuning, Choices choices, GridPoint fitted, @Nullable List<SignalValue> signals) {
    TrainingFold whole = tuning.whole;
    List<Scatter> scatters =
        signals == null ? List.of() : scatters(whole.spec.original().data(), signals);
    CrossValidation validation = tuning.validation;
    if (validation == null) {
      return new Merits(null, Margins.NONE, scatters);
    }
    Truth truth =
        new Truth(
            whole.spec.data(),
            whole.spec.response.family,
            whole.classes,
            tuning.resampling.splits,
            validation.batches);
    Judge judge =
        fitted.size == 0
            ? Judge.ofNothing(truth)
            : judge(
                truth,
                rivals(tuning, choices, fitted, !scatters.isEmpty(), validation),
                validation);
    PerformanceValue performance = judge.performance();
    return new Merits(performance, judge.margins(performance), scatters);
  }

  private static Judge judge(Truth truth, List<Rival> models, CrossValidation validation) {
    return Judge.ofChoice(
        truth,
        models.stream().map(rival -> rival.point.score.byBatch(rival.bonus)).toList(),
        m -> truth.forecast(fold -> validation.heldOut(models.get(m).point, fold)));
  }

  /**
   * Returns the fitted model, and then those that could have been chosen, as far as their folds'
   * models are at hand.
   */
  private static List<Rival> rivals(
      Tuning tuning,
      Choices choices,
      GridPoint fitted,
      boolean isSupported,
      CrossValidation validation) {
    List<Rival> rivals = new ArrayList<>();
    if (choices.pruner != null && choices.pruned != null) {
      // A well-supported signal stays in the pruned model, whatever the folds say.
      for (GridPoint pruned :
          isSupported
              ? List.of(choices.pruned.point())
              : List.of(choices.pruner.none(), choices.pruned.point())) {
        rivals.add(new Rival(pruned, choices.pruner.allowance(pruned, validation)));
      }
    }
    tuning.paths.curves().stream()
        .skip(tuning.grid.firstCandidate)
        .flatMap(List::stream)
        .forEach(point -> rivals.add(new Rival(point, 0)));
    rivals.removeIf(
        rival -> !rival.point.keepsFolds() || !rival.point.isAllowed(tuning.whole.spec.maxSize()));
    rivals.add(0, new Rival(fitted, 0));
    return rivals;
  }

  private static List<Scatter> scatters(Observations data, List<SignalValue> signals) {
    return signals.stream()
        .filter(Signal::isSupported)
        .limit(MOST_SCATTERS)
        .map(signal -> signal.candidates().get(0).attribute())
        .map(
            a ->
                ScatterValue.of(
                    data.study.attributes.get(a),
                    data.values(Arrays.binarySearch(data.study.predictors, a)),
                    data.target,
                    ModelFamily.targets(data)))
        .toList();
  }
}
