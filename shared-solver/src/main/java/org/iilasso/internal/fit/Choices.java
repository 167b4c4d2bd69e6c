package org.iilasso.internal.fit;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.iilasso.Form;
import org.iilasso.Option;
import org.iilasso.Prune;
import org.iilasso.internal.options.Settings;
import org.iilasso.internal.path.Refined;
import org.iilasso.internal.path.TrainingFold;
import org.iilasso.internal.state.Solution;
import org.iilasso.internal.tuning.CrossValidation;
import org.iilasso.internal.tuning.GridPoint;
import org.iilasso.internal.tuning.Selector;
import org.jspecify.annotations.Nullable;

/**
 * Gives the best model of at most any size: shrunk, refitted or pruned. A fit under a limit and the
 * table of smaller panels both ask here, and so agree.
 */
final class Choices {
  /** The model that the rule of selection takes from the paths. */
  final Choice tuned;

  final @Nullable Pruner pruner;

  /** The pruned model, if it is a row of the tuning table. */
  final @Nullable Choice pruned;

  private final Choice unlimited;
  private final Tuning tuning;
  private final Settings settings;
  private final boolean mustPrune;
  private final Refitter refitter;
  private final Map<GridPoint, Choice> refined = new HashMap<>();
  private final Map<Integer, Optional<Choice>> atLimit = new HashMap<>();

  Choices(Tuning tuning) {
    this.tuning = tuning;
    settings = tuning.whole.spec.settings;
    mustPrune = settings.get(Option.PRUNE, Prune.class) == Prune.YES;
    refitter = new Refitter(tuning);
    Choice exact = exact(tuning.choice);
    // A feature on the very edge of selection can appear in the refined model alone.
    tuned =
        exact.point().isAllowed()
            ? exact
            : new Choice(tuning.choice, Form.SHRUNK, exact.separable());
    pruner = settings.offersPruning() ? new Pruner(tuning, refitter, tuned.point()) : null;
    // Where nothing is selected and nothing is found, the two models are one.
    pruned =
        pruner != null && (mustPrune || pruner.pruning.hasSignals())
            ? pruner.within(Integer.MAX_VALUE)
            : null;
    unlimited =
        pruner != null && pruned != null && (mustPrune || pruner.isAboutAsGood(pruned.point()))
            ? pruned
            : tuned;
  }

  private Choice exact(GridPoint point) {
    return refined.computeIfAbsent(
        point,
        loose -> {
          Refined result = tuning.refine(loose);
          return new Choice(loose.with(result.solution()), Form.SHRUNK, result.separable());
        });
  }

  /** Returns nothing if every model has more attributes. */
  Optional<Choice> within(int size) {
    if (unlimited.point().size <= size) {
      return Optional.of(unlimited);
    }
    // The smaller panels compete too, so that a larger limit never gives a higher loss.
    return IntStream.concat(
            Panels.sizes()
                .filter(smaller -> smaller < size && !mustPrune && settings.refitsPanels()),
            IntStream.of(size))
        .mapToObj(limit -> atLimit.computeIfAbsent(limit, this::bestAt))
        .flatMap(Optional::stream)
        .min(Comparator.comparingDouble(choice -> choice.point().score.mean()));
  }

  private Optional<Choice> bestAt(int size) {
    List<Choice> rivals = new ArrayList<>();
    if (pruner != null && pruned != null) {
      rivals.add(pruner.within(size));
    }
    if (!mustPrune && settings.refitsPanels() && tuning.validation != null) {
      rivals.add(firstOfTheLasso(size, tuning.validation));
    }
    rivals.removeIf(rival -> rival.point().size > size);
    while (!mustPrune) {
      GridPoint shrunk =
          Selector.choose(
                  tuning.paths, tuning.grid, tuning.whole.spec, point -> isAllowed(point, size))
              .orElse(null);
      if (shrunk == null
          || rivals.stream().anyMatch(rival -> rival.point().score.mean() < shrunk.score.mean())) {
        break;
      }
      if (!settings.refitsPanels()) {
        return Optional.of(new Choice(shrunk, Form.SHRUNK, false));
      }
      if (exact(shrunk).point().isAllowed(size)) {
        return Optional.of(exact(shrunk));
      }
    }
    return rivals.stream().min(Comparator.comparingDouble(rival -> rival.point().score.mean()));
  }

  /** A point is out once its refined model has turned out too large. */
  private boolean isAllowed(GridPoint point, int size) {
    Choice exact = refined.get(point);
    return point.isAllowed(size) && (exact == null || exact.point().isAllowed(size));
  }

  /**
   * Refits the first attributes that the Lasso's path takes up. A refit gains nothing from a larger
   * alpha, which prefers an unlike feature to a strong one.
   */
  private Choice firstOfTheLasso(int size, CrossValidation validation) {
    GridPoint source = firstWith(size, tuning.whole, point -> point.solution);
    return new Choice(
        refitter.first(
            size,
            source,
            refitter.whole.ranked(source.solution),
            k ->
                refitter.whole.ranked(
                    validation.model(
                        firstWith(
                            size, validation.training(k), point -> validation.model(point, k)),
                        k))),
        Form.REFITTED,
        false);
  }

  private GridPoint firstWith(int size, TrainingFold rows, Function<GridPoint, Solution> model) {
    List<GridPoint> lasso = tuning.paths.curves().get(0);
    return lasso.stream()
        .filter(point -> rows.size(model.apply(point)) >= size)
        .findFirst()
        .orElse(lasso.get(lasso.size() - 1));
  }
}
