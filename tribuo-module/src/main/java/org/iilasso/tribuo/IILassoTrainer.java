package org.iilasso.tribuo;

import com.oracle.labs.mlrg.olcut.provenance.Provenance;
import com.oracle.labs.mlrg.olcut.provenance.primitives.DoubleProvenance;
import java.time.OffsetDateTime;
import java.time.ZoneId;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.TreeMap;
import java.util.function.Predicate;
import org.iilasso.Evaluation;
import org.iilasso.IILasso;
import org.iilasso.Model;
import org.iilasso.Options;
import org.tribuo.Dataset;
import org.tribuo.Output;
import org.tribuo.SparseTrainer;
import org.tribuo.WeightedExamples;
import org.tribuo.provenance.ModelProvenance;
import org.tribuo.provenance.TrainerProvenance;
import org.tribuo.provenance.impl.TrainerProvenanceImpl;

/**
 * What the regression and classification trainers share. They are safe to use from several threads
 * at once, and honour example weights.
 *
 * <p>Training throws {@link IllegalArgumentException} for a bad example, {@link
 * com.oracle.labs.mlrg.olcut.config.PropertyException} for a property that does not suit the data,
 * and {@link java.util.concurrent.CancellationException} if its thread is interrupted.
 *
 * @param <T> the kind of output
 */
public abstract sealed class IILassoTrainer<T extends Output<T>> extends TrainerProperties
    implements SparseTrainer<T>, WeightedExamples
    permits IILassoClassificationTrainer, IILassoRegressionTrainer {
  private SplittableRandom generator = new SplittableRandom(seed);
  private int invocations;

  IILassoTrainer() {}

  /** Checks the properties. The configuration system and the builder call this. */
  @Override
  public final synchronized void postConfig() {
    options();
    setInvocationCount(0);
  }

  @Override
  public final synchronized int getInvocationCount() {
    return invocations;
  }

  @Override
  public final synchronized void setInvocationCount(int invocationCount) {
    if (invocationCount < 0) {
      throw new IllegalArgumentException(
          "The invocation count is " + invocationCount + ", but cannot be negative.");
    }
    generator = new SplittableRandom(seed);
    for (invocations = 0; invocations < invocationCount; invocations++) {
      generator.split();
    }
  }

  @Override
  public final synchronized TrainerProvenance getProvenance() {
    return new TrainerProvenanceImpl(this);
  }

  @Override
  public final String toString() {
    return getClass().getSimpleName() + new TreeMap<>(getProvenance().getConfiguredParameters());
  }

  /**
   * Estimates by nested cross-validation how well this trainer's models predict, beside the
   * Lasso's. Unlike Tribuo's own cross-validation, it keeps a subject's examples together, goes
   * forward in time, and allows for censoring. Rows are indices into {@link Dataset#getData}, and
   * labels are in the order of a model's fit. It counts no invocation.
   *
   * @throws IllegalArgumentException if the dataset has several outputs
   */
  public final Evaluation evaluate(Dataset<T> examples) {
    return evaluate(examples, name -> true);
  }

  final Evaluation evaluate(Dataset<T> examples, Predicate<String> isWanted) {
    Options options = firstOptions();
    TrainingData<T> data = data(examples, options);
    List<Target<T>> all = targets(examples);
    List<Target<T>> wanted =
        all.stream().filter(target -> isWanted.test(target.attribute().name())).toList();
    if (wanted.size() != 1) {
      throw new IllegalArgumentException(
          "Name one output to evaluate, of "
              + all.stream().map(target -> target.attribute().name()).toList()
              + ".");
    }
    FitLog log = new FitLog(wanted.get(0).attribute().name(), System::nanoTime);
    return namingProperties(
        () -> IILasso.evaluate(data.forSolver(wanted.get(0)), forData(options, data), 0, log));
  }

  /** Returns what there is to predict, in the order of a model's fits. */
  abstract List<Target<T>> targets(Dataset<T> examples);

  /** Returns the options of invocation 0, without counting an invocation. */
  final Options firstOptions() {
    return nextOptions(new SplittableRandom(seed));
  }

  private Options nextOptions(SplittableRandom source) {
    return options().toBuilder().seed(source.split().nextLong()).build();
  }

  /** Counts an invocation under the lock, then fits every target outside it. */
  final ModelParts<T> fit(
      Class<? extends IILassoModel<T>> modelClass,
      Dataset<T> examples,
      Map<String, Provenance> runProvenance,
      int invocationCount) {
    Options options;
    TrainerProvenance trainer;
    synchronized (this) {
      if (invocationCount != INCREMENT_INVOCATION_COUNT) {
        setInvocationCount(invocationCount);
      }
      options = nextOptions(generator);
      trainer = getProvenance();
      invocations++;
    }
    TrainingData<T> data = data(examples, options);
    List<Model> fits = new ArrayList<>();
    Map<String, Provenance> instance = new HashMap<>(runProvenance);
    for (Target<T> target : targets(examples)) {
      Model fit = fit(data, target, options);
      fits.add(fit);
      put(instance, "chosen-alpha" + target.keySuffix(), fit.alpha());
      put(instance, "chosen-lambda" + target.keySuffix(), fit.lambda());
    }
    ModelProvenance provenance =
        new ModelProvenance(
            modelClass.getName(),
            OffsetDateTime.now(ZoneId.systemDefault()),
            examples.getProvenance(),
            trainer,
            instance);
    return new ModelParts<>(
        "iilasso",
        provenance,
        data.features(),
        Outputs.withoutStale(examples.getOutputIDInfo()),
        List.copyOf(fits));
  }

  /** Reads a dataset under the roles of the options. */
  final TrainingData<T> data(Dataset<T> examples, Options options) {
    return namingProperties(() -> new TrainingData<>(examples, options));
  }

  /** Returns the options with features and fields named as the solver will see them. */
  final Options forData(Options options, TrainingData<T> data) {
    return data.withRoles(forFeatures(options, data.features()));
  }

  /** Fits one target, and logs its progress and its notes. */
  final Model fit(TrainingData<T> data, Target<T> target, Options options) {
    FitLog log = new FitLog(target.attribute().name(), System::nanoTime);
    Model fit =
        namingProperties(() -> IILasso.fit(data.forSolver(target), forData(options, data), log));
    log.notes(fit);
    return fit;
  }

  private static void put(Map<String, Provenance> provenance, String key, double value) {
    provenance.put(key, new DoubleProvenance(key, value));
  }
}
