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
import org.iilasso.internal.data.Table;
import org.iilasso.internal.design.Memory;
import org.iilasso.internal.model.Fitted;
import org.iilasso.internal.options.Settings;
import org.iilasso.internal.path.Refined;
import org.iilasso.internal.path.Task;
import org.iilasso.internal.path.Training;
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

  public static Fitted fit(Table table, Settings settings, Toolkit toolkit, Progress progress) {
    progress.report("preparing " + table.rows() + " rows and " + table.features() + " features");
    Memory memory = Tuning.memory(table, settings);
    return memory.guard(
        () -> {
          Tuning tuning = new Tuning(new Task(table, settings), memory, progress);
          progress.report("fitting the chosen model");
          return new Fitter(tuning).describe(toolkit);
        });
  }

  private Fitted describe(Toolkit toolkit) {
    Training whole = tuning.whole;
    Task task = whole.task;
    Settings settings = task.settings;
    List<GridPoint> shown =
        IntStream.range(0, tuning.grid.strengths.length)
            .mapToObj(s -> s == chosen.strength ? chosen : Selector.best(tuning.paths, s))
            .toList();
    Curves curves = new Curves(tuning);
    Selected model = new Selected(whole, chosen.solution);
    Fitted.Method method =
        new Fitted.Method(
            settings.penalty(),
            settings.similarity(),
            settings.get(Option.SELECT, Selection.class),
            settings.get(Option.CV_LOSS, CvLoss.class),
            tuning.paths.folds(),
            settings.isOn(Option.RELAX),
            task.table().rows());
    double violation = chosen.solution.violation;
    List<String> notes = new ArrayList<>(DataNotes.of(task, toolkit));
    notes.addAll(OutlierNotes.of(task, toolkit, chosen.deviance));
    notes.addAll(FitNotes.of(tuning, chosen, separable, toolkit));
    return new Fitted(
        task.table().schema.attributes(),
        task.table().target,
        whole.link(),
        Arrays.stream(whole.classes).boxed().toList(),
        model.equations(),
        method,
        chosen.correlations().mean(),
        violation / task.response.spread,
        violation <= task.tolerance(),
        List.copyOf(notes),
        shown.stream().map(point -> curves.row(point, point.strength == chosen.strength)).toList(),
        shown.stream().map(curves::through).toList(),
        model.maps(),
        new Selected(whole, shown.get(0).solution).maps());
  }
}
