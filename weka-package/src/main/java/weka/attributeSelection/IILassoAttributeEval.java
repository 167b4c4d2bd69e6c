package weka.attributeSelection;

import java.io.IOException;
import java.io.ObjectInputStream;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Enumeration;
import java.util.List;
import org.iilasso.Dataset;
import org.iilasso.IILasso;
import org.iilasso.Model;
import org.iilasso.Option;
import org.iilasso.Options;
import org.iilasso.Progress;
import org.iilasso.weka.Citation;
import org.iilasso.weka.SavedFormat;
import org.iilasso.weka.Stoppable;
import org.iilasso.weka.WekaData;
import org.iilasso.weka.options.DataHeader;
import org.iilasso.weka.options.IILassoOptions;
import org.iilasso.weka.options.MeritValues;
import org.iilasso.weka.options.OptionValues;
import org.jspecify.annotations.Nullable;
import weka.core.Capabilities;
import weka.core.Environment;
import weka.core.Instances;
import weka.core.OptionHandler;
import weka.core.OptionMetadata;
import weka.core.Randomizable;
import weka.core.SelectedTag;
import weka.core.TechnicalInformation;
import weka.core.TechnicalInformationHandler;
import weka.core.Utils;
import weka.core.WeightedInstancesHandler;

/**
 * Scores attributes by their part in an IILasso model. By default, an attribute that is not
 * selected scores exactly 0.
 *
 * <pre>{@code
 * AttributeSelection selection = new AttributeSelection();
 * selection.setEvaluator(new IILassoAttributeEval());
 * selection.setSearch(new NonZeroRanker());
 * selection.SelectAttributes(data);
 * }</pre>
 */
public class IILassoAttributeEval extends ASEvaluation
    implements AttributeEvaluator,
        IILassoOptions,
        OptionHandler,
        Randomizable,
        WeightedInstancesHandler,
        TechnicalInformationHandler {
  private static final long serialVersionUID = 1L;

  /** Saved filters and classifiers hold the fields below, which change only with a new format. */
  private static final int FORMAT = 1;

  /** Is handled here, since the superclass has no options in Weka 3.8.6. */
  private static final String UNCHECKED = "do-not-check-capabilities";

  private final int format;
  private final OptionValues values = OptionValues.forIILasso();
  private MeritValues merit = MeritValues.DEFAULTS;
  private int seed = Integer.parseInt(Option.SEED.defaultText());
  private double @Nullable [] merits;
  private String report = "";

  /** Makes an evaluator with the default options. */
  public IILassoAttributeEval() {
    format = FORMAT;
  }

  /** Returns the description that Weka's editor shows. */
  public String globalInfo() {
    return "Selects a few nearly uncorrelated attributes: those of an IILasso model. All others"
        + " have merit 0, so use NonZeroRanker as the search method to drop them.\n\n"
        + "For more information see:\n\n"
        + getTechnicalInformation();
  }

  @Override
  public void buildEvaluator(Instances data) throws Exception {
    merits = null;
    WekaData columns = WekaData.of(data, values);
    getCapabilities().testWithFail(data);
    merit.check();
    DataHeader header = DataHeader.of(data);
    Options options = values.resolve(header, seed, Environment.getSystemWide());
    double[] scores = Stoppable.call(() -> score(columns.dataset(), options));
    double[] all = new double[data.numAttributes()];
    for (int a = 0; a < scores.length; a++) {
      all[WekaData.wekaIndex(a, data.classIndex())] = scores[a];
    }
    report += values.notes(header);
    merits = all;
  }

  private double[] score(Dataset data, Options options) {
    if (merit.stability()) {
      report =
          "\tMerit: the share of " + merit.samples() + " half-samples that select the attribute.\n";
      return IILasso.stability(data, options, merit.samples(), Progress.NONE);
    }
    Model model = IILasso.fit(data, options);
    if (merit.support()) {
      if (!model.hasSupport()) {
        throw new IllegalArgumentException(
            "Option merit: 'support' cannot be used: the model has no support"
                + (options.time().isEmpty()
                    ? options.noSignals() ? ", because -no-signals skips it" : ""
                    : ", because rows in time order (-time) are not independent")
                + ". Give coefficient or stability.");
      }
      report = "\tMerit: support times share, in the signals of this model.\n\n" + model;
      return model.support();
    }
    report = "\tMerit: the largest absolute standardised coefficient in this model.\n\n" + model;
    return model.importance();
  }

  /** Returns the merit of an attribute, by its index in the data; the class has merit 0. */
  @Override
  public double evaluateAttribute(int attribute) {
    if (merits == null) {
      throw new IllegalStateException("IILassoAttributeEval has not been built yet.");
    }
    return merits[attribute];
  }

  @Override
  public Capabilities getCapabilities() {
    return WekaData.capabilities(this, values);
  }

  @Override
  public final OptionValues optionValues() {
    return values;
  }

  /** Returns what the merit measures: {@code coefficient}, {@code stability} or {@code support}. */
  @OptionMetadata(displayName = "merit", description = MeritValues.MERIT_HELP, displayOrder = -2)
  public SelectedTag getMerit() {
    return merit.tag();
  }

  /** Sets what the merit measures. */
  public void setMerit(SelectedTag value) {
    merit = merit.with(value);
  }

  /** Returns the number of half-samples behind the stability merit. */
  @OptionMetadata(
      displayName = "samples",
      description = MeritValues.SAMPLES_HELP,
      displayOrder = -1)
  public int getSamples() {
    return merit.samples();
  }

  /** Sets the number of half-samples behind the stability merit. */
  public void setSamples(int value) {
    merit = merit.withSamples(value);
  }

  @Override
  public int getSeed() {
    return seed;
  }

  @Override
  public void setSeed(int seed) {
    this.seed = seed;
  }

  /** Returns the tip text of the seed. */
  public String seedTipText() {
    return Option.SEED.help() + " It also draws the half-samples.";
  }

  @Override
  public Enumeration<weka.core.Option> listOptions() {
    List<weka.core.Option> options = new ArrayList<>(MeritValues.describe());
    options.addAll(values.describe());
    options.add(OptionValues.flag("S", " <num>", seedTipText(), Option.SEED.defaultText()));
    options.add(OptionValues.flag(UNCHECKED, "", doNotCheckCapabilitiesTipText(), "off"));
    return Collections.enumeration(options);
  }

  @Override
  public void setOptions(String[] options) throws Exception {
    int parsedSeed = OptionValues.parseSeed(options);
    MeritValues parsedMerit = MeritValues.parse(options);
    values.parse(options);
    seed = parsedSeed;
    merit = parsedMerit;
    setDoNotCheckCapabilities(Utils.getFlag(UNCHECKED, options));
    Utils.checkForRemainingOptions(options);
  }

  @Override
  public String[] getOptions() {
    List<String> options = new ArrayList<>(merit.arguments());
    options.addAll(values.arguments());
    options.addAll(List.of("-S", Integer.toString(seed)));
    if (getDoNotCheckCapabilities()) {
      options.add("-" + UNCHECKED);
    }
    return options.toArray(String[]::new);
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
  public String toString() {
    return "\tIILasso attribute evaluator"
        + (merits == null ? ": not built yet.\n" : "\n" + report);
  }

  private void readObject(ObjectInputStream in) throws IOException, ClassNotFoundException {
    in.defaultReadObject();
    SavedFormat.check(this, format, FORMAT);
  }

  /** Runs the evaluator from the command line. */
  public static void main(String[] arguments) {
    runEvaluator(new IILassoAttributeEval(), arguments);
  }
}
