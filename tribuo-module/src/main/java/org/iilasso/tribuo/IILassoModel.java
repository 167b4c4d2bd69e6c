package org.iilasso.tribuo;

import ai.onnx.proto.OnnxMl;
import com.oracle.labs.mlrg.olcut.util.Pair;
import java.io.IOException;
import java.io.InvalidObjectException;
import java.io.NotSerializableException;
import java.io.ObjectInputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.iilasso.Equation;
import org.iilasso.Link;
import org.iilasso.Model;
import org.iilasso.Note;
import org.iilasso.Offset;
import org.iilasso.Performance;
import org.iilasso.Row;
import org.iilasso.Signal;
import org.iilasso.Term;
import org.tribuo.Example;
import org.tribuo.Excuse;
import org.tribuo.ImmutableFeatureMap;
import org.tribuo.ONNXExportable;
import org.tribuo.Output;
import org.tribuo.Prediction;
import org.tribuo.SparseModel;
import org.tribuo.VariableInfo;
import org.tribuo.math.la.SparseVector;
import org.tribuo.protos.core.ModelProto;
import org.tribuo.provenance.ModelProvenance;
import org.tribuo.util.onnx.ONNXContext;

/**
 * What the regression and classification models share. A model has one linear equation for each
 * regression output or class, and its maps go by those names. With two classes there is one
 * equation, for the modelled label; see {@link IILassoClassificationTrainer}.
 *
 * <p>An absent feature is zero, an unknown one is ignored, and NaN stands for the training mean. An
 * offset, exposure or stratum must be present, and other features with a role are not read.
 *
 * @param <T> the kind of output
 */
public abstract sealed class IILassoModel<T extends Output<T>> extends SparseModel<T>
    implements ONNXExportable permits IILassoClassificationModel, IILassoRegressionModel {
  private static final long serialVersionUID = 1L;

  final transient List<Model> fits;
  final transient ModelInput input;

  IILassoModel(ModelParts<T> parts, boolean generatesProbabilities) {
    super(
        parts.name(),
        parts.provenance(),
        parts.features(),
        parts.outputs(),
        generatesProbabilities,
        bySide(parts.fits(), (equation, sign) -> activeFeatures(equation, parts)));
    fits = parts.fits();
    input = new ModelInput(parts.features(), fits.get(0), getActiveFeatures().values());
  }

  /** Returns all that a prediction reads: the selected features, the offsets and the strata. */
  private static List<String> activeFeatures(Equation equation, ModelParts<?> parts) {
    Model fit = parts.fits().get(0);
    ImmutableFeatureMap features = parts.features();
    return Stream.of(
            equation.terms().stream().map(Term::name),
            fit.offsets().stream().map(offset -> name(offset, features)),
            RoleColumn.ofStrata(fit, features).stream()
                .flatMap(column -> column.features().stream())
                .map(features::get)
                .filter(Objects::nonNull)
                .map(VariableInfo::getName))
        .flatMap(names -> names)
        .toList();
  }

  /** Returns an offset's name in the domain, which may be hashed. */
  private static String name(Offset offset, ImmutableFeatureMap features) {
    return features.get(offset.attribute()).getName();
  }

  /**
   * Returns how strongly the data supports each selected feature, and which others could be the
   * true one, as {@link Model#signals} does. Attribute indices are feature ids.
   */
  public List<Signal> signals() {
    return fits.get(0).signals();
  }

  /** Returns how well it predicts held-out rows, as {@link Model#performance} does. */
  public Optional<Performance> performance() {
    return fits.get(0).performance();
  }

  /**
   * Warns if some examples, as a group, are on another scale than the training data, as {@link
   * Model#checkCohort} does.
   */
  public final List<Note> checkCohort(Iterable<Example<T>> examples) {
    List<Row> rows = new ArrayList<>();
    examples.forEach(example -> rows.add(input.read(example).row()));
    return fits.stream().flatMap(fit -> fit.checkCohort(rows).stream()).toList();
  }

  /** Returns the report of each fit: signals, features, stand-ins, the tuning table and notes. */
  public final String getReport() {
    return fits.stream().map(Model::toString).collect(Collectors.joining("\n"));
  }

  /**
   * Returns a copy of each equation's coefficients, in original units and by feature id, without
   * offsets.
   */
  public final Map<String, SparseVector> getWeights() {
    return byEquation(
        fits,
        equation ->
            SparseVector.createSparseVector(
                featureIDMap.size(),
                equation.terms().stream().mapToInt(Term::attribute).toArray(),
                equation.terms().stream().mapToDouble(Term::coefficient).toArray()));
  }

  /** Returns each equation's value when every feature is zero. */
  public final Map<String, Double> getIntercepts() {
    return byEquation(fits, Equation::intercept);
  }

  /**
   * Returns each equation's selected features with their signed effect per standard deviation, the
   * largest in size first. With two classes both labels have an entry, with opposite signs.
   *
   * @param n the most features for one equation; a negative number gives all that are selected
   */
  @Override
  public final Map<String, List<Pair<String, Double>>> getTopFeatures(int n) {
    Map<String, List<Pair<String, Double>>> top =
        bySide(
            fits,
            (equation, sign) ->
                equation.terms().stream()
                    .limit(n < 0 ? Long.MAX_VALUE : n)
                    .map(term -> new Pair<>(term.name(), sign * term.standardised()))
                    .toList());
    if (top.size() > 1 || !fits.get(0).target().isNominal()) {
      return top;
    }
    // One class has no features. Tribuo's multi-label model asks a map of one entry for
    // ALL_OUTPUTS, and a larger one for its label.
    Map<String, List<Pair<String, Double>>> none = new LinkedHashMap<>(top);
    none.remove(IILassoClassificationTrainer.MULTI_LABEL_NEGATIVE);
    none.put(ALL_OUTPUTS, List.of());
    return Collections.unmodifiableMap(none);
  }

  /**
   * Predicts the output of an example.
   *
   * @throws IllegalArgumentException if it shares no predictor with the training data, lacks an
   *     offset, or a selected feature is infinite
   */
  @Override
  public final Prediction<T> predict(Example<T> example) {
    return predict(example, input.read(example));
  }

  abstract Prediction<T> predict(Example<T> example, Rows.Converted converted);

  /**
   * Returns for every output what each selected feature adds to its equation, {@code coefficient *
   * (value - training mean)}, and what each offset adds, the largest first.
   */
  @Override
  public final Optional<Excuse<T>> getExcuse(Example<T> example) {
    Rows.Converted converted = input.read(example);
    return Optional.of(
        new Excuse<>(example, predict(example, converted), contributions(converted.row())));
  }

  Map<String, List<Pair<String, Double>>> contributions(Row row) {
    return bySide(fits, (equation, sign) -> contributions(equation, row, sign));
  }

  private List<Pair<String, Double>> contributions(Equation equation, Row row, int sign) {
    return Stream.concat(
            equation.terms().stream()
                .map(
                    term ->
                        new Pair<>(
                            term.name(),
                            sign * term.coefficient() * (term.value(row) - term.mean()))),
            fits.get(0).offsets().stream()
                .map(offset -> new Pair<>(name(offset, featureIDMap), sign * offset.value(row))))
        .sorted(Comparator.comparingDouble(pair -> -pair.getB()))
        .toList();
  }

  /**
   * Exports a graph from float inputs by feature id to predictions or probabilities by output id.
   *
   * @throws IllegalStateException if a number of the model is beyond the range of a float
   */
  @Override
  public final OnnxMl.ModelProto exportONNXModel(String domain, long modelVersion) {
    ONNXContext onnx = new ONNXContext();
    onnx.setName(getClass().getSimpleName());
    writeONNXGraph(onnx.floatInput(featureIDMap.size()))
        .assignTo(onnx.floatOutput(outputIDInfo.size()));
    return ONNXExportable.buildModel(onnx, domain, modelVersion, this);
  }

  /**
   * Returns the stored form, after checking that it loads.
   *
   * @throws IllegalStateException if a name has half of a surrogate pair, or Tribuo cannot read the
   *     provenance back
   */
  @Override
  public final ModelProto serialize() {
    SaveCheck.requireEncodableNames(fits);
    ModelProto stored = ProtoFormat.write(getClass(), createDataCarrier(), fits);
    SaveCheck.requireLoadable(stored);
    return stored;
  }

  /**
   * Writes the stored form. If {@link #serialize} refuses the model, the file is left as it was.
   */
  @Override
  public final void serializeToFile(Path path) throws IOException {
    Files.write(path, serialize().toByteArray());
  }

  final ModelParts<T> parts(String newName, ModelProvenance newProvenance) {
    return new ModelParts<>(newName, newProvenance, featureIDMap, outputIDInfo, fits);
  }

  private static <V> Map<String, V> byEquation(List<Model> fits, Function<Equation, V> value) {
    Map<String, V> values = new LinkedHashMap<>();
    for (Model fit : fits) {
      fit.equations().forEach(equation -> values.put(equation.name(), value.apply(equation)));
    }
    return Collections.unmodifiableMap(values);
  }

  /**
   * Maps each equation with the sign 1, and the reference label of two classes with the sign -1:
   * what speaks for one of two labels speaks against the other.
   */
  private static <V> Map<String, V> bySide(
      List<Model> fits, BiFunction<Equation, Integer, V> value) {
    Map<String, V> values =
        new LinkedHashMap<>(byEquation(fits, equation -> value.apply(equation, 1)));
    for (Model fit : fits) {
      referenceLabel(fit)
          .ifPresent(label -> values.put(label, value.apply(fit.equations().get(0), -1)));
    }
    return Collections.unmodifiableMap(values);
  }

  /** Returns the label against which a two-class fit's log-odds are taken. */
  static Optional<String> referenceLabel(Model fit) {
    return fit.link() == Link.LOGIT
        ? Optional.of(fit.target().labels().get(fit.classes().get(0)))
        : Optional.empty();
  }

  final Object writeReplace() throws NotSerializableException {
    try {
      return new SerialForm(serialize());
    } catch (IllegalStateException e) {
      NotSerializableException refusal = new NotSerializableException(e.getMessage());
      refusal.initCause(e);
      throw refusal;
    }
  }

  private void readObject(ObjectInputStream in) throws InvalidObjectException {
    throw new InvalidObjectException("An IILasso model is only read through its serial form.");
  }
}
