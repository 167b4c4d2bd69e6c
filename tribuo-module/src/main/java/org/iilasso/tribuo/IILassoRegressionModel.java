package org.iilasso.tribuo;

import com.google.protobuf.Any;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.iilasso.Attribute;
import org.iilasso.Equation;
import org.iilasso.Model;
import org.iilasso.Performance;
import org.iilasso.Signal;
import org.tribuo.Example;
import org.tribuo.ImmutableOutputInfo;
import org.tribuo.Prediction;
import org.tribuo.provenance.ModelProvenance;
import org.tribuo.regression.Regressor;
import org.tribuo.util.onnx.ONNXNode;
import org.tribuo.util.onnx.ONNXRef;

/**
 * A linear, Poisson or Cox regression from {@link IILassoRegressionTrainer}. Poisson predictions
 * are counts; the weights, intercepts and excuses are then on the scale of their logarithm. A Cox
 * model predicts the restricted mean survival time, and its weights and excuses are on the scale of
 * the {@link #riskScore}.
 */
public final class IILassoRegressionModel extends IILassoModel<Regressor> {
  private static final long serialVersionUID = 1L;

  IILassoRegressionModel(ModelParts<Regressor> parts) {
    super(parts, false);
  }

  /** Tribuo finds this by reflection. */
  static IILassoRegressionModel deserializeFromProto(int version, String className, Any message) {
    ModelParts<Regressor> parts = ProtoFormat.read(version, message, Regressor.class);
    ProtoFormat.requireOutputsMatch(
        parts.fits().stream()
                .map(Model::target)
                .toList()
                .equals(outputNames(parts.outputs()).stream().map(Attribute::numeric).toList())
            && parts.fits().stream().map(Model::link).distinct().count() == 1
            && (parts.fits().size() == 1
                || parts.fits().stream().allMatch(fit -> fit.survival().isEmpty())));
    return new IILassoRegressionModel(parts);
  }

  static List<String> outputNames(ImmutableOutputInfo<Regressor> outputs) {
    return Outputs.byId(outputs).stream().map(output -> output.getNames()[0]).sorted().toList();
  }

  /**
   * Returns the solver's model of the only output.
   *
   * @throws IllegalStateException if there are several
   * @see #getFit(String)
   */
  public Model getFit() {
    if (fits.size() > 1) {
      throw new IllegalStateException(
          "The model has several outputs; name one of " + outputNames(outputIDInfo) + ".");
    }
    return fits.get(0);
  }

  /**
   * Returns the solver's model of an output, with its alpha, lambda, stand-ins, tuning table and
   * notes. Its attribute indices are the feature ids.
   *
   * @throws IllegalArgumentException if there is no such output
   */
  public Model getFit(String output) {
    return fits.stream()
        .filter(fit -> fit.target().name().equals(output))
        .findFirst()
        .orElseThrow(
            () ->
                new IllegalArgumentException(
                    "The model has no output '"
                        + output
                        + "'; name one of "
                        + outputNames(outputIDInfo)
                        + "."));
  }

  /**
   * {@inheritDoc}
   *
   * @throws IllegalStateException if there are several outputs; ask {@link #getFit(String)} then
   */
  @Override
  public List<Signal> signals() {
    return getFit().signals();
  }

  /**
   * {@inheritDoc}
   *
   * @throws IllegalStateException if there are several outputs; ask {@link #getFit(String)} then
   */
  @Override
  public Optional<Performance> performance() {
    return getFit().performance();
  }

  /**
   * Returns a Cox model's risk score: the logarithm of the example's hazard over that of an example
   * with every feature at its training mean, with any offset.
   *
   * @throws IllegalStateException if it is no Cox model
   */
  public double riskScore(Example<Regressor> example) {
    return fits.get(0).riskScore(input.read(example).row());
  }

  /**
   * Returns the probability that an example is free of the event beyond each of the {@link
   * org.iilasso.Survival#times} in {@code getFit().survival()}.
   *
   * @throws IllegalStateException if it is no Cox model
   */
  public double[] survivalCurve(Example<Regressor> example) {
    return fits.get(0).survivalCurve(input.read(example).row());
  }

  @Override
  Prediction<Regressor> predict(Example<Regressor> example, Rows.Converted converted) {
    String[] names = new String[fits.size()];
    double[] values = new double[names.length];
    for (int d = 0; d < names.length; d++) {
      names[d] = fits.get(d).target().name();
      values[d] = fits.get(d).predict(converted.row());
    }
    return new Prediction<>(new Regressor(names, values), converted.known(), example);
  }

  @Override
  public ONNXNode writeONNXGraph(ONNXRef<?> input) {
    List<Equation> byId =
        IntStream.range(0, outputIDInfo.size())
            .mapToObj(id -> getFit(outputIDInfo.getOutput(id).getNames()[0]).equations().get(0))
            .toList();
    return OnnxGraph.write(input, byId, fits, featureIDMap);
  }

  @Override
  public IILassoRegressionModel copy() {
    return (IILassoRegressionModel) super.copy();
  }

  @Override
  protected IILassoRegressionModel copy(String newName, ModelProvenance newProvenance) {
    return new IILassoRegressionModel(parts(newName, newProvenance));
  }
}
