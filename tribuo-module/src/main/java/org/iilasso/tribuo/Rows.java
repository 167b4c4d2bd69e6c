package org.iilasso.tribuo;

import java.util.Arrays;
import java.util.Map;
import java.util.TreeMap;
import org.iilasso.Row;
import org.tribuo.Example;
import org.tribuo.Feature;
import org.tribuo.ImmutableFeatureMap;

/** Turns examples into the solver's rows. Tribuo's own vectors would refuse a missing value. */
final class Rows {
  /**
   * An example's values by feature id.
   *
   * @param known how many features of the domain the example has
   */
  record Converted(Row row, int known) {}

  private Rows() {}

  /** Leaves out unknown features, and sums those that share an id, as hashed features can. */
  static Converted convert(Example<?> example, ImmutableFeatureMap features) {
    int[] ids = new int[example.size()];
    double[] values = new double[ids.length];
    int count = 0;
    boolean ascending = true;
    for (Feature feature : example) {
      int id = features.getID(feature.getName());
      if (id >= 0) {
        ascending &= count == 0 || id > ids[count - 1];
        ids[count] = id;
        values[count++] = feature.getValue();
      }
    }
    if (!ascending) {
      count = sortAndSum(ids, values, count);
    }
    double[] kept = Arrays.copyOf(values, count);
    return new Converted(
        count == features.size() ? Row.dense(kept) : Row.sparse(Arrays.copyOf(ids, count), kept),
        count);
  }

  /** Works in place, and returns the number of distinct ids. */
  private static int sortAndSum(int[] ids, double[] values, int count) {
    Map<Integer, Double> sums = new TreeMap<>();
    for (int t = 0; t < count; t++) {
      sums.merge(ids[t], values[t], Double::sum);
    }
    int distinct = 0;
    for (Map.Entry<Integer, Double> sum : sums.entrySet()) {
      ids[distinct] = sum.getKey();
      values[distinct++] = sum.getValue();
    }
    return distinct;
  }
}
