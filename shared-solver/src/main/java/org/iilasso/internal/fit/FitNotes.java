package org.iilasso.internal.fit;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.stream.IntStream;
import org.iilasso.Form;
import org.iilasso.Link;
import org.iilasso.Note;
import org.iilasso.Option;
import org.iilasso.Penalty;
import org.iilasso.Prune;
import org.iilasso.Selection;
import org.iilasso.Similarity;
import org.iilasso.Toolkit;
import org.iilasso.internal.data.Observations;
import org.iilasso.internal.data.Schema;
import org.iilasso.internal.model.SignalValue;
import org.iilasso.internal.options.Settings;
import org.iilasso.internal.path.FitSpec;
import org.iilasso.internal.path.Grid;
import org.iilasso.internal.text.Text;
import org.iilasso.internal.tuning.Ending;
import org.iilasso.internal.tuning.GridPoint;
import org.iilasso.internal.tuning.Paths;
import org.iilasso.internal.tuning.Scout;
import org.jspecify.annotations.Nullable;

/** What the user should know about how the fit went. */
final class FitNotes {
  /** A lambda within this factor of the last is near the end of the path. */
  private static final double NEAR_END = 1.5;

  /** Features correlated more than this cannot be read one by one. */
  private static final double ALIKE = 0.9;

  /**
   * A target is told to be a proportion if this share of its predictions is over a margin outside 0
   * to 1.
   */
  private static final double OUTSIDE = 0.02;

  private static final double MARGIN = 0.001;

  private final Tuning tuning;
  private final FitSpec spec;
  private final Grid grid;
  private final Paths paths;
  private final GridPoint chosen;
  private final Toolkit toolkit;
  private final Notes notes;

  private FitNotes(Notes notes, Tuning tuning, GridPoint chosen) {
    this.notes = notes;
    this.tuning = tuning;
    this.chosen = chosen;
    toolkit = tuning.whole.spec.data().origin.toolkit();
    spec = tuning.whole.spec;
    grid = tuning.grid;
    paths = tuning.paths;
  }

  static void write(
      Notes notes, Tuning tuning, Choice choice, @Nullable List<SignalValue> signals) {
    GridPoint chosen = choice.point();
    FitNotes writer = new FitNotes(notes, tuning, chosen);
    if (tuning.whole.isConstant()) {
      notes.inform(
          Note.Kind.TARGET,
          tuning.whole.family.wording().constant() + ", so the model " + writer.nullModel() + ".");
      return;
    }
    writer.convergence();
    boolean isShrunk = choice.form() == Form.SHRUNK;
    if (isShrunk && writer.paths.folds() > 0) {
      writer.keptTogether();
    }
    if (isShrunk) {
      writer.ending();
    }
    if (chosen.size == 0) {
      writer.empty(choice.form());
    }
    if (isShrunk) {
      writer.unpenalised(choice.separable());
    }
    writer.proportion();
    if (signals != null) {
      writer.unweighed(signals.stream().filter(SignalValue::isInModel).count());
    }
  }

  private void convergence() {
    String advice =
        notes.count(Note.Kind.LEAKAGE) > 0
            ? " A predictor that gives the answer away has that effect."
            : " Raise "
                + toolkit.name(Option.MAX_ITERATIONS)
                + " or "
                + toolkit.name(Option.TOLERANCE)
                + ".";
    if (chosen.solution.violation > spec.tolerance()) {
      notes.warn(
          Note.Kind.CONVERGENCE,
          "the model did not converge. Its violation of stationarity is "
              + Text.number(chosen.solution.violation / spec.response.spread, 2)
              + ", above the tolerance."
              + advice);
    } else if (paths.unconverged() > 0) {
      notes.warn(
          Note.Kind.CONVERGENCE,
          Text.count(paths.unconverged(), "fit")
              + " along the path did not converge, though the chosen model did."
              + advice);
    }
  }

  /** Speaks only where the fit set out to part correlated features, and had a choice. */
  private void keptTogether() {
    Settings settings = spec.settings;
    boolean tried =
        settings.penalty() == Penalty.IILASSO
            && settings.similarity() == Similarity.RATIO
            && settings.get(Option.SELECT, Selection.class) == Selection.INDEPENDENT
            && grid.strengths.length - grid.firstCandidate > 1;
    if (tried && chosen.correlations().largest() > ALIKE) {
      List<String> pair =
          chosen
              .correlations()
              .closest()
              .mapToObj(spec.data().schema::name)
              .sorted()
              .map(Text::quote)
              .toList();
      notes.advise(
          Note.Kind.SELECTION,
          String.join(" and ", pair)
              + " are correlated "
              + Text.correlation(chosen.correlations().largest())
              + ", but had to stay together: no alpha gave a model as small, with clearly less"
              + " alike features, that predicts about as well. Read their coefficients jointly, or"
              + " part such pairs with "
              + toolkit.name(Option.MAX_CORRELATION)
              + ".");
    }
  }

  private void ending() {
    int last = paths.lastLambda();
    boolean near =
        grid.lambdas[chosen.lambda] <= NEAR_END * grid.lambdas[last] || chosen.lambda == last;
    if (last == 0 || grid.lambdas[last] == 0 || !(near || paths.ending() == Ending.SATURATED)) {
      return;
    }
    String stopped = "The path stopped at lambda " + lambda(last);
    switch (paths.ending()) {
      case SATURATED ->
          notes.inform(
              Note.Kind.SELECTION,
              stopped
                  + ", where the fit saturates: "
                  + tuning.whole.family.wording().perfectFit()
                  + ".");
      case OVERCONFIDENT ->
          notes.inform(
              Note.Kind.SELECTION,
              stopped + ", where " + tuning.whole.family.wording().overconfident() + ".");
      case NO_GAIN ->
          notes.inform(
              Note.Kind.SELECTION,
              stopped
                  + ", where the cross-validated loss had stopped falling"
                  + (deepest() > last
                      ? "; the Lasso found no gain down to " + lambda(deepest())
                      : "")
                  + ".");
      case BEYOND_LIMITS ->
          notes.inform(
              Note.Kind.SELECTION, stopped + ", where every model had outgrown " + limits() + ".");
      case LAST_LAMBDA -> {
        if (paths.folds() > 0) {
          notes.inform(
              Note.Kind.SELECTION,
              stopped
                  + ", the smallest "
                  + (grid.openEnded
                      ? "that an automatic path tries"
                      : "that "
                          + toolkit.name(grid.automatic ? Option.LAMBDA_MIN_RATIO : Option.LAMBDA)
                          + " allows")
                  + ". The chosen one is at or near it, so a smaller one may be better still.");
        }
      }
    }
  }

  private void proportion() {
    Observations data = spec.data();
    if (tuning.whole.family.link() != Link.IDENTITY
        || Arrays.stream(data.targets).anyMatch(y -> y < 0 || y > 1)
        || Arrays.stream(data.targets).allMatch(y -> y == 0 || y == 1)) {
      return;
    }
    double[] scores = tuning.whole.scores(chosen.solution, tuning.whole.design.training());
    double[] offsets = data.study.offsets;
    long outside =
        IntStream.range(0, scores.length)
            .mapToDouble(
                i ->
                    spec.response.centre
                        + spec.response.scale * scores[i]
                        + (offsets.length > 0 ? offsets[i] : 0))
            .filter(value -> value < -MARGIN || value > 1 + MARGIN)
            .count();
    if (outside >= Math.max(2, OUTSIDE * scores.length)) {
      notes.advise(
          Note.Kind.TARGET,
          "The target "
              + Text.quote(data.target.name())
              + " lies between 0 and 1, but "
              + Text.percent((double) outside / scores.length)
              + " of the predictions for the training rows are outside that range. If it is a"
              + " proportion, predict its logit, log(y / (1 - y)), instead.");
    }
  }

  private void empty(Form form) {
    String cause;
    if (spec.data().features() == 0) {
      cause = "there is none";
    } else if (tuning.whole.largestLambda() == 0) {
      cause = "none is correlated with the target in a way that the options allow";
    } else if (form == Form.PRUNED) {
      cause =
          "no signal is more likely real than not"
              + (spec.data().isComplete() ? "" : " if imputed values are taken as true")
              + (spec.settings.get(Option.PRUNE, Prune.class) == Prune.YES
                  ? ""
                  : ", and no larger model predicted held-out rows clearly better");
    } else if (paths.folds() == 0) {
      cause =
          "lambda is too large; the first enters below "
              + Text.number(tuning.whole.largestLambda() * spec.response.scale, 4);
    } else {
      cause =
          "no model that was tried"
              + (limits().isEmpty() ? "" : " within " + limits())
              + ", down to lambda "
              + lambda(paths.lastLambda())
              + ", predicted held-out rows clearly better than "
              + (tuning.whole.family.hasIntercept() ? "the intercept" : "the baseline")
              + (deepest() > paths.lastLambda()
                      && Objects.requireNonNull(paths.scout()).goal().size == 0
                  ? ", nor did the Lasso down to " + lambda(deepest())
                  : "");
    }
    notes.inform(
        Note.Kind.SELECTION,
        "No attribute is selected, because " + cause + ". The model " + nullModel() + ".");
  }

  private String nullModel() {
    return "is the "
        + (tuning.whole.family.hasIntercept() ? "intercept" : "baseline")
        + (spec.data().study.offsets.length > 0 ? " and the offset" : "")
        + " alone";
  }

  private void unweighed(long signals) {
    long left =
        Arrays.stream(chosen.solution.features)
                .filter(j -> spec.constraints.factor(j) > 0)
                .map(spec.data().schema::attributeOf)
                .distinct()
                .count()
            - signals;
    if (left > 0) {
      notes.inform(
          Note.Kind.SUPPORT,
          "Support was not worked out for the "
              + Text.count(left, "least important attribute")
              + ": the selected features are too many to weigh, or the independent rows too few.");
    }
  }

  private int deepest() {
    Scout scout = paths.scout();
    return scout == null ? 0 : scout.last().lambda;
  }

  private String lambda(int index) {
    return Text.number(grid.userLambda(index), 3);
  }

  private String limits() {
    List<String> names = new ArrayList<>();
    if (spec.settings.count(Option.MAX_FEATURES) > 0) {
      names.add(toolkit.name(Option.MAX_FEATURES));
    }
    if (spec.settings.number(Option.MAX_CORRELATION) < 1) {
      names.add(toolkit.name(Option.MAX_CORRELATION));
    }
    return String.join(" or ", names);
  }

  private void unpenalised(boolean separable) {
    if (separable) {
      notes.advise(
          Note.Kind.SELECTION,
          tuning.whole.family.wording().separable()
              + ", so no unpenalised fit exists. "
              + (spec.settings.isOn(Option.RELAX)
                  ? "The relaxed fit has a small ridge penalty to keep it finite."
                  : "The coefficients are finite, but their size means little."));
    } else if (grid.lambdas[chosen.lambda] == 0
        && tuning.whole.largestLambda() > 0
        && !isUnique()) {
      notes.advise(
          Note.Kind.SELECTION,
          "With lambda 0 the features are too many or too alike for a unique fit. This is one of"
              + " many that fit equally well.");
    }
  }

  /**
   * An unpenalised fit uses every independent feature, so it is unique if it uses all that vary,
   * bar the redundancy of indicators and of a softmax.
   */
  private boolean isUnique() {
    Schema schema = spec.data().schema;
    long varying =
        IntStream.range(0, schema.features())
            .filter(j -> !spec.sample.scaling().isConstant(j))
            .map(schema::attributeOf)
            .distinct()
            .count();
    return varying < spec.data().rows()
        && (spec.settings.isOn(Option.NON_NEGATIVE) || chosen.size == varying);
  }
}
