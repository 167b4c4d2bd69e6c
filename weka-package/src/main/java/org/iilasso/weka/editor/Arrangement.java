package org.iilasso.weka.editor;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.UnaryOperator;
import org.iilasso.Role;

/** Which tab an option is on, and when it has no effect. */
final class Arrangement {
  /** A title with the properties under it, of which a scheme may have only some. */
  record Tab(String title, List<String> properties) {
    Tab(String title, String names) {
      this(title, List.of(names.split(" ")));
    }
  }

  /** The last also takes every property that none names. */
  static final List<Tab> TABS =
      List.of(
          new Tab(
              "Everyday",
              "merit samples penalty maxFeatures transform positive subject family event"),
          new Tab("Study", "time entry strata exposure offset ignore"),
          new Tab(
              "Model",
              "alpha gamma lambda prune pool relax nonNegative maxCorrelation penaltyFactors"
                  + " noSignals"),
          new Tab("Tuning", "select folds cvLoss seed numLambdas lambdaMinRatio"),
          new Tab("Similarity", "similarity groups groupThreshold similarityFile"),
          new Tab("Advanced", "start restarts tolerance maxIterations numSlots"));

  private Arrangement() {}

  /**
   * Returns why an option cannot apply, if it cannot.
   *
   * @param value gives the text of another property, or nothing if the scheme lacks that
   */
  static Optional<String> obstacle(String name, UnaryOperator<String> value) {
    UnaryOperator<String> word = other -> value.apply(other).toLowerCase(Locale.ROOT);
    String family =
        Arrays.stream(Role.values())
            .filter(role -> role.option().flag().equals(name))
            .flatMap(role -> role.family().stream())
            .map(own -> own.name().toLowerCase(Locale.ROOT))
            .findFirst()
            .orElse("");
    if (!family.isEmpty()) {
      return needs("family", family, word);
    }
    return switch (name) {
      case "samples" -> needs("merit", "stability", word);
      case "groups" -> needs("similarity", "groups", word);
      case "groupThreshold" -> needs("similarity", "threshold", word);
      case "similarityFile" -> needs("similarity", "matrix", word);
      case "numLambdas", "lambdaMinRatio" -> needs("lambda", "auto", word);
      case "gamma" -> excludes("penalty", "lasso", word);
      case "positive" -> excludes("family", "poisson", word);
      case "select" -> excludes("folds", "0", word);
      case "cvLoss" -> excludes("folds", "0", word).or(() -> excludes("family", "cox", word));
      case "prune" ->
          word.apply("time").isEmpty() ? Optional.empty() : Optional.of("Not with time.");
      default -> Optional.empty();
    };
  }

  private static Optional<String> needs(String other, String wanted, UnaryOperator<String> word) {
    return Optional.of("Only with " + other + " " + wanted + ".")
        .filter(any -> !word.apply(other).equals(wanted));
  }

  private static Optional<String> excludes(
      String other, String barred, UnaryOperator<String> word) {
    return Optional.of("Not with " + other + " " + barred + ".")
        .filter(any -> word.apply(other).equals(barred));
  }
}
