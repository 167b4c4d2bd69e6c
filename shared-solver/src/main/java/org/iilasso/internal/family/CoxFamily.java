package org.iilasso.internal.family;

import java.util.Arrays;
import java.util.List;
import java.util.function.IntFunction;
import java.util.function.Supplier;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.iilasso.CvLoss;
import org.iilasso.Link;
import org.iilasso.ModelKind;
import org.iilasso.Option;
import org.iilasso.internal.data.Observations;
import org.iilasso.internal.options.Settings;
import org.iilasso.internal.split.Folds;
import org.iilasso.internal.split.Partition;
import org.iilasso.internal.split.Split;
import org.iilasso.internal.text.Text;
import org.jspecify.annotations.Nullable;

/** Proportional hazards: the target is a time that ends in an event or is censored. */
final class CoxFamily extends ModelFamily {
  /** The events are as good as perfectly ordered once this share of the null deviance is left. */
  private static final double SATURATED = 1e-3;

  /**
   * The deviance is mostly the logarithm of the risk sets' sizes, so a model that overfits badly
   * still leaves this share.
   */
  private static final double OVERCONFIDENT = 0.5;

  private static final Pattern DATE_NAME =
      Pattern.compile("(?i)(?<!to.|to)((?<![a-z])date|(?-i:Date))");

  /** Counted from 1970. No follow-up of all rows is that long. */
  private static final double DAYS_TO_1997 = 10_000;

  @Override
  public ModelKind kind() {
    return ModelKind.COX;
  }

  @Override
  public Link link() {
    return Link.LOG;
  }

  @Override
  public Wording wording() {
    return new Wording(
        "Cox",
        "Models the logarithm of the hazard over %s",
        "deviance",
        "Hazard ratio",
        "",
        "No event has another row at risk to compare with",
        "the risk scores put the training events in order",
        "The selected attributes put some training events in perfect order",
        "the model orders the training events far better than held-out ones; smaller ones would"
            + " give over-confident risk scores");
  }

  @Override
  public Response respond(Observations data, double[] weights, Settings settings) {
    if (settings.get(Option.CV_LOSS, CvLoss.class) != CvLoss.DEVIANCE) {
      throw settings.invalid(
          Option.CV_LOSS, "a Cox model is scored by its partial likelihood; leave it at deviance");
    }
    requireNumbers(data, settings);
    requireDurations(data);
    requireNonNegative(data, "a survival time");
    for (int i = 0; i < data.study.entries.length; i++) {
      if (!(data.study.entries[i] < data.targets[i])) {
        throw new IllegalArgumentException(
            "Row "
                + (data.sourceRows[i] + 1)
                + " has the entry "
                + Text.quote(settings.text(Option.ENTRY))
                + " at "
                + Text.brief(data.study.entries[i], 15)
                + ", which is not before its time "
                + Text.brief(data.targets[i], 15)
                + ". Both must be on one scale, and a row must be at risk for some time.");
      }
    }
    return new Response(this, targets(data), 0, 1, 1);
  }

  /**
   * Dates also come as plain numbers: as yyyymmdd, or as a spreadsheet's days under a name that
   * says so.
   */
  private static void requireDurations(Observations data) {
    boolean named = DATE_NAME.matcher(data.target.name()).find();
    if (data.origin.targetIsDate()
        || Arrays.stream(data.targets)
            .allMatch(time -> isPackedDate(time) || (named && time > DAYS_TO_1997))) {
      throw new IllegalArgumentException(
          "A date is no duration, and "
              + theTarget(data)
              + " holds dates. Subtract the date on which each row's follow-up"
              + " began, such as that of diagnosis, and make the difference the target.");
    }
  }

  private static boolean isPackedDate(double value) {
    return value == Math.rint(value)
        && Long.toString((long) value)
            .matches("(19|20)\\d\\d(0[1-9]|1[0-2])(0[1-9]|[12]\\d|3[01])");
  }

  @Override
  public @Nullable Loss loss(Targets rows) {
    double[] ones = new double[rows.y.length];
    Arrays.fill(ones, 1);
    boolean compares = Arrays.stream(new RiskSets(rows).atRisk(ones)).anyMatch(count -> count > 1);
    return compares ? new PartialLikelihood(rows) : null;
  }

  @Override
  public boolean hasIntercept() {
    return false;
  }

  /** Shares out the strata and the events, and the times among events and censored rows alike. */
  @Override
  public Folds folds(Partition clusters, Observations data) {
    double longest = Arrays.stream(data.targets).max().orElseThrow() + Double.MIN_NORMAL;
    double[] strata = Arrays.stream(data.study.strata).distinct().sorted().toArray();
    return new Folds(
        clusters,
        IntStream.range(0, data.rows())
            .mapToDouble(
                i ->
                    4 * (strata.length == 0 ? 0 : Arrays.binarySearch(strata, data.study.strata[i]))
                        + 2 * data.study.events[i]
                        + data.targets[i] / longest)
            .toArray(),
        false);
  }

  @Override
  public Scorer scorer(Targets all, Split split) {
    return new PartialLikelihoodScorer(all, split);
  }

  /**
   * Pairs are compared within a fold, since the risk scores of two folds need not share a scale.
   */
  @Override
  public List<Measure> measures(Targets all, Split split, IntFunction<double[]> predictors) {
    return List.of(
        Concordance.of(all.on(split.heldOut), byVector(split.heldOut, 1, predictors)[0]));
  }

  /** Returns the relative hazard. */
  @Override
  public double[] means(double[] predictors) {
    return new double[] {Math.exp(predictors[0])};
  }

  @Override
  public double saturation() {
    return SATURATED;
  }

  @Override
  public double overconfidence() {
    return OVERCONFIDENT;
  }

  @Override
  public SurvivalValue survival(Observations data, Supplier<double[]> fitted) {
    return SurvivalValue.of(data, fitted.get());
  }
}
