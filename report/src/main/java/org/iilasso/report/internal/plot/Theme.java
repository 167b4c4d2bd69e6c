package org.iilasso.report.internal.plot;

import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.Font;
import java.awt.Shape;
import java.awt.Stroke;
import java.awt.geom.Ellipse2D;
import java.awt.geom.Rectangle2D;
import java.util.List;
import org.jfree.chart.JFreeChart;
import org.jfree.chart.axis.Axis;
import org.jfree.chart.plot.XYPlot;
import org.jfree.chart.renderer.xy.XYItemRenderer;
import org.jfree.chart.title.TextTitle;
import org.jfree.chart.ui.RectangleInsets;
import org.jfree.chart.util.ShapeUtils;

/**
 * How charts look. Series take Okabe and Ito's colours, which colour-blind readers can tell apart,
 * and differ in dashes and marks as well.
 */
public enum Theme {
  LIGHT(0xFFFFFF, 0x202020),
  DARK(0x2B2B2B, 0xE8E8E8);

  static final Font FONT = new Font(Font.SANS_SERIF, Font.PLAIN, 12);

  private static final int[] SERIES = {0x0072B2, 0xE69F00, 0x009E73, 0xCC79A7, 0x56B4E9, 0xD55E00};
  private static final float[][] DASHES = {{1, 0}, {8, 4}, {2, 3}, {9, 3, 2, 3}, {4, 4}};

  private final int paper;
  private final int ink;

  Theme(int paper, int ink) {
    this.paper = paper;
    this.ink = ink;
  }

  /** Returns the theme that suits a window's background. */
  static Theme on(Color background) {
    return background.getRed() + background.getGreen() + background.getBlue() < 3 * 128
        ? DARK
        : LIGHT;
  }

  Color paper() {
    return new Color(paper);
  }

  Color ink() {
    return new Color(ink);
  }

  /** Returns a grey between the paper (0) and the ink (1). */
  Color grey(double share) {
    return mix(paper(), ink(), share);
  }

  Color series(int index) {
    return mix(new Color(SERIES[index % SERIES.length]), Color.WHITE, this == DARK ? 0.2 : 0);
  }

  /** Lets overlapping points show through each other. */
  static Color translucent(Color colour) {
    return new Color(colour.getRed(), colour.getGreen(), colour.getBlue(), 170);
  }

  static Color mix(Color from, Color to, double share) {
    float[] mixed = from.getRGBColorComponents(null);
    float[] target = to.getRGBColorComponents(null);
    for (int c = 0; c < mixed.length; c++) {
      mixed[c] = (float) Math.max(0, Math.min(1, mixed[c] + share * (target[c] - mixed[c])));
    }
    return new Color(mixed[0], mixed[1], mixed[2]);
  }

  static Stroke dashes(int index, float width) {
    int pattern = index % DASHES.length;
    return new BasicStroke(
        width,
        BasicStroke.CAP_BUTT,
        BasicStroke.JOIN_ROUND,
        1,
        pattern == 0 ? null : DASHES[pattern],
        0);
  }

  /** Gives a series its colour, dashes and a mark of the given radius. */
  void style(XYItemRenderer renderer, int series, float radius) {
    renderer.setSeriesPaint(series, series(series));
    renderer.setSeriesStroke(series, dashes(series, 2));
    renderer.setSeriesShape(series, mark(series, radius));
  }

  private static Shape mark(int index, float radius) {
    return switch (index % 7) {
      case 0 -> new Rectangle2D.Float(-radius, -radius, 2 * radius, 2 * radius);
      case 1 -> new Ellipse2D.Float(-radius, -radius, 2 * radius, 2 * radius);
      case 2 -> ShapeUtils.createUpTriangle(1.2f * radius);
      case 3 -> ShapeUtils.createDiamond(1.3f * radius);
      case 4 -> ShapeUtils.createDownTriangle(1.2f * radius);
      case 5 -> ShapeUtils.createDiagonalCross(radius, radius / 4);
      default -> ShapeUtils.createRegularCross(1.3f * radius, radius / 3);
    };
  }

  /** Returns a plot in these colours, under a title and a line that says how to read it. */
  JFreeChart chart(XYPlot plot, String title, String hint, boolean legend) {
    JFreeChart chart = new JFreeChart(title, FONT.deriveFont(Font.BOLD, 16), plot, legend);
    chart.setBackgroundPaint(paper());
    chart.setPadding(new RectangleInsets(8, 6, 6, 10));
    chart.getTitle().setPaint(ink());
    TextTitle subtitle = new TextTitle(hint, FONT);
    subtitle.setPaint(grey(0.8));
    chart.addSubtitle(subtitle);
    if (legend) {
      chart.getLegend().setBackgroundPaint(paper());
      chart.getLegend().setItemPaint(ink());
      chart.getLegend().setItemFont(FONT.deriveFont(11f));
      chart.getLegend().setItemLabelPadding(new RectangleInsets(2, 2, 2, 6));
    }
    plot.setBackgroundPaint(paper());
    plot.setOutlinePaint(grey(0.4));
    plot.setDomainGridlinePaint(grey(0.2));
    plot.setRangeGridlinePaint(grey(0.2));
    plot.setNoDataMessageFont(FONT.deriveFont(14f));
    plot.setNoDataMessagePaint(ink());
    List.of(plot.getDomainAxis(), plot.getRangeAxis()).forEach(this::style);
    return chart;
  }

  void style(Axis axis) {
    axis.setLabelFont(FONT.deriveFont(13f));
    axis.setTickLabelFont(FONT);
    axis.setLabelPaint(ink());
    axis.setTickLabelPaint(ink());
    axis.setAxisLineVisible(false);
  }

  /** Returns a chart that only says why there is nothing to draw. */
  JFreeChart notice(String title, String message) {
    XYPlot plot = new XYPlot(null, Axes.numbers(""), Axes.numbers(""), null);
    plot.getDomainAxis().setVisible(false);
    plot.getRangeAxis().setVisible(false);
    plot.setNoDataMessage(message);
    return chart(plot, title, "", false);
  }
}
