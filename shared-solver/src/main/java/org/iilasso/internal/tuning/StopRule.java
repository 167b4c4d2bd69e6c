package org.iilasso.internal.tuning;

import org.iilasso.Option;
import org.iilasso.internal.path.Grid;
import org.iilasso.internal.path.Task;

/**
 * Decides where the path ends. It goes by the deviance, whatever loss chooses the model, since the
 * others are too coarse to show a trend.
 */
public final class StopRule {
  /** Why a path ended. */
  public enum Reason {
    /** It ran out of lambdas. */
    END,
    /** The training rows are fitted almost perfectly. */
    SATURATED,
    /** The classifier fits its training rows far better than held-out ones. */
    OVERCONFIDENT,
    /** Every curve of cross-validated loss has turned up or gone flat. */
    NO_GAIN,
    /** Every model has outgrown the size budget. */
    TOO_LARGE
  }

  /** A classifier is saturated once it leaves this share of the null deviance. */
  private static final double SATURATED_CLASSES = 1e-3;

  /** Numbers can be fitted far more closely than that, and still predict better. */
  private static final double SATURATED_NUMBERS = 1e-12;

  /**
   * Once the Lasso's deviance on its training rows is below this share of that on held-out ones,
   * smaller lambdas mostly inflate coefficients. Cross-validation can favour that by luck, when few
   * held-out rows are wrong.
   */
  private static final double OVERCONFIDENT = 0.2;

  /** A trend is judged over this factor in lambda. */
  private static final double WINDOW = 3;

  /**
   * A model can shrink again, so the path goes on until all have been too large over this factor in
   * lambda.
   */
  private static final double SIZE_WINDOW = 1.5;

  private final Search search;
  private final int[] best;
  private int lastWithinBudget;
  private Reason reason = Reason.END;

  StopRule(Search search) {
    this.search = search;
    best = new int[search.grid.strengths.length];
  }

  Reason reason() {
    return reason;
  }

  /** Takes each lambda in turn. */
  boolean endsAt(int t) {
    Grid grid = search.grid;
    boolean allDone = search.folds > 0 && grid.openEnded;
    for (int s = 0; s < best.length; s++) {
      boolean withinBudget = search.size(s, t) <= search.whole.task.maxSize();
      lastWithinBudget = withinBudget && s >= grid.firstCandidate ? t : lastWithinBudget;
      best[s] = search.deviance(s, t).mean() < search.deviance(s, best[s]).mean() ? t : best[s];
      allDone &= !withinBudget || hasTurnedUp(s, t) || isFlat(s, t);
    }
    if (grid.lambdas[t] * SIZE_WINDOW < grid.lambdas[lastWithinBudget] && grid.automatic) {
      reason = Reason.TOO_LARGE;
    } else if (grid.automatic && isSaturated(t)) {
      reason = Reason.SATURATED;
    } else if (isOverconfident(t)) {
      reason = Reason.OVERCONFIDENT;
    } else if (allDone && lastWithinBudget == t) {
      reason = Reason.NO_GAIN;
    }
    return reason != Reason.END;
  }

  private boolean isSaturated(int t) {
    double share = search.whole.task.response.hasClasses() ? SATURATED_CLASSES : SATURATED_NUMBERS;
    return search.solution(0, t).loss < share * search.solution(0, 0).loss;
  }

  /** A relaxed fit is confident at every lambda, so its deviance says nothing about the path. */
  private boolean isOverconfident(int t) {
    Task task = search.whole.task;
    return search.grid.openEnded
        && task.response.hasClasses()
        && !task.settings.isOn(Option.RELAX)
        && 2 * search.solution(0, t).loss < OVERCONFIDENT * search.deviance(0, t).mean();
  }

  private boolean hasTurnedUp(int s, int t) {
    Score lowest = search.deviance(s, best[s]);
    double rise = search.deviance(s, t).mean() - lowest.mean();
    double distance = search.grid.lambdas[best[s]] / search.grid.lambdas[t];
    return (distance > WINDOW && rise > lowest.standardError())
        || (distance > 1.3 && rise > 4 * lowest.standardError())
        || distance > WINDOW * WINDOW;
  }

  /** Beyond its usual end the path must gain more to go on. */
  private boolean isFlat(int s, int t) {
    int from = t;
    while (from > 0 && search.grid.lambdas[from] < WINDOW * search.grid.lambdas[t]) {
      from--;
    }
    Score now = search.deviance(s, t);
    double fall = search.deviance(s, from).mean() - now.mean();
    return t + 1 >= search.grid.usual
        ? best[s] < t || fall < 0.1 * now.standardError()
        : from > 0 && Math.abs(fall) < 0.01 * now.standardError();
  }
}
