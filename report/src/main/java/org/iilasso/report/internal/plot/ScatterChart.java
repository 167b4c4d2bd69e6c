package org.iilasso.report.internal.plot;

import java.awt.Graphics2D;
import java.awt.geom.Ellipse2D;
import java.awt.geom.Rectangle2D;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import org.iilasso.Attribute;
import org.iilasso.Scatter;
import org.jfree.chart.JFreeChart;
import org.jfree.chart.axis.NumberAxis;
import org.jfree.chart.axis.SymbolAxis;
import org.jfree.chart.axis.ValueAxis;
import org.jfree.chart.entity.EntityCollection;
import org.jfree.chart.plot.CrosshairState;
import org.jfree.chart.plot.XYPlot;
import org.jfree.chart.renderer.xy.XYLineAndShapeRenderer;
import org.jfree.data.xy.XYDataset;
import org.jfree.data.xy.XYSeries;
import org.jfree.data.xy.XYSeriesCollection;
import org.jspecify.annotations.Nullable;

/** A point for each row. Labels are strips, across which the rows keep the data's order. */
final class ScatterChart {
  /** The share of the space between two labels that a strip takes. */
  private static final double STRIP = 0.7;

  /** Multiples of this, modulo 1, are spread evenly. */
  private static final double GOLDEN = (Math.sqrt(5) - 1) / 2;

  /** More labels than this are written upright. */
  private static final int ROOMY_LABELS = 5;

  private static final double RADIUS = 3;

  private ScatterChart() {}

  private static Ellipse2D dot(double x, double y) {
    return new Ellipse2D.Double(x - RADIUS, y - RADIUS, 2 * RADIUS, 2 * RADIUS);
  }

  /**
   * Draws true circles. JFreeChart's own are curves, which take three times the markup on a page.
   */
  @SuppressWarnings("serial") // Charts are never serialised.
  private static final class Dots extends XYLineAndShapeRenderer {
    Dots() {
      super(false, true);
    }

    @Override
    protected void drawSecondaryPass(
        Graphics2D g,
        XYPlot plot,
        XYDataset data,
        int pass,
        int series,
        int item,
        ValueAxis x,
        Rectangle2D area,
        ValueAxis y,
        CrosshairState crosshair,
        @Nullable EntityCollection entities) {
      Ellipse2D dot =
          dot(
              x.valueToJava2D(data.getXValue(series, item), area, plot.getDomainAxisEdge()),
              y.valueToJava2D(data.getYValue(series, item), area, plot.getRangeAxisEdge()));
      g.setPaint(getItemPaint(series, item));
      if (getItemShapeFilled(series, item)) {
        g.fill(dot);
      } else {
        g.setStroke(Theme.dashes(0, 1.3f));
        g.draw(dot);
      }
      if (entities != null) {
        addEntity(entities, dot, data, series, item, 0, 0);
      }
    }
  }

  /** Classes go across and the feature up, as in a strip chart; a number or a time goes up. */
  static JFreeChart ofSignal(Scatter scatter, Attribute target, Theme theme) {
    boolean byClass = target.isNominal();
    Attribute across = byClass ? target : scatter.column();
    XYPlot plot =
        byClass
            ? plot(target, scatter.targets(), scatter.column(), scatter.values(), List.of(), theme)
            : plot(across, scatter.values(), target, scatter.targets(), scatter.events(), theme);
    return theme.chart(
        plot,
        "Data: " + Captions.brief(scatter.column().name()),
        shown(scatter)
            + (across.isNominal()
                ? " Across a strip, rows are in the data's order, so a batch shows as a step."
                : ""),
        !scatter.events().isEmpty());
  }

  static String shown(Scatter scatter) {
    return scatter.values().size() == scatter.rows()
        ? "Each point is a row."
        : "A sample of the " + Captions.count(scatter.rows(), "row") + ", with the extremes.";
  }

  /** Takes each row's event, or none. */
  static XYPlot plot(
      Attribute across,
      List<Double> xs,
      Attribute up,
      List<Double> ys,
      List<Double> events,
      Theme theme) {
    XYSeriesCollection data = new XYSeriesCollection();
    XYLineAndShapeRenderer renderer = new Dots();
    for (String name : events.isEmpty() ? List.of("rows") : List.of("event", "censored")) {
      int s = data.getSeriesCount();
      data.addSeries(new XYSeries(name, false, true));
      renderer.setSeriesPaint(s, Theme.translucent(theme.series(s)));
      renderer.setSeriesShape(s, dot(0, 0));
      renderer.setSeriesShapesFilled(s, s == 0);
    }
    IntToDoubleFunction x =
        place(across, xs, across.isNominal() ? order(xs, across.labels().size()) : i -> 0);
    IntToDoubleFunction y = place(up, ys, i -> i * GOLDEN % 1);
    for (int i = 0; i < xs.size(); i++) {
      data.getSeries(events.isEmpty() || events.get(i) > 0 ? 0 : 1)
          .add(x.applyAsDouble(i), y.applyAsDouble(i), false);
    }
    renderer.setDefaultToolTipGenerator(
        (dataset, s, t) ->
            "Row with "
                + cell(across, dataset.getXValue(s, t))
                + " and "
                + cell(up, dataset.getYValue(s, t)));
    NumberAxis horizontal = axis(across);
    horizontal.setVerticalTickLabels(across.labels().size() > ROOMY_LABELS);
    XYPlot plot = new XYPlot(data, horizontal, axis(up), renderer);
    plot.setDomainGridlinesVisible(!across.isNominal());
    plot.setRangeGridlinesVisible(!up.isNominal());
    return plot;
  }

  /** Returns each row's place among those of its label, between 0 and 1. */
  private static IntToDoubleFunction order(List<Double> labels, int count) {
    int[] sizes = new int[count];
    int[] places = labels.stream().mapToInt(label -> sizes[label.intValue()]++).toArray();
    return i -> (places[i] + 0.5) / sizes[labels.get(i).intValue()];
  }

  private static IntToDoubleFunction place(
      Attribute column, List<Double> values, IntToDoubleFunction share) {
    return i -> values.get(i) + (column.isNominal() ? STRIP * (share.applyAsDouble(i) - 0.5) : 0);
  }

  private static String cell(Attribute column, double value) {
    return Captions.brief(column.name())
        + " "
        + (column.isNominal()
            ? Captions.brief(column.labels().get((int) Math.round(value)))
            : Captions.number(value, 5));
  }

  private static NumberAxis axis(Attribute column) {
    String name = Captions.brief(column.name());
    if (!column.isNominal()) {
      return Axes.numbers(name);
    }
    SymbolAxis axis =
        new SymbolAxis(name, column.labels().stream().map(Captions::brief).toArray(String[]::new));
    axis.setGridBandsVisible(false);
    return axis;
  }
}
