package weka.classifiers.functions;

import org.iilasso.weka.PathClassifier;
import org.iilasso.weka.options.BaselineOptions;
import org.iilasso.weka.options.OptionValues;

/**
 * The Lasso, MCP, SCAD and the Uncorrelated Lasso: the baselines of the IILasso paper, on the same
 * solver, tuning and report as {@link IILasso}.
 */
public class PenalizedRegression extends PathClassifier implements BaselineOptions {
  private static final long serialVersionUID = 1L;

  /** Makes a Lasso that keeps the model with the lowest cross-validated loss. */
  public PenalizedRegression() {
    super(OptionValues.forBaselines());
  }

  /** Returns the description that Weka's editor shows. */
  public String globalInfo() {
    return "Builds a sparse linear or logistic model with the Lasso, MCP, SCAD or Uncorrelated"
        + " Lasso penalty. The strength of the penalty is chosen by cross-validation within"
        + " the training data.\n\n"
        + "These are the methods that IILasso is compared with in:\n\n"
        + getTechnicalInformation();
  }

  /** Runs the classifier from the command line. */
  public static void main(String[] arguments) {
    runClassifier(new PenalizedRegression(), arguments);
  }
}
