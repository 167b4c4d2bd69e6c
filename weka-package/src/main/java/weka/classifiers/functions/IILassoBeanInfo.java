package weka.classifiers.functions;

import org.iilasso.weka.options.IILassoOptions;
import org.iilasso.weka.options.OptionsBeanInfo;

/** Lists the options of {@link IILasso} for Weka's editor. */
public final class IILassoBeanInfo extends OptionsBeanInfo {
  /** Is called by Java's introspection. */
  public IILassoBeanInfo() {
    super(IILasso.class, IILassoOptions.class);
  }
}
