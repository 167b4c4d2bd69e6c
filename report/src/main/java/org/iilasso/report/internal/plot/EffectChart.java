package org.iilasso.report.internal.plot;

import java.util.List;
import java.util.stream.DoubleStream;
import org.iilasso.Effect;
import org.iilasso.Model;
import org.iilasso.ModelKind;
import org.jfree.chart.JFreeChart;
import org.jfree.chart.axis.NumberAxis;
import org.jfree.chart.axis.ValueAxis;
import org.jfree.chart.plot.ValueMarker;
import org.jfree.chart.plot.XYPlot;
import org.jfree.chart.renderer.xy.XYErrorRenderer;
import org.jfree.chart.ui.Layer;
import org.jfree.data.Range;
import org.jfree.data.xy.XYIntervalSeries;
import org.jfree.data.xy.XYIntervalSeriesCollection;

/** A forest plot. Numbers are taken per standard deviation, so that any units can share an axis. */
final class EffectChart {
  private static final int MOST_ROWS = 20;

  /** The axis of ratios ends at this logarithm, whatever lies beyond. */
  private static final double WIDEST = 20;

  private EffectChart() {}

  static JFreeChart of(View view) {
    Model model = view.model();
    boolean isRatio = model.kind() != ModelKind.LINEAR;
    List<Effect> all =
        model.signals().stream().flatMap(signal -> signal.effects().stream()).toList();
    List<Effect> effects = all.stream().limit(MOST_ROWS).toList();
    List<double[]> scaled = effects.stream().map(EffectChart::scaled).toList();
    var ends =
        DoubleStream.concat(DoubleStream.of(0), scaled.stream().flatMapToDouble(DoubleStream::of))
            .filter(Double::isFinite)
            .map(value -> isRatio ? Math.max(-WIDEST, Math.min(WIDEST, value)) : value)
            .summaryStatistics();
    double margin = ends.getMax() > ends.getMin() ? 0.12 * (ends.getMax() - ends.getMin()) : 1;
    Range range = new Range(ends.getMin() - margin, ends.getMax() + margin);
    XYIntervalSeries series = new XYIntervalSeries(0, false, true);
    for (int row = 0; row < effects.size(); row++) {
      double[] at =
          DoubleStream.of(scaled.get(row))
              .map(range::constrain)
              .map(value -> isRatio ? Math.exp(value) : value)
              .toArray();
      series.add(at[0], at[1], at[2], row, row, row);
    }
    XYIntervalSeriesCollection data = new XYIntervalSeriesCollection();
    data.addSeries(series);
    XYErrorRenderer renderer =
        new XYErrorRenderer() {
          @Override
          public boolean getItemShapeVisible(int s, int row) {
            return Double.isFinite(scaled.get(row)[0]);
          }
        };
    renderer.setDrawYError(false);
    view.theme().style(renderer, 0, 4);
    renderer.setDefaultToolTipGenerator((dataset, s, row) -> tip(model, effects.get(row)));
    XYPlot plot =
        new XYPlot(
            data,
            axis(model, range),
            Axes.rows(effects.stream().map(effect -> name(model, effect)).toList()),
            renderer);
    plot.addDomainMarker(
        new ValueMarker(isRatio ? 1 : 0, view.theme().ink(), Theme.dashes(1, 1.2f)),
        Layer.BACKGROUND);
    plot.setRangeGridlinesVisible(false);
    return view.theme()
        .chart(
            plot,
            "Effects, with 95% intervals",
            (all.size() > MOST_ROWS ? "The first " + MOST_ROWS + ". " : "")
                + "Numbers are per standard deviation here, and not per unit. The dashed line is no"
                + " effect."
                + (scaled.stream().allMatch(own -> Double.isFinite(own[0]))
                    ? ""
                    : " A line to the edge has no limit."),
            false);
  }

  /** Returns the estimate and its ends on the equation's scale. */
  private static double[] scaled(Effect effect) {
    return DoubleStream.of(effect.coefficient(), effect.lowCoefficient(), effect.highCoefficient())
        .map(value -> value * effect.deviation())
        .toArray();
  }

  private static ValueAxis axis(Model model, Range range) {
    if (model.kind() == ModelKind.LINEAR) {
      NumberAxis axis = Axes.numbers("change in " + Captions.brief(model.target().name()));
      axis.setRange(range);
      return axis;
    }
    return Axes.logarithmic(
        (model.kind() == ModelKind.COX
                ? "hazard"
                : model.kind() == ModelKind.POISSON ? "rate" : "odds")
            + " ratio",
        new Range(Math.exp(range.getLowerBound()), Math.exp(range.getUpperBound())));
  }

  private static String name(Model model, Effect effect) {
    return Captions.brief(effect.name())
        + (effect.reference().isEmpty() ? "" : " vs " + Captions.brief(effect.reference()))
        + (model.equations().size() > 1 ? ", " + Captions.equation(model, effect.equation()) : "");
  }

  private static String tip(Model model, Effect effect) {
    return "Effect of "
        + name(model, effect)
        + (effect.reference().isEmpty() ? ", per unit" : "")
        + ": "
        + Captions.number(effect.value())
        + " ("
        + Captions.number(effect.low())
        + " to "
        + Captions.number(effect.high())
        + ")";
  }
}
