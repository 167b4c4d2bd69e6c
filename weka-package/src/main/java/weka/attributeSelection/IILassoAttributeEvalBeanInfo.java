package weka.attributeSelection;

import org.iilasso.weka.options.IILassoOptions;
import org.iilasso.weka.options.OptionsBeanInfo;

/** Lists the options of {@link IILassoAttributeEval} for Weka's editor. */
public final class IILassoAttributeEvalBeanInfo extends OptionsBeanInfo {
  /** Is called by Java's introspection. */
  public IILassoAttributeEvalBeanInfo() {
    super(IILassoAttributeEval.class, IILassoOptions.class);
  }
}
