package org.iilasso.tribuo;

import java.util.List;
import java.util.stream.IntStream;
import org.iilasso.Attribute;
import org.iilasso.Options;
import org.iilasso.tables.TableColumn;
import org.tribuo.Dataset;
import org.tribuo.Example;
import org.tribuo.ImmutableFeatureMap;
import org.tribuo.Output;

/** A Tribuo dataset as the solver takes it, converted a row at a time so that no copy is held. */
final class TrainingData<T extends Output<T>> {
  private final List<Example<T>> examples;
  private final ImmutableFeatureMap features;
  private final List<Attribute> attributes;
  private final TrainingRoles roles;
  private final Rows rows;
  private final boolean targetIsDate;

  /** Takes the options for their roles. */
  TrainingData(Dataset<T> dataset, Options options) {
    // The list, unlike the iterator, keeps its order when the dataset is set to shuffle.
    examples = dataset.getData();
    if (examples.isEmpty() || dataset.getOutputInfo().size() == 0) {
      throw new IllegalArgumentException(
          "There is nothing to learn from: the dataset has no example with a known output.");
    }
    features = dataset.getFeatureIDMap();
    roles = new TrainingRoles(dataset, features, options);
    attributes = roles.attributes();
    targetIsDate =
        TableProvenance.behind(dataset.getProvenance())
            .filter(table -> table.columns().get(0).unit().equals(TableColumn.DATE))
            .isPresent();
    rows = new Rows(features, attributes, roles.ids());
  }

  /** Returns an attribute for each feature, in the order of their ids. */
  static List<Attribute> attributes(ImmutableFeatureMap features) {
    return IntStream.range(0, features.size())
        .mapToObj(id -> Attribute.numeric(features.get(id).getName()))
        .toList();
  }

  ImmutableFeatureMap features() {
    return features;
  }

  /** Returns the options with their roles named as the solver's attributes are. */
  Options withRoles(Options options) {
    return roles.rename(options);
  }

  /** Checks every output itself, because a view's counts can hide unknown ones. */
  org.iilasso.Dataset forSolver(Target<T> target) {
    double[] targets = new double[examples.size()];
    double[] weights = new double[targets.length];
    for (int i = 0; i < targets.length; i++) {
      Example<T> example = examples.get(i);
      targets[i] = target.value().applyAsDouble(example.getOutput());
      weights[i] = example.getWeight();
      if (Double.isNaN(targets[i]) && weights[i] != 0) {
        throw new IllegalArgumentException(
            "Row "
                + (i + 1)
                + " has an unknown or NaN value for the output '"
                + target.attribute().name()
                + "'; training needs it. Remove that example.");
      }
    }
    org.iilasso.Dataset data =
        org.iilasso.Dataset.of(
                attributes,
                target.attribute(),
                i -> rows.convert(examples.get(i), roles.values(examples.get(i), i)).row(),
                targets,
                weights)
            .in(TribuoToolkit.INSTANCE);
    return targetIsDate ? data.withDateTarget() : data;
  }
}
