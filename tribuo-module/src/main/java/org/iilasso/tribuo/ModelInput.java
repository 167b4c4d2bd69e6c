package org.iilasso.tribuo;

import java.util.BitSet;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.iilasso.Model;
import org.iilasso.Survival;
import org.tribuo.Example;
import org.tribuo.ImmutableFeatureMap;
import org.tribuo.hash.HashedFeatureMap;

/**
 * Reads an example for prediction: its predictors, offsets and stratum, and no other feature with a
 * role.
 */
final class ModelInput {
  private final ImmutableFeatureMap features;

  /** The columns with a role that a prediction reads, by id. */
  private final Map<Integer, RoleColumn> needed = new HashMap<>();

  private final int firstPredictor;
  private final Rows rows;

  /** The features that a prediction reads; none in a hashed domain, whose names no example has. */
  private final List<String> active;

  /** Takes any one of a model's fits, which all have the same roles. */
  ModelInput(ImmutableFeatureMap features, Model fit, Collection<List<String>> activeFeatures) {
    this.features = features;
    active =
        features instanceof HashedFeatureMap
            ? List.of()
            : activeFeatures.stream().flatMap(List::stream).distinct().toList();
    fit.offsets()
        .forEach(
            offset ->
                needed.put(offset.attribute(), RoleColumn.feature(offset.role(), offset.name())));
    fit.survival()
        .flatMap(Survival::strata)
        .ifPresent(
            strata ->
                needed.put(strata.attribute(), RoleColumn.ofStrata(fit, features).orElseThrow()));
    BitSet roles = roles(fit);
    firstPredictor = roles.nextClearBit(0);
    rows = new Rows(features, fit.attributes(), roles);
  }

  /** Returns the ids of the features that were no predictors of a fit. */
  static BitSet roles(Model fit) {
    BitSet roles = new BitSet();
    fit.roles().keySet().forEach(roles::set);
    return roles;
  }

  /** Returns the name of a feature without a role, if there is one. */
  Optional<String> anyPredictor() {
    return firstPredictor < features.size()
        ? Optional.of(features.get(firstPredictor).getName())
        : Optional.empty();
  }

  /** Refuses an example without predictors, whose features are most likely misnamed. */
  Rows.Converted read(Example<?> example) {
    if (example instanceof TableExample<?> row) {
      row.require(active);
    }
    Map<Integer, Double> values = new HashMap<>();
    needed.forEach((id, column) -> values.put(id, column.value(example, "The example")));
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
