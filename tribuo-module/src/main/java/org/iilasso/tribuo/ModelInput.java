package org.iilasso.tribuo;

import java.util.BitSet;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import org.iilasso.Attribute;
import org.iilasso.Model;
import org.iilasso.Offset;
import org.iilasso.Option;
import org.tribuo.Example;
import org.tribuo.ImmutableFeatureMap;

/**
 * Reads an example for prediction: its predictors and offsets, and no other feature with a role.
 */
final class ModelInput {
  private final ImmutableFeatureMap features;
  private final List<Offset> offsets;
  private final int firstPredictor;
  private final Rows rows;

  /** Takes any one of a model's fits, which all have the same roles. */
  ModelInput(ImmutableFeatureMap features, Model fit) {
    this.features = features;
    offsets = fit.offsets();
    BitSet roles = roles(fit);
    firstPredictor = roles.nextClearBit(0);
    rows = new Rows(features, fit.attributes(), roles);
  }

  /** Returns the ids of the features that were no predictors of a fit. */
  static BitSet roles(Model fit) {
    Set<String> names = new HashSet<>();
    fit.options()
        .ifPresent(
            options -> {
              names.addAll(options.ignore());
              TrainingRoles.SINGLE.stream()
                  .map(options::get)
                  .filter(name -> !name.isEmpty())
                  .forEach(names::add);
            });
    List<Attribute> attributes = fit.attributes();
    BitSet roles = new BitSet();
    IntStream.range(0, attributes.size())
        .filter(id -> attributes.get(id).isNominal() || names.contains(attributes.get(id).name()))
        .forEach(roles::set);
    // A name that the options hold without its spaces.
    names.removeAll(Set.copyOf(roles.stream().mapToObj(id -> attributes.get(id).name()).toList()));
    IntStream.range(0, attributes.size())
        .filter(id -> names.remove(attributes.get(id).name().strip()))
        .forEach(roles::set);
    fit.offsets().forEach(offset -> roles.set(offset.attribute()));
    return roles;
  }

  /** Refuses an example without predictors, whose features are most likely misnamed. */
  Rows.Converted read(Example<?> example) {
    Map<Integer, Double> values = new HashMap<>();
    for (Offset offset : offsets) {
      Option role = offset.isExposure() ? Option.EXPOSURE : Option.OFFSET;
      values.put(
          offset.attribute(),
          RoleColumn.feature(role, offset.name()).value(example, "The example"));
    }
    Rows.Converted converted = rows.convert(example, values);
    if (converted.known() == 0 && firstPredictor < features.size()) {
      throw new IllegalArgumentException(
          "The example has no feature of the training data, which has names such as '"
              + features.get(firstPredictor).getName()
              + "'. Features with a role do not count.");
    }
    return converted;
  }
}
