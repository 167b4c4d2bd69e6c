package org.iilasso.internal.fit;

import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;
import org.iilasso.CvLoss;
import org.iilasso.Note;
import org.iilasso.Option;
import org.iilasso.Progress;
import org.iilasso.Selection;
import org.iilasso.Survival;
import org.iilasso.TuningRow;
import org.iilasso.internal.data.Observations;
import org.iilasso.internal.data.Roles;
import org.iilasso.internal.design.Memory;
import org.iilasso.internal.model.Core;
import org.iilasso.internal.model.Fitted;
import org.iilasso.internal.model.SignalValue;
import org.iilasso.internal.model.Spread;
import org.iilasso.internal.options.Settings;
import org.iilasso.internal.path.FitSpec;
import org.iilasso.internal.path.PairCorrelations;
import org.iilasso.internal.path.Refined;
import org.iilasso.internal.path.TrainingFold;
import org.iilasso.internal.signals.Pooling;
import org.iilasso.internal.state.Solution;
import org.iilasso.internal.tuning.CrossValidation;
import org.iilasso.internal.tuning.GridPoint;
import org.iilasso.internal.tuning.Score;
import org.iilasso.internal.tuning.Selector;
import org.jspecify.annotations.Nullable;

/**
 * One fit from start to end: tune, refine the chosen point, pool it, weigh its signals, and
 * describe it.
 */
public final class Fitter {
  private final Tuning tuning;
  private final TrainingFold whole;
  private final FitSpec spec;
  private final Settings settings;
  private final GridPoint chosen;
  private final boolean separable;
  private final @Nullable Pooling pooling;

  /** The model that predicts, which is the chosen point's unless it is pooled. */
  private final Solution solution;

  private CrossValidation.@Nullable Revisit revisit;

  private Fitter(Tuning tuning) {
    this.tuning = tuning;
    whole = tuning.whole;
    spec = whole.spec;
    settings = spec.settings;
    Refined refined = tuning.refine();
    GridPoint exact = tuning.choice.with(refined.solution());
    // A feature on the very edge of selection can appear in the refined model alone.
    chosen = exact.isAllowed() ? exact : tuning.choice;
    separable = refined.separable();
    pooling = settings.count(Option.POOL) > 1 ? pool(whole, chosen.solution) : null;
    solution = pooling == null ? chosen.solution : pooling.solution();
  }

  public static Fitted fit(Observations all, Settings settings, Progress progress) {
    return fitPredictors(Roles.apply(all, settings), settings, progress);
  }

  /** Returns what there is to say of some data and its splits before any fit. */
  public static List<Note> notesOnData(FitSpec spec, Resampling resampling) {
    return notesOnData(spec, resampling, new Score()).list();
  }

  private static Notes notesOnData(FitSpec spec, Resampling resampling, Score deviance) {
    Notes notes = new Notes();
    DataNotes.write(notes, spec);
    OutlierNotes.write(notes, spec, deviance);
    StudyNotes.write(notes, spec, resampling);
    Confounders.write(notes, spec);
    return notes;
  }

  /** Fits data from which the columns with a role have been taken out. */
  public static Fitted fitPredictors(Observations data, Settings settings, Progress progress) {
    progress.report("preparing " + data.rows() + " rows and " + data.features() + " features");
    Memory memory = Tuning.memory(data, settings);
    return memory.guard(
        () -> {
          Tuning tuning = new Tuning(new FitSpec(data, settings), memory, progress);
          progress.report("fitting the chosen model");
          return new Fitter(tuning).describe();
        });
  }

  private Pooling pool(TrainingFold training, Solution selected) {
    return new Pooling(training, selected, tuning.resampling.clusters.rows());
  }

  /** Returns what the folds make of the chosen point, with any pooling done inside each. */
  private CrossValidation.Revisit revisit() {
    if (revisit == null) {
      revisit =
          tuning.validation == null
              ? new CrossValidation.Revisit(
                  chosen.score, Collections.nCopies(spec.data().rows(), Double.NaN))
              : tuning.validation.revisit(
                  chosen,
                  (fold, selected) -> pooling == null ? selected : pool(fold, selected).solution());
    }
    return revisit;
  }

  private Fitted describe() {
    List<SignalValue> signals =
        settings.weighsSignals() ? new Signals(tuning, chosen).weigh() : null;
    Notes notes = notesOnData(spec, tuning.resampling, chosen.deviance);
    Leaks.write(notes, spec, solution);
    FitNotes.write(notes, tuning, chosen, separable, signals);
    Survival survival =
        whole.family.survival(
            spec.data(),
            () -> whole.scores(solution, whole.design.training()),
            () -> revisit().heldOut().stream().mapToDouble(score -> score).toArray());
    // The number of threads does not change a model, so a model does not keep it.
    Core core = core(notes.list());
    return new Fitted(
        core,
        settings.with(Option.THREADS, 0),
        signals,
        pooling == null ? List.of() : new Signals(tuning, chosen).describe(pooling),
        spec.data().study.offsetColumns,
        survival,
        Spread.of(spec.data(), core.equations()));
  }

  private Core core(List<Note> notes) {
    List<GridPoint> shown =
        IntStream.range(0, tuning.grid.strengths.length)
            .mapToObj(s -> s == chosen.strength ? chosen : Selector.best(tuning.paths, s))
            .toList();
    Curves curves = new Curves(tuning);
    PairCorrelations.Source plain = PairCorrelations.Source.of(whole.design);
    PairCorrelations correlations =
        pooling == null
            ? chosen.correlations()
            : new PairCorrelations(whole.design, chosen.solution, pooling);
    TuningRow own =
        pooling == null
            ? curves.row(chosen, true)
            : curves.pooledRow(
                chosen, revisit().score(), whole.size(solution), correlations.largest());
    Core.Method method =
        new Core.Method(
            settings.penalty(),
            settings.similarity(),
            settings.get(Option.SELECT, Selection.class),
            settings.get(Option.CV_LOSS, CvLoss.class),
            tuning.paths.folds(),
            settings.isOn(Option.RELAX),
            spec.data().rows());
    return new Core(
        spec.data().study.attributes,
        spec.data().target,
        whole.family.link(),
        Arrays.stream(whole.classes).boxed().toList(),
        new Selected(whole, solution, plain).equations(),
        method,
        correlations.mean(),
        solution.violation / spec.response.spread,
        solution.violation <= spec.tolerance(),
        notes,
        shown.stream()
            .map(point -> point.strength == chosen.strength ? own : curves.row(point, false))
            .toList(),
        shown.stream().map(curves::through).toList(),
        new Selected(whole, chosen.solution, pooling == null ? plain : pooling).maps(),
        new Selected(whole, shown.get(0).solution, plain).maps());
  }
}
