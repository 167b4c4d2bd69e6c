package org.iilasso.report.internal.plot;

import java.awt.Rectangle;
import java.awt.Shape;
import java.awt.geom.Rectangle2D;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import javax.xml.parsers.DocumentBuilderFactory;
import javax.xml.parsers.ParserConfigurationException;
import org.apache.batik.svggen.SVGGeneratorContext;
import org.apache.batik.svggen.SVGGraphics2D;
import org.apache.batik.svggen.SVGIDGenerator;
import org.iilasso.Model;
import org.iilasso.Performance;
import org.iilasso.Report;
import org.jfree.chart.JFreeChart;
import org.jfree.chart.axis.SymbolAxis;
import org.jfree.chart.plot.XYPlot;
import org.jfree.chart.renderer.xy.XYLineAndShapeRenderer;
import org.jfree.chart.text.TextUtils;
import org.jfree.data.xy.DefaultXYDataset;
import org.w3c.dom.Element;
import org.w3c.dom.NodeList;

/** Draws plots as SVG with real text, for a page. */
public final class Drawings {
  /** Narrow enough to be read on a phone. */
  private static final int SIZE = 500;

  /** A heat map of more features than this needs a larger layout to name them. */
  private static final int ROOMY_FEATURES = 18;

  private static final int CROWDED_SIZE = 750;

  /** A chart of a few rows is only as high as they need. */
  private static final int ROW = 30;

  private static final int AROUND_ROWS = 105;

  static {
    // JFreeChart would draw upright text as outlines, to avoid a fault that only very old Java had.
    TextUtils.setUseDrawRotatedStringWorkaround(false);
  }

  /** Drawings on one page share its identifiers. */
  private final SVGIDGenerator identifiers = new SVGIDGenerator();

  /**
   * Returns a drawing of each of a model's charts on a topic that has something to show.
   *
   * @param equations the most equations whose own charts are drawn
   */
  public List<Element> of(Model model, Report.Topic topic, int equations) {
    List<Element> drawings = new ArrayList<>();
    for (Plot plot : Plot.of(model)) {
      boolean crowded =
          plot == Plot.HEAT_MAPS
              && Math.max(model.size(), model.tuning().get(0).size()) > ROOMY_FEATURES;
      int views =
          Math.min(
              plot.parts(model).size(), plot.showsOneEquation() ? equations : Integer.MAX_VALUE);
      for (int part = 0; plot.topic == topic && part < views; part++) {
        drawings.addAll(
            draw(
                plot,
                plot.charts(View.of(model, part, Theme.LIGHT)),
                crowded ? CROWDED_SIZE : SIZE));
      }
    }
    return drawings;
  }

  /** Takes whether the predictions are cross-validated, and not those of a new cohort. */
  public List<Element> of(Performance performance, boolean heldOut) {
    return draw(Plot.PERFORMANCE, PerformanceCharts.of(performance, heldOut, Theme.LIGHT), SIZE);
  }

  /** Draws a chart of one line, which loads the fonts and most of the classes that plots need. */
  public static void rehearse() {
    DefaultXYDataset line = new DefaultXYDataset();
    line.addSeries("line", new double[][] {{0, 1}, {0, 1}});
    XYPlot plot =
        new XYPlot(line, Axes.numbers("x"), Axes.numbers("y"), new XYLineAndShapeRenderer());
    new Drawings().draw(Plot.LOSS, Theme.LIGHT.chart(plot, "title", "hint", true), SIZE);
  }

  private List<Element> draw(Plot plot, List<JFreeChart> charts, int size) {
    List<Element> drawings = new ArrayList<>();
    for (JFreeChart chart : charts) {
      if (chart.getXYPlot().getDataset() != null) {
        Element svg = draw(plot, chart, size);
        String title = chart.getTitle().getText();
        svg.setAttribute(
            "aria-label", title.startsWith(plot.title) ? title : plot.title + ": " + title);
        drawings.add(svg);
      }
    }
    return drawings;
  }

  private Element draw(Plot plot, JFreeChart chart, int size) {
    SVGGeneratorContext context;
    try {
      context =
          SVGGeneratorContext.createDefault(
              DocumentBuilderFactory.newDefaultInstance().newDocumentBuilder().newDocument());
    } catch (ParserConfigurationException e) {
      throw new IllegalStateException(e);
    }
    context.setIDGenerator(identifiers);
    context.setPrecision(2);
    List<Integer> widths = new ArrayList<>();
    SVGGraphics2D g =
        new SVGGraphics2D(context, false) {
          private List<Object> filled = List.of();

          @Override
          public void drawString(String text, float x, float y) {
            widths.add(getFont().canDisplayUpTo(text) < 0 ? getFontMetrics().stringWidth(text) : 0);
            super.drawString(text, x, y);
          }

          @Override
          public void draw(Shape shape) {
            // Each cell of a heat map is outlined in its own colour, which only doubles the markup.
            if (!(shape instanceof Rectangle2D && List.of(shape, getPaint()).equals(filled))) {
              clipOnlyIfNeeded(this, shape, super::draw);
            }
          }

          @Override
          public void fill(Shape shape) {
            filled = List.of(shape, getPaint());
            clipOnlyIfNeeded(this, shape, super::fill);
          }
        };
    int height =
        chart.getXYPlot().getRangeAxis() instanceof SymbolAxis rows && plot.hasRows()
            ? Math.min(size, AROUND_ROWS + ROW * rows.getSymbols().length)
            : size;
    chart.draw(g, new Rectangle(size, height));
    Element svg = g.getRoot();
    // These definitions are empty, and have the same identifier in every drawing.
    svg.removeChild(svg.getElementsByTagName("defs").item(0));
    svg.setAttribute("font-family", "sans-serif");
    svg.setAttribute("viewBox", "0 0 " + size + " " + height);
    // The reader's font is not the one that the chart was laid out in. Text that this one lacks has
    // no known width.
    NodeList texts = svg.getElementsByTagName("text");
    for (int t = 0; t < texts.getLength(); t++) {
      if (widths.get(t) > 0) {
        ((Element) texts.item(t)).setAttribute("textLength", widths.get(t).toString());
        ((Element) texts.item(t)).setAttribute("lengthAdjust", "spacingAndGlyphs");
      }
    }
    return svg;
  }

  /** A clip is named again by each shape under it, which would make a page a third larger. */
  private static void clipOnlyIfNeeded(SVGGraphics2D g, Shape shape, Consumer<Shape> paint) {
    Shape clip = g.getClip();
    Rectangle bounds = shape.getBounds();
    if (clip != null && clip.getBounds().union(bounds).equals(clip.getBounds())) {
      g.setClip(null);
    }
    paint.accept(shape);
    g.setClip(clip);
  }
}
