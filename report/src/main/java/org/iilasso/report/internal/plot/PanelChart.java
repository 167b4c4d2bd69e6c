package org.iilasso.report.internal.plot;

import java.util.List;
import java.util.stream.Collectors;
import org.iilasso.Model;
import org.iilasso.Panel;
import org.jfree.chart.JFreeChart;
import org.jfree.chart.axis.NumberAxis;
import org.jfree.chart.plot.XYPlot;
import org.jfree.chart.renderer.xy.XYErrorRenderer;
import org.jfree.data.xy.YIntervalSeries;
import org.jfree.data.xy.YIntervalSeriesCollection;

/** The cross-validated loss of smaller panels against their size. */
final class PanelChart {
  private static final String TITLE = "Smaller panels";
  private static final int NAMED = 5;

  private PanelChart() {}

  static JFreeChart of(View view) {
    Model model = view.model();
    List<Panel> panels = model.panels();
    YIntervalSeries series = new YIntervalSeries(0, false, true);
    panels.forEach(
        panel ->
            LossChart.add(series, panel.attributes().size(), panel.loss(), panel.standardError()));
    YIntervalSeriesCollection data = new YIntervalSeriesCollection();
    data.addSeries(series);
    XYErrorRenderer renderer = new XYErrorRenderer();
    LossChart.styleBars(renderer, view);
    view.theme().style(renderer, 0, 5);
    renderer.setDefaultLinesVisible(true);
    renderer.setDefaultToolTipGenerator((dataset, s, t) -> tip(model, panels.get(t)));
    int largest = panels.stream().mapToInt(panel -> panel.attributes().size()).max().orElseThrow();
    NumberAxis sizes = Axes.numbers("attributes to measure");
    sizes.setStandardTickUnits(NumberAxis.createIntegerTickUnits());
    sizes.setRange(0, 1.05 * largest + 0.5);
    return view.theme()
        .chart(
            new XYPlot(data, sizes, Axes.numbers(Captions.lossAxis(model)), renderer),
            TITLE,
            "Lower is better. Bars are one standard error. The last point is this model.",
            false);
  }

  private static String tip(Model model, Panel panel) {
    return Captions.loss(model, panel.loss(), panel.standardError())
        + " with "
        + panel.attributes().stream()
            .limit(NAMED)
            .map(a -> Captions.brief(model.attributes().get(a).name()))
            .collect(Collectors.joining(", "))
        + (panel.attributes().size() > NAMED
            ? " and " + (panel.attributes().size() - NAMED) + " more"
            : "");
  }
}
