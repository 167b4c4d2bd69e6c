package org.iilasso.weka.editor;

import java.beans.IntrospectionException;
import java.beans.Introspector;
import java.beans.PropertyDescriptor;
import java.io.File;
import java.lang.reflect.Method;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import weka.core.OptionMetadata;
import weka.core.SelectedTag;

/** One bean property of a scheme. */
record Property(Object scheme, PropertyDescriptor descriptor) {
  private static final Set<Class<?>> TYPES =
      Set.of(String.class, int.class, double.class, boolean.class, File.class, SelectedTag.class);

  /** Returns those that a user sets. */
  static List<Property> of(Object scheme) {
    try {
      return Arrays.stream(Introspector.getBeanInfo(scheme.getClass()).getPropertyDescriptors())
          .filter(each -> each.getReadMethod() != null && each.getWriteMethod() != null)
          .filter(each -> TYPES.contains(each.getPropertyType()))
          .map(each -> new Property(scheme, each))
          .toList();
    } catch (IntrospectionException e) {
      throw new IllegalStateException("Cannot list the options of " + scheme.getClass(), e);
    }
  }

  String name() {
    return descriptor.getName();
  }

  Object get() {
    return call(descriptor.getReadMethod(), scheme);
  }

  void set(Object value) {
    call(descriptor.getWriteMethod(), scheme, value);
  }

  String text() {
    return text(get());
  }

  private static String text(Object value) {
    return value instanceof SelectedTag tag ? tag.getSelectedTag().getReadable() : value.toString();
  }

  /** Returns whether a new scheme has the same value. */
  boolean isDefault() {
    try {
      Object fresh = scheme.getClass().getConstructor().newInstance();
      return text().equals(text(call(descriptor.getReadMethod(), fresh)));
    } catch (ReflectiveOperationException e) {
      return false;
    }
  }

  /** Weka's schemes give their help in an annotation, or by a method that is named for it. */
  String help() {
    OptionMetadata metadata = descriptor.getReadMethod().getAnnotation(OptionMetadata.class);
    try {
      return metadata != null
          ? metadata.description()
          : call(scheme.getClass().getMethod(name() + "TipText"), scheme).toString();
    } catch (NoSuchMethodException e) {
      return "";
    }
  }

  private static Object call(Method method, Object target, Object... arguments) {
    try {
      return method.invoke(target, arguments);
    } catch (ReflectiveOperationException e) {
      throw e.getCause() instanceof IllegalArgumentException refusal
          ? refusal
          : new IllegalStateException(e);
    }
  }
}
