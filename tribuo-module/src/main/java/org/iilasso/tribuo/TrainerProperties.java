package org.iilasso.tribuo;

import com.oracle.labs.mlrg.olcut.config.Config;
import com.oracle.labs.mlrg.olcut.config.ConfigurableName;
import com.oracle.labs.mlrg.olcut.config.PropertyException;
import java.nio.file.Path;
import java.util.Map;
import java.util.Objects;
import java.util.function.Supplier;
import org.iilasso.InvalidOptionException;
import org.iilasso.Option;
import org.iilasso.OptionHelp;
import org.iilasso.Options;
import org.iilasso.SimilarityMatrix;
import org.jspecify.annotations.Nullable;
import org.tribuo.ImmutableFeatureMap;
import org.tribuo.Trainer;
import org.tribuo.hash.HashedFeatureMap;

/**
 * The solver's options as Tribuo properties. The field names are the configuration format.
 *
 * <p>Words and flags are held as text for the solver to parse, because OLCUT reads an enum in one
 * letter case only, and takes a misspelt boolean for false.
 */
abstract class TrainerProperties {
  private static final int CONFIG_VERSION = 1;

  @ConfigurableName private String componentName = "";

  @Config(description = "The version of these property names and meanings.")
  int configVersion = CONFIG_VERSION;

  @Config(description = OptionHelp.ALPHA)
  String alpha = Option.ALPHA.defaultText();

  @Config(description = OptionHelp.LAMBDA)
  String lambda = Option.LAMBDA.defaultText();

  @Config(description = OptionHelp.SELECT)
  String select = Option.SELECT.defaultText();

  @Config(description = OptionHelp.MAX_FEATURES)
  int maxFeatures = Integer.parseInt(Option.MAX_FEATURES.defaultText());

  @Config(description = OptionHelp.MAX_CORRELATION)
  double maxCorrelation = Double.parseDouble(Option.MAX_CORRELATION.defaultText());

  @Config(description = OptionHelp.POSITIVE)
  String positive = Option.POSITIVE.defaultText();

  @Config(description = OptionHelp.PENALTY_FACTORS)
  Map<String, Double> penaltyFactors = Map.of();

  @Config(description = OptionHelp.NON_NEGATIVE)
  String nonNegative = Option.NON_NEGATIVE.defaultText();

  @Config(description = OptionHelp.RELAX)
  String relax = Option.RELAX.defaultText();

  @Config(description = OptionHelp.FAMILY)
  String family = Option.FAMILY.defaultText();

  @Config(description = OptionHelp.FOLDS)
  int folds = Integer.parseInt(Option.FOLDS.defaultText());

  @Config(description = OptionHelp.CV_LOSS)
  String cvLoss = Option.CV_LOSS.defaultText();

  @Config(description = OptionHelp.SIMILARITY)
  String similarity = Option.SIMILARITY.defaultText();

  @Config(description = OptionHelp.GROUPS)
  Map<String, String> groups = Map.of();

  @Config(description = OptionHelp.GROUP_THRESHOLD)
  double groupThreshold = Double.parseDouble(Option.GROUP_THRESHOLD.defaultText());

  @Config(description = OptionHelp.SIMILARITY_FILE)
  @Nullable Path similarityFile;

  @Config(description = OptionHelp.NUM_LAMBDAS)
  int numLambdas = Integer.parseInt(Option.NUM_LAMBDAS.defaultText());

  @Config(description = OptionHelp.LAMBDA_MIN_RATIO)
  String lambdaMinRatio = Option.LAMBDA_MIN_RATIO.defaultText();

  @Config(description = OptionHelp.PRUNE)
  String prune = Option.PRUNE.defaultText();

  @Config(description = OptionHelp.TRANSFORM)
  String transform = Option.TRANSFORM.defaultText();

  @Config(description = OptionHelp.START)
  String start = Option.START.defaultText();

  @Config(description = OptionHelp.RESTARTS)
  int restarts = Integer.parseInt(Option.RESTARTS.defaultText());

  @Config(description = OptionHelp.TOLERANCE)
  double tolerance = Double.parseDouble(Option.TOLERANCE.defaultText());

  @Config(description = OptionHelp.MAX_ITERATIONS)
  int maxIterations = Integer.parseInt(Option.MAX_ITERATIONS.defaultText());

  @Config(description = OptionHelp.THREADS)
  int numThreads = Integer.parseInt(Option.THREADS.defaultText());

  @Config(description = OptionHelp.SEED)
  long seed = Trainer.DEFAULT_SEED;

  @Config(description = OptionHelp.NO_SIGNALS)
  String noSignals = Option.NO_SIGNALS.defaultText();

  @Config(description = OptionHelp.POOL)
  int pool = Integer.parseInt(Option.POOL.defaultText());

  @Config(description = OptionHelp.SUBJECT)
  String subject = Option.SUBJECT.defaultText();

  @Config(description = OptionHelp.TIME)
  String time = Option.TIME.defaultText();

  @Config(description = OptionHelp.OFFSET)
  String offset = Option.OFFSET.defaultText();

  @Config(description = OptionHelp.EXPOSURE)
  String exposure = Option.EXPOSURE.defaultText();

  @Config(description = OptionHelp.EVENT)
  String event = Option.EVENT.defaultText();

  @Config(description = OptionHelp.ENTRY)
  String entry = Option.ENTRY.defaultText();

  @Config(description = OptionHelp.STRATA)
  String strata = Option.STRATA.defaultText();

  @Config(description = OptionHelp.IGNORE)
  String ignore = Option.IGNORE.defaultText();

  /** Returns the checked options. */
  final Options options() {
    if (configVersion != CONFIG_VERSION) {
      throw new PropertyException(
          componentName,
          "configVersion",
          "'"
              + configVersion
              + "' cannot be used: this release reads version "
              + CONFIG_VERSION
              + ".");
    }
    if (positive.strip().equals(IILassoClassificationTrainer.MULTI_LABEL_NEGATIVE)) {
      throw new PropertyException(
          componentName,
          "positive",
          "'" + positive + "' cannot be used: that label is always the reference class.");
    }
    return namingProperties(
        () ->
            Options.builder()
                .set(Option.ALPHA, alpha)
                .set(Option.LAMBDA, lambda)
                .set(Option.SELECT, select)
                .maxFeatures(maxFeatures)
                .maxCorrelation(maxCorrelation)
                .positive(positive)
                .penaltyFactors(penaltyFactors)
                .set(Option.NON_NEGATIVE, nonNegative)
                .set(Option.RELAX, relax)
                .set(Option.FAMILY, family)
                .folds(folds)
                .set(Option.CV_LOSS, cvLoss)
                .set(Option.SIMILARITY, similarity)
                .groups(groups)
                .groupThreshold(groupThreshold)
                .set(Option.SIMILARITY_FILE, Objects.toString(similarityFile, ""))
                .numLambdas(numLambdas)
                .set(Option.LAMBDA_MIN_RATIO, lambdaMinRatio)
                .set(Option.START, start)
                .set(Option.PRUNE, prune)
                .set(Option.TRANSFORM, transform)
                .restarts(restarts)
                .tolerance(tolerance)
                .maxIterations(maxIterations)
                .threads(numThreads)
                .seed(seed)
                .set(Option.NO_SIGNALS, noSignals)
                .pool(pool)
                .subject(subject)
                .time(time)
                .offset(offset)
                .exposure(exposure)
                .event(event)
                .entry(entry)
                .strata(strata)
                .set(Option.IGNORE, ignore)
                .build());
  }

  /** Returns the options with their features named as a domain names them, which may be hashed. */
  final Options forFeatures(Options options, ImmutableFeatureMap features) {
    if (!(features instanceof HashedFeatureMap hashed)) {
      return options;
    }
    HashedNames names = new HashedNames(hashed);
    Options.Builder builder = options.toBuilder();
    if (similarityFile != null && !similarityFile.toString().isBlank()) {
      builder.similarityMatrix(names.byHash(SimilarityMatrix.read(similarityFile)));
    }
    return builder
        .penaltyFactors(names.byHash(Option.PENALTY_FACTORS, penaltyFactors))
        .groups(names.byHash(Option.GROUPS, groups))
        .build();
  }

  /** Returns the error for a property whose value does not suit the data. */
  final PropertyException refusal(String property, String problem) {
    return new PropertyException(componentName, property, problem);
  }

  /** Calls the solver, and spells its complaint about an option as Tribuo users know it. */
  final <R> R namingProperties(Supplier<R> call) {
    try {
      return call.get();
    } catch (InvalidOptionException e) {
      String problem = e.problem();
      for (Option other : Option.values()) {
        problem =
            problem.replace(
                "the option " + other.flag() + " ",
                "the property " + TribuoToolkit.INSTANCE.name(other) + " ");
      }
      throw refusal(TribuoToolkit.INSTANCE.name(e.option()), problem);
    }
  }
}
