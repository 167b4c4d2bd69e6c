package org.iilasso.tribuo;

import com.oracle.labs.mlrg.olcut.config.Config;
import com.oracle.labs.mlrg.olcut.config.PropertyException;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.stream.IntStream;
import org.iilasso.IILasso;
import org.iilasso.Model;
import org.iilasso.Options;
import org.tribuo.Dataset;
import org.tribuo.FeatureSelector;
import org.tribuo.Output;
import org.tribuo.SelectedFeatureSet;
import org.tribuo.provenance.FeatureSelectorProvenance;
import org.tribuo.provenance.FeatureSetProvenance;
import org.tribuo.provenance.impl.FeatureSelectorProvenanceImpl;

/**
 * Selects the features that an IILasso model uses, the most important first: for labels with an
 * {@link IILassoClassificationTrainer}, for regressors with an {@link IILassoRegressionTrainer}.
 *
 * <pre>{@code
 * var selector = new IILassoFeatureSelector<>(new IILassoClassificationTrainer());
 * var reduced = new SelectedFeatureDataset<>(dataset, selector.select(dataset));
 * }</pre>
 *
 * <p>Every call uses the folds of the trainer's first invocation, and leaves its count alone.
 *
 * @param <T> the kind of output
 */
public final class IILassoFeatureSelector<T extends Output<T>> implements FeatureSelector<T> {
  private static final String COEFFICIENT = "coefficient";
  private static final String SUPPORT = "support";

  @Config(mandatory = true, description = "The IILasso trainer whose model decides.")
  private IILassoTrainer<T> trainer;

  @Config(
      description =
          "If above 0, features are scored by their share of this many half-samples that select"
              + " them.")
  private int stabilitySamples;

  @Config(
      description =
          "How features are scored without half-samples. coefficient: by the size of the"
              + " standardised coefficient. support: by a signal's support times the feature's"
              + " share of it.")
  private String merit = COEFFICIENT;

  @SuppressWarnings({"NullAway.Init", "UnusedMethod"}) // OLCUT calls this, then sets the fields.
  private IILassoFeatureSelector() {}

  /**
   * Scores a feature by its largest absolute standardised coefficient. With several regression
   * outputs, which can be in different units, each output's scores are shares of its largest.
   */
  public IILassoFeatureSelector(IILassoTrainer<T> trainer) {
    this(trainer, 0);
  }

  /**
   * Scores a feature by the share of half-samples that select it, for any one output.
   *
   * @param stabilitySamples the number of half-samples, or 0 to score by coefficient
   */
  public IILassoFeatureSelector(IILassoTrainer<T> trainer, int stabilitySamples) {
    this.trainer = Objects.requireNonNull(trainer, "trainer");
    this.stabilitySamples = stabilitySamples;
    postConfig();
  }

  /**
   * Returns a selector that scores a feature by a signal's support times the feature's share of it,
   * for any one output. A candidate scores even if the model selected another in its place.
   *
   * @throws PropertyException if the trainer has {@code noSignals} or {@code time}, and so no
   *     support
   */
  public static <T extends Output<T>> IILassoFeatureSelector<T> bySupport(
      IILassoTrainer<T> trainer) {
    IILassoFeatureSelector<T> selector = new IILassoFeatureSelector<>(trainer);
    selector.merit = SUPPORT;
    selector.postConfig();
    return selector;
  }

  /** Checks the properties. The configuration system calls this. */
  @Override
  public void postConfig() {
    if (stabilitySamples < 0) {
      throw new PropertyException(
          "",
          "stabilitySamples",
          "'" + stabilitySamples + "' cannot be used: give a whole number of at least 0.");
    }
    if (!scoresSupport()) {
      if (!merit.strip().equalsIgnoreCase(COEFFICIENT)) {
        throw badMerit("give one of coefficient, support");
      }
    } else if (stabilitySamples > 0) {
      throw badMerit("stabilitySamples asks for another score; leave it at 0");
    } else if (trainer.options().noSignals()) {
      throw badMerit("the trainer's property noSignals leaves support out");
    } else if (!trainer.options().time().isEmpty()) {
      throw badMerit(
          "the trainer's property time leaves support out, as rows in time order are seldom"
              + " independent");
    }
  }

  private boolean scoresSupport() {
    return merit.strip().equalsIgnoreCase(SUPPORT);
  }

  private PropertyException badMerit(String reason) {
    return new PropertyException("", "merit", "'" + merit + "' cannot be used: " + reason + ".");
  }

  @Override
  public boolean isOrdered() {
    return true;
  }

  /**
   * Returns the features that score above 0. If there is none, the set is empty and a warning is
   * logged.
   */
  @Override
  public SelectedFeatureSet select(Dataset<T> dataset) {
    TrainingData<T> data = trainer.data(dataset, trainer.options());
    List<Target<T>> targets = trainer.targets(dataset);
    double[] best = new double[data.features().size()];
    for (Target<T> target : targets) {
      double[] scores = scores(data, target);
      double unit =
          targets.size() > 1 && stabilitySamples == 0 && !scoresSupport()
              ? Arrays.stream(scores).max().orElse(1)
              : 1;
      Arrays.setAll(best, id -> scores[id] > 0 ? Math.max(best[id], scores[id] / unit) : best[id]);
    }
    List<Integer> ranked =
        IntStream.range(0, best.length)
            .filter(id -> best[id] > 0)
            .boxed()
            .sorted(Comparator.comparingDouble(id -> -best[id]))
            .toList();
    if (ranked.isEmpty()) {
      FitLog.LOGGER.warning("IILasso selected no feature, so the feature set is empty.");
    }
    return new SelectedFeatureSet(
        ranked.stream().map(id -> data.features().get(id).getName()).toList(),
        ranked.stream().map(id -> best[id]).toList(),
        true,
        new FeatureSetProvenance(
            SelectedFeatureSet.class.getName(), dataset.getProvenance(), getProvenance()));
  }

  private double[] scores(TrainingData<T> data, Target<T> target) {
    Options options = trainer.firstOptions();
    if (scoresSupport()) {
      Model fit = trainer.fit(data, target, options);
      if (!fit.hasSupport()) {
        throw badMerit(
            "the model of '"
                + target.attribute().name()
                + "' has no support. Its notes: "
                + fit.notes());
      }
      return fit.support();
    }
    if (stabilitySamples == 0) {
      return trainer.fit(data, target, options.toBuilder().noSignals(true).build()).importance();
    }
    FitLog log = new FitLog(target.attribute().name(), System::nanoTime);
    return trainer.namingProperties(
        () ->
            IILasso.stability(
                data.forSolver(target), trainer.forData(options, data), stabilitySamples, log));
  }

  @Override
  public FeatureSelectorProvenance getProvenance() {
    return new FeatureSelectorProvenanceImpl(this);
  }
}
