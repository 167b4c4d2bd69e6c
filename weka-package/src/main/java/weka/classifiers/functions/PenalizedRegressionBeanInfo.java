package weka.classifiers.functions;

import org.iilasso.weka.options.BaselineOptions;
import org.iilasso.weka.options.OptionsBeanInfo;

/** Lists the options of {@link PenalizedRegression} for Weka's editor. */
public final class PenalizedRegressionBeanInfo extends OptionsBeanInfo {
  /** Is called by Java's introspection. */
  public PenalizedRegressionBeanInfo() {
    super(PenalizedRegression.class, BaselineOptions.class);
  }
}
