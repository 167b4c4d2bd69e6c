package org.iilasso.tribuo;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import org.iilasso.CvLoss;
import org.iilasso.Family;
import org.iilasso.Option;
import org.iilasso.Options;
import org.iilasso.Prune;
import org.iilasso.Selection;
import org.iilasso.Similarity;
import org.iilasso.Start;
import org.iilasso.Transform;

/**
 * Collects the properties of a trainer. Each method has the name of its property. Get one from
 * {@link IILassoRegressionTrainer#builder} or {@link IILassoClassificationTrainer#builder}.
 *
 * @param <R> the kind of trainer
 */
public final class IILassoTrainerBuilder<R extends IILassoTrainer<?>> {
  private final Supplier<R> defaults;
  private final List<Consumer<TrainerProperties>> changes = new ArrayList<>();

  IILassoTrainerBuilder(Supplier<R> defaults) {
    this.defaults = defaults;
  }

  /** Sets the alphas to choose from; none means automatic. */
  public IILassoTrainerBuilder<R> alpha(double... values) {
    String text = list(values);
    return with(trainer -> trainer.alpha = text);
  }

  /** Sets the lambdas to choose from; none means automatic. */
  public IILassoTrainerBuilder<R> lambda(double... values) {
    String text = list(values);
    return with(trainer -> trainer.lambda = text);
  }

  /** Sets {@link Option#SELECT}. */
  public IILassoTrainerBuilder<R> select(Selection rule) {
    return with(trainer -> trainer.select = rule.name());
  }

  /** Sets {@link Option#MAX_FEATURES}. */
  public IILassoTrainerBuilder<R> maxFeatures(int count) {
    return with(trainer -> trainer.maxFeatures = count);
  }

  /** Sets {@link Option#MAX_CORRELATION}. */
  public IILassoTrainerBuilder<R> maxCorrelation(double correlation) {
    return with(trainer -> trainer.maxCorrelation = correlation);
  }

  /** Sets {@link Option#POSITIVE}. */
  public IILassoTrainerBuilder<R> positive(String label) {
    Objects.requireNonNull(label, "label");
    return with(trainer -> trainer.positive = label);
  }

  /** Sets {@link Option#PENALTY_FACTORS}. */
  public IILassoTrainerBuilder<R> penaltyFactors(Map<String, Double> factorOfFeature) {
    Map<String, Double> copy = Map.copyOf(factorOfFeature);
    return with(trainer -> trainer.penaltyFactors = copy);
  }

  /** Sets {@link Option#NON_NEGATIVE}. */
  public IILassoTrainerBuilder<R> nonNegative(boolean on) {
    return with(trainer -> trainer.nonNegative = Boolean.toString(on));
  }

  /** Sets {@link Option#RELAX}. */
  public IILassoTrainerBuilder<R> relax(boolean on) {
    return with(trainer -> trainer.relax = Boolean.toString(on));
  }

  /** Sets {@link Option#FAMILY}. */
  public IILassoTrainerBuilder<R> family(Family family) {
    return with(trainer -> trainer.family = family.name());
  }

  /** Sets {@link Option#FOLDS}. */
  public IILassoTrainerBuilder<R> folds(int count) {
    return with(trainer -> trainer.folds = count);
  }

  /** Sets {@link Option#CV_LOSS}. */
  public IILassoTrainerBuilder<R> cvLoss(CvLoss loss) {
    return with(trainer -> trainer.cvLoss = loss.name());
  }

  /** Sets {@link Option#SIMILARITY}. */
  public IILassoTrainerBuilder<R> similarity(Similarity similarity) {
    return with(trainer -> trainer.similarity = similarity.name());
  }

  /** Sets {@link Option#GROUPS}. */
  public IILassoTrainerBuilder<R> groups(Map<String, String> groupOfFeature) {
    Map<String, String> copy = Map.copyOf(groupOfFeature);
    return with(trainer -> trainer.groups = copy);
  }

  /** Sets {@link Option#GROUP_THRESHOLD}. */
  public IILassoTrainerBuilder<R> groupThreshold(double correlation) {
    return with(trainer -> trainer.groupThreshold = correlation);
  }

  /** Sets {@link Option#SIMILARITY_FILE}. */
  public IILassoTrainerBuilder<R> similarityFile(Path file) {
    return with(trainer -> trainer.similarityFile = file);
  }

  /** Sets {@link Option#NUM_LAMBDAS}. */
  public IILassoTrainerBuilder<R> numLambdas(int count) {
    return with(trainer -> trainer.numLambdas = count);
  }

  /** Sets {@link Option#LAMBDA_MIN_RATIO}. */
  public IILassoTrainerBuilder<R> lambdaMinRatio(double ratio) {
    return with(trainer -> trainer.lambdaMinRatio = Double.toString(ratio));
  }

  /** Sets {@link Option#PRUNE}. */
  public IILassoTrainerBuilder<R> prune(Prune prune) {
    return with(trainer -> trainer.prune = prune.name());
  }

  /** Sets {@link Option#TRANSFORM}. */
  public IILassoTrainerBuilder<R> transform(Transform transform) {
    return with(trainer -> trainer.transform = transform.name());
  }

  /** Sets {@link Option#START}. */
  public IILassoTrainerBuilder<R> start(Start start) {
    return with(trainer -> trainer.start = start.name());
  }

  /** Sets {@link Option#RESTARTS}. */
  public IILassoTrainerBuilder<R> restarts(int count) {
    return with(trainer -> trainer.restarts = count);
  }

  /** Sets {@link Option#TOLERANCE}. */
  public IILassoTrainerBuilder<R> tolerance(double tolerance) {
    return with(trainer -> trainer.tolerance = tolerance);
  }

  /** Sets {@link Option#MAX_ITERATIONS}. */
  public IILassoTrainerBuilder<R> maxIterations(int count) {
    return with(trainer -> trainer.maxIterations = count);
  }

  /** Sets {@link Option#THREADS}. */
  public IILassoTrainerBuilder<R> numThreads(int count) {
    return with(trainer -> trainer.numThreads = count);
  }

  /** Sets {@link Option#SEED}. */
  public IILassoTrainerBuilder<R> seed(long seed) {
    return with(trainer -> trainer.seed = seed);
  }

  /** Sets {@link Option#NO_SIGNALS}. */
  public IILassoTrainerBuilder<R> noSignals(boolean on) {
    return with(trainer -> trainer.noSignals = Boolean.toString(on));
  }

  /** Sets {@link Option#POOL}. */
  public IILassoTrainerBuilder<R> pool(int count) {
    return with(trainer -> trainer.pool = count);
  }

  /** Sets {@link Option#SUBJECT} to a feature, or a field of {@code RowProcessor}. */
  public IILassoTrainerBuilder<R> subject(String name) {
    Objects.requireNonNull(name, "name");
    return with(trainer -> trainer.subject = name);
  }

  /** Sets {@link Option#TIME} to a feature, or a numeric field of {@code RowProcessor}. */
  public IILassoTrainerBuilder<R> time(String name) {
    Objects.requireNonNull(name, "name");
    return with(trainer -> trainer.time = name);
  }

  /** Sets {@link Option#OFFSET} to a feature, or a numeric field of {@code RowProcessor}. */
  public IILassoTrainerBuilder<R> offset(String name) {
    Objects.requireNonNull(name, "name");
    return with(trainer -> trainer.offset = name);
  }

  /** Sets {@link Option#EXPOSURE} to a feature, or a numeric field of {@code RowProcessor}. */
  public IILassoTrainerBuilder<R> exposure(String name) {
    Objects.requireNonNull(name, "name");
    return with(trainer -> trainer.exposure = name);
  }

  /** Sets {@link Option#EVENT} to a feature, or a field of {@code RowProcessor}. */
  public IILassoTrainerBuilder<R> event(String name) {
    Objects.requireNonNull(name, "name");
    return with(trainer -> trainer.event = name);
  }

  /** Sets {@link Option#ENTRY} to a feature. */
  public IILassoTrainerBuilder<R> entry(String name) {
    Objects.requireNonNull(name, "name");
    return with(trainer -> trainer.entry = name);
  }

  /** Sets {@link Option#STRATA} to a feature, or a field of {@code RowProcessor}. */
  public IILassoTrainerBuilder<R> strata(String name) {
    Objects.requireNonNull(name, "name");
    return with(trainer -> trainer.strata = name);
  }

  /** Sets {@link Option#IGNORE} to features, or fields of {@code RowProcessor}. */
  public IILassoTrainerBuilder<R> ignore(String... names) {
    String text = Options.builder().ignore(List.of(names)).build().get(Option.IGNORE);
    return with(trainer -> trainer.ignore = text);
  }

  /**
   * Returns a new trainer.
   *
   * @throws com.oracle.labs.mlrg.olcut.config.PropertyException naming a property whose value is
   *     not allowed
   */
  public R build() {
    R trainer = defaults.get();
    changes.forEach(change -> change.accept(trainer));
    trainer.postConfig();
    return trainer;
  }

  private IILassoTrainerBuilder<R> with(Consumer<TrainerProperties> change) {
    changes.add(change);
    return this;
  }

  private static String list(double[] values) {
    return values.length == 0
        ? "auto"
        : Arrays.stream(values).mapToObj(Double::toString).collect(Collectors.joining(","));
  }
}
