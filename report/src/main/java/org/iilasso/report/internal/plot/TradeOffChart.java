package org.iilasso.report.internal.plot;

import java.awt.Font;
import java.util.List;
import java.util.function.ToDoubleFunction;
import org.iilasso.Model;
import org.iilasso.TuningRow;
import org.jfree.chart.JFreeChart;
import org.jfree.chart.annotations.XYPointerAnnotation;
import org.jfree.chart.axis.NumberAxis;
import org.jfree.chart.plot.XYPlot;
import org.jfree.chart.renderer.xy.XYErrorRenderer;
import org.jfree.chart.ui.TextAnchor;
import org.jfree.data.xy.YIntervalSeries;
import org.jfree.data.xy.YIntervalSeriesCollection;

/** What each alpha's model costs in loss, against its size and against its largest correlation. */
final class TradeOffChart {
  private TradeOffChart() {}

  static List<JFreeChart> of(View view) {
    if (Double.isNaN(view.model().cvLoss())) {
      return List.of(view.theme().notice("Trade-off", Captions.NOT_VALIDATED));
    }
    int largest = view.model().tuning().stream().mapToInt(TuningRow::size).max().orElse(0);
    NumberAxis sizes = Axes.numbers("selected attributes");
    sizes.setStandardTickUnits(NumberAxis.createIntegerTickUnits());
    sizes.setRange(-0.03 * (largest + 1), 1.08 * (largest + 1));
    NumberAxis correlations = Axes.numbers("largest correlation between selected features");
    correlations.setRange(-0.03, 1.03);
    return List.of(
        chart(view, "Loss against size", sizes, TuningRow::size),
        chart(view, "Loss against correlation", correlations, TuningRow::maxCorrelation));
  }

  private static JFreeChart chart(
      View view, String title, NumberAxis axis, ToDoubleFunction<TuningRow> measure) {
    Model model = view.model();
    YIntervalSeriesCollection data = new YIntervalSeriesCollection();
    XYErrorRenderer renderer = new XYErrorRenderer();
    LossChart.styleBars(renderer, view);
    renderer.setDefaultToolTipGenerator((dataset, s, item) -> tip(model, model.tuning().get(s)));
    XYPlot plot = new XYPlot(data, axis, Axes.numbers(Captions.lossAxis(model)), renderer);
    for (int s = 0; s < model.tuning().size(); s++) {
      TuningRow row = model.tuning().get(s);
      double x = measure.applyAsDouble(row);
      YIntervalSeries series = new YIntervalSeries(s);
      LossChart.add(series, x, row.loss(), row.standardError());
      data.addSeries(series);
      view.theme().style(renderer, s, 6);
      if (s == 0 || row.chosen()) {
        plot.addAnnotation(pointer(view, row, x, x > axis.getRange().getCentralValue()));
      }
    }
    return view.theme()
        .chart(
            plot,
            title,
            "Lower left is better. Bars are one standard error."
                + (model.pools().isEmpty() ? "" : " Only the chosen model is pooled."),
            true);
  }

  /** The Lasso is named from below and the chosen model from above, as they can coincide. */
  private static XYPointerAnnotation pointer(View view, TuningRow row, double x, boolean fromLeft) {
    double angle = (row.chosen() ? -1 : 1) * (fromLeft ? 0.8 : 0.2) * Math.PI;
    String text =
        view.model().tuning().indexOf(row) == 0 ? Captions.choice(view.model(), row) : "chosen";
    XYPointerAnnotation pointer = new XYPointerAnnotation(text, x, row.loss(), angle);
    pointer.setFont(Theme.FONT.deriveFont(Font.BOLD));
    pointer.setPaint(view.theme().ink());
    pointer.setArrowPaint(view.theme().ink());
    pointer.setBackgroundPaint(view.theme().paper());
    pointer.setTextAnchor(fromLeft ? TextAnchor.CENTER_RIGHT : TextAnchor.CENTER_LEFT);
    return pointer;
  }

  private static String tip(Model model, TuningRow row) {
    return Captions.choice(model, row)
        + ": "
        + Captions.loss(model, row.loss(), row.standardError())
        + ", "
        + Captions.count(row.size(), "attribute")
        + ", largest correlation "
        + Captions.correlation(row.maxCorrelation());
  }
}
