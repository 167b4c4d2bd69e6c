package org.iilasso.report.internal.plot;

import java.util.List;
import java.util.stream.IntStream;
import org.iilasso.Attribute;
import org.iilasso.Survival;
import org.jfree.chart.JFreeChart;
import org.jfree.chart.axis.NumberAxis;
import org.jfree.chart.axis.NumberTickUnit;
import org.jfree.chart.plot.XYPlot;
import org.jfree.chart.renderer.xy.XYLineAndShapeRenderer;
import org.jfree.chart.ui.RectangleInsets;
import org.jfree.data.xy.XYSeries;
import org.jfree.data.xy.XYSeriesCollection;

/** The Kaplan-Meier curves of a Cox model's risk groups. */
final class SurvivalChart {
  private static final String TITLE = "Risk groups";

  private SurvivalChart() {}

  static JFreeChart of(View view) {
    Survival survival = view.model().survival().orElseThrow();
    return survival.riskGroups().isEmpty()
        ? view.theme().notice(TITLE, Captions.NOT_VALIDATED)
        : of(
            survival.riskGroups(),
            view.model().target(),
            true,
            Double.isNaN(survival.concordance())
                ? ""
                : " Held-out concordance " + Captions.correlation(survival.concordance()) + ".",
            view.theme());
  }

  /** Takes whether the risk scores are cross-validated, and a sentence on their concordance. */
  static JFreeChart of(
      List<Survival.RiskGroup> groups,
      Attribute target,
      boolean heldOut,
      String concordance,
      Theme theme) {
    XYSeriesCollection data = new XYSeriesCollection();
    XYLineAndShapeRenderer renderer = new XYLineAndShapeRenderer(true, false);
    renderer.setDrawSeriesLineAsPath(true);
    for (int g = 0; g < groups.size(); g++) {
      String name =
          name(g, groups.size()) + " (" + Captions.count(groups.get(g).rows(), "row") + ")";
      data.addSeries(steps(name, groups.get(g)));
      theme.style(renderer, g, 3);
    }
    renderer.setDefaultToolTipGenerator(
        (dataset, g, t) ->
            name(g, groups.size())
                + ": "
                + Captions.number(dataset.getYValue(g, t))
                + " free of the event "
                + (t % 2 == 0 ? "beyond " : "until ")
                + Captions.number(dataset.getXValue(g, t), 6));
    NumberAxis times = times(Captions.brief(target.name()), groups, theme);
    times.setAutoRangeIncludesZero(true);
    NumberAxis shares = Axes.numbers("share free of the event");
    shares.setRange(0, 1.03);
    // This leaves room for the names beside the numbers at risk.
    shares.setLabelInsets(new RectangleInsets(3, 14, 3, 3));
    return theme.chart(
        new XYPlot(data, times, shares, renderer),
        TITLE + ": Kaplan-Meier curves",
        "Each row is grouped by its risk score"
            + (heldOut ? " from the fold that held it out." : ".")
            + concordance,
        true);
  }

  /** A model of release 1.1.0 has no numbers at risk. */
  private static NumberAxis times(String label, List<Survival.RiskGroup> groups, Theme theme) {
    List<Double> marks = List.copyOf(groups.get(0).atRisk().keySet());
    if (marks.size() < 2) {
      return Axes.numbers(label);
    }
    List<String> names =
        IntStream.range(0, groups.size())
            .mapToObj(g -> name(g, groups.size()).replace(" risk", ""))
            .toList();
    NumberAxis axis = Axes.plain(new RiskAxis(label, groups, names, theme));
    axis.setTickUnit(new NumberTickUnit(marks.get(1)));
    return axis;
  }

  private static String name(int group, int groups) {
    if (groups == 1) {
      return "Equal risk";
    }
    return group == 0 ? "Low risk" : group == groups - 1 ? "High risk" : "Middle risk";
  }

  /** Has both corners of each step, so that one path draws them and its dashes run on. */
  private static XYSeries steps(String name, Survival.RiskGroup group) {
    XYSeries series = new XYSeries(name, false, true);
    series.add(0, 1, false);
    for (int k = 0; k < group.times().size(); k++) {
      double time = group.times().get(k);
      series.add(time, k == 0 ? 1 : group.survival().get(k - 1), false);
      series.add(time, group.survival().get(k).doubleValue(), false);
    }
    return series;
  }
}
