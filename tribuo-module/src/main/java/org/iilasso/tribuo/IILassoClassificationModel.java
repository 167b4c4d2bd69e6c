package org.iilasso.tribuo;

import com.google.protobuf.Any;
import com.oracle.labs.mlrg.olcut.util.Pair;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import org.iilasso.Equation;
import org.iilasso.Model;
import org.iilasso.Row;
import org.tribuo.Example;
import org.tribuo.ImmutableOutputInfo;
import org.tribuo.Prediction;
import org.tribuo.classification.Label;
import org.tribuo.provenance.ModelProvenance;
import org.tribuo.util.onnx.ONNXNode;
import org.tribuo.util.onnx.ONNXRef;

/**
 * A logistic or multinomial classifier from {@link IILassoClassificationTrainer}. It gives every
 * label of the output domain a probability, which is 0 for a label without training examples.
 */
public final class IILassoClassificationModel extends IILassoModel<Label> {
  private static final long serialVersionUID = 1L;

  /** A score whose exponential is 0 beside any other, yet finite as a float. */
  private static final double IMPOSSIBLE = -1e30;

  IILassoClassificationModel(ModelParts<Label> parts) {
    super(parts, true);
  }

  /** Tribuo finds this by reflection. */
  static IILassoClassificationModel deserializeFromProto(
      int version, String className, Any message) {
    ModelParts<Label> parts = ProtoFormat.read(version, message, Label.class);
    ProtoFormat.requireOutputsMatch(
        parts.fits().size() == 1 && matches(parts.fits().get(0), labelNames(parts.outputs())));
    return new IILassoClassificationModel(parts);
  }

  /**
   * Returns whether a fit knows every label of the domain, and was trained on no other. A fit that
   * release 1.0.0 stored can list further labels without training rows; see {@link Outputs}.
   */
  private static boolean matches(Model fit, List<String> domain) {
    List<String> labels = fit.target().labels();
    return fit.target().isNominal()
        && Set.copyOf(labels).containsAll(domain)
        && Set.copyOf(domain).containsAll(fit.classes().stream().map(labels::get).toList());
  }

  static List<String> labelNames(ImmutableOutputInfo<Label> outputs) {
    return Outputs.byId(outputs).stream().map(Label::getLabel).sorted().toList();
  }

  /**
   * Returns the solver's model, with its alpha, lambda, stand-ins, tuning table and notes. Its
   * attribute indices are the feature ids, and its labels are sorted by name, with {@code
   * ML##NEGATIVE} first.
   */
  public Model getFit() {
    return fits.get(0);
  }

  @Override
  Prediction<Label> predict(Example<Label> example, Rows.Converted converted) {
    List<String> labels = getFit().target().labels();
    double[] probabilities = getFit().probabilities(converted.row());
    Map<String, Label> scores = new LinkedHashMap<>();
    int best = 0;
    for (int c = 0; c < probabilities.length; c++) {
      Label scored = new Label(labels.get(c), probabilities[c]);
      if (probabilities[c] > 0 || outputIDInfo.getID(scored) >= 0) {
        scores.put(labels.get(c), scored);
      }
      best = probabilities[c] > probabilities[best] ? c : best;
    }
    return new Prediction<>(
        new Label(labels.get(best), probabilities[best]), scores, converted.known(), example, true);
  }

  /** A label without training rows has no equation, but an excuse can be asked about any label. */
  @Override
  Map<String, List<Pair<String, Double>>> contributions(Row row) {
    Map<String, List<Pair<String, Double>>> all = new LinkedHashMap<>(super.contributions(row));
    for (String label : labelNames(outputIDInfo)) {
      all.putIfAbsent(label, List.of());
    }
    return all;
  }

  @Override
  public ONNXNode writeONNXGraph(ONNXRef<?> input) {
    List<Equation> byId =
        IntStream.range(0, outputIDInfo.size())
            .mapToObj(id -> score(outputIDInfo.getOutput(id).getLabel()))
            .toList();
    return OnnxGraph.write(input, byId, fits, featureIDMap);
  }

  /** Returns the equation that a softmax over all labels turns into this label's probability. */
  private Equation score(String label) {
    boolean isReference = referenceLabel(getFit()).filter(label::equals).isPresent();
    return getFit().equations().stream()
        .filter(equation -> equation.name().equals(label))
        .findFirst()
        .orElseGet(() -> new Equation(label, isReference ? 0 : IMPOSSIBLE, List.of()));
  }

  @Override
  public IILassoClassificationModel copy() {
    return (IILassoClassificationModel) super.copy();
  }

  @Override
  protected IILassoClassificationModel copy(String newName, ModelProvenance newProvenance) {
    return new IILassoClassificationModel(parts(newName, newProvenance));
  }
}
