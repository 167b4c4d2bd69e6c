package org.iilasso.weka.plot;

import java.awt.Graphics2D;
import java.awt.Rectangle;
import java.awt.image.BufferedImage;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Base64;
import java.util.List;
import org.iilasso.Model;
import org.jfree.chart.ChartUtils;
import org.jfree.chart.JFreeChart;

/** Writes plots as PNG files, which needs no display. */
public final class Pictures {
  static final int WIDTH = 1100;
  static final int HEIGHT = 620;

  /** Pixels for each unit of the layout, so that a picture is sharp in print. */
  private static final int SCALE = 2;

  private static final int FIGURE_SIZE = 500;
  private static final int FIGURE_PIXELS = 1500;

  /** A heat map of more features than this needs a larger layout to name them. */
  private static final int ROOMY_FEATURES = 18;

  private static final int CROWDED_SIZE = 750;

  private Pictures() {}

  /** Writes every plot of the chosen alpha into a folder, and returns the files. */
  public static List<Path> writeAll(Model model, Theme theme, Path folder) throws IOException {
    List<Path> files = new ArrayList<>();
    for (Plot plot : Plot.of(model)) {
      for (int e = 0; e < (plot.showsOneEquation() ? model.equations().size() : 1); e++) {
        View view = View.of(model, e, theme);
        Path file = folder.resolve(plot.fileName(view));
        write(plot.charts(view), file);
        files.add(file);
      }
    }
    return files;
  }

  /**
   * Returns a picture of each chart that has something to show, narrow enough to be read on a
   * phone.
   *
   * @param equations the most equations whose own charts are drawn
   */
  public static List<Figure> figures(Model model, int equations) {
    List<Figure> figures = new ArrayList<>();
    for (Plot plot : Plot.values()) {
      boolean crowded =
          plot == Plot.HEAT_MAPS
              && Math.max(model.size(), model.tuning().get(0).size()) > ROOMY_FEATURES;
      int size = crowded ? CROWDED_SIZE : FIGURE_SIZE;
      int views = plot.showsOneEquation() ? Math.min(equations, model.equations().size()) : 1;
      for (int e = 0; e < views; e++) {
        plot.charts(View.of(model, e, Theme.LIGHT)).stream()
            .filter(chart -> chart.getXYPlot().getDataset() != null)
            .forEach(chart -> figures.add(figure(plot, chart, size)));
      }
    }
    return figures;
  }

  private static Figure figure(Plot plot, JFreeChart chart, int size) {
    try {
      byte[] png = png(List.of(chart), size, size, FIGURE_PIXELS / size);
      return new Figure(
          plot.title + ": " + chart.getTitle().getText(),
          size,
          size,
          Base64.getEncoder().encodeToString(png));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  static void write(List<JFreeChart> charts, Path file) throws IOException {
    Files.write(file, png(charts, WIDTH, HEIGHT, SCALE));
  }

  private static byte[] png(List<JFreeChart> charts, int width, int height, int scale)
      throws IOException {
    BufferedImage image =
        new BufferedImage(scale * width, scale * height, BufferedImage.TYPE_INT_RGB);
    Graphics2D g = image.createGraphics();
    g.scale(scale, scale);
    int each = width / charts.size();
    for (int c = 0; c < charts.size(); c++) {
      charts.get(c).draw(g, new Rectangle(c * each, 0, each, height));
    }
    g.dispose();
    return ChartUtils.encodeAsPNG(image);
  }
}
