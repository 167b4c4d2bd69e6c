package org.iilasso.tribuo;

import com.oracle.labs.mlrg.olcut.provenance.Provenance;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import org.iilasso.Attribute;
import org.tribuo.Dataset;
import org.tribuo.classification.Label;

/**
 * Trains a sparse logistic or multinomial classifier whose selected features are nearly
 * uncorrelated. With two classes it models the label named by the property {@code positive}, or
 * else the one that sorts last. The label {@code ML##NEGATIVE} of Tribuo's multi-label trainers is
 * always the reference class.
 *
 * <pre>{@code
 * var trainer = IILassoClassificationTrainer.builder().maxFeatures(10).build();
 * IILassoClassificationModel model = trainer.train(dataset);
 * System.out.println(model.getReport());
 * }</pre>
 */
public final class IILassoClassificationTrainer extends IILassoTrainer<Label> {
  /** What Tribuo's multi-label trainers call the absence of a label. Their module is optional. */
  static final String MULTI_LABEL_NEGATIVE = "ML##NEGATIVE";

  /** The solver takes the first of two labels as the reference class. */
  private static final Comparator<String> LABEL_ORDER =
      Comparator.comparing((String label) -> !label.equals(MULTI_LABEL_NEGATIVE))
          .thenComparing(Comparator.naturalOrder());

  /** Makes a trainer that chooses alpha and lambda by cross-validation. */
  public IILassoClassificationTrainer() {}

  /** Returns a builder that holds the defaults. */
  public static IILassoTrainerBuilder<IILassoClassificationTrainer> builder() {
    return new IILassoTrainerBuilder<>(IILassoClassificationTrainer::new);
  }

  @Override
  public IILassoClassificationModel train(Dataset<Label> examples) {
    return train(examples, Map.of());
  }

  @Override
  public IILassoClassificationModel train(
      Dataset<Label> examples, Map<String, Provenance> runProvenance) {
    return train(examples, runProvenance, INCREMENT_INVOCATION_COUNT);
  }

  @Override
  public IILassoClassificationModel train(
      Dataset<Label> examples, Map<String, Provenance> runProvenance, int invocationCount) {
    return new IILassoClassificationModel(
        fit(IILassoClassificationModel.class, examples, runProvenance, invocationCount));
  }

  @Override
  List<Target<Label>> targets(Dataset<Label> examples) {
    List<String> labels =
        IILassoClassificationModel.labelNames(examples.getOutputIDInfo()).stream()
            .sorted(LABEL_ORDER)
            .toList();
    return List.of(
        new Target<>(Attribute.nominal("label", labels), "", output -> index(output, labels)));
  }

  private static double index(Label output, List<String> labels) {
    int at = Collections.binarySearch(labels, output.getLabel(), LABEL_ORDER);
    return at < 0 ? Double.NaN : at;
  }
}
