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
import org.jfree.chart.JFreeChart;
import org.jfree.chart.text.TextUtils;
import org.w3c.dom.Element;
import org.w3c.dom.NodeList;

/** Draws plots as SVG with real text, for a page. */
public final class Drawings {
  /** Narrow enough to be read on a phone. */
  private static final int SIZE = 500;

  /** A heat map of more features than this needs a larger layout to name them. */
  private static final int ROOMY_FEATURES = 18;

  private static final int CROWDED_SIZE = 750;

  static {
    // JFreeChart would draw upright text as outlines, to avoid a fault that only very old Java had.
    TextUtils.setUseDrawRotatedStringWorkaround(false);
  }

  private Drawings() {}

  /**
   * Returns a drawing of each chart that has something to show.
   *
   * @param equations the most equations whose own charts are drawn
   */
  public static List<Element> of(Model model, int equations) {
    List<Element> drawings = new ArrayList<>();
    // Drawings on one page share its identifiers.
    SVGIDGenerator identifiers = new SVGIDGenerator();
    for (Plot plot : Plot.of(model)) {
      boolean crowded =
          plot == Plot.HEAT_MAPS
              && Math.max(model.size(), model.tuning().get(0).size()) > ROOMY_FEATURES;
      int views = plot.showsOneEquation() ? Math.min(equations, model.equations().size()) : 1;
      for (int e = 0; e < views; e++) {
        for (JFreeChart chart : plot.charts(View.of(model, e, Theme.LIGHT))) {
          if (chart.getXYPlot().getDataset() != null) {
            Element svg = draw(chart, crowded ? CROWDED_SIZE : SIZE, identifiers);
            String title = chart.getTitle().getText();
            svg.setAttribute(
                "aria-label", title.startsWith(plot.title) ? title : plot.title + ": " + title);
            drawings.add(svg);
          }
        }
      }
    }
    return drawings;
  }

  private static Element draw(JFreeChart chart, int size, SVGIDGenerator identifiers) {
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
    chart.draw(g, new Rectangle(size, size));
    Element svg = g.getRoot();
    // These definitions are empty, and have the same identifier in every drawing.
    svg.removeChild(svg.getElementsByTagName("defs").item(0));
    svg.setAttribute("font-family", "sans-serif");
    svg.setAttribute("viewBox", "0 0 " + size + " " + size);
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
