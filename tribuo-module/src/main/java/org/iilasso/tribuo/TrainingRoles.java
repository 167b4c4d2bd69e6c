package org.iilasso.tribuo;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Stream;
import org.iilasso.Attribute;
import org.iilasso.InvalidOptionException;
import org.iilasso.Options;
import org.iilasso.Role;
import org.tribuo.Dataset;
import org.tribuo.Example;
import org.tribuo.Feature;
import org.tribuo.ImmutableFeatureMap;
import org.tribuo.hash.HashedFeatureMap;

/**
 * Finds the features that the properties give a role, and lays them out for the solver. Attribute
 * indices stay feature ids: a field takes the id of its first feature, and its others are ignored.
 */
final class TrainingRoles {
  /** Each costs a pass over an example's features. */
  private static final int MOST_WATCHED = 20;

  private final ImmutableFeatureMap features;
  private final List<Attribute> attributes;
  private final Map<Integer, RoleColumn> columnAt = new LinkedHashMap<>();

  /** The columns that the solver reads, by the id that stands for each. */
  private final Map<Integer, RoleColumn> read = new LinkedHashMap<>();

  /** The ignored columns that the solver is shown, so that it can warn of a batch. */
  private final Map<Integer, RoleColumn> watched = new LinkedHashMap<>();

  private final List<String> ignored = new ArrayList<>();

  TrainingRoles(Dataset<?> dataset, ImmutableFeatureMap features, Options options) {
    this.features = features;
    attributes = new ArrayList<>(TrainingData.attributes(features));
    TableProvenance.behind(dataset.getProvenance()).stream()
        .flatMap(table -> table.coded().stream())
        .filter(name -> features.getID(name) >= 0 && !options.roles().containsKey(name))
        .forEach(TrainingRoles::refuseCodes);
    if (options.roles().isEmpty()) {
      return;
    }
    Set<String> names = namesBeforeHashing(dataset);
    for (Role role : Role.values()) {
      (role == Role.IGNORE ? options.ignore().stream() : Stream.of(options.get(role.option())))
          .filter(name -> !name.isEmpty())
          .forEach(name -> add(role, name, names));
    }
    if (features instanceof HashedFeatureMap) {
      requireOwnHashes(names);
    }
    read.values().forEach(column -> TransformCheck.requireUntouched(column, dataset));
  }

  private static void refuseCodes(String column) {
    throw new IllegalArgumentException(
        "The table's column '"
            + column
            + "' was loaded as the subject or as ignored, and so holds codes that cannot predict."
            + " Name it in the trainer's property subject or ignore.");
  }

  /** Hashing changes the domain, but leaves the names in the examples. */
  private Set<String> namesBeforeHashing(Dataset<?> dataset) {
    if (!(features instanceof HashedFeatureMap)) {
      return new TreeSet<>(features.keySet());
    }
    Set<String> names = new TreeSet<>();
    for (Example<?> example : dataset.getData()) {
      for (Feature feature : example) {
        names.add(feature.getName());
      }
    }
    names.removeIf(name -> features.getID(name) < 0);
    return names;
  }

  private void add(Role role, String name, Set<String> names) {
    RoleColumn column =
        RoleColumn.find(role, name, names)
            .orElseThrow(
                () ->
                    new InvalidOptionException(
                        role.option(),
                        name,
                        "no feature or field of the examples has that name, and an output cannot"
                            + " have a role"));
    List<Integer> ids = column.features().stream().map(features::getID).distinct().toList();
    for (int id : ids) {
      RoleColumn other = columnAt.put(id, column);
      if (other != null) {
        throw other.features().stream().anyMatch(column::has)
            ? new InvalidOptionException(
                role.option(),
                name,
                "that column is given for "
                    + other.role().option().flag()
                    + " too, and a column can have one role")
            : collision(column, other.name());
      }
    }
    if (role.isPrivate() && column.isField() && !(features instanceof HashedFeatureMap)) {
      FitLog.LOGGER.warning(
          "The examples have a feature for each value of '"
              + column.name()
              + "', so a saved model holds that text in its feature map. If it is private, load the"
              + " table with TableDataSource's rolesOf(trainer), or number the values.");
    }
    attributes.set(ids.get(0), column.attribute());
    if (role == Role.IGNORE) {
      ignored.add(column.name());
      if (watched.size() < MOST_WATCHED) {
        watched.put(ids.get(0), column);
      }
    } else {
      read.put(ids.get(0), column);
    }
    // The other features of a field are numbered, since their names could be those of patients.
    for (int id : ids.subList(1, ids.size())) {
      attributes.set(
          id, Attribute.numeric(RoleColumn.prefix(column.name()) + "(feature " + id + ")"));
      ignored.add(attributes.get(id).name());
    }
  }

  private void requireOwnHashes(Set<String> names) {
    for (String name : names) {
      RoleColumn column = columnAt.get(features.getID(name));
      if (column != null && !column.has(name)) {
        throw collision(column, name);
      }
    }
  }

  private static InvalidOptionException collision(RoleColumn column, String other) {
    return new InvalidOptionException(
        column.role().option(),
        column.name(),
        "hashing merges it with '" + other + "'; hash to more features");
  }

  /** Returns the solver's attribute for each feature id. */
  List<Attribute> attributes() {
    return List.copyOf(attributes);
  }

  /** Returns the ids of the features that are no predictors. */
  BitSet ids() {
    BitSet ids = new BitSet();
    columnAt.keySet().forEach(ids::set);
    return ids;
  }

  /** Returns the options with their roles named as the attributes are. */
  Options rename(Options options) {
    Options.Builder builder = options.toBuilder().ignore(ignored);
    read.values().forEach(column -> builder.set(column.role().option(), column.name()));
    return builder.build();
  }

  /** Returns by id the values that the solver reads of the example at an index. */
  Map<Integer, Double> values(Example<?> example, int index) {
    Map<Integer, Double> values = new HashMap<>();
    read.forEach((id, column) -> values.put(id, column.value(example, "Row " + (index + 1))));
    watched.forEach((id, column) -> values.put(id, column.valueOrGap(example)));
    return values;
  }
}
