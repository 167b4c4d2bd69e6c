package org.iilasso.tribuo;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.net.URLDecoder;
import java.net.URLEncoder;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.tribuo.Model;
import org.tribuo.SparseModel;
import org.tribuo.hash.HashedFeatureMap;

/**
 * A column of a training table, with what a model's features do not tell about it.
 *
 * <p>Its stored form is the name, the unit, the mode and each label, URL-encoded and with commas
 * between them. Saved models hold that form in their provenance.
 *
 * @param mode the index of the label that takes the place of a missing one, or -1 if none does
 * @param labels its labels, or none if it holds numbers
 */
record TrainedColumn(String name, String unit, int mode, List<String> labels) {
  static TrainedColumn plain(String name) {
    return new TrainedColumn(name, "", -1, List.of());
  }

  static TrainedColumn parse(String text) {
    List<String> parts =
        Arrays.stream(text.split(",", -1)).map(part -> URLDecoder.decode(part, UTF_8)).toList();
    if (parts.size() < 3 || !parts.get(2).matches("-1|\\d{1,9}")) {
      throw new IllegalArgumentException(
          "'" + text + "' does not describe a training column; let loadFor set these.");
    }
    return new TrainedColumn(
        parts.get(0), parts.get(1), Integer.parseInt(parts.get(2)), parts.subList(3, parts.size()));
  }

  String text() {
    return Stream.concat(Stream.of(name, unit, Integer.toString(mode)), labels.stream())
        .map(part -> URLEncoder.encode(part, UTF_8))
        .collect(Collectors.joining(","));
  }

  /**
   * Returns whether one feature indicates the last label, as in the solver's own coding of up to
   * two. An event, which has no mode, needs a feature for each label.
   */
  boolean hasOneIndicator() {
    return mode >= 0 && labels.size() <= 2;
  }

  List<String> features() {
    return labels.isEmpty()
        ? List.of(name)
        : labels.stream()
            .skip(hasOneIndicator() ? labels.size() - 1 : 0)
            .map(label -> RoleColumn.prefix(name) + label)
            .toList();
  }

  /** Returns the target of a model's training table, and then the columns that it predicts from. */
  static List<TrainedColumn> usedBy(Model<?> model) {
    List<TrainedColumn> stored =
        TableProvenance.behind(model.getProvenance().getDatasetProvenance())
            .filter(table -> !(model.getFeatureIDMap() instanceof HashedFeatureMap))
            .orElseThrow(
                () ->
                    new IllegalArgumentException(
                        "loadFor needs a model that was trained on a TableDataSource, without"
                            + " hashing. For any other, use load."))
            .columns();
    Map<String, TrainedColumn> byFeature = new HashMap<>();
    stored.stream()
        .skip(1)
        .forEach(column -> column.features().forEach(feature -> byFeature.put(feature, column)));
    return Stream.concat(
            Stream.of(stored.get(0)),
            featuresOf(model).stream()
                .map(feature -> byFeature.getOrDefault(feature, plain(feature)))
                .distinct())
        .toList();
  }

  private static Set<String> featuresOf(Model<?> model) {
    Set<String> features = new TreeSet<>();
    if (model instanceof SparseModel<?> sparse) {
      sparse.getActiveFeatures().values().forEach(features::addAll);
    }
    if (model instanceof IILassoModel<?> own && own.fits.get(0).size() == 0) {
      // Even a model without predictors refuses an example that has none.
      own.input.anyPredictor().ifPresent(features::add);
    }
    return features.isEmpty() ? new TreeSet<>(model.getFeatureIDMap().keySet()) : features;
  }
}
