package org.iilasso.report.internal.plot;

import java.awt.Color;
import java.awt.FontMetrics;
import java.awt.Graphics2D;
import java.awt.geom.Ellipse2D;
import java.awt.geom.Line2D;
import java.awt.geom.Rectangle2D;
import java.util.Comparator;
import java.util.List;
import org.jfree.chart.annotations.AbstractXYAnnotation;
import org.jfree.chart.axis.ValueAxis;
import org.jfree.chart.plot.PlotRenderingInfo;
import org.jfree.chart.plot.XYPlot;
import org.jfree.chart.ui.RectangleEdge;

/** Names paths where they cross one lambda, moving the names apart so that none hides another. */
final class PathLabels extends AbstractXYAnnotation {
  /** The name of the path that has this value. */
  record Label(String text, double value, Color colour) {}

  private static final int GAP = 56;

  private final double lambda;
  private final List<Label> labels;
  private final Theme theme;

  /** Labels come by falling importance, and the last are left out if there is no room. */
  PathLabels(double lambda, List<Label> labels, Theme theme) {
    this.lambda = lambda;
    this.labels = labels;
    this.theme = theme;
  }

  @Override
  public void draw(
      Graphics2D g,
      XYPlot plot,
      Rectangle2D area,
      ValueAxis lambdas,
      ValueAxis values,
      int renderer,
      PlotRenderingInfo info) {
    if (!lambdas.getRange().contains(lambda)) {
      return;
    }
    g.setFont(Theme.FONT);
    g.setStroke(Theme.dashes(0, 0.7f));
    FontMetrics font = g.getFontMetrics();
    int height = font.getHeight();
    List<Label> shown =
        labels.stream()
            .filter(label -> values.getRange().contains(label.value()))
            .limit((long) Math.max(0, area.getHeight() / height - 1))
            .sorted(Comparator.comparingDouble(Label::value).reversed())
            .toList();
    double x = lambdas.valueToJava2D(lambda, area, RectangleEdge.BOTTOM);
    double[] points =
        shown.stream()
            .mapToDouble(label -> values.valueToJava2D(label.value(), area, RectangleEdge.LEFT))
            .toArray();
    double[] rows =
        spread(points, height, area.getMinY() + height / 2.0, area.getMaxY() - height / 2.0);
    int widest = shown.stream().mapToInt(label -> font.stringWidth(label.text())).max().orElse(0);
    // To the left the paths close in on zero, so names hide least there.
    boolean left = x - GAP - widest > area.getMinX();
    for (int i = 0; i < rows.length; i++) {
      Label label = shown.get(i);
      int width = font.stringWidth(label.text()) + 4;
      double end = left ? x - GAP : x + GAP;
      double start = left ? end - width : end;
      g.setPaint(theme.paper());
      g.fill(new Rectangle2D.Double(start, rows[i] - height / 2.0, width, height));
      g.setPaint(theme.ink());
      g.drawString(
          label.text(), (float) start + 2, (float) (rows[i] - height / 2.0 + font.getAscent()));
      g.setPaint(theme.grey(0.6));
      g.draw(new Line2D.Double(x, points[i], end, rows[i]));
      g.setPaint(label.colour());
      g.fill(new Ellipse2D.Double(x - 4, points[i] - 4, 8, 8));
    }
  }

  /** Returns places near the ascending wanted ones, a gap apart and within the limits. */
  static double[] spread(double[] wanted, double gap, double first, double last) {
    double[] down = wanted.clone();
    double[] up = wanted.clone();
    int n = wanted.length;
    for (int i = 1; i < n; i++) {
      down[i] = Math.max(down[i], down[i - 1] + gap);
      up[n - 1 - i] = Math.min(up[n - 1 - i], up[n - i] - gap);
    }
    double[] places = new double[n];
    for (int i = 0; i < n; i++) {
      places[i] =
          Math.min(last - (n - 1 - i) * gap, Math.max(first + i * gap, (down[i] + up[i]) / 2));
    }
    return places;
  }
}
