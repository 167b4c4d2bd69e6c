package weka.classifiers.functions;

import org.iilasso.weka.PathClassifier;
import org.iilasso.weka.options.IILassoOptions;
import org.iilasso.weka.options.OptionValues;

/**
 * The Independently Interpretable Lasso: linear, logistic, multinomial, Poisson or Cox regression
 * that selects few, nearly uncorrelated attributes.
 *
 * <pre>{@code
 * IILasso classifier = new IILasso();
 * classifier.buildClassifier(data);
 * System.out.println(classifier);
 * }</pre>
 */
public class IILasso extends PathClassifier implements IILassoOptions {
  private static final long serialVersionUID = 1L;

  /** Makes a classifier with the default options. */
  public IILasso() {
    super(OptionValues.forIILasso());
  }

  /** Returns the description that Weka's editor shows. */
  public String globalInfo() {
    return "Builds a small linear or logistic model whose attributes are nearly uncorrelated, so"
        + " that each coefficient can be read on its own. Where the Lasso selects several"
        + " near-copies of one signal, IILasso selects one and lists the others as its"
        + " stand-ins.\n\n"
        + "No option needs to be set: the size of the model is chosen by cross-validation"
        + " within the training data. Attributes are standardised, nominal ones become"
        + " indicators, and missing values are replaced by the mean or mode.\n\n"
        + "For more information see:\n\n"
        + getTechnicalInformation();
  }

  /** Runs the classifier from the command line. */
  public static void main(String[] arguments) {
    runClassifier(new IILasso(), arguments);
  }
}
