package org.iilasso.report.internal.plot;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.DoubleStream;
import org.iilasso.Attribute;
import org.iilasso.ModelKind;
import org.iilasso.Performance;
import org.iilasso.Scatter;
import org.jfree.chart.JFreeChart;
import org.jfree.chart.annotations.XYLineAnnotation;
import org.jfree.chart.axis.NumberAxis;
import org.jfree.chart.axis.NumberTickUnit;
import org.jfree.chart.plot.XYPlot;
import org.jfree.chart.renderer.xy.XYLineAndShapeRenderer;
import org.jfree.chart.ui.Layer;
import org.jfree.data.xy.XYSeries;
import org.jfree.data.xy.XYSeriesCollection;

/**
 * Predictions against the truth: the rows themselves, the ROC curve, risk groups and calibration.
 */
final class PerformanceCharts {
  private final Performance performance;
  private final Theme theme;

  /** How the predictions are called. */
  private final String whose;

  private PerformanceCharts(Performance performance, boolean heldOut, Theme theme) {
    this.performance = performance;
    this.theme = theme;
    whose = heldOut ? "Held-out predictions" : "Predictions";
  }

  /** Takes whether the predictions are cross-validated, and not those of a new cohort. */
  static List<JFreeChart> of(Performance performance, boolean heldOut, Theme theme) {
    PerformanceCharts of = new PerformanceCharts(performance, heldOut, theme);
    List<JFreeChart> charts = new ArrayList<>();
    performance.scatter().map(of::scatter).ifPresent(charts::add);
    if (!performance.roc().isEmpty()) {
      charts.add(of.roc());
    }
    if (!performance.riskGroups().isEmpty()) {
      charts.add(
          SurvivalChart.of(
              performance.riskGroups(), performance.target(), heldOut, of.main(), theme));
    }
    if (!performance.calibration().isEmpty()) {
      charts.add(of.calibration());
    }
    return charts.isEmpty()
        ? List.of(theme.notice("Performance", "There are too few rows to draw."))
        : charts;
  }

  private String main() {
    return performance.figures().stream()
        .findFirst()
        .map(
            figure ->
                " The reported "
                    + figure.label()
                    + " is "
                    + Captions.correlation(figure.value())
                    + ".")
        .orElse("");
  }

  private JFreeChart scatter(Scatter scatter) {
    XYPlot plot =
        ScatterChart.plot(
            scatter.column(),
            scatter.values(),
            Attribute.numeric("observed"),
            scatter.targets(),
            List.of(),
            theme);
    square(
        plot,
        DoubleStream.concat(
            scatter.values().stream().mapToDouble(value -> value),
            scatter.targets().stream().mapToDouble(value -> value)));
    return theme.chart(
        plot,
        whose + " of " + Captions.brief(performance.target().name()),
        ScatterChart.shown(scatter) + " The dashed line is perfect.",
        false);
  }

  /** Gives both axes one range, and draws the line on which they are equal. */
  private void square(XYPlot plot, DoubleStream values) {
    var ends = values.summaryStatistics();
    double width = Math.max(ends.getMax() - ends.getMin(), 1e-9 * Math.abs(ends.getMax()));
    double margin = width > 0 ? 0.04 * width : 1;
    double low = ends.getMin() - margin;
    double high = ends.getMax() + margin;
    plot.getDomainAxis().setRange(low, high);
    plot.getRangeAxis().setRange(low, high);
    plot.getRenderer()
        .addAnnotation(
            new XYLineAnnotation(low, low, high, high, Theme.dashes(4, 1), theme.grey(0.6)),
            Layer.BACKGROUND);
  }

  private void shares(XYPlot plot) {
    square(plot, DoubleStream.of(0, 1));
    List.of(plot.getDomainAxis(), plot.getRangeAxis())
        .forEach(axis -> ((NumberAxis) axis).setTickUnit(new NumberTickUnit(0.2)));
  }

  private String label(int index) {
    return Captions.brief(performance.target().labels().get(index));
  }

  private JFreeChart roc() {
    XYSeriesCollection data = new XYSeriesCollection();
    XYLineAndShapeRenderer renderer = new XYLineAndShapeRenderer(true, false);
    renderer.setDrawSeriesLineAsPath(true);
    List<Performance.Roc> curves = performance.roc();
    for (Performance.Roc curve : curves) {
      XYSeries series = new XYSeries(curve.label(), false, true);
      for (int t = 0; t < curve.truePositives().size(); t++) {
        series.add(curve.falsePositives().get(t), curve.truePositives().get(t), false);
      }
      theme.style(renderer, data.getSeriesCount(), 3);
      data.addSeries(series);
    }
    renderer.setLegendItemLabelGenerator((dataset, s) -> label(curves.get(s).label()));
    renderer.setDefaultToolTipGenerator(
        (dataset, s, t) ->
            "Class "
                + label(curves.get(s).label())
                + ": sensitivity "
                + Captions.correlation(dataset.getYValue(s, t))
                + ", specificity "
                + Captions.correlation(1 - dataset.getXValue(s, t)));
    XYPlot plot =
        new XYPlot(data, Axes.numbers("1 - specificity"), Axes.numbers("sensitivity"), renderer);
    shares(plot);
    boolean single = performance.classes().size() == 2;
    return theme.chart(
        plot,
        single
            ? "ROC curve for " + label(curves.get(0).label())
            : "ROC curves, each class against the rest",
        whose + "." + main() + " The dashed line is chance.",
        !single);
  }

  private JFreeChart calibration() {
    List<Performance.Group> groups = performance.calibration();
    XYSeries series = new XYSeries("groups", false, true);
    groups.forEach(group -> series.add(group.predicted(), group.observed(), false));
    XYLineAndShapeRenderer renderer = new XYLineAndShapeRenderer(true, true);
    theme.style(renderer, 0, 4);
    renderer.setDefaultToolTipGenerator(
        (dataset, s, t) ->
            Captions.count(groups.get(t).rows(), "row")
                + ": predicted "
                + Captions.number(groups.get(t).predicted())
                + ", observed "
                + Captions.number(groups.get(t).observed()));
    boolean isMean =
        performance.kind() == ModelKind.LINEAR || performance.kind() == ModelKind.POISSON;
    NumberAxis predicted =
        Axes.numbers(
            switch (performance.kind()) {
              case LINEAR, POISSON -> "mean prediction";
              case LOGISTIC -> "predicted probability of " + label(performance.classes().get(1));
              case MULTINOMIAL -> "probability of the predicted class";
              case COX ->
                  "predicted probability of an event by "
                      + Captions.number(performance.calibrationTime(), 4);
            });
    XYPlot plot =
        new XYPlot(
            new XYSeriesCollection(series),
            predicted,
            Axes.numbers(isMean ? "observed mean" : "observed share"),
            renderer);
    if (isMean) {
      square(
          plot,
          groups.stream()
              .flatMapToDouble(group -> DoubleStream.of(group.predicted(), group.observed())));
    } else {
      shares(plot);
    }
    int rows = groups.stream().mapToInt(Performance.Group::rows).sum() / groups.size();
    return theme.chart(
        plot,
        "Calibration",
        whose
            + ", in groups of about "
            + Captions.count(rows, "row")
            + ". The dashed line is perfect.",
        false);
  }
}
