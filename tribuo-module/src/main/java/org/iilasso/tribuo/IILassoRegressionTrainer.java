package org.iilasso.tribuo;

import com.oracle.labs.mlrg.olcut.provenance.Provenance;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import org.iilasso.Attribute;
import org.iilasso.Evaluation;
import org.tribuo.Dataset;
import org.tribuo.regression.Regressor;

/**
 * Trains a sparse linear, Poisson or Cox regression whose selected features are nearly
 * uncorrelated. Each output gets its own features, alpha and lambda.
 *
 * <pre>{@code
 * var trainer = IILassoRegressionTrainer.builder().maxFeatures(10).build();
 * IILassoRegressionModel model = trainer.train(dataset);
 * System.out.println(model.getReport());
 * }</pre>
 */
public final class IILassoRegressionTrainer extends IILassoTrainer<Regressor> {
  /** Makes a trainer that chooses alpha and lambda by cross-validation. */
  public IILassoRegressionTrainer() {}

  /** Returns a builder that holds the defaults. */
  public static IILassoTrainerBuilder<IILassoRegressionTrainer> builder() {
    return new IILassoTrainerBuilder<>(IILassoRegressionTrainer::new);
  }

  @Override
  public IILassoRegressionModel train(Dataset<Regressor> examples) {
    return train(examples, Map.of());
  }

  @Override
  public IILassoRegressionModel train(
      Dataset<Regressor> examples, Map<String, Provenance> runProvenance) {
    return train(examples, runProvenance, INCREMENT_INVOCATION_COUNT);
  }

  @Override
  public IILassoRegressionModel train(
      Dataset<Regressor> examples, Map<String, Provenance> runProvenance, int invocationCount) {
    return new IILassoRegressionModel(
        fit(IILassoRegressionModel.class, examples, runProvenance, invocationCount));
  }

  /** Does what {@link #evaluate(Dataset)} does for one of several outputs. */
  public Evaluation evaluate(Dataset<Regressor> examples, String output) {
    return evaluate(examples, output::equals);
  }

  @Override
  List<Target<Regressor>> targets(Dataset<Regressor> examples) {
    List<String> names = IILassoRegressionModel.outputNames(examples.getOutputIDInfo());
    if (names.size() > 1 && !event.isBlank()) {
      throw refusal(
          "family",
          "'cox' cannot be used: one event cannot end the times of all the outputs "
              + names
              + "; train a model for each, with the event as a feature.");
    }
    return names.stream()
        .map(
            name ->
                new Target<Regressor>(
                    Attribute.numeric(name), ":" + name, output -> value(output, name)))
        .toList();
  }

  private static double value(Regressor output, String name) {
    int at = Arrays.binarySearch(output.getNames(), name);
    return at < 0 ? Double.NaN : output.getValues()[at];
  }
}
