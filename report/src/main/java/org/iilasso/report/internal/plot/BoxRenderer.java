package org.iilasso.report.internal.plot;

import java.awt.Color;
import java.awt.Graphics2D;
import java.awt.geom.Rectangle2D;
import java.util.List;
import org.jfree.chart.axis.ValueAxis;
import org.jfree.chart.entity.EntityCollection;
import org.jfree.chart.plot.CrosshairState;
import org.jfree.chart.plot.PlotRenderingInfo;
import org.jfree.chart.plot.XYPlot;
import org.jfree.chart.renderer.xy.AbstractXYItemRenderer;
import org.jfree.chart.renderer.xy.XYItemRendererState;
import org.jfree.chart.text.TextUtils;
import org.jfree.chart.ui.TextAnchor;
import org.jfree.data.Range;
import org.jfree.data.xy.DefaultXYDataset;
import org.jfree.data.xy.XYDataset;

/** Draws rectangles, each with a tooltip, and with a label if there is room for it. */
@SuppressWarnings("serial") // Charts are never serialised.
final class BoxRenderer extends AbstractXYItemRenderer {
  /** One column among thousands would otherwise be too thin to see or to point at. */
  private static final double THINNEST = 2;

  /** A rectangle in the units of the axes. */
  record Box(Range x, Range y, Color fill, String label, String tip) {}

  private final List<Box> boxes;
  private final Range whole;
  private final Theme theme;

  private BoxRenderer(List<Box> boxes, Range whole, Theme theme) {
    this.boxes = boxes;
    this.whole = whole;
    this.theme = theme;
    setDefaultToolTipGenerator((dataset, series, item) -> boxes.get(item).tip());
  }

  /** Returns a plot of the boxes, whose horizontal axis spans {@code whole} unless it is zoomed. */
  static XYPlot plot(List<Box> boxes, Range whole, ValueAxis x, ValueAxis y, Theme theme) {
    DefaultXYDataset centres = new DefaultXYDataset();
    centres.addSeries(
        0,
        new double[][] {
          boxes.stream().mapToDouble(box -> box.x().getCentralValue()).toArray(),
          boxes.stream().mapToDouble(box -> box.y().getCentralValue()).toArray()
        });
    x.setLowerMargin(0);
    x.setUpperMargin(0);
    return new XYPlot(centres, x, y, new BoxRenderer(boxes, whole, theme));
  }

  @Override
  public Range findDomainBounds(XYDataset dataset) {
    return whole;
  }

  /** A box may reach into a zoomed view though its centre does not. */
  @Override
  public XYItemRendererState initialise(
      Graphics2D g, Rectangle2D area, XYPlot plot, XYDataset dataset, PlotRenderingInfo info) {
    XYItemRendererState state = super.initialise(g, area, plot, dataset, info);
    state.setProcessVisibleItemsOnly(false);
    return state;
  }

  @Override
  public void drawItem(
      Graphics2D g,
      XYItemRendererState state,
      Rectangle2D area,
      PlotRenderingInfo info,
      XYPlot plot,
      ValueAxis x,
      ValueAxis y,
      XYDataset dataset,
      int series,
      int item,
      CrosshairState crosshair,
      int pass) {
    Box box = boxes.get(item);
    Rectangle2D shape = new Rectangle2D.Double();
    shape.setFrameFromDiagonal(
        x.valueToJava2D(box.x().getLowerBound(), area, plot.getDomainAxisEdge()),
        y.valueToJava2D(box.y().getLowerBound(), area, plot.getRangeAxisEdge()),
        x.valueToJava2D(box.x().getUpperBound(), area, plot.getDomainAxisEdge()),
        y.valueToJava2D(box.y().getUpperBound(), area, plot.getRangeAxisEdge()));
    double width = Math.max(THINNEST, shape.getWidth());
    shape.setRect(shape.getCenterX() - width / 2, shape.getY(), width, shape.getHeight());
    g.setPaint(box.fill());
    g.fill(shape);
    g.setFont(Theme.FONT.deriveFont(11f));
    if (g.getFontMetrics().stringWidth(box.label()) + 4 < width) {
      g.setPaint(theme.ink());
      TextUtils.drawAlignedString(
          box.label(),
          g,
          (float) shape.getCenterX(),
          (float) shape.getCenterY(),
          TextAnchor.CENTER);
    }
    EntityCollection entities = state.getEntityCollection();
    if (entities != null) {
      addEntity(entities, shape, dataset, series, item, 0, 0);
    }
  }
}
