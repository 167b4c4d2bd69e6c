package org.iilasso.internal.model;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.function.DoubleFunction;
import java.util.stream.Stream;
import org.iilasso.Penalty;
import org.iilasso.Survival;
import org.iilasso.TuningRow;
import org.iilasso.internal.family.Wording;
import org.iilasso.internal.options.OptionParser;
import org.iilasso.internal.options.Settings;
import org.iilasso.internal.text.Text;
import org.iilasso.internal.text.TextTable;

/** The printed model. */
public final class ModelReport {

  static final int DIGITS = 4;

  /** Enough digits that typing the values in gives the same model. */
  private static final int EXACT_DIGITS = 12;

  private final Fitted fitted;
  private final Core core;
  private final Core.Method method;
  private final Wording words;

  private final StringBuilder text = new StringBuilder();

  private ModelReport(Fitted fitted) {
    this.fitted = fitted;
    core = fitted.core();
    method = core.method();
    words = fitted.family().wording();
  }

  public static String of(Fitted fitted) {
    return of(fitted, value -> Text.number(value, DIGITS));
  }

  /** Returns the report with coefficients in the given format. */
  public static String of(Fitted fitted, DoubleFunction<String> coefficient) {
    ModelReport report = new ModelReport(fitted);
    report.heading();
    List<SignalValue> signals = fitted.signals();
    if (signals != null) {
      report.text.append(new SignalText(fitted, signals));
    }
    for (int e = 0; e < fitted.core().equations().size(); e++) {
      report.text.append('\n').append(new EquationText(fitted, e, coefficient));
    }
    report.legend();
    report.survival();
    report.tuning();
    report.notes();
    return report.text.toString();
  }

  public static String summary(Fitted fitted) {
    ModelReport report = new ModelReport(fitted);
    Core core = fitted.core();
    TuningRow chosen = core.chosen();
    return report.title()
        + "; largest correlation "
        + Text.correlation(chosen.maxCorrelation())
        + "; "
        + report.parameters(3)
        + (core.method().folds() > 0
            ? "; cross-validated " + lossName(fitted) + " " + Text.number(chosen.loss(), DIGITS)
            : "")
        + (core.converged() ? "" : "; DID NOT CONVERGE");
  }

  public static String lossName(Fitted fitted) {
    return switch (fitted.core().method().cvLoss()) {
      case DEVIANCE -> fitted.family().wording().deviance();
      case ERROR -> "error rate";
      case AUC -> "1 - AUC";
      case MAE -> "absolute error";
    };
  }

  private String title() {
    String penalty =
        switch (method.penalty()) {
          case IILASSO -> "IILasso";
          case LASSO -> "Lasso";
          case MCP -> "MCP";
          case SCAD -> "SCAD";
          case ULASSO -> "Uncorrelated Lasso";
        };

    return String.format(
        Locale.ROOT,
        "%s %s regression: %,d of %s selected%s",
        penalty,
        words.kind(),
        core.chosen().size(),
        Text.count(core.attributes().size() - roles(), "attribute"),
        fitted.pools().isEmpty()
            ? ""
            : ", pooled into " + Text.count(fitted.pools().size(), "signal"));
  }

  /** Returns the number of attributes that are no predictors. */
  private int roles() {
    Settings settings = fitted.settings();
    return settings == null ? 0 : settings.roles().size();
  }

  private void survival() {
    Survival survival = fitted.survival();
    if (survival == null) {
      return;
    }
    boolean validated = !Double.isNaN(survival.concordance());
    text.append('\n');
    paragraph(
        Text.count(survival.events(), "event")
            + ". "
            + (validated
                ? "Cross-validated concordance "
                    + Text.number(survival.concordance(), 3)
                    + " (0.5 is chance). "
                : Double.isNaN(survival.trainingConcordance())
                    ? ""
                    : "Concordance on the training rows, which flatters the model, "
                        + Text.number(survival.trainingConcordance(), 3)
                        + ". ")
            + "A hazard ratio above 1 means earlier events. A prediction is the mean time free of"
            + " the event up to "
            + Text.brief(survival.horizon(), DIGITS)
            + ". A toolkit's own error figures, such as Weka's, ignore censoring; judge the model"
            + " by its concordance.");
  }

  private String strengthName() {
    return method.penalty() == Penalty.IILASSO ? "alpha" : "gamma";
  }

  private String parameters(int digits) {
    String lambda = "lambda " + Text.brief(core.chosen().lambda(), digits);
    return method.penalty() == Penalty.LASSO
        ? lambda
        : strengthName() + " " + Text.brief(core.chosen().strength(), digits) + ", " + lambda;
  }

  private void paragraph(String paragraph) {
    text.append(Text.paragraph(paragraph));
  }

  private void heading() {
    Object[] names =
        Stream.concat(
                Stream.of(core.target().name()),
                core.classes().stream().map(core.target().labels()::get))
            .map(Text::name)
            .toArray();
    String modelled = String.format(Locale.ROOT, words.modelled(), names);
    paragraph(title());
    paragraph(
        modelled
            + ", from "
            + Text.count(method.rows(), "row")
            + "."
            + (method.relaxed()
                ? " Relaxed: the selected features are refitted without penalty."
                : ""));
  }

  private void legend() {
    if (core.chosen().size() == 0) {
      return;
    }
    boolean standIns =
        fitted.pools().isEmpty()
            && core.equations().stream()
                .flatMap(equation -> equation.terms().stream())
                .anyMatch(term -> !term.standIns().isEmpty());
    text.append('\n');
    paragraph(
        "A coefficient is the effect of one unit, a standardised one that of one standard deviation"
            + " (SD)."
            + (standIns
                ? " Stand-ins are unselected features much like the selected one; the data may not"
                    + " tell them apart."
                : "")
            + (fitted.pools().isEmpty()
                ? ""
                : " A pooled signal is a weighted mean of alike features; read its coefficient, not"
                    + " theirs."));
  }

  private void tuning() {
    boolean validated = method.folds() > 0;
    text.append('\n');
    paragraph(
        validated
            ? "The best lambda for each "
                + strengthName()
                + ", by "
                + method.folds()
                + "-fold cross-validation:"
            : "Without cross-validation:");
    TextTable table = new TextTable();
    String loss = lossName(fitted);
    table.add(
        validated
            ? List.of(
                strengthName(),
                "lambda",
                loss,
                "std. error",
                "attributes",
                "largest correlation",
                "")
            : List.of(strengthName(), "lambda", "attributes", "largest correlation", ""));
    for (TuningRow row : core.tuning()) {
      List<String> cells =
          new ArrayList<>(
              List.of(
                  row.strength() > 0
                      ? Text.brief(row.strength(), DIGITS)
                      : method.penalty() == Penalty.IILASSO ? "0 (Lasso)" : "(Lasso)",
                  Text.number(row.lambda(), DIGITS)));
      if (validated) {
        cells.addAll(List.of(Text.number(row.loss(), DIGITS), Text.number(row.standardError(), 2)));
      }
      cells.addAll(
          List.of(
              Integer.toString(row.size()),
              Text.correlation(row.maxCorrelation()),
              row.chosen() ? "<- chosen" : ""));
      table.add(cells);
    }
    text.append(table).append('\n');
    String similarity =
        method.penalty() == Penalty.IILASSO
            ? ", similarity " + OptionParser.word(method.similarity())
            : "";
    if (validated) {
      paragraph("Rule " + OptionParser.word(method.selection()) + ": " + rule() + ".");
    }
    if (!fitted.pools().isEmpty()) {
      paragraph(
          "The chosen row is that of the pooled model"
              + (validated ? ", pooled inside each fold" : "")
              + "; the others, and the choice, are without pooling.");
    }
    paragraph("This model: " + parameters(EXACT_DIGITS) + similarity + ".");
  }

  private String rule() {
    return switch (method.selection()) {
      case INDEPENDENT ->
          "the least alike features, and then the fewest, within one standard error of the lowest "
              + lossName(fitted);
      case MIN -> "the lowest " + lossName(fitted);
      case ONE_SE ->
          "the largest lambda within one standard error of the lowest " + lossName(fitted);
    };
  }

  private void notes() {
    if (!core.notes().isEmpty()) {
      text.append("\nNotes:\n");
    }
    core.notes().forEach(note -> text.append("  - ").append(Text.wrap(note, "    ")).append('\n'));
  }
}
