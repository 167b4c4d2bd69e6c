package org.iilasso.internal.report;

import java.util.List;
import java.util.stream.Collectors;
import org.iilasso.Form;
import org.iilasso.Option;
import org.iilasso.Penalty;
import org.iilasso.Prune;
import org.iilasso.Report;
import org.iilasso.TuningRow;
import org.iilasso.internal.model.Core;
import org.iilasso.internal.model.Fitted;
import org.iilasso.internal.options.OptionParser;
import org.iilasso.internal.options.Settings;
import org.iilasso.internal.text.Document;
import org.iilasso.internal.text.Text;

/** The part of the report that shows the models that were tried, and how one was chosen. */
final class TuningSection {
  /** Enough digits that typing the values in gives the same model. */
  private static final int EXACT_DIGITS = 12;

  private TuningSection() {}

  static void write(Document out, Fitted fitted) {
    Core core = fitted.core();
    Core.Method method = core.method();
    boolean validated = method.folds() > 0;
    out.section(Report.Topic.TUNING, "The models that were tried");
    out.paragraph(
        validated
            ? "The best lambda for each "
                + strengthName(core)
                + ", by "
                + method.folds()
                + "-fold cross-validation:"
            : "Without cross-validation:");
    out.table(
        List.of(
            Document.words(strengthName(core)),
            Document.numbers("lambda"),
            Document.numbers(ModelReport.lossName(fitted)),
            Document.numbers("std. error"),
            Document.numbers("attributes"),
            Document.numbers("largest correlation"),
            Document.words("")),
        core.tuning().stream().map(row -> cells(row, fitted.form(row), method)).toList());
    out.aside(
        validated
            ? "Rule " + OptionParser.word(method.selection()) + ": " + rule(fitted) + "."
            : "",
        forms(fitted),
        fitted.pools().isEmpty()
            ? ""
            : "The chosen row is that of the pooled model"
                + (validated ? ", pooled inside each fold" : "")
                + "; the others, and the choice, are without pooling.");
    out.paragraph("This model: " + recipe(fitted) + ".");
  }

  /** A refitted model has no alpha and lambda that would give it. */
  private static String recipe(Fitted fitted) {
    Core core = fitted.core();
    Core.Method method = core.method();
    if (fitted.form() == Form.REFITTED) {
      return "the first "
          + Text.count(core.chosen().size(), "attribute")
          + " of the Lasso's path, refitted. The same options and seed give it again";
    }
    return parameters(core, EXACT_DIGITS)
        + (method.penalty() == Penalty.IILASSO
            ? ", similarity " + OptionParser.word(method.similarity())
            : "")
        + (fitted.form() == Form.PRUNED ? ", prune yes" : "");
  }

  private static String forms(Fitted fitted) {
    List<Form> forms = fitted.sizes().forms();
    Settings settings = fitted.settings();
    if (forms.isEmpty() || settings == null || fitted.core().method().folds() == 0) {
      return "";
    }
    return "A "
        + forms.stream().map(OptionParser::word).collect(Collectors.joining(" or "))
        + " model is made anew inside each fold."
        + (settings.get(Option.PRUNE, Prune.class) == Prune.YES
            ? ""
            : forms.contains(Form.REFITTED) || !forms.contains(Form.PRUNED)
                ? " Under max-features, the form with the lowest loss is taken."
                : " It is taken if it predicts about as well as the rule's choice"
                    + (settings.count(Option.MAX_FEATURES) > 0
                        ? ", or has the lowest loss within max-features."
                        : "."));
  }

  private static List<String> cells(TuningRow row, Form form, Core.Method method) {
    boolean validated = method.folds() > 0;
    return List.of(
        form != Form.SHRUNK
            ? OptionParser.word(form)
            : row.strength() > 0
                ? Text.brief(row.strength(), ModelReport.DIGITS)
                : method.penalty() == Penalty.IILASSO ? "0 (Lasso)" : "(Lasso)",
        Text.number(row.lambda(), ModelReport.DIGITS),
        validated ? Text.number(row.loss(), ModelReport.DIGITS) : "",
        validated ? Text.number(row.standardError(), 2) : "",
        Integer.toString(row.size()),
        Text.correlation(row.maxCorrelation()),
        row.chosen() ? "<- chosen" : "");
  }

  private static String strengthName(Core core) {
    return core.method().penalty() == Penalty.IILASSO ? "alpha" : "gamma";
  }

  static String parameters(Core core, int digits) {
    String lambda = "lambda " + Text.brief(core.chosen().lambda(), digits);
    return core.method().penalty() == Penalty.LASSO
        ? lambda
        : strengthName(core) + " " + Text.brief(core.chosen().strength(), digits) + ", " + lambda;
  }

  private static String rule(Fitted fitted) {
    String lowest = "the lowest " + ModelReport.lossName(fitted);
    return switch (fitted.core().method().selection()) {
      // Release 1.0.0, which stored no settings, had another rule of this name.
      case INDEPENDENT ->
          (fitted.settings() == null
                  ? "the largest alpha"
                  : "the least alike features, and then the fewest,")
              + " within one standard error of "
              + lowest;
      case MIN -> lowest;
      case ONE_SE -> "the largest lambda within one standard error of " + lowest;
    };
  }
}
