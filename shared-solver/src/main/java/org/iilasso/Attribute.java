package org.iilasso;

import java.util.List;
import java.util.Objects;

/**
 * An input or the target of a data set.
 *
 * @param name the name that reports and options use
 * @param labels the labels of a nominal attribute, whose values are indices into them; empty for a
 *     numeric one
 */
public record Attribute(String name, List<String> labels) {
  /** Copies the labels. */
  public Attribute {
    Objects.requireNonNull(name, "name");
    labels = List.copyOf(labels);
  }

  /** Returns a numeric attribute. */
  public static Attribute numeric(String name) {
    return new Attribute(name, List.of());
  }

  /** Returns a nominal attribute. */
  public static Attribute nominal(String name, List<String> labels) {
    return new Attribute(name, labels);
  }

  /** Returns whether values are label indices. */
  public boolean isNominal() {
    return !labels.isEmpty();
  }
}
