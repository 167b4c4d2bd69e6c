package org.iilasso.internal.performance;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.iilasso.Attribute;
import org.iilasso.ModelKind;
import org.iilasso.Performance;
import org.iilasso.internal.family.KaplanMeier;
import org.iilasso.internal.math.DoubleList;
import org.iilasso.internal.math.Placements;
import org.iilasso.internal.math.Quantiles;
import org.iilasso.internal.math.Vectors;
import org.iilasso.internal.performance.PerformanceValue.FigureValue;

/** Turns one model's predictions into its {@link Performance}. */
public final class Judge {
  /**
   * The rivals that may win a draw predict at most about so many rows in all. On tall data, where
   * that leaves few, the choice of a model hardly flatters it.
   */
  private static final int RIVAL_ROWS = 5000;

  private static final int FEWEST_RIVALS = 2;
  private static final double ROUNDING = 1e-9;

  /** An offset that raises the main figure by less than this is judged as if there were none. */
  private static final double NEXT_TO_NOTHING = 0.01;

  /** The choice of a model hides no more than this factor of its residuals. */
  private static final double WIDEST = 1.5;

  /** An ROC curve keeps the two points around each such step along both axes together. */
  private static final double ROC_STEP = 0.02;

  private final Truth truth;
  private final Forecast forecast;
  private final Bootstrap bootstrap;
  private final List<Statistic> own;
  private final List<Statistic> baseline;

  /** Gives the statistics of the model that a draw chose. */
  private IntFunction<List<Statistic>> chosen;

  private Judge(Truth truth, Forecast forecast, boolean crossValidated) {
    this.truth = truth;
    this.forecast = forecast;
    bootstrap = new Bootstrap(truth.batches, crossValidated);
    own = new ArrayList<>(Statistics.of(truth, forecast));
    baseline = Statistics.of(truth, truth.baseline());
    chosen = draw -> own;
  }

  /**
   * Judges a model that was chosen on the folds that score it.
   *
   * @param losses the loss of tuning in each batch: the model's, and then each rival's
   * @param forecasts gives the held-out predictions of one of those
   */
  public static Judge ofChoice(
      Truth truth, List<double[]> losses, IntFunction<Forecast> forecasts) {
    Judge judge = new Judge(truth, forecasts.apply(0), true);
    int[] winners =
        judge.bootstrap.winners(losses, Math.max(FEWEST_RIVALS, RIVAL_ROWS / truth.size()));
    Map<Integer, List<Statistic>> byModel = new HashMap<>(Map.of(0, judge.own));
    List<List<Statistic>> byDraw =
        Arrays.stream(winners)
            .mapToObj(
                winner ->
                    byModel.computeIfAbsent(
                        winner, model -> Statistics.of(truth, judge.tamed(forecasts.apply(model)))))
            .toList();
    judge.chosen = byDraw::get;
    return judge;
  }

  /** One wild extrapolation of a rival says nothing about how much the choice flatters. */
  private Forecast tamed(Forecast rival) {
    return truth.target.isNominal() || truth.kind() == ModelKind.COX
        ? rival
        : rival.within(forecast, truth.rows.y);
  }

  /**
   * Judges a model without features. Folds that share a numeric target out evenly all have nearly
   * the mean of the whole, which hides the error of that mean, so it is scored on one batch at a
   * time.
   */
  public static Judge ofNothing(Truth truth) {
    Judge judge = new Judge(truth, truth.forecast(fold -> new double[0][]), true);
    if (truth.kind() == ModelKind.LINEAR) {
      List<Statistic> fair = Statistics.of(truth, truth.meanOfOthers());
      judge.chosen = draw -> fair;
    }
    return judge;
  }

  /** Judges predictions from folds that took no part in any choice. */
  public static Judge ofFolds(Truth truth, Forecast forecast) {
    return new Judge(truth, forecast, true);
  }

  /** Judges one model's predictions of a new cohort. */
  public static Judge ofCohort(Truth truth, Forecast forecast) {
    Judge judge = new Judge(truth, forecast, false);
    judge.own.addAll(new Calibration(truth, forecast).statistics());
    return judge;
  }

  /**
   * The model that a draw chooses scores worse than this one by how much the choice flatters it.
   * That is taken off the figure, and off the worse end of its interval. A figure is never
   * improved.
   */
  private FigureValue figure(int index) {
    Statistic statistic = own.get(index);
    Metric metric = statistic.metric;
    Bootstrap.Draws plain = bootstrap.draw(draw -> statistic);
    double gap = plain.pooled() - bootstrap.draw(draw -> chosen.apply(draw).get(index)).pooled();
    double optimism = metric.sign * gap > 0 ? gap : 0;
    double value = metric.bounded(statistic.value() - optimism);
    double[] ends = bootstrap.interval(statistic.value(), plain.values());
    ends[metric.sign > 0 ? 0 : 1] -= optimism;
    if (bootstrap.outOfBag && metric.isMain() && metric.isShare()) {
      // Each fold contradicts what the others fitted of noise, which new rows would not.
      ends[1] = Math.max(ends[1], 0.5);
    }
    if (metric.isShare() && (ends[0] <= 0 || ends[1] >= 1)) {
      // No resample shows a mistake that was never made, but Wilson's interval allows for one.
      double[] wilson = Quantiles.wilson(value, statistic.rows);
      ends = new double[] {Math.min(ends[0], wilson[0]), Math.max(ends[1], wilson[1])};
    }
    return new FigureValue(
        metric,
        value,
        metric.bounded(ends[0]),
        metric.bounded(ends[1]),
        index < baseline.size() ? rounded(baseline.get(index)) : Double.NaN);
  }

  /** A model with no predictor explains exactly nothing, where its sums leave rounding noise. */
  private static double rounded(Statistic statistic) {
    double value = statistic.value();
    return statistic.metric.isPlain() ? Math.rint(value * 1e12) / 1e12 + 0.0 : value;
  }

  /** An offset may explain much by itself, so the gain over it is resampled as a difference. */
  private boolean beatsChance(FigureValue main) {
    if (main.baseline() < main.metric().ofNothing() + NEXT_TO_NOTHING) {
      return main.low() > main.bar() + ROUNDING;
    }
    List<Double> with = bootstrap.draw(draw -> own.get(0)).values();
    List<Double> without = bootstrap.draw(draw -> baseline.get(0)).values();
    List<Double> gains =
        IntStream.range(0, with.size()).mapToObj(d -> with.get(d) - without.get(d)).toList();
    double plain = own.get(0).value();
    FigureValue pooled = figure(0);
    return main.value() > main.bar()
        && bootstrap.interval(plain - pooled.baseline(), gains)[0]
            > plain - pooled.value() + ROUNDING;
  }

  /**
   * Returns the quantiles of the residuals, as wide as the corrected main figure says. For counts
   * that is on the scale of their square roots, as the residuals are.
   */
  public Margins margins(Performance performance) {
    Statistic main = own.get(0);
    double widening =
        performance
            .figure(main.metric.key())
            .map(corrected -> Math.sqrt((1 - corrected.value()) / (1 - main.value())))
            .filter(Double::isFinite)
            .map(ratio -> Math.min(WIDEST, ratio))
            .orElse(1.0);
    return Margins.of(truth, forecast, widening);
  }

  /** Returns the figures that the rows give. */
  public PerformanceValue performance() {
    return performance(Optional::of);
  }

  /** Returns them after a change to each, which may leave it out. */
  public PerformanceValue performance(Function<FigureValue, Optional<FigureValue>> change) {
    return performance(
        change,
        truth.kind() == ModelKind.COX ? List.of() : new Calibration(truth, forecast).groups(),
        Double.NaN);
  }

  /** Returns them with each row's predicted probability of an event by a time. */
  public PerformanceValue performance(double[] risks, double time) {
    return performance(Optional::of, Calibration.ofSurvival(truth, risks, time), time);
  }

  private PerformanceValue performance(
      Function<FigureValue, Optional<FigureValue>> change,
      List<Performance.Group> calibration,
      double time) {
    List<FigureValue> figures =
        IntStream.range(0, own.size())
            .filter(index -> Double.isFinite(own.get(index).value()))
            .mapToObj(this::figure)
            .map(change)
            .flatMap(Optional::stream)
            .toList();
    boolean isCox = truth.kind() == ModelKind.COX;
    return new PerformanceValue(
        truth.kind(),
        truth.target,
        Arrays.stream(truth.classes).boxed().toList(),
        truth.size(),
        figures,
        !figures.isEmpty() && figures.get(0).metric().isMain() && beatsChance(figures.get(0)),
        confusion(),
        calibration,
        time,
        figures.stream().anyMatch(each -> each.metric() == Metric.AUC) ? curves() : List.of(),
        isCox ? KaplanMeier.byRisk(truth.rows, forecast.values[0]) : List.of(),
        isCox || truth.target.isNominal()
            ? Optional.empty()
            : Optional.of(
                ScatterValue.of(
                    Attribute.numeric("predicted"), forecast.values[0], truth.target, truth.rows)));
  }

  private List<List<Integer>> confusion() {
    int[][] counts = new int[forecast.values.length][forecast.values.length];
    int[] labels = forecast.labels();
    for (int i = 0; i < labels.length && truth.target.isNominal(); i++) {
      counts[(int) truth.rows.y[i]][labels[i]]++;
    }
    return Arrays.stream(truth.classes)
        .mapToObj(
            real -> Arrays.stream(truth.classes).mapToObj(said -> counts[real][said]).toList())
        .toList();
  }

  private List<Performance.Roc> curves() {
    List<Performance.Roc> curves = new ArrayList<>();
    for (int c = truth.classes.length == 2 ? 1 : 0; c < truth.classes.length; c++) {
      Placements places = Statistics.placements(truth, forecast, truth.classes[c]);
      if (places.cases > 0 && places.controls > 0) {
        double[] x = places.falsePositives;
        double[] y = places.truePositives;
        int[] kept =
            IntStream.range(0, x.length)
                .filter(
                    t ->
                        t == 0
                            || t == x.length - 1
                            || (int) ((x[t + 1] + y[t + 1]) / ROC_STEP)
                                > (int) ((x[t - 1] + y[t - 1]) / ROC_STEP))
                .toArray();
        curves.add(
            new PerformanceValue.RocValue(
                truth.classes[c],
                new DoubleList(Vectors.gather(x, kept)),
                new DoubleList(Vectors.gather(y, kept))));
      }
    }
    return List.copyOf(curves);
  }
}
