package org.iilasso.internal.fit;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.iilasso.Option;
import org.iilasso.Toolkit;
import org.iilasso.internal.data.Schema;
import org.iilasso.internal.model.Text;
import org.iilasso.internal.path.Refined;
import org.iilasso.internal.path.Task;
import org.iilasso.internal.tuning.Choice;
import org.iilasso.internal.tuning.Folds;
import org.iilasso.internal.tuning.Search;
import org.iilasso.internal.tuning.StopRule;

/** What the user should know about how the fit went. */
final class FitNotes {
  private final Search search;
  private final Task task;
  private final Choice choice;
  private final Refined refined;
  private final Toolkit toolkit;
  private final List<String> notes = new ArrayList<>();

  private FitNotes(Search search, Choice choice, Refined refined, Toolkit toolkit) {
    this.toolkit = toolkit;
    this.search = search;
    this.choice = choice;
    this.refined = refined;
    task = search.whole.task;
  }

  static List<String> of(Search search, Choice choice, Refined refined, Toolkit toolkit) {
    FitNotes notes = new FitNotes(search, choice, refined, toolkit);
    if (search.whole.isConstant()) {
      return List.of(
          (notes.task.response.hasClasses()
                  ? "Only one class is present"
                  : "The target is constant")
              + ", so the model is the intercept alone.");
    }
    notes.convergence();
    notes.folds();
    notes.path();
    notes.unpenalised();
    return notes.notes;
  }

  private void convergence() {
    String advice =
        " Raise "
            + toolkit.name(Option.MAX_ITERATIONS)
            + " or "
            + toolkit.name(Option.TOLERANCE)
            + ".";
    if (refined.solution().violation > task.tolerance()) {
      notes.add(
          "Warning: the model did not converge. Its violation of stationarity is "
              + Text.number(refined.solution().violation / task.response.spread, 2)
              + ", above the tolerance."
              + advice);
    } else if (search.unconverged() > 0) {
      notes.add(
          "Warning: "
              + Text.count(search.unconverged(), "fit")
              + " along the path did not converge, though the chosen model did."
              + advice);
    }
  }

  private void folds() {
    int asked = task.settings.count(Option.FOLDS);
    if (search.folds == 0) {
      return;
    }
    if (search.folds < asked) {
      String cause =
          search.folds == task.table().rows()
              ? "there are only " + search.folds + " rows"
              : "the smaller classes have too few rows";
      notes.add(
          "Cross-validation used "
              + search.folds
              + " folds instead of "
              + asked
              + ", because "
              + cause
              + ".");
    }
    int[] sizes = Folds.classSizes(task.table());
    List<String> single =
        IntStream.range(0, sizes.length)
            .filter(c -> sizes[c] == 1)
            .mapToObj(task.table().target.labels()::get)
            .toList();
    if (!single.isEmpty()) {
      notes.add(
          "A single row has the class "
              + Text.some(single)
              + ". The fold that holds it out cannot learn that class, so the row is not scored.");
    }
  }

  private void path() {
    boolean atEnd = choice.lambda() == search.length() - 1;
    if (search.ending() == StopRule.Reason.SATURATED) {
      notes.add(
          "The path stopped at lambda "
              + Text.number(search.grid.userLambda(search.length() - 1), 3)
              + ", where the fit saturates: "
              + (task.response.hasClasses()
                  ? "the training classes are separable."
                  : "the training rows are fitted exactly."));
    } else if (search.ending() == StopRule.Reason.OVERCONFIDENT && atEnd) {
      notes.add(
          "The path stopped at this lambda, where the training classes are nearly separable;"
              + " smaller ones would give over-confident probabilities.");
    } else if (search.folds > 0
        && atEnd
        && search.length() > 1
        && !search.grid.openEnded
        && search.grid.lambdas[choice.lambda()] > 0) {
      notes.add(
          "The smallest lambda that was tried is the best, so a smaller one may be better still.");
    }
    if (refined.solution().features.length == 0) {
      String cause =
          search.whole.largestLambda() == 0
              ? "none is related to the target in a way that the options allow"
              : search.folds > 0
                  ? "none improved the cross-validated loss enough"
                  : "lambda is too large; the first enters below "
                      + Text.number(search.whole.largestLambda() * task.response.scale, 4);
      notes.add(
          "No attribute is selected, because "
              + (task.table().features() == 0 ? "there is none" : cause)
              + ". The model is the intercept alone.");
    }
  }

  private void unpenalised() {
    boolean relaxed = task.settings.isOn(Option.RELAX);
    if (refined.separable()) {
      notes.add(
          "Some training rows are separable by the selected attributes, so no unpenalised fit"
              + " exists. "
              + (relaxed
                  ? "The relaxed fit has a small ridge penalty to keep it finite."
                  : "The coefficients are finite, but their size means little."));
    } else if (search.grid.lambdas[choice.lambda()] == 0
        && search.whole.largestLambda() > 0
        && !isUnique()) {
      notes.add(
          "With lambda 0 the features are too many or too alike for a unique fit. This is one of"
              + " many that fit equally well.");
    }
  }

  /**
   * An unpenalised fit uses every independent feature, so it is unique if it uses all that vary,
   * bar the redundancy of indicators and of a softmax.
   */
  private boolean isUnique() {
    Schema schema = task.table().schema;
    long varying =
        IntStream.range(0, schema.features())
            .filter(j -> !task.storage.scaling().isConstant(j))
            .map(schema::attributeOf)
            .distinct()
            .count();
    return varying < task.table().rows()
        && (task.settings.isOn(Option.NON_NEGATIVE)
            || search.whole.size(refined.solution()) == varying);
  }
}
