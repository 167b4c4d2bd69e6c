package org.iilasso.weka;

import java.io.IOException;
import java.io.ObjectInputStream;
import java.util.Collections;
import java.util.Enumeration;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import org.iilasso.Model;
import org.iilasso.Option;
import org.iilasso.Options;
import org.iilasso.Performance;
import org.iilasso.Progress;
import org.iilasso.Role;
import org.iilasso.Row;
import org.iilasso.Signal;
import org.iilasso.Survival;
import org.iilasso.report.Exports;
import org.iilasso.weka.options.DataHeader;
import org.iilasso.weka.options.DecimalPlaces;
import org.iilasso.weka.options.OptionValues;
import org.iilasso.weka.options.PathOptions;
import org.jspecify.annotations.Nullable;
import weka.classifiers.IntervalEstimator;
import weka.classifiers.RandomizableClassifier;
import weka.classifiers.Sourcable;
import weka.core.AdditionalMeasureProducer;
import weka.core.Capabilities;
import weka.core.Drawable;
import weka.core.Environment;
import weka.core.EnvironmentHandler;
import weka.core.Instance;
import weka.core.Instances;
import weka.core.LogHandler;
import weka.core.Summarizable;
import weka.core.TechnicalInformation;
import weka.core.TechnicalInformationHandler;
import weka.core.Utils;
import weka.core.WeightedInstancesHandler;
import weka.gui.Logger;
import weka.gui.ProgrammaticProperty;

/**
 * What the classifiers share: all but their penalty. Saved models hold the fields of this class. A
 * field may be added if null, which an older model gives it, keeps that model's meaning; any other
 * change needs a new {@link #FORMAT} and a migration.
 */
public abstract class PathClassifier extends RandomizableClassifier
    implements PathOptions,
        WeightedInstancesHandler,
        AdditionalMeasureProducer,
        IntervalEstimator,
        Summarizable,
        TechnicalInformationHandler,
        LogHandler,
        EnvironmentHandler,
        Drawable,
        Sourcable {
  private static final long serialVersionUID = 1L;
  private static final int FORMAT = 1;

  private static final Map<String, ToDoubleFunction<Model>> MEASURES = new LinkedHashMap<>();

  static {
    MEASURES.put("measureNumSelected", Model::size);
    MEASURES.put("measureMaxCorrelation", Model::maxCorrelation);
    MEASURES.put("measureMeanCorrelation", Model::meanCorrelation);
    MEASURES.put("measureAlpha", Model::alpha);
    MEASURES.put("measureLambda", Model::lambda);
    MEASURES.put("measureCVLoss", Model::cvLoss);
    MEASURES.put("measureKKTViolation", Model::violation);
    MEASURES.put(
        "measureNumSupported",
        model ->
            model.hasSupport()
                ? (double) model.signals().stream().filter(Signal::isSupported).count()
                : Utils.missingValue());
    MEASURES.put(
        "measureConcordance",
        model -> model.survival().map(Survival::concordance).orElse(Utils.missingValue()));
    addFigure("measureAUC", "auc");
    addFigure("measureErrorRate", "error");
    addFigure("measureLogLoss", "log_loss");
    addFigure("measureSensitivity", "sensitivity");
    addFigure("measureSpecificity", "specificity");
    addFigure("measureRSquared", "r2");
    addFigure("measureRMSE", "rmse");
    addFigure("measureDevianceExplained", "deviance_explained");
  }

  private static void addFigure(String measure, String figure) {
    MEASURES.put(
        measure,
        model ->
            model
                .performance()
                .flatMap(own -> own.figure(figure))
                .map(Performance.Figure::value)
                .orElse(Utils.missingValue()));
  }

  /** Not a constant, so that it is read back from a saved model. */
  private final int format;

  private final OptionValues values;
  private @Nullable Model model;
  private int classIndex;

  /** Replaces the inherited field, in which a request for 2 places looks the same as no request. */
  private @Nullable Integer decimalPlaces;

  private @Nullable String optionNotes;

  /** The name of the training data, in which loaders and filters record what they did. */
  private @Nullable String relation;

  private transient @Nullable Logger log;
  private transient @Nullable Environment environment;

  protected PathClassifier(OptionValues values) {
    this.values = values;
    format = FORMAT;
  }

  @Override
  public final OptionValues optionValues() {
    return values;
  }

  @Override
  public Capabilities getCapabilities() {
    return WekaData.capabilities(this, values);
  }

  @Override
  public void buildClassifier(Instances data) throws Exception {
    model = null;
    WekaData columns = WekaData.of(data, values);
    if (!getDoNotCheckCapabilities()) {
      getCapabilities().testWithFail(data);
    }
    DataHeader header = DataHeader.of(data);
    Options options =
        values.resolve(
            header, getSeed(), environment == null ? Environment.getSystemWide() : environment);
    try (StatusLine status = new StatusLine(log, name())) {
      model = fit(columns, options, status);
    }
    classIndex = data.classIndex();
    optionNotes = values.notes(header);
    // A loader's notes and a filter's options may quote the cells of any column.
    relation =
        options.roles().values().stream().anyMatch(Role::isPrivate) ? null : data.relationName();
  }

  private static Model fit(WekaData data, Options options, Progress progress)
      throws InterruptedException {
    try {
      return Stoppable.call(() -> org.iilasso.IILasso.fit(data.dataset(), options, progress));
    } catch (InterruptedException e) {
      // The Explorer would leave the last progress message in its status bar.
      progress.report("stopped");
      throw e;
    }
  }

  private String name() {
    return getClass().getSimpleName();
  }

  /**
   * Returns the fitted model, with its coefficients, stand-ins and tuning table. Its attributes are
   * the data's without the class.
   *
   * @throws IllegalStateException before training
   */
  public final Model model() {
    if (model == null) {
      throw new IllegalStateException(name() + ": No model built yet.");
    }
    return model;
  }

  @Override
  public double[] distributionForInstance(Instance instance) {
    Row row = WekaData.row(instance, classIndex, model());
    return model().target().isNominal()
        ? model().probabilities(row)
        : new double[] {model().predict(row)};
  }

  /**
   * Returns the one interval of {@link Model#interval}. Weka asks for it in every evaluation of a
   * numeric class, so a model without intervals returns none, and does not fail.
   */
  @Override
  public double[][] predictIntervals(Instance instance, double confidenceLevel) {
    return model().whyNoIntervals().isPresent()
        ? new double[0][]
        : new double[][] {
          model().interval(WekaData.row(instance, classIndex, model()), confidenceLevel)
        };
  }

  /** Returns that Weka's own viewers cannot draw the model; the package's plugin does. */
  @Override
  public int graphType() {
    return NOT_DRAWABLE;
  }

  /** Returns the model as text for the plots, which Weka gives no other way to reach it. */
  @Override
  public String graph() {
    String configuration = (getClass().getName() + " " + Utils.joinOptions(getOptions())).strip();
    return GraphText.of(model(), configuration, relation == null ? "" : relation);
  }

  /** Returns a Java class that predicts as the model does, and needs no library. */
  @Override
  public String toSource(String className) {
    return Exports.javaSource(model(), className, a -> WekaData.wekaIndex(a, classIndex));
  }

  @Override
  public Enumeration<String> enumerateMeasures() {
    return Collections.enumeration(MEASURES.keySet());
  }

  /**
   * Returns a measure, which is Weka's missing value before training and where it does not apply.
   */
  @Override
  public double getMeasure(String name) {
    ToDoubleFunction<Model> measure =
        MEASURES.entrySet().stream()
            .filter(entry -> entry.getKey().equalsIgnoreCase(name))
            .findFirst()
            .orElseThrow(
                () ->
                    new IllegalArgumentException(
                        name
                            + " not supported ("
                            + name()
                            + " has "
                            + String.join(", ", MEASURES.keySet())
                            + ")"))
            .getValue();
    return model == null ? Utils.missingValue() : measure.applyAsDouble(model);
  }

  @Override
  public Enumeration<weka.core.Option> listOptions() {
    List<weka.core.Option> options = values.describe();
    Collections.list(super.listOptions())
        .forEach(option -> options.add(DecimalPlaces.describe(option)));
    return Collections.enumeration(options);
  }

  @Override
  public void setOptions(String[] options) throws Exception {
    int seed = OptionValues.parseSeed(options);
    int places = DecimalPlaces.parse(options);
    values.parse(options);
    super.setOptions(options);
    setSeed(seed);
    setNumDecimalPlaces(places);
  }

  @Override
  public String[] getOptions() {
    return Stream.concat(
            values.arguments().stream(),
            DecimalPlaces.arguments(super.getOptions(), getNumDecimalPlaces()).stream())
        .toArray(String[]::new);
  }

  @Override
  public String seedTipText() {
    return Option.SEED.help();
  }

  /** Returns the decimal places of the report's coefficients, or -1 for significant digits. */
  @Override
  public int getNumDecimalPlaces() {
    return decimalPlaces == null ? DecimalPlaces.AUTOMATIC : decimalPlaces;
  }

  /**
   * Sets the decimal places of the report's coefficients; a negative number asks for significant
   * digits.
   */
  @Override
  public void setNumDecimalPlaces(int places) {
    decimalPlaces = places < 0 ? null : places;
  }

  @Override
  public String numDecimalPlacesTipText() {
    return DecimalPlaces.HELP;
  }

  @Override
  @ProgrammaticProperty
  public void setLog(@Nullable Logger log) {
    this.log = log;
  }

  @Override
  public @Nullable Logger getLog() {
    return log;
  }

  /**
   * Sets the variables for the name of the similarity file, as KnowledgeFlow does with a flow's.
   */
  @Override
  public void setEnvironment(Environment environment) {
    this.environment = environment;
  }

  /** Returns the tip text of the log, which Weka's checks ask for. */
  public String logTipText() {
    return "Where progress is shown during training.";
  }

  @Override
  public TechnicalInformation getTechnicalInformation() {
    return Citation.paper();
  }

  @Override
  public String getRevision() {
    return Integer.toString(FORMAT);
  }

  @Override
  public String toSummaryString() {
    return model == null ? toString() : model.summary();
  }

  @Override
  public String toString() {
    if (model == null) {
      return name() + ": No model built yet.";
    }
    String report = decimalPlaces == null ? model.toString() : model.report(decimalPlaces);
    return optionNotes == null ? report : report + optionNotes;
  }

  private void readObject(ObjectInputStream in) throws IOException, ClassNotFoundException {
    in.defaultReadObject();
    SavedFormat.check(this, format, FORMAT);
  }
}
