package org.iilasso.internal.data;

import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import org.iilasso.Attribute;

/**
 * How attributes become features. A numeric attribute is one feature, a nominal one with two labels
 * is an indicator of the second, and any other nominal one has an indicator for each label.
 */
public final class Schema {
  private final List<Attribute> attributes;
  private final int[] firstFeature;
  private final int[] attributeOf;
  private final int[] multiLabel;
  private final boolean numeric;

  public Schema(List<Attribute> attributes) {
    this.attributes = List.copyOf(attributes);
    int count = attributes.size();
    firstFeature = new int[count + 1];
    Set<String> names = new HashSet<>(2 * count);
    boolean anyNominal = false;
    for (int a = 0; a < count; a++) {
      Attribute attribute = this.attributes.get(a);
      if (!names.add(attribute.name())) {
        throw new IllegalArgumentException("Two attributes are named '" + attribute.name() + "'.");
      }
      int labels = attribute.labels().size();
      anyNominal |= labels > 0;
      firstFeature[a + 1] = firstFeature[a] + (labels > 2 ? labels : 1);
    }
    numeric = !anyNominal;
    attributeOf = new int[firstFeature[count]];
    for (int a = 0; a < count; a++) {
      Arrays.fill(attributeOf, firstFeature[a], firstFeature[a + 1], a);
    }
    multiLabel = IntStream.range(0, numeric ? 0 : count).filter(a -> width(a) > 1).toArray();
  }

  public List<Attribute> attributes() {
    return attributes;
  }

  public int features() {
    return attributeOf.length;
  }

  public int attributeOf(int feature) {
    return attributeOf[feature];
  }

  public int firstFeature(int attribute) {
    return firstFeature[attribute];
  }

  public IntStream featuresOf(int attribute) {
    return IntStream.range(firstFeature[attribute], firstFeature[attribute + 1]);
  }

  /** Returns the name of an attribute's only feature, or else its own. */
  public String attributeName(int attribute) {
    return width(attribute) == 1 ? name(firstFeature[attribute]) : attributes.get(attribute).name();
  }

  /** Returns the number of features of an attribute. */
  public int width(int attribute) {
    return firstFeature[attribute + 1] - firstFeature[attribute];
  }

  /** Returns the label that a feature indicates, or -1 for a numeric one. */
  public int labelOf(int feature) {
    int attribute = attributeOf[feature];
    int labels = numeric ? 0 : attributes.get(attribute).labels().size();
    return labels > 2 ? feature - firstFeature[attribute] : labels - 1;
  }

  public String name(int feature) {
    Attribute attribute = attributes.get(attributeOf[feature]);
    return attribute.isNominal()
        ? attribute.name() + "=" + attribute.labels().get(labelOf(feature))
        : attribute.name();
  }

  /** Compares two features by name, the tie-break that column order cannot change. */
  public int compare(int a, int b) {
    return name(a).compareTo(name(b));
  }

  /** Returns the features that each name covers: an attribute's name covers all of its own. */
  public Map<String, int[]> featuresByName() {
    Map<String, int[]> byName = new HashMap<>();
    for (int j = 0; j < features(); j++) {
      byName.put(name(j), new int[] {j});
    }
    for (int a = 0; a < attributes.size(); a++) {
      byName.put(attributes.get(a).name(), featuresOf(a).toArray());
    }
    return byName;
  }

  /** Returns whether every attribute is numeric, so that features are attributes. */
  public boolean isNumeric() {
    return numeric;
  }

  /** Returns the attributes that have several features, in ascending order. */
  public int[] multiLabelAttributes() {
    return multiLabel;
  }
}
