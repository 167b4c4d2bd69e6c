package org.iilasso.report.internal.plot;

import java.awt.Color;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.iilasso.CorrelationMap;
import org.iilasso.Model;
import org.iilasso.TuningRow;
import org.jfree.chart.JFreeChart;
import org.jfree.chart.annotations.XYTextAnnotation;
import org.jfree.chart.axis.AxisLocation;
import org.jfree.chart.axis.NumberAxis;
import org.jfree.chart.axis.NumberTickUnit;
import org.jfree.chart.axis.SymbolAxis;
import org.jfree.chart.plot.XYPlot;
import org.jfree.chart.renderer.PaintScale;
import org.jfree.chart.renderer.xy.XYBlockRenderer;
import org.jfree.chart.title.PaintScaleLegend;
import org.jfree.chart.ui.RectangleEdge;
import org.jfree.data.xy.DefaultXYZDataset;

/** The correlations among the selected features: the Lasso's, and beside them the model's. */
final class HeatMapChart {
  /** Up to this many features, a cell has room for its number. */
  private static final int NUMBERED = 10;

  private HeatMapChart() {}

  static List<JFreeChart> of(View view) {
    Model model = view.model();
    JFreeChart fitted = chart(view, view.chosen(), model.correlations().get(view.part()));
    return model.tuning().get(0).chosen()
        ? List.of(fitted)
        : List.of(
            chart(view, model.tuning().get(0), model.lassoCorrelations().get(view.part())), fitted);
  }

  private static JFreeChart chart(View view, TuningRow row, CorrelationMap map) {
    Theme theme = view.theme();
    boolean several = view.model().equations().size() > 1;
    String noun = row.chosen() && !view.model().pools().isEmpty() ? "pool" : "feature";
    String title =
        Captions.method(view.model(), row)
            + (several ? ", " + Captions.equation(view.model(), view.part()) : "")
            + ": "
            + Captions.count(map.selected(), noun);
    int n = map.names().size();
    if (n == 0) {
      return theme.notice(title, "No feature is selected.");
    }
    List<Integer> order = alikeTogether(map);
    List<String> names = order.stream().map(map.names()::get).toList();
    Scale scale = new Scale(theme);
    XYBlockRenderer renderer = new XYBlockRenderer();
    renderer.setPaintScale(scale);

    XYPlot plot = new XYPlot(null, axis(names), axis(names), renderer);
    double[][] cells = new double[3][n * n];
    for (int cell = 0; cell < n * n; cell++) {
      int x = cell % n;
      int y = cell / n;
      cells[0][cell] = x;
      cells[1][cell] = y;
      cells[2][cell] = map.value(order.get(y), order.get(x));
      if (n <= NUMBERED && x != y) {
        plot.addAnnotation(number(x, y, cells[2][cell], theme));
      }
    }
    DefaultXYZDataset data = new DefaultXYZDataset();
    data.addSeries(0, cells);
    plot.setDataset(data);
    renderer.setDefaultToolTipGenerator(
        (dataset, s, cell) ->
            "Correlation of "
                + Captions.plain(names.get(cell / n))
                + " and "
                + Captions.plain(names.get(cell % n))
                + ": "
                + Captions.number(cells[2][cell]));
    plot.getDomainAxis().setVerticalTickLabels(true);
    plot.getRangeAxis().setInverted(true);
    plot.setDomainGridlinesVisible(false);
    plot.setRangeGridlinesVisible(false);
    String hint =
        "Largest correlation"
            + (several ? " in any class " : " ")
            + Captions.correlation(row.maxCorrelation())
            + (n < map.selected() ? ". The " + n + " most important " + noun + "s are shown" : "")
            + (row.chosen() && view.model().tuning().get(0).chosen()
                ? ". The Lasso itself is the chosen model."
                : ".");
    JFreeChart chart = theme.chart(plot, title, hint, false);
    // Smoothed edges would leave seams between the cells.
    chart.setAntiAlias(false);
    chart.setTextAntiAlias(true);
    float size = Math.min(12, 300f / n);
    List.of(plot.getDomainAxis(), plot.getRangeAxis())
        .forEach(axis -> axis.setTickLabelFont(Theme.FONT.deriveFont(Math.max(8, size))));
    chart.addSubtitle(legend(scale, theme));
    return chart;
  }

  /** Starts at the most important feature and goes on to the most alike, so that blocks show. */
  static List<Integer> alikeTogether(CorrelationMap map) {
    List<Integer> left = new ArrayList<>(IntStream.range(1, map.names().size()).boxed().toList());
    List<Integer> order = new ArrayList<>(List.of(0));
    while (!left.isEmpty()) {
      int last = order.get(order.size() - 1);
      Integer next =
          Collections.max(left, Comparator.comparingDouble(k -> Math.abs(map.value(last, k))));
      left.remove(next);
      order.add(next);
    }
    return order;
  }

  private static SymbolAxis axis(List<String> names) {
    SymbolAxis axis =
        new SymbolAxis(null, names.stream().map(Captions::brief).toArray(String[]::new));
    axis.setGridBandsVisible(false);
    axis.setTickMarksVisible(false);
    return axis;
  }

  private static XYTextAnnotation number(int x, int y, double correlation, Theme theme) {
    XYTextAnnotation number = new XYTextAnnotation(Captions.correlation(correlation), x, y);
    number.setFont(Theme.FONT.deriveFont(11f));
    number.setPaint(Math.abs(correlation) > 0.7 ? theme.paper() : theme.ink());
    return number;
  }

  private static PaintScaleLegend legend(Scale scale, Theme theme) {
    NumberAxis axis = Axes.numbers("correlation");
    axis.setTickUnit(new NumberTickUnit(0.5));
    theme.style(axis);
    PaintScaleLegend legend = new PaintScaleLegend(scale, axis);
    legend.setPosition(RectangleEdge.BOTTOM);
    legend.setAxisLocation(AxisLocation.BOTTOM_OR_LEFT);
    legend.setBackgroundPaint(theme.paper());
    legend.setStripWidth(10);
    legend.setMargin(4, 90, 0, 50);
    return legend;
  }

  /** Blue for negative and orange for positive; the distance from the paper gives the strength. */
  private record Scale(Theme theme) implements PaintScale {
    @Override
    public double getLowerBound() {
      return -1;
    }

    @Override
    public double getUpperBound() {
      return 1;
    }

    @Override
    public Color getPaint(double correlation) {
      int negative = theme == Theme.DARK ? 0x6CC0F5 : 0x00508F;
      int positive = theme == Theme.DARK ? 0xFFA040 : 0xB33C00;
      return Theme.mix(
          theme.paper(), new Color(correlation < 0 ? negative : positive), Math.abs(correlation));
    }
  }
}
