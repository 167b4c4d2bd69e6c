package org.iilasso.internal.evaluation;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.iilasso.Evaluation;
import org.iilasso.InvalidOptionException;
import org.iilasso.Note;
import org.iilasso.Option;
import org.iilasso.Penalty;
import org.iilasso.Progress;
import org.iilasso.Prune;
import org.iilasso.Row;
import org.iilasso.Survival;
import org.iilasso.Transform;
import org.iilasso.internal.data.Observations;
import org.iilasso.internal.data.Roles;
import org.iilasso.internal.family.Families;
import org.iilasso.internal.family.Measure;
import org.iilasso.internal.family.ModelFamily;
import org.iilasso.internal.fit.Fitter;
import org.iilasso.internal.fit.Notes;
import org.iilasso.internal.math.DoubleList;
import org.iilasso.internal.model.Fitted;
import org.iilasso.internal.options.Settings;
import org.iilasso.internal.path.FitSpec;
import org.iilasso.internal.performance.Judge;
import org.iilasso.internal.performance.PerformanceValue;
import org.iilasso.internal.performance.Truth;
import org.iilasso.internal.split.Batches;
import org.iilasso.internal.split.Split;

/**
 * Fits the given options and the Lasso on each outer fold, and scores them on its held-out rows.
 */
public final class Evaluator {
  /** Warnings that share so many letters at their start are one. */
  private static final int GIST = 30;

  private final Observations all;
  private final Observations data;
  private final Progress progress;
  private final List<Split> splits;
  private final List<Evaluation.Prediction> predictions = new ArrayList<>();

  /**
   * For each fold, the linear predictors that the given options' model has for its held-out rows.
   */
  private final List<double[][]> predictors = new ArrayList<>();

  /** The first warning of each gist, and the folds in which one arose. */
  private final Map<String, Note> warnings = new LinkedHashMap<>();

  private final Map<String, BitSet> warned = new HashMap<>();

  /** The gists whose wording or figures differ between folds. */
  private final Set<String> varying = new HashSet<>();

  private record HeldOut(
      int row, int fold, double value, List<Double> probabilities, double riskScore)
      implements Evaluation.Prediction {}

  private record AtLimitValue(
      int limit, List<Evaluation.Figure> figures, List<Evaluation.Figure> againstRelaxed)
      implements Evaluation.AtLimit {}

  private Evaluator(Observations all, Observations data, List<Split> splits, Progress progress) {
    this.all = all;
    this.data = data;
    this.splits = splits;
    this.progress = progress;
  }

  /** Takes the number of outer folds, or 0 for the usual one. */
  public static Evaluation evaluate(
      Observations all, Settings settings, int folds, List<Integer> limits, Progress progress) {
    FitSpec spec = new FitSpec(Roles.apply(all, settings), settings);
    if (settings.get(Option.TRANSFORM, Transform.class) == Transform.LOG) {
      // A negative value is refused here by its row, and not when a fold comes to predict it.
      spec.transformed(Split.whole(spec.data().rows()).training);
    }
    OuterFolds outer = new OuterFolds(spec, folds);
    Evaluator evaluator = new Evaluator(all, spec.data(), outer.splits, progress);
    List<List<Measure>> own = new ArrayList<>();
    List<List<Measure>> lasso = new ArrayList<>();
    for (int f = 0; f < outer.splits.size(); f++) {
      Observations training = spec.data().on(outer.splits.get(f).training);
      own.add(evaluator.score(f, training, settings, true));
      lasso.add(
          lasso(settings).equals(settings)
              ? own.get(f)
              : evaluator.score(f, training, lasso(settings), false));
    }
    List<Evaluation.AtLimit> panels =
        limits.stream().map(limit -> evaluator.atLimit(settings, limit)).toList();
    evaluator.predictions.sort(Comparator.comparingInt(Evaluation.Prediction::row));
    List<Evaluation.Figure> figures = FigureValue.of(own, lasso);
    return new EvaluationValue(
        spec.data().target.name(),
        settings,
        outer.folds(),
        figures,
        evaluator.performance(spec, outer, figures),
        panels,
        List.copyOf(evaluator.predictions),
        evaluator.notes(
            Fitter.notesOnData(
                new FitSpec(spec.data(), settings.with(Option.NO_SIGNALS, true)),
                outer.resampling)));
  }

  /**
   * The table compares rows within a fold, and its figures are the ones that get an interval. Where
   * it has none, one over all rows would only compare the folds with each other.
   */
  private PerformanceValue performance(
      FitSpec spec, OuterFolds outer, List<Evaluation.Figure> table) {
    ModelFamily family = spec.response.family;
    Truth truth =
        new Truth(
            data,
            family,
            family.classes(spec.response.targets),
            splits,
            Batches.of(data.study, outer.resampling.clusters.rows()));
    List<Evaluation.Figure> ofOffset =
        ofOffset(family.withClasses(family.classes(spec.response.targets).length));
    return Judge.ofFolds(truth, truth.forecast(predictors::get))
        .performance(
            pooled -> {
              boolean comparesRows = pooled.metric().isMain() && pooled.metric().isShare();
              return Optional.of(
                      pooled
                          .movedTo(find(table, pooled.label()).orElse(pooled.value()))
                          .against(
                              find(ofOffset, pooled.label())
                                  .filter(value -> comparesRows)
                                  .orElse(pooled.baseline())))
                  .filter(figure -> Double.isFinite(figure.value()));
            });
  }

  /** Returns the figures that the offset alone has within the folds, or none without one. */
  private List<Evaluation.Figure> ofOffset(ModelFamily family) {
    double[] offsets = data.study.offsets;
    if (offsets.length == 0) {
      return List.of();
    }
    List<List<Measure>> measures =
        splits.stream()
            .map(
                split ->
                    family.measures(
                        ModelFamily.targets(data), split, i -> new double[] {offsets[i]}))
            .toList();
    return FigureValue.of(measures, measures);
  }

  private static Optional<Double> find(List<Evaluation.Figure> table, String name) {
    return table.stream()
        .filter(figure -> figure.name().equals(name))
        .map(figure -> figure.estimate().value())
        .findFirst();
  }

  private List<List<Measure>> scores(Settings settings) {
    return IntStream.range(0, splits.size())
        .mapToObj(f -> score(f, data.on(splits.get(f).training), settings, false))
        .toList();
  }

  private Evaluation.AtLimit atLimit(Settings given, int limit) {
    Settings settings = given.with(Option.MAX_FEATURES, limit);
    List<List<Measure>> own = scores(settings);
    return new AtLimitValue(
        limit,
        FigureValue.of(own, scores(lasso(settings).with(Option.RELAX, false))),
        FigureValue.of(own, scores(lasso(settings).with(Option.RELAX, true))));
  }

  private static Settings lasso(Settings given) {
    Settings settings = given.with(Option.PRUNE, Prune.AUTO);
    return settings.penalty() == Penalty.IILASSO
        ? settings.with(Option.ALPHA, new double[] {0})
        : settings.with(Option.PENALTY, Penalty.LASSO).with(Option.GAMMA, new double[0]);
  }

  private List<Measure> score(int fold, Observations training, Settings settings, boolean keeps) {
    String place = "Fold " + (fold + 1) + " of " + splits.size() + ", ";
    Fitted fitted;
    try {
      fitted = Fitter.fitPredictors(training, settings, text -> progress.report(place + text));
    } catch (InvalidOptionException e) {
      throw e;
    } catch (IllegalArgumentException e) {
      throw new IllegalArgumentException(place + "among its training rows: " + e.getMessage(), e);
    }
    fitted.core().notes().stream()
        .filter(note -> note.severity() == Note.Severity.WARNING)
        .forEach(note -> warn(fold, note));
    Split split = splits.get(fold);
    if (data.target.isNominal()
        && Arrays.stream(split.heldOut)
            .anyMatch(i -> !fitted.core().classes().contains((int) data.targets[i]))) {
      warn(
          fold,
          Note.of(
              Note.Severity.WARNING,
              Note.Kind.FOLDS,
              "some held-out rows have a class that no training row has. They count as errors, but"
                  + " not in the log loss or the AUC, which are therefore too good."));
    }
    IntFunction<Row> rows = all.rows(fitted.inputs());
    for (int t = 0; keeps && t < split.heldOut.length; t++) {
      predictions.add(predict(fitted, rows.apply(split.heldOut[t]), split.heldOut[t], fold));
    }
    if (keeps) {
      predictors.add(predictors(fitted, split.heldOut, rows));
    }
    List<Measure> measures =
        new ArrayList<>(
            Families.of(training, settings)
                .withClasses(fitted.core().classes().size())
                .measures(ModelFamily.targets(data), split, i -> fitted.predictors(rows.apply(i))));
    measures.add(new Measure("selected attributes", fitted.core().chosen().size(), 1));
    measures.add(new Measure("largest correlation", fitted.core().chosen().maxCorrelation(), 1));
    return measures;
  }

  /** Returns them as the family of all the rows takes them, and no vector for an empty model. */
  private double[][] predictors(Fitted fitted, int[] heldOut, IntFunction<Row> rows) {
    int vectors = fitted.core().chosen().size() == 0 ? 0 : fitted.core().equations().size();
    double[][] own = ModelFamily.byVector(heldOut, vectors, i -> fitted.predictors(rows.apply(i)));
    // A fold that has only two of many classes has a logistic model: a softmax whose first score is
    // 0.
    boolean isSoftmax = Arrays.stream(data.classSizes()).filter(size -> size > 0).count() > 2;
    return isSoftmax && vectors == 1 ? new double[][] {new double[heldOut.length], own[0]} : own;
  }

  private static boolean knowsStratum(Fitted fitted, Row row) {
    return Optional.ofNullable(fitted.survival())
        .flatMap(Survival::strata)
        .map(
            strata ->
                Collections.binarySearch(strata.values(), row.value(strata.attribute()) + 0.0) >= 0)
        .orElse(true);
  }

  private HeldOut predict(Fitted fitted, Row row, int index, int fold) {
    return new HeldOut(
        data.sourceRows[index],
        fold,
        knowsStratum(fitted, row) ? fitted.predict(row) : Double.NaN,
        new DoubleList(data.target.isNominal() ? fitted.probabilities(row) : new double[0]),
        fitted.survival() == null ? Double.NaN : fitted.predictors(row)[0]);
  }

  private void warn(int fold, Note note) {
    if (!warnings.computeIfAbsent(gist(note), gist -> note).equals(note)) {
      varying.add(gist(note));
    }
    warned.computeIfAbsent(gist(note), gist -> new BitSet()).set(fold);
  }

  /** Returns how a note begins, without the figures that differ from fold to fold. */
  private static String gist(Note note) {
    String words = note.text().replaceAll("(?<!\\w)[\\d.,e+-]*\\d", "");
    return words.substring(0, Math.min(GIST, words.length()));
  }

  /** A warning that all the rows give is not repeated for the folds. */
  private List<Note> notes(List<Note> ofData) {
    List<Note> notes = new ArrayList<>(ofData);
    ofData.stream().map(Evaluator::gist).forEach(warnings::remove);
    warnings.forEach(
        (gist, note) -> {
          BitSet folds = warned.getOrDefault(gist, new BitSet());
          notes.add(
              Note.of(
                  note.severity(),
                  note.kind(),
                  "in "
                      + folds.cardinality()
                      + " of "
                      + splits.size()
                      + " outer folds, "
                      + note.text()
                      + (varying.contains(gist)
                          ? " The details are those of fold " + (folds.nextSetBit(0) + 1) + "."
                          : "")));
        });
    notes.sort(Notes.SERIOUS_FIRST);
    return List.copyOf(notes);
  }
}
