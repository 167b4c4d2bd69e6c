package org.iilasso.weka.options;

import java.beans.BeanDescriptor;
import java.beans.BeanInfo;
import java.beans.IntrospectionException;
import java.beans.Introspector;
import java.beans.SimpleBeanInfo;
import org.iilasso.weka.editor.OptionsEditor;

/**
 * Names a scheme's editor, and lists the properties that it inherits from an interface, which Java
 * 17's introspection overlooks.
 */
public abstract class OptionsBeanInfo extends SimpleBeanInfo {
  private final Class<?> scheme;
  private final Class<? extends PathOptions> options;

  protected OptionsBeanInfo(Class<?> scheme, Class<? extends PathOptions> options) {
    this.scheme = scheme;
    this.options = options;
  }

  @Override
  public BeanDescriptor getBeanDescriptor() {
    return new BeanDescriptor(scheme, OptionsEditor.class);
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
