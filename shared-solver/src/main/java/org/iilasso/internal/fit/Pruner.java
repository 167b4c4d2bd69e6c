package org.iilasso.internal.fit;

import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.ConcurrentHashMap;
import org.iilasso.CvLoss;
import org.iilasso.Form;
import org.iilasso.Option;
import org.iilasso.internal.path.FitSpec;
import org.iilasso.internal.path.Refits;
import org.iilasso.internal.signals.Pruning;
import org.iilasso.internal.tuning.CrossValidation;
import org.iilasso.internal.tuning.GridPoint;
import org.iilasso.internal.tuning.Selector;
import org.jspecify.annotations.Nullable;

/** Prunes the tuned model, on all rows and inside each fold, and judges the result. */
final class Pruner {
  /** A gain is clear if it has so many standard errors. */
  private static final double BEYOND_CHANCE = 2;

  /** The deviance of guessing between two even classes. */
  private static final double COIN = 2 * Math.log(2);

  /** A pruned model whose loss is higher by so many standard errors is clearly worse. */
  private static final double CLEARLY = 3;

  /** Short of that, it may give up this share of what the tuned model gains over no model. */
  private static final double GIVEN_UP = 0.25;

  /**
   * Two real classes mostly differ in many weak features that support cannot find, so their pruned
   * model may be worse by only so many standard errors.
   */
  private static final double OF_TWO_CLASSES = 0.5;

  final Pruning pruning;
  private final Tuning tuning;
  private final Refitter refitter;
  private final GridPoint tuned;
  private final Map<Integer, List<Refits.Entry>> folds = new ConcurrentHashMap<>();
  private @Nullable GridPoint none;

  Pruner(Tuning tuning, Refitter refitter, GridPoint tuned) {
    this.tuning = tuning;
    this.refitter = refitter;
    this.tuned = tuned;
    pruning = new Pruning(tuning.whole, tuned.solution, tuning.resampling.clusters.rows());
  }

  /** Returns the model of up to so many of the best supported signals. */
  Choice within(int size) {
    return new Choice(
        refitter.first(size, tuned, pruning.ranked(), this::inFold), Form.PRUNED, false);
  }

  /** Returns the model of no signal. */
  GridPoint none() {
    if (none == null) {
      none = refitter.first(0, tuned, List.of(), fold -> List.of());
    }
    return none;
  }

  private List<Refits.Entry> inFold(int fold) {
    List<Refits.Entry> ranked = folds.get(fold);
    if (ranked == null) {
      CrossValidation validation = Objects.requireNonNull(tuning.validation);
      ranked =
          Pruning.ranked(
              validation.training(fold),
              validation.model(tuned, fold),
              tuning.resampling.clusters.rows());
      folds.put(fold, ranked);
    }
    return ranked;
  }

  /** Returns whether a pruned model predicts about as well as the tuned one. */
  boolean isAboutAsGood(GridPoint pruned) {
    CrossValidation validation = tuning.validation;
    return validation != null
        && pruned.score.mean() - tuned.score.mean() <= allowance(pruned, validation);
  }

  /**
   * Returns by how much a pruned model's loss may be higher. The folds favour the tuned model,
   * which they chose, and with fewer rows one of them may lose a signal that all the rows find. So
   * more than one standard error is allowed for a smaller model where little is at stake, provided
   * that the pruned model fits its own rows as well as the tuned one predicts.
   */
  double allowance(GridPoint pruned, CrossValidation validation) {
    if (pruned.size == none().size && pruned.size < tuned.size) {
      return chance(validation);
    }
    double error = validation.errorOfDifference(pruned, tuned);
    FitSpec spec = tuning.whole.spec;
    if (tuning.whole.classes.length == 2) {
      return OF_TWO_CLASSES * error;
    }
    double bar = Selector.bar(tuned.score, spec.settings.get(Option.CV_LOSS, CvLoss.class), spec);
    double usual = Math.min(error, bar - tuned.score.mean());
    return pruned.size < tuned.size && 2 * pruned.solution.loss <= tuned.deviance.mean()
        ? Math.max(
            usual, Math.min(CLEARLY * error, GIVEN_UP * (none().score.mean() - tuned.score.mean())))
        : usual;
  }

  /**
   * Returns what the search alone could have gained over no model. The best of p useless attributes
   * explains about 2 log(p) / n of n rows. Subjects count as n where the gain is not clear.
   */
  private double chance(CrossValidation validation) {
    double gain = none().score.mean() - tuned.score.mean();
    FitSpec spec = tuning.whole.spec;
    boolean hasOwnUnit =
        spec.response.family.hasFreeVariance()
            || spec.settings.get(Option.CV_LOSS, CvLoss.class) != CvLoss.DEVIANCE;
    int units =
        gain <= BEYOND_CHANCE * validation.errorOfDifference(none(), tuned)
            ? tuning.resampling.clusters.rows().count()
            : spec.data().rows();
    return 2
        * Math.log1p(spec.data().schema.attributes().size())
        / units
        * (hasOwnUnit ? none().score.mean() : COIN);
  }
}
