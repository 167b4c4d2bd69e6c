package org.iilasso.tribuo;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.iilasso.Attribute;
import org.iilasso.Row;
import org.tribuo.Example;
import org.tribuo.Feature;
import org.tribuo.ImmutableFeatureMap;
import org.tribuo.hash.HashedFeatureMap;

/** Turns examples into the solver's rows. Tribuo's own vectors would refuse a missing value. */
final class Rows {
  /**
   * An example's values by feature id.
   *
   * @param known how many predictors of the domain the example has
   */
  record Converted(Row row, int known) {}

  private final ImmutableFeatureMap features;
  private final BitSet roles;

  /** The names by id; none in a hashed domain, whose names are not those in examples. */
  private final String[] names;

  /** In a hashed domain, how the features of each field with a role begin. */
  private final List<String> rolePrefixes;

  /**
   * Takes the solver's attribute for each feature id, of which the nominal ones stand for fields,
   * and the ids that have a role.
   */
  Rows(ImmutableFeatureMap features, List<Attribute> attributes, BitSet roles) {
    this.features = features;
    this.roles = roles;
    boolean hashed = features instanceof HashedFeatureMap;
    names =
        IntStream.range(0, hashed ? 0 : features.size())
            .mapToObj(id -> features.get(id).getName())
            .toArray(String[]::new);
    rolePrefixes =
        attributes.stream()
            .filter(attribute -> hashed && attribute.isNominal())
            .map(field -> RoleColumn.prefix(field.name()))
            .toList();
  }

  /**
   * Leaves out unknown features, and sums those that share an id, as hashed features can.
   *
   * @param roleValues the values by id that take the place of the features with a role
   */
  Converted convert(Example<?> example, Map<Integer, Double> roleValues) {
    int[] ids = new int[example.size() + roleValues.size()];
    double[] values = new double[ids.length];
    int count = 0;
    int last = -1;
    boolean ascending = true;
    for (Feature feature : example) {
      int id = id(feature.getName(), last + 1);
      if (id >= 0) {
        ascending &= id > last;
        last = id;
        if (!roles.get(id)) {
          ids[count] = id;
          values[count++] = feature.getValue();
        }
      }
    }
    if (!ascending) {
      count = sortAndSum(ids, values, count);
    }
    int known = count;
    for (Map.Entry<Integer, Double> role : roleValues.entrySet()) {
      insert(ids, values, count++, role.getKey(), role.getValue());
    }
    double[] kept = count == values.length ? values : Arrays.copyOf(values, count);
    return new Converted(
        count == features.size() ? Row.dense(kept) : Row.sparse(Arrays.copyOf(ids, count), kept),
        known);
  }

  /** Examples and ids are both sorted by name, so a dense example needs no look-up. */
  private int id(String name, int likely) {
    if (likely < names.length && names[likely].equals(name)) {
      return likely;
    }
    for (String prefix : rolePrefixes) {
      // The hash of a new subject could be that of a predictor.
      if (name.stripLeading().startsWith(prefix)) {
        return -1;
      }
    }
    return features.getID(name);
  }

  private static void insert(int[] ids, double[] values, int count, int id, double value) {
    int at = -Arrays.binarySearch(ids, 0, count, id) - 1;
    System.arraycopy(ids, at, ids, at + 1, count - at);
    System.arraycopy(values, at, values, at + 1, count - at);
    ids[at] = id;
    values[at] = value;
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
