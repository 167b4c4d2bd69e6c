package org.iilasso.tribuo;

import java.util.Collection;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.tribuo.Feature;
import org.tribuo.Output;
import org.tribuo.impl.ArrayExample;

/** A row of a table. Unlike Tribuo's own examples, it may enter a dataset with missing values. */
final class TableExample<T extends Output<T>> extends ArrayExample<T> {
  private static final long serialVersionUID = 1L;

  /** All features of its table, of which those that it lacks are 0; unknown once deserialised. */
  private final transient @Nullable Set<String> tableFeatures;

  TableExample(T output, String[] names, double[] values, Set<String> tableFeatures) {
    super(output, names, values);
    this.tableFeatures = tableFeatures;
  }

  /** Allows NaN, and as Tribuo does refuses an example with no feature or with one twice. */
  @Override
  public boolean validateExample() {
    String previous = null;
    for (Feature feature : this) {
      if (feature.getName().equals(previous)) {
        return false;
      }
      previous = feature.getName();
    }
    return previous != null;
  }

  /** Refuses features that its table says nothing about, which a model would take for 0. */
  void require(Collection<String> features) {
    for (String feature : features) {
      if (tableFeatures != null && !tableFeatures.contains(feature) && lookup(feature) == null) {
        throw new IllegalArgumentException(
            "The model uses the feature '"
                + feature
                + "', which the example's table does not give. Load that table with"
                + " loadFor(model).");
      }
    }
  }
}
