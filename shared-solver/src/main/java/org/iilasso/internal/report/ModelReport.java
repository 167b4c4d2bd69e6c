package org.iilasso.internal.report;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.DoubleFunction;
import java.util.stream.Stream;
import org.iilasso.Form;
import org.iilasso.ModelKind;
import org.iilasso.Offset;
import org.iilasso.Option;
import org.iilasso.Penalty;
import org.iilasso.Report;
import org.iilasso.Role;
import org.iilasso.Survival;
import org.iilasso.TuningRow;
import org.iilasso.internal.family.Wording;
import org.iilasso.internal.model.Core;
import org.iilasso.internal.model.Fitted;
import org.iilasso.internal.model.SignalValue;
import org.iilasso.internal.options.OptionParser;
import org.iilasso.internal.options.Settings;
import org.iilasso.internal.performance.PerformanceValue;
import org.iilasso.internal.text.Document;
import org.iilasso.internal.text.Text;
import org.jspecify.annotations.Nullable;

/** The report of a model: its opening and its methods, and the order of the other sections. */
public final class ModelReport {
  static final int DIGITS = 4;

  private final Fitted fitted;
  private final Core core;
  private final Core.Method method;
  private final Wording words;

  private ModelReport(Fitted fitted) {
    this.fitted = fitted;
    core = fitted.core();
    method = core.method();
    words = fitted.family().wording();
  }

  public static Report of(Fitted fitted) {
    return of(fitted, value -> Text.number(value, DIGITS));
  }

  /** Returns the report with coefficients in the given format. */
  public static Report of(Fitted fitted, DoubleFunction<String> coefficient) {
    ModelReport report = new ModelReport(fitted);
    Document out = new Document("What predicts " + Text.name(fitted.core().target().name()));
    report.opening(out);
    out.notes(Report.Topic.WARNINGS, fitted.core().notes());
    List<SignalValue> signals = fitted.signals();
    if (signals != null) {
      SignalSection.write(out, fitted, signals);
      EffectSection.write(out, fitted, signals);
    }
    report.performance(out);
    EquationSection.write(out, fitted, coefficient);
    PanelSection.write(out, fitted);
    TuningSection.write(out, fitted);
    out.notes(Report.Topic.NOTES, fitted.core().notes());
    report.methods(out);
    return out;
  }

  public static String summary(Fitted fitted) {
    Core core = fitted.core();
    return headline(fitted)
        + "; largest correlation "
        + Text.correlation(core.chosen().maxCorrelation())
        + "; "
        + TuningSection.parameters(core, 3)
        + (fitted.form() == Form.SHRUNK ? "" : ", " + OptionParser.word(fitted.form()))
        + (core.method().folds() > 0
            ? "; cross-validated "
                + lossName(fitted)
                + " "
                + Text.number(core.chosen().loss(), DIGITS)
            : "")
        + (core.converged() ? "" : "; DID NOT CONVERGE");
  }

  /** Returns the kind and the size of a model. */
  public static String headline(Fitted fitted) {
    return new ModelReport(fitted).headline();
  }

  public static String lossName(Fitted fitted) {
    return switch (fitted.core().method().cvLoss()) {
      case DEVIANCE -> fitted.family().wording().deviance();
      case ERROR -> "error rate";
      case AUC -> "1 - AUC";
      case MAE -> "absolute error";
    };
  }

  public static String penaltyName(Penalty penalty) {
    return switch (penalty) {
      case IILASSO -> "IILasso";
      case LASSO -> "Lasso";
      case MCP, SCAD -> penalty.name();
      case ULASSO -> "Uncorrelated Lasso";
    };
  }

  private String headline() {
    return String.format(
        Locale.ROOT,
        "%s %s regression: %,d of %s selected%s",
        penaltyName(method.penalty()),
        words.kind(),
        core.chosen().size(),
        Text.count(core.attributes().size() - fitted.roles().size(), "attribute"),
        fitted.pools().isEmpty()
            ? ""
            : ", pooled into " + Text.count(fitted.pools().size(), "signal"));
  }

  private void opening(Document out) {
    Object[] names =
        Stream.concat(
                Stream.of(core.target().name()),
                core.classes().stream().map(core.target().labels()::get))
            .map(Text::name)
            .toArray();
    out.section(Report.Topic.OPENING, "");
    out.paragraph(headline());
    out.paragraph(
        String.format(Locale.ROOT, words.modelled(), names)
            + ", from "
            + Text.count(method.rows(), "row")
            + ".",
        events(),
        switch (fitted.transform()) {
          case NONE -> "";
          case LOG -> "Numeric predictors are taken as log2(x + 1).";
          case RANK -> "Numeric predictors are taken as their ranks, from 0 to 1.";
        },
        switch (fitted.form()) {
          case SHRUNK ->
              method.relaxed()
                  ? "Relaxed: the selected features are refitted without penalty."
                  : "";
          case REFITTED ->
              "Refitted: it has the most important attributes of a larger model, without the"
                  + " Lasso's penalty.";
          case PRUNED ->
              "Pruned: it has one "
                  + (fitted.pools().isEmpty() ? "feature" : "pool")
                  + " for "
                  + (hasLimit()
                      ? "each of the best supported signals, within max-features."
                      : "each signal that is more likely real than not.")
                  + (keepsAFiller() ? " For this it takes imputed values as true." : "");
        },
        core.chosen().size() == 0 ? emptyModel() : "");
    PerformanceValue performance = fitted.merits().performance();
    if (performance != null) {
      out.paragraph(
          PerformanceSection.gist(performance, "On held-out rows", !fitted.offsets().isEmpty()));
    }
    out.paragraph(
        accuracy(),
        performance == null ? "" : "That loss chose the model, and flatters it.",
        likeness());
  }

  /** Only missing values can make a pruned model keep a signal with little support. */
  private boolean keepsAFiller() {
    List<SignalValue> signals = fitted.signals();
    return signals != null
        && signals.stream().anyMatch(signal -> signal.isInModel() && signal.support() < 0.5);
  }

  private boolean hasLimit() {
    Settings settings = fitted.settings();
    return settings != null && settings.count(Option.MAX_FEATURES) > 0;
  }

  private String refit() {
    String prior =
        fitted.kind() == ModelKind.LINEAR
            ? "by least squares."
            : "under a weak normal prior on the standardised coefficients.";
    return switch (fitted.form()) {
      case SHRUNK -> method.relaxed() ? "The selected features were refitted without penalty." : "";
      case REFITTED -> "Its most important attributes were then refitted " + prior;
      case PRUNED ->
          "It was then pruned to the likeliest feature of each "
              + (hasLimit()
                  ? "of the best supported signals, within the limit on size"
                  : "signal with a support above 0.5")
              + ", and those were refitted "
              + prior;
    };
  }

  private String events() {
    Survival survival = fitted.survival();
    Settings settings = fitted.settings();
    if (survival == null) {
      return "";
    }
    return "It has "
        + Text.count(survival.events(), "event")
        + (survival.event().isEmpty() ? "" : " (" + Text.name(survival.event()) + ")")
        + ", and "
        + Text.count(method.rows() - survival.events(), "censored row")
        + "."
        + (settings != null && settings.isGiven(Option.ENTRY)
            ? " A row is at risk after its " + Text.quote(settings.text(Option.ENTRY)) + "."
            : "")
        + survival
            .strata()
            .map(
                strata ->
                    " Each value of "
                        + Text.quote(core.attributes().get(strata.attribute()).name())
                        + " has its own baseline hazard.")
            .orElse("");
  }

  private String emptyModel() {
    if (fitted.roles().containsValue(Role.STRATA) && fitted.offsets().isEmpty()) {
      return "It predicts the same for every row of a stratum.";
    }
    return fitted.offsets().stream().allMatch(Offset::isExposure)
        ? "It predicts the same " + (fitted.offsets().isEmpty() ? "" : "rate ") + "for every row."
        : "It predicts from the offset alone.";
  }

  /** Returns the Lasso's row, if it is another model than this. */
  private Optional<TuningRow> lasso() {
    return Optional.of(core.tuning().get(0)).filter(row -> !row.chosen());
  }

  private String accuracy() {
    if (method.folds() == 0) {
      return "It was not cross-validated, so this report does not show how well it predicts.";
    }
    return "Its cross-validated "
        + lossName(fitted)
        + " is "
        + Text.number(core.chosen().loss(), DIGITS)
        + lasso()
            .map(
                row ->
                    ", against "
                        + Text.number(row.loss(), DIGITS)
                        + " for the Lasso with "
                        + Text.count(row.size(), "attribute"))
            .orElse("")
        + ".";
  }

  private String likeness() {
    boolean pooled = !fitted.pools().isEmpty();
    if ((pooled ? fitted.pools().size() : core.chosen().size()) < 2) {
      return "";
    }
    return "The largest correlation between its "
        + (pooled ? "pooled signals" : "features")
        + (core.equations().size() > 1 ? " for one class" : "")
        + " is "
        + Text.correlation(core.chosen().maxCorrelation())
        + lasso()
            .map(row -> " (the Lasso's: " + Text.correlation(row.maxCorrelation()) + ")")
            .orElse("")
        + ".";
  }

  private void performance(Document out) {
    PerformanceValue performance = fitted.merits().performance();
    Survival survival = fitted.survival();
    if (performance != null || survival != null) {
      out.section(Report.Topic.PERFORMANCE, "How well it predicts");
    }
    if (performance != null) {
      out.paragraph("On rows that it was not trained on:");
      PerformanceSection.figures(out, performance, !fitted.offsets().isEmpty());
      out.aside(
          "These are cross-validated on "
              + Text.count(performance.rows(), "row")
              + ", and corrected for the model having been chosen on the same folds.",
          fitted.roles().containsValue(Role.SUBJECT)
              ? "The intervals count subjects, not rows, and are very wide with only a few."
              : "",
          PerformanceSection.sensitivity(performance));
      if (performance.classes().size() > 2) {
        PerformanceSection.confusion(out, performance);
      }
    }
    if (survival != null) {
      out.paragraph(
          concordance(survival),
          "A hazard ratio above 1 means earlier events. A prediction is the mean time free of the"
              + " event up to "
              + Text.brief(survival.horizon(), DIGITS)
              + (fitted.roles().containsValue(Role.ENTRY)
                  ? ", counted from time 0 and not from the row's entry"
                  : "")
              + ". A toolkit's own error figures, such as Weka's, ignore censoring; judge the model"
              + " by its concordance.");
    }
  }

  private static String concordance(Survival survival) {
    if (!Double.isNaN(survival.concordance())) {
      return "Cross-validated concordance "
          + Text.number(survival.concordance(), 3)
          + (survival.strata().isPresent() ? " within strata" : "")
          + " (0.5 is chance).";
    }
    return Double.isNaN(survival.trainingConcordance())
        ? ""
        : "Concordance on the training rows, which flatters the model, "
            + Text.number(survival.trainingConcordance(), 3)
            + ".";
  }

  private void methods(Document out) {
    String penalty =
        switch (method.penalty()) {
          case IILASSO -> "Independently Interpretable Lasso (Takada, Suzuki and Fujisawa, 2018)";
          case MCP -> "minimax concave penalty";
          case SCAD -> "smoothly clipped absolute deviation penalty";
          case LASSO, ULASSO -> penaltyName(method.penalty());
        };
    boolean validated = method.folds() > 0;
    Settings settings = fitted.settings();
    out.section(Report.Topic.METHODS, "Methods");
    out.paragraph(
        "A "
            + words.kind()
            + " regression of "
            + Text.name(core.target().name())
            + " was fitted with the "
            + penalty
            + ".",
        switch (fitted.transform()) {
          case NONE -> "";
          case LOG -> "Numeric predictors were taken as log2(x + 1).";
          case RANK ->
              "Numeric predictors were replaced by their ranks among the training rows, inside each"
                  + " fold too.";
        },
        "Predictors were standardised, labels became indicators, and any missing value was replaced"
            + " by the training mean or mode.",
        "The model has "
            + TuningSection.parameters(core, DIGITS + 2)
            + (fitted.form() == Form.REFITTED
                ? ", where the Lasso's path first has enough attributes"
                : validated ? chosen(settings) + " by cross-validated " + lossName(fitted) : "")
            + ".",
        settings == null || !validated ? "" : "The seed was " + settings.text(Option.SEED) + ".",
        refit(),
        fitted.pools().isEmpty()
            ? ""
            : "Each selected feature was then pooled with features like it, as a weighted mean.",
        validated
            ? "The cross-validated loss also chose the model, so it is somewhat optimistic"
                + (fitted.merits().performance() == null
                    ? "; nested cross-validation gives a fair figure."
                    : ". The figures with intervals are corrected for that by the bootstrap of"
                        + " Tsamardinos, Greasidou and Borboudakis (Machine Learning, 2018).")
            : "");
    out.aside(
        "M. Takada, T. Suzuki and H. Fujisawa, \"Independently Interpretable Lasso: A New"
            + " Regularizer for Sparse Regression with Uncorrelated Variables\", AISTATS 2018.");
  }

  private static String chosen(@Nullable Settings settings) {
    return settings != null && settings.list(Option.LAMBDA).length == 1
        ? ", of which lambda was given and the other chosen"
        : ", chosen";
  }
}
