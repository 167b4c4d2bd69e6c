package org.iilasso.report.internal.plot;

import java.util.ArrayList;
import java.util.List;
import org.iilasso.Curve;
import org.iilasso.Form;
import org.iilasso.Model;
import org.jfree.chart.JFreeChart;
import org.jfree.chart.plot.XYPlot;
import org.jfree.chart.renderer.xy.XYErrorRenderer;
import org.jfree.data.xy.YIntervalSeries;
import org.jfree.data.xy.YIntervalSeriesCollection;

/** The cross-validated loss against lambda, a curve for each alpha. */
final class LossChart {
  private static final String TITLE = "Cross-validation";

  /** With more points than this, the curves take turns to show their error bars. */
  private static final int CROWDED = 20;

  private LossChart() {}

  static JFreeChart of(View view) {
    Model model = view.model();
    if (Double.isNaN(model.cvLoss())) {
      return view.theme().notice(TITLE, Captions.NOT_VALIDATED);
    }
    YIntervalSeriesCollection data = new YIntervalSeriesCollection();
    List<List<Curve.Point>> curves = new ArrayList<>();
    XYErrorRenderer renderer =
        new XYErrorRenderer() {
          @Override
          public boolean getItemShapeVisible(int s, int t) {
            return hasBar(model, curves.get(s), s, t);
          }
        };
    for (int s = 0;
        s < model.curves().size() && model.form(model.tuning().get(s)) == Form.SHRUNK;
        s++) {
      boolean chosen = model.tuning().get(s).strength() == view.chosen().strength();
      List<Curve.Point> points =
          model.curves().get(s).points().stream()
              .filter(point -> Double.isFinite(point.loss()))
              .toList();
      curves.add(points);
      YIntervalSeries series = new YIntervalSeries(s, false, true);
      for (int t = 0; t < points.size(); t++) {
        Curve.Point point = points.get(t);
        add(
            series,
            point.lambda(),
            point.loss(),
            hasBar(model, points, s, t) ? point.standardError() : 0);
      }
      data.addSeries(series);
      view.theme().style(renderer, s, 3.5f);
      renderer.setSeriesStroke(s, Theme.dashes(chosen ? 0 : 1 + s % 4, chosen ? 3 : 1.5f));
    }
    styleBars(renderer, view);
    renderer.setCapLength(0);
    renderer.setDefaultLinesVisible(true);
    renderer.setDrawSeriesLineAsPath(true);
    renderer.setDefaultToolTipGenerator(
        (dataset, s, t) -> {
          Curve.Point point = curves.get(s).get(t);
          return Captions.strength(model, model.tuning().get(s))
              + ", lambda "
              + Captions.number(point.lambda())
              + ": "
              + Captions.loss(model, point.loss(), point.standardError())
              + ", "
              + Captions.count(point.size(), "attribute");
        });
    XYPlot plot =
        new XYPlot(
            data,
            Axes.lambda(model.curves().stream().flatMap(curve -> curve.points().stream()).toList()),
            Axes.numbers(Captions.lossAxis(model)),
            renderer);
    plot.addDomainMarker(PathChart.marker(view.chosen(), view.theme()));
    return view.theme()
        .chart(
            plot,
            TITLE,
            "Lower is better. Bars are one standard error. The upright line marks the chosen"
                + " lambda, "
                + Captions.number(model.lambda())
                + "."
                + (model.pools().isEmpty() && model.form() == Form.SHRUNK
                    ? ""
                    : " The model was then "
                        + (model.pools().isEmpty()
                            ? Captions.strength(model, view.chosen())
                            : "pooled")
                        + ", and its loss is "
                        + Captions.number(model.cvLoss())
                        + "."),
            true);
  }

  private static boolean hasBar(Model model, List<Curve.Point> points, int s, int t) {
    return points.size() <= CROWDED
        || t % model.tuning().stream().filter(row -> model.form(row) == Form.SHRUNK).count() == s
        || (model.tuning().get(s).chosen() && points.get(t).lambda() == model.lambda());
  }

  static void add(YIntervalSeries series, double x, double loss, double standardError) {
    double bar = Double.isFinite(standardError) ? standardError : 0;
    series.add(x, loss, loss - bar, loss + bar);
  }

  /** Sets up a renderer whose series are the rows of the tuning table. */
  static void styleBars(XYErrorRenderer renderer, View view) {
    renderer.setDrawXError(false);
    renderer.setErrorStroke(Theme.dashes(0, 1));
    renderer.setLegendItemLabelGenerator(
        (dataset, s) -> Captions.choice(view.model(), view.model().tuning().get(s)));
  }
}
