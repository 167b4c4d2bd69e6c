package org.iilasso.internal.fit;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import org.iilasso.CvLoss;
import org.iilasso.Form;
import org.iilasso.Note;
import org.iilasso.Option;
import org.iilasso.Performance;
import org.iilasso.Progress;
import org.iilasso.Selection;
import org.iilasso.TuningRow;
import org.iilasso.internal.data.Observations;
import org.iilasso.internal.data.Roles;
import org.iilasso.internal.design.Memory;
import org.iilasso.internal.family.SurvivalValue;
import org.iilasso.internal.model.Core;
import org.iilasso.internal.model.Fitted;
import org.iilasso.internal.model.Merits;
import org.iilasso.internal.model.SignalValue;
import org.iilasso.internal.model.Sizes;
import org.iilasso.internal.model.Spread;
import org.iilasso.internal.options.Settings;
import org.iilasso.internal.path.FitSpec;
import org.iilasso.internal.path.PairCorrelations;
import org.iilasso.internal.path.TrainingFold;
import org.iilasso.internal.performance.Metric;
import org.iilasso.internal.performance.PerformanceValue;
import org.iilasso.internal.signals.Finding;
import org.iilasso.internal.signals.Pooling;
import org.iilasso.internal.signals.Support;
import org.iilasso.internal.state.Solution;
import org.iilasso.internal.tuning.CrossValidation;
import org.iilasso.internal.tuning.GridPoint;
import org.iilasso.internal.tuning.Score;
import org.iilasso.internal.tuning.Selector;
import org.jspecify.annotations.Nullable;

/** One fit from start to end: tune, choose a model, pool it, weigh its signals, and describe it. */
public final class Fitter {
  /** The step of progress in which signals are weighed, unless pruning has done so. */
  public static final String WEIGHING = "weighing the signals";

  /** The step of progress in which the figures are worked out. */
  public static final String JUDGING = "working out how well it predicts";

  private final Tuning tuning;
  private final TrainingFold whole;
  private final FitSpec spec;
  private final Settings settings;
  private final Choices choices;
  private final Choice choice;
  private final GridPoint chosen;
  private final @Nullable Pooling pooling;

  /** The model that predicts, which is the chosen one unless it is pooled. */
  private final GridPoint fitted;

  private Fitter(Tuning tuning) {
    this.tuning = tuning;
    whole = tuning.whole;
    spec = whole.spec;
    settings = spec.settings;
    choices = new Choices(tuning);
    choice = choices.within(spec.maxSize()).orElseThrow();
    chosen = choice.point();
    pooling = settings.count(Option.POOL) > 1 ? pool(whole, chosen.solution) : null;
    fitted = pooling == null ? chosen : tuning.derive(chosen, pooling.solution(), this::pooledIn);
  }

  public static Fitted fit(Observations all, Settings settings, Progress progress) {
    return fit(Roles.apply(all, settings), settings, progress, true);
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

  /**
   * Fits data from which the columns with a role have been taken out. The model predicts as that of
   * {@link #fit} would, but has no signals, panels or figures.
   */
  public static Fitted fitPredictors(Observations data, Settings settings, Progress progress) {
    return fit(data, settings, progress, false);
  }

  private static Fitted fit(
      Observations data, Settings settings, Progress progress, boolean inFull) {
    progress.report("preparing " + data.rows() + " rows and " + data.features() + " features");
    Memory memory = Tuning.memory(data, settings);
    return memory.guard(
        () -> {
          Tuning tuning = new Tuning(new FitSpec(data, settings), memory, progress);
          progress.report("fitting the chosen model");
          return new Fitter(tuning).describe(inFull, progress);
        });
  }

  private Pooling pool(TrainingFold training, Solution selected) {
    return new Pooling(training, selected, tuning.resampling.clusters.rows());
  }

  private Solution pooledIn(int fold) {
    CrossValidation validation = Objects.requireNonNull(tuning.validation);
    return pool(validation.training(fold), validation.model(chosen, fold)).solution();
  }

  private List<Finding> findings() {
    // Pruning takes imputed values as true, which serves a prediction but not a finding.
    Pruner pruner = spec.data().isComplete() ? choices.pruner : null;
    if (pruner != null && choice.form() == Form.PRUNED) {
      return pruner.pruning.findings(chosen.solution);
    }
    return pruner != null && choice.equals(choices.tuned)
        ? pruner.pruning.findings()
        : Support.of(whole, chosen.solution, tuning.resampling.clusters.rows());
  }

  private Fitted describe(boolean inFull, Progress progress) {
    Notes notes = notesOnData(spec.original(), tuning.resampling, chosen.deviance);
    List<SignalValue> signals = null;
    if (inFull && settings.weighsSignals()) {
      progress.report(WEIGHING);
      signals = new Signals(tuning, choice).of(findings(), notes);
    }
    Leaks.write(notes, spec.original(), fitted.solution);
    FitNotes.write(notes, tuning, choice, signals);
    progress.report(JUDGING);
    Merits merits = inFull ? Appraisal.of(tuning, choices, fitted, signals) : Merits.NONE;
    progress.report("writing the report");
    SurvivalValue survival =
        whole.family.survival(
            spec.data(), () -> whole.scores(fitted.solution, whole.design.training()));
    PerformanceValue performance = merits.performance();
    if (survival != null && performance != null) {
      survival =
          survival.validated(
              performance
                  .figure(Metric.CONCORDANCE.key())
                  .map(Performance.Figure::value)
                  .orElse(Double.NaN),
              performance.riskGroups());
    }
    List<Choice> rows = rows();
    Core core = core(rows, notes.list());
    // The number of threads does not change a model, so a model does not keep it.
    return new Fitted(
        core,
        settings.with(Option.THREADS, 0),
        signals,
        pooling == null ? List.of() : new Signals(tuning, choice).describe(pooling),
        spec.data().study.offsetColumns,
        survival,
        Spread.of(spec.original().data(), core.equations()),
        new Sizes(
            rows.stream().skip(tuning.grid.strengths.length).map(Choice::form).toList(),
            inFull
                ? Panels.of(tuning, choices, new Choice(fitted, choice.form(), false), chosen.size)
                : List.of()),
        merits);
  }

  /** Returns the rows of the tuning table: one for each strength, and then those of other forms. */
  private List<Choice> rows() {
    int most = spec.maxSize();
    List<Choice> rows = new ArrayList<>();
    rows.add(new Choice(tuning.bestLasso(most), Form.SHRUNK, false));
    for (int s = 1; s < tuning.grid.strengths.length; s++) {
      rows.add(
          new Choice(
              Selector.best(tuning.paths, s, point -> point.isAllowed(most)), Form.SHRUNK, false));
    }
    if (choices.tuned.point().size <= most) {
      rows.set(choices.tuned.point().strength, choices.tuned);
    }
    if (choices.pruned != null
        && choice.form() != Form.PRUNED
        && choices.pruned.point().size <= most) {
      rows.add(choices.pruned);
    }
    if (choice.form() == Form.SHRUNK) {
      rows.set(chosen.strength, choice);
    } else {
      rows.add(choice);
    }
    return rows;
  }

  private Core core(List<Choice> rows, List<Note> notes) {
    Solution solution = fitted.solution;
    Curves curves = new Curves(tuning);
    PairCorrelations.Source plain = PairCorrelations.Source.of(whole.design);
    PairCorrelations correlations =
        pooling == null
            ? chosen.correlations()
            : new PairCorrelations(whole.design, chosen.solution, pooling);
    TuningRow own = curves.row(fitted, correlations.largest(), true);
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
        rows.stream()
            .map(
                row ->
                    row.equals(choice)
                        ? own
                        : curves.row(row.point(), row.point().correlations().largest(), false))
            .toList(),
        rows.stream().map(row -> curves.through(row.point())).toList(),
        new Selected(whole, chosen.solution, pooling == null ? plain : pooling).maps(),
        new Selected(whole, rows.get(0).point().solution, plain).maps());
  }
}
