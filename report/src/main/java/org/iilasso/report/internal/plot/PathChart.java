package org.iilasso.report.internal.plot;

import java.util.ArrayList;
import java.util.List;
import org.iilasso.Curve;
import org.iilasso.Form;
import org.iilasso.Model;
import org.iilasso.ModelKind;
import org.iilasso.TuningRow;
import org.jfree.chart.JFreeChart;
import org.jfree.chart.axis.NumberAxis;
import org.jfree.chart.plot.ValueMarker;
import org.jfree.chart.plot.XYPlot;
import org.jfree.chart.renderer.xy.XYLineAndShapeRenderer;
import org.jfree.chart.ui.Layer;
import org.jfree.data.xy.DefaultXYDataset;

/** The coefficients of one equation against lambda, for one alpha. */
final class PathChart {
  private static final int LABELLED = 25;

  private PathChart() {}

  static JFreeChart of(View view) {
    Model model = view.model();
    Theme theme = view.theme();
    Curve curve = model.curves().get(view.row());
    TuningRow row = model.tuning().get(view.row());
    String title =
        "Coefficient paths: "
            + (model.form(row) == Form.SHRUNK
                ? Captions.method(model, row)
                : Captions.source(model, row) + ", before it was " + Captions.strength(model, row))
            + ", "
            + Captions.equation(model, view.part());
    List<Curve.Trace> traces =
        curve.traces().stream().filter(trace -> trace.equation() == view.part()).toList();
    if (traces.isEmpty()) {
      return theme.notice(title, "No feature is selected at any lambda that was tried.");
    }
    List<Double> lambdas = curve.points().stream().map(Curve.Point::lambda).toList();
    int marked = lambdas.indexOf(row.lambda());
    DefaultXYDataset data = new DefaultXYDataset();
    XYLineAndShapeRenderer renderer = new XYLineAndShapeRenderer(true, false);
    renderer.setDrawSeriesLineAsPath(true);
    List<PathLabels.Label> labels = new ArrayList<>();
    for (int s = 0; s < traces.size(); s++) {
      Curve.Trace trace = traces.get(s);
      data.addSeries(s, new double[][] {array(lambdas), array(trace.values())});
      double value = trace.values().get(marked);
      if (value != 0 && labels.size() < LABELLED) {
        theme.style(renderer, s, 3);
        labels.add(new PathLabels.Label(Captions.brief(trace.name()), value, theme.series(s)));
      } else {
        renderer.setSeriesPaint(s, theme.grey(0.3));
        renderer.setSeriesShapesVisible(s, lambdas.size() == 1);
      }
    }
    renderer.setDefaultToolTipGenerator(
        (dataset, s, t) ->
            "Feature "
                + Captions.plain(traces.get(s).name())
                + ": "
                + Captions.number(dataset.getYValue(s, t))
                + " at lambda "
                + Captions.number(lambdas.get(t)));
    NumberAxis values =
        Axes.numbers(
            "standardised coefficient"
                + (model.kind() == ModelKind.COX ? " (log hazard ratio)" : ""));
    values.setAutoRangeIncludesZero(true);
    values.setAutoRangeStickyZero(false);
    XYPlot plot = new XYPlot(data, Axes.lambda(curve.points()), values, renderer);
    plot.addDomainMarker(marker(row, theme), Layer.BACKGROUND);
    plot.addAnnotation(new PathLabels(row.lambda(), labels, theme));
    return theme.chart(
        plot,
        title,
        hint(row, labels.size())
            + (model.pools().isEmpty() ? "" : " The paths are before pooling."),
        false);
  }

  static ValueMarker marker(TuningRow row, Theme theme) {
    return new ValueMarker(row.lambda(), theme.ink(), Theme.dashes(1, 1.2f));
  }

  private static String hint(TuningRow row, int labelled) {
    return "The upright line marks the "
        + (row.chosen() ? "chosen" : "best")
        + " lambda, "
        + Captions.number(row.lambda())
        + ". "
        + (labelled == 0
            ? "No feature is"
            : labelled == LABELLED
                ? "Named are the " + LABELLED + " largest of the features"
                : "The named features are")
        + " selected there.";
  }

  private static double[] array(List<Double> values) {
    return values.stream().mapToDouble(Double::doubleValue).toArray();
  }
}
