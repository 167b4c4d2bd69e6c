package org.iilasso.internal.tuning;

import java.util.List;
import java.util.stream.IntStream;
import org.iilasso.Option;
import org.iilasso.Selection;
import org.iilasso.internal.options.Settings;

/**
 * One point of the grid.
 *
 * @param strength the index of its strength
 * @param lambda the index of its lambda
 */
public record Choice(int strength, int lambda) {
  /** A loss must be lower by this share to beat a simpler model's. */
  private static final double TIE = 1e-9;

  /** Applies the selection rule to the models within the size budget. */
  public static Choice of(Search search) {
    List<Choice> bests =
        IntStream.range(search.grid.firstCandidate, search.grid.strengths.length)
            .mapToObj(s -> bestAt(search, s))
            .filter(choice -> choice.isAllowed(search))
            .toList();
    Settings settings = search.whole.task.settings;
    if (bests.isEmpty()) {
      throw settings.invalid(
          Option.MAX_FEATURES,
          "every model at the given lambda has more attributes; raise lambda, or leave it at auto");
    }
    if (search.folds == 0) {
      return bests.get(bests.size() - 1);
    }
    double lowest = bests.stream().mapToDouble(choice -> choice.loss(search)).min().orElseThrow();
    Choice min = last(bests, search, lowest * (1 + TIE));
    double bar = min.loss(search) + search.score(min.strength, min.lambda).standardError();
    return switch (settings.get(Option.SELECT, Selection.class)) {
      case MIN -> min;
      case INDEPENDENT -> last(bests, search, bar);
      case ONE_SE ->
          IntStream.rangeClosed(0, min.lambda)
              .mapToObj(t -> new Choice(min.strength, t))
              .filter(choice -> choice.isAllowed(search) && choice.loss(search) <= bar)
              .findFirst()
              .orElse(min);
    };
  }

  /**
   * Returns the best allowed lambda of one strength, or without cross-validation the last; the
   * first if none is allowed.
   */
  public static Choice bestAt(Search search, int strength) {
    Choice best = new Choice(strength, 0);
    for (int t = 1; t < search.length(); t++) {
      Choice next = new Choice(strength, t);
      boolean better =
          search.folds == 0
              || !best.isAllowed(search)
              || next.loss(search) < best.loss(search) * (1 - TIE);
      best = better && next.isAllowed(search) ? next : best;
    }
    return best;
  }

  private static Choice last(List<Choice> choices, Search search, double bar) {
    return choices.stream()
        .filter(choice -> choice.loss(search) <= Math.max(bar, 0))
        .reduce((first, second) -> second)
        .orElseThrow();
  }

  private boolean isAllowed(Search search) {
    return search.size(strength, lambda) <= search.whole.task.maxSize();
  }

  private double loss(Search search) {
    return Math.max(0, search.score(strength, lambda).mean());
  }
}
