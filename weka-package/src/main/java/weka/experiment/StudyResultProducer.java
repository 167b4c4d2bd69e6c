package weka.experiment;

import java.io.IOException;
import java.io.ObjectInputStream;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Enumeration;
import java.util.List;
import java.util.stream.Stream;
import org.iilasso.weka.SavedFormat;
import org.iilasso.weka.StudySplits;
import org.jspecify.annotations.Nullable;
import weka.core.AdditionalMeasureProducer;
import weka.core.Instances;
import weka.core.Option;
import weka.core.OptionHandler;
import weka.core.OptionMetadata;
import weka.core.Utils;

/**
 * Cross-validation that keeps the rows of a subject together, or goes forward in time, for any
 * learner.
 *
 * <p>It holds a {@link CrossValidationResultProducer} and is not one, because the Experimenter's
 * simple set-up silently replaces any such producer by a plain one.
 */
public final class StudyResultProducer
    implements ResultProducer, OptionHandler, AdditionalMeasureProducer {
  private static final long serialVersionUID = 1L;
  private static final int FORMAT = 1;

  /** Not a constant, so that it is read back from a saved experiment. */
  private final int format;

  /** Has the split evaluator and the number of folds, and names the columns of the results. */
  private final CrossValidationResultProducer plain = new CrossValidationResultProducer();

  private String subject = "";
  private String time = "";
  private ResultListener listener = new CSVResultListener();
  private @Nullable Instances data;

  /** Makes a producer of ten folds. */
  public StudyResultProducer() {
    format = FORMAT;
  }

  /** Returns the description that Weka's editor shows. */
  public String globalInfo() {
    return "Cross-validation for rows that are not independent. It keeps the rows of a subject in"
        + " one fold, or predicts each block of rows from earlier ones. A learner sees the"
        + " subject and the time only if its own options name them.";
  }

  /** Returns the name of the attribute that says whose row it is, or an empty text. */
  @OptionMetadata(
      displayName = "subject",
      description = "The name of an attribute whose equal values stay in one fold.",
      commandLineParamName = "subject",
      commandLineParamSynopsis = "-subject <name>",
      displayOrder = 1)
  public String getSubject() {
    return subject;
  }

  /** Names that attribute. */
  public void setSubject(String name) {
    subject = name.strip();
  }

  /** Returns the name of the attribute that orders the rows in time, or an empty text. */
  @OptionMetadata(
      displayName = "time",
      description = "The name of a number or a date. Rows are predicted from earlier ones only.",
      commandLineParamName = "time",
      commandLineParamSynopsis = "-time <name>",
      displayOrder = 2)
  public String getTime() {
    return time;
  }

  /** Names that attribute. */
  public void setTime(String name) {
    time = name.strip();
  }

  /** Returns the most folds. */
  @OptionMetadata(
      displayName = "numFolds",
      description = "The number of folds; fewer if there are few subjects or times (default: 10).",
      commandLineParamName = "X",
      commandLineParamSynopsis = "-X <number>",
      displayOrder = 3)
  public int getNumFolds() {
    return plain.getNumFolds();
  }

  /** Sets the most folds. */
  public void setNumFolds(int count) {
    plain.setNumFolds(count);
  }

  /** Returns what trains and scores the learner. */
  @OptionMetadata(
      displayName = "splitEvaluator",
      description = "What trains and scores the learner on each fold.",
      displayOrder = 4)
  public SplitEvaluator getSplitEvaluator() {
    return plain.getSplitEvaluator();
  }

  /** Sets what trains and scores the learner. */
  public void setSplitEvaluator(SplitEvaluator evaluator) {
    plain.setSplitEvaluator(evaluator);
  }

  @Override
  public Enumeration<Option> listOptions() {
    List<Option> options = new ArrayList<>(Option.listOptionsForClass(getClass()));
    options.add(
        new Option(
            "\tThe class of a split evaluator, whose options follow --.", "W", 1, "-W <class>"));
    return Collections.enumeration(options);
  }

  @Override
  public void setOptions(String[] options) throws Exception {
    setSubject(Utils.getOption("subject", options));
    setTime(Utils.getOption("time", options));
    plain.setOptions(options);
  }

  @Override
  public String[] getOptions() {
    List<String> options = new ArrayList<>(List.of(plain.getOptions()));
    // Raw output is not offered.
    options.subList(options.indexOf("-O"), options.indexOf("-O") + 2).clear();
    options.addAll(0, roles());
    return options.toArray(String[]::new);
  }

  private List<String> roles() {
    return Stream.of(List.of("-subject", subject), List.of("-time", time))
        .filter(flag -> !flag.get(1).isEmpty())
        .flatMap(List::stream)
        .toList();
  }

  @Override
  public void doRun(int run) throws Exception {
    produce(run, true);
  }

  @Override
  public void doRunKeys(int run) throws Exception {
    produce(run, false);
  }

  @SuppressWarnings("NullAway") // Weka takes null for the result of a key alone.
  private void produce(int run, boolean withResults) throws Exception {
    if (data == null) {
      throw new IllegalStateException("No instances were set.");
    }
    SplitEvaluator evaluator = getSplitEvaluator();
    String[] learner =
        evaluator instanceof OptionHandler handler ? handler.getOptions() : new String[0];
    StudySplits splits = new StudySplits(data, subject, time, getNumFolds(), run, learner);
    for (int fold = 0; fold < splits.count(); fold++) {
      Object[] key =
          after(
              evaluator.getKey(),
              Utils.backQuoteChars(data.relationName()),
              "" + run,
              "" + (fold + 1));
      if (listener.isResultRequired(this, key)) {
        listener.acceptResult(
            this,
            key,
            withResults
                ? after(
                    evaluator.getResult(splits.training(fold), splits.test(fold)),
                    CrossValidationResultProducer.getTimestamp())
                : null);
      }
    }
  }

  private static Object[] after(Object[] rest, Object... first) {
    return Stream.concat(Arrays.stream(first), Arrays.stream(rest)).toArray();
  }

  @Override
  public void setInstances(Instances instances) {
    data = instances;
  }

  @Override
  public void setResultListener(ResultListener resultListener) {
    listener = resultListener;
  }

  @Override
  public void preProcess() throws Exception {
    listener.preProcess(this);
  }

  @Override
  public void postProcess() throws Exception {
    listener.postProcess(this);
  }

  @Override
  public void setAdditionalMeasures(String[] measures) {
    plain.setAdditionalMeasures(measures);
  }

  @Override
  public Enumeration<String> enumerateMeasures() {
    return plain.enumerateMeasures();
  }

  @Override
  public double getMeasure(String name) {
    return plain.getMeasure(name);
  }

  @Override
  public String[] getKeyNames() {
    return plain.getKeyNames();
  }

  @Override
  public Object[] getKeyTypes() {
    return plain.getKeyTypes();
  }

  @Override
  public String[] getResultNames() {
    return plain.getResultNames();
  }

  @Override
  public Object[] getResultTypes() {
    return plain.getResultTypes();
  }

  /** Returns what a database tells experiments apart by. */
  @Override
  public String getCompatibilityState() {
    return (Utils.joinOptions(roles().toArray(String[]::new)) + " " + plain.getCompatibilityState())
        .strip();
  }

  @Override
  public String toString() {
    return "StudyResultProducer: " + getCompatibilityState();
  }

  private void readObject(ObjectInputStream in) throws IOException, ClassNotFoundException {
    in.defaultReadObject();
    SavedFormat.check(this, format, FORMAT);
  }
}
