package org.iilasso.tribuo;

import java.util.Collection;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.iilasso.Attribute;
import org.iilasso.Model;
import org.iilasso.Role;
import org.iilasso.Survival;
import org.tribuo.Example;
import org.tribuo.Feature;
import org.tribuo.ImmutableFeatureMap;
import org.tribuo.data.columnar.ColumnarFeature;

/**
 * The column that a role names: one feature, or a field that {@code RowProcessor} has spread over
 * the features {@code field@label}.
 *
 * <p>Tribuo leaves out both zeros and blank cells. Taking a blank for 0 would merge subjects,
 * censor events or shift predictions without a word, so an absent value is an error.
 *
 * @param name the name of the feature or the field
 * @param features the names of its features, from before any hashing
 * @param labels the sorted values of a field, other than a blank one
 */
record RoleColumn(
    Role role, String name, boolean isField, List<String> features, List<String> labels) {

  /** Looks for a feature of that name, then for a numeric field, then for any other field. */
  static Optional<RoleColumn> find(Role role, String name, Collection<String> features) {
    if (features.contains(name)) {
      return Optional.of(feature(role, name));
    }
    // Options lose the spaces around a name.
    Optional<String> padded = features.stream().filter(f -> f.strip().equals(name)).findFirst();
    if (padded.isPresent()) {
      return Optional.of(feature(role, padded.get()));
    }
    String prefix = prefix(name);
    List<String> members =
        features.stream().filter(f -> f.stripLeading().startsWith(prefix)).toList();
    List<String> labels =
        members.stream()
            .map(member -> label(member, prefix))
            .filter(label -> !label.isEmpty())
            .distinct()
            .sorted()
            .toList();
    if (members.size() == 1 && labels.equals(List.of("value"))) {
      return Optional.of(feature(role, members.get(0)));
    }
    return members.isEmpty()
        ? Optional.empty()
        : Optional.of(new RoleColumn(role, name, true, members, labels));
  }

  static RoleColumn feature(Role role, String name) {
    return new RoleColumn(role, name, false, List.of(name), List.of());
  }

  /**
   * Returns the column that gives a model's strata, with a feature for each stratum if it is a
   * field.
   */
  static Optional<RoleColumn> ofStrata(Model fit, ImmutableFeatureMap domain) {
    return fit.survival()
        .flatMap(Survival::strata)
        .map(
            strata -> {
              Attribute column = fit.attributes().get(strata.attribute());
              if (!column.isNominal()) {
                return feature(Role.STRATA, column.name());
              }
              // A label has lost the spaces around it, which its feature's name may have.
              String prefix = prefix(column.name());
              Map<String, String> names = new HashMap<>();
              domain.keySet().stream()
                  .filter(name -> name.stripLeading().startsWith(prefix))
                  .forEach(name -> names.put(label(name, prefix), name));
              List<String> features =
                  strata.values().stream()
                      .map(value -> column.labels().get(value.intValue()))
                      .map(label -> names.getOrDefault(label, prefix + label))
                      .toList();
              return new RoleColumn(Role.STRATA, column.name(), true, features, column.labels());
            });
  }

  /** Returns how the names of a field's features begin. */
  static String prefix(String field) {
    return field + ColumnarFeature.JOINER;
  }

  private static String label(String member, String prefix) {
    return member.stripLeading().substring(prefix.length()).strip();
  }

  /** Returns whether a feature is one of the column's. */
  boolean has(String feature) {
    if (!isField) {
      return feature.equals(name);
    }
    String stripped = feature.stripLeading();
    return stripped.startsWith(name) && stripped.startsWith(ColumnarFeature.JOINER, name.length());
  }

  /** Returns the column as the solver sees it. */
  Attribute attribute() {
    return isField
        ? Attribute.nominal(name, labels.isEmpty() ? List.of("") : labels)
        : Attribute.numeric(name);
  }

  /**
   * Returns an example's number, or the index of its label.
   *
   * @param who how an error about the example begins
   */
  double value(Example<?> example, String who) {
    Feature found = null;
    for (Feature feature : example) {
      if (has(feature.getName()) && (!isField || feature.getValue() != 0)) {
        if (found != null) {
          throw refusal(
              who + " has both '" + found.getName() + "' and '" + feature.getName() + "'",
              "it must have one value");
        }
        found = feature;
      }
    }
    if (found == null) {
      throw missing(who);
    }
    if (!isField) {
      return found.getValue();
    }
    if (found.getValue() != 1) {
      throw refusal(
          who + " has the value " + found.getValue() + " of '" + found.getName() + "'",
          "the features of a categorical field must be 0 or 1");
    }
    int index = Collections.binarySearch(labels, label(found.getName(), prefix(name)));
    if (index < 0) {
      throw label(found.getName(), prefix(name)).isEmpty()
          ? missing(who)
          : refusal(who + " has '" + found.getName() + "'", "no training example had that value");
    }
    return index;
  }

  /**
   * Returns the same for an ignored column, which may be absent or odd: NaN for a field, and else
   * 0.
   */
  double valueOrGap(Example<?> example) {
    for (Feature feature : example) {
      if (has(feature.getName()) && feature.getValue() != 0) {
        double value =
            isField
                ? Collections.binarySearch(labels, label(feature.getName(), prefix(name)))
                : feature.getValue();
        return Double.isInfinite(value) || (isField && value < 0) ? Double.NaN : value;
      }
    }
    return isField ? Double.NaN : 0;
  }

  private IllegalArgumentException missing(String who) {
    return refusal(
        who + " has no value",
        isField
            ? "fill it in, or remove the example"
            : "an absent feature with a role is not taken for 0, so add it even if it is 0");
  }

  private IllegalArgumentException refusal(String fault, String rule) {
    return new IllegalArgumentException(
        fault + " for the " + role.option().flag() + " '" + name + "'; " + rule + ".");
  }
}
