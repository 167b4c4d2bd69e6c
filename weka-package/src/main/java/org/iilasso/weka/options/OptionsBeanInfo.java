package org.iilasso.weka.options;

import java.beans.BeanInfo;
import java.beans.IntrospectionException;
import java.beans.Introspector;
import java.beans.SimpleBeanInfo;

/**
 * Shows Weka's editor the properties that a scheme inherits from an interface, which Java 17's
 * introspection overlooks.
 */
public abstract class OptionsBeanInfo extends SimpleBeanInfo {
  private final Class<? extends PathOptions> options;

  protected OptionsBeanInfo(Class<? extends PathOptions> options) {
    this.options = options;
  }

  @Override
  public BeanInfo[] getAdditionalBeanInfo() {
    try {
      return new BeanInfo[] {
        Introspector.getBeanInfo(RoleOptions.class),
        Introspector.getBeanInfo(PathOptions.class),
        Introspector.getBeanInfo(options)
      };
    } catch (IntrospectionException e) {
      throw new IllegalStateException("Cannot list the options of " + options.getName(), e);
    }
  }
}
