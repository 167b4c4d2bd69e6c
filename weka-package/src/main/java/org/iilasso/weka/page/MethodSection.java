package org.iilasso.weka.page;

import org.iilasso.Model;
import org.iilasso.Penalty;
import org.iilasso.weka.Release;
import org.iilasso.weka.export.Provenance;
import org.iilasso.weka.plot.Captions;

/** A methods paragraph, with what it takes to repeat the fit. */
final class MethodSection implements Section {
  private static final int DIGITS = 6;

  @Override
  public void write(Html html, Model model, Provenance provenance) {
    boolean validated = !Double.isNaN(model.cvLoss());
    html.element("h2", "Methods")
        .element(
            "p",
            "A "
                + kind(model)
                + " regression of "
                + model.target().name()
                + " was fitted with "
                + penalty(model)
                + ", using IILasso "
                + Release.version()
                + ". Predictors were standardised, labels became indicators, and any missing value"
                + " was replaced by the training mean or mode. The model has "
                + parameters(model)
                + (validated ? ", chosen by cross-validated " + model.cvLossName() : "")
                + ". The seed was "
                + provenance.seed()
                + "."
                + (validated
                    ? " The cross-validated loss also chose the model, so it is somewhat"
                        + " optimistic; nested cross-validation gives a fair figure."
                    : "")
                + " This repeats the fit, with all other options at their defaults:")
        .element("pre", provenance.recipe())
        .element(
            "p class=aside",
            "M. Takada, T. Suzuki and H. Fujisawa, “Independently Interpretable Lasso: A New"
                + " Regularizer for Sparse Regression with Uncorrelated Variables”, AISTATS 2018.");
  }

  private static String kind(Model model) {
    return switch (model.link()) {
      case IDENTITY -> "linear";
      case LOG -> model.survival().isPresent() ? "Cox" : "Poisson";
      case LOGIT -> "logistic";
      case SOFTMAX -> "multinomial";
    };
  }

  private static String penalty(Model model) {
    return switch (model.penalty()) {
      case IILASSO -> "the Independently Interpretable Lasso (Takada, Suzuki and Fujisawa, 2018)";
      case LASSO -> "the Lasso";
      case MCP -> "the minimax concave penalty";
      case SCAD -> "the smoothly clipped absolute deviation penalty";
      case ULASSO -> "the Uncorrelated Lasso";
    };
  }

  private static String parameters(Model model) {
    String lambda = "lambda " + Captions.number(model.lambda(), DIGITS);
    if (model.penalty() == Penalty.IILASSO) {
      return "alpha " + Captions.number(model.alpha(), DIGITS) + " and " + lambda;
    }
    return model.gamma() == 0
        ? lambda
        : "gamma " + Captions.number(model.gamma(), DIGITS) + " and " + lambda;
  }
}
