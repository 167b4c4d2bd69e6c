package org.iilasso.weka.page;

import static java.util.stream.Collectors.joining;

import java.util.ArrayList;
import java.util.List;
import org.iilasso.Equation;
import org.iilasso.Model;
import org.iilasso.Offset;
import org.iilasso.Term;
import org.iilasso.weka.export.Provenance;
import org.iilasso.weka.page.Html.Heading;
import org.iilasso.weka.plot.Captions;

/** The selected features of each equation, with their coefficients and stand-ins. */
final class FeatureSection implements Section {
  private static final int DIGITS = 4;
  private static final List<Heading> HEADINGS =
      List.of(
          new Heading("Feature", false),
          new Heading("Per unit", true),
          new Heading("Per standard deviation", true),
          new Heading("Stand-ins (correlation)", false));

  @Override
  public void write(Html html, Model model, Provenance provenance) {
    html.element("h2", "Selected features");
    for (Equation equation : model.equations()) {
      html.element("h3", "Effects on " + outcome(model, equation));
      List<List<String>> rows = new ArrayList<>();
      for (Term term : equation.terms()) {
        rows.add(
            List.of(
                term.name(),
                Captions.number(term.coefficient(), DIGITS),
                Captions.number(term.standardised(), DIGITS),
                term.standIns().stream()
                    .map(other -> other.name() + " (" + correlation(other.correlation()) + ")")
                    .collect(joining(", "))));
      }
      if (!rows.isEmpty()) {
        html.table(HEADINGS, rows);
      }
      if (model.survival().isEmpty()) {
        html.element(
            "p", "The intercept is " + Captions.number(equation.intercept(), DIGITS) + ".");
      }
    }
    for (Offset offset : model.offsets()) {
      html.element(
          "p",
          (offset.isExposure() ? "The logarithm of the exposure " : "The offset ")
              + offset.name()
              + " is added with coefficient 1.");
    }
    html.element(
        "p class=aside",
        "Each effect holds the other selected features fixed, and shows association, not cause. A"
            + " stand-in was not selected, but is so like its feature that the data can hardly tell"
            + " them apart.");
  }

  /** Near-copies get more digits, so that they do not pass for exact ones. */
  static String correlation(double value) {
    return Math.abs(value) < 0.995 ? Captions.correlation(value) : Captions.number(value, DIGITS);
  }

  private static String outcome(Model model, Equation equation) {
    String target = model.target().name();
    return switch (model.link()) {
      case IDENTITY -> target;
      case LOG ->
          model.survival().isPresent()
              ? "the logarithm of the hazard"
              : "the logarithm of " + target;
      case LOGIT -> "the log-odds that " + target + " is " + equation.name();
      case SOFTMAX -> "the score for " + target + " being " + equation.name();
    };
  }
}
