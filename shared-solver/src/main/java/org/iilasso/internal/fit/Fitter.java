package org.iilasso.internal.fit;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.iilasso.CvLoss;
import org.iilasso.Option;
import org.iilasso.Progress;
import org.iilasso.Selection;
import org.iilasso.Toolkit;
import org.iilasso.internal.data.Observations;
import org.iilasso.internal.design.Memory;
import org.iilasso.internal.model.Core;
import org.iilasso.internal.model.Fitted;
import org.iilasso.internal.options.Settings;
import org.iilasso.internal.path.FitSpec;
import org.iilasso.internal.path.Refined;
import org.iilasso.internal.path.TrainingFold;
import org.iilasso.internal.tuning.GridPoint;
import org.iilasso.internal.tuning.Selector;

/** One fit from start to end: tune, refine the chosen point, and describe it. */
public final class Fitter {
  private final Tuning tuning;
  private final GridPoint chosen;
  private final boolean separable;

  private Fitter(Tuning tuning) {
    this.tuning = tuning;
    Refined refined = tuning.refine();
    GridPoint exact = tuning.choice.with(refined.solution());
    // A feature on the very edge of selection can appear in the refined model alone.
    chosen = exact.isAllowed() ? exact : tuning.choice;
    separable = refined.separable();
  }

  public static Fitted fit(
      Observations data, Settings settings, Toolkit toolkit, Progress progress) {
    progress.report("preparing " + data.rows() + " rows and " + data.features() + " features");
    Memory memory = Tuning.memory(data, settings);
    return memory.guard(
        () -> {
          Tuning tuning = new Tuning(new FitSpec(data, settings), memory, progress);
          progress.report("fitting the chosen model");
          return new Fitter(tuning).describe(toolkit);
        });
  }

  private Fitted describe(Toolkit toolkit) {
    TrainingFold whole = tuning.whole;
    FitSpec spec = whole.spec;
    Settings settings = spec.settings;
    List<GridPoint> shown =
        IntStream.range(0, tuning.grid.strengths.length)
            .mapToObj(s -> s == chosen.strength ? chosen : Selector.best(tuning.paths, s))
            .toList();
    Curves curves = new Curves(tuning);
    Selected model = new Selected(whole, chosen.solution);
    Core.Method method =
        new Core.Method(
            settings.penalty(),
            settings.similarity(),
            settings.get(Option.SELECT, Selection.class),
            settings.get(Option.CV_LOSS, CvLoss.class),
            tuning.paths.folds(),
            settings.isOn(Option.RELAX),
            spec.data().rows());
    double violation = chosen.solution.violation;
    List<String> notes = new ArrayList<>(DataNotes.of(spec, toolkit));
    notes.addAll(OutlierNotes.of(spec, toolkit, chosen.deviance));
    notes.addAll(FitNotes.of(tuning, chosen, separable, toolkit));
    Core core =
        new Core(
            spec.data().schema.attributes(),
            spec.data().target,
            whole.family.link(),
            Arrays.stream(whole.classes).boxed().toList(),
            model.equations(),
            method,
            chosen.correlations().mean(),
            violation / spec.response.spread,
            violation <= spec.tolerance(),
            List.copyOf(notes),
            shown.stream()
                .map(point -> curves.row(point, point.strength == chosen.strength))
                .toList(),
            shown.stream().map(curves::through).toList(),
            model.maps(),
            new Selected(whole, shown.get(0).solution).maps());
    // The number of threads does not change a model, so a model does not keep it.
    return new Fitted(core, settings.with(Option.THREADS, 0));
  }
}
