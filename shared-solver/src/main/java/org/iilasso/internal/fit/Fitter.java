package org.iilasso.internal.fit;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.iilasso.Curve;
import org.iilasso.CvLoss;
import org.iilasso.Option;
import org.iilasso.Progress;
import org.iilasso.Selection;
import org.iilasso.Toolkit;
import org.iilasso.TuningRow;
import org.iilasso.internal.data.Table;
import org.iilasso.internal.model.Fitted;
import org.iilasso.internal.options.Settings;
import org.iilasso.internal.path.Refined;
import org.iilasso.internal.path.Task;
import org.iilasso.internal.path.Training;
import org.iilasso.internal.state.Solution;
import org.iilasso.internal.tuning.Choice;
import org.iilasso.internal.tuning.Search;

/** One fit from start to end: search the grid, choose a point, refine it, describe it. */
public final class Fitter {
  private final Search search;
  private final Choice choice;
  private final Refined refined;

  private Fitter(Search search) {
    this.search = search;
    choice = Choice.of(search);
    Refined exact = search.refined(choice.strength(), choice.lambda());
    // A feature on the very edge of selection can appear in the refined model alone.
    refined =
        search.whole.size(exact.solution()) <= search.whole.task.maxSize()
            ? exact
            : new Refined(search.solution(choice.strength(), choice.lambda()), exact.separable());
  }

  public static Fitted fit(Table table, Settings settings, Toolkit toolkit, Progress progress) {
    progress.report("preparing " + table.rows() + " rows and " + table.features() + " features");
    Search search = Search.run(new Task(table, settings), progress);
    progress.report("fitting the chosen model");
    return new Fitter(search).describe(toolkit);
  }

  private Fitted describe(Toolkit toolkit) {
    Training whole = search.whole;
    Task task = whole.task;
    Settings settings = task.settings;
    List<TuningRow> rows = new ArrayList<>();
    List<Curve> curves = new ArrayList<>();
    List<Selected> models = new ArrayList<>();
    for (int s = 0; s < search.grid.strengths.length; s++) {
      boolean chosen = s == choice.strength();
      int t = chosen ? choice.lambda() : Choice.bestAt(search, s).lambda();
      Solution solution = chosen ? refined.solution() : search.solution(s, t);
      models.add(new Selected(whole, solution));
      Curve curve = Curves.of(search, s, solution);
      Curve.Point point = curve.points().get(t);
      curves.add(curve);
      rows.add(
          new TuningRow(
              curve.strength(),
              point.lambda(),
              point.loss(),
              point.standardError(),
              whole.size(solution),
              models.get(s).maxCorrelation(),
              chosen));
    }
    Selected model = models.get(choice.strength());
    Fitted.Method method =
        new Fitted.Method(
            settings.penalty(),
            settings.similarity(),
            settings.get(Option.SELECT, Selection.class),
            settings.get(Option.CV_LOSS, CvLoss.class),
            search.folds,
            settings.isOn(Option.RELAX),
            task.table().rows());
    double violation = refined.solution().violation;
    List<String> notes = new ArrayList<>(DataNotes.of(task, toolkit));
    notes.addAll(FitNotes.of(search, choice, refined, toolkit));
    return new Fitted(
        task.table().schema.attributes(),
        task.table().target,
        whole.link(),
        Arrays.stream(whole.classes).boxed().toList(),
        model.equations(),
        method,
        model.meanCorrelation(),
        violation / task.response.spread,
        violation <= task.tolerance(),
        List.copyOf(notes),
        List.copyOf(rows),
        List.copyOf(curves),
        model.maps(),
        models.get(0).maps());
  }
}
