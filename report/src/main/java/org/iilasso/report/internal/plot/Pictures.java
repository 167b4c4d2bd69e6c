package org.iilasso.report.internal.plot;

import java.awt.Graphics2D;
import java.awt.Rectangle;
import java.awt.image.BufferedImage;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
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

  private Pictures() {}

  /** Writes every plot of the chosen alpha into a folder, and returns the files. */
  public static List<Path> writeAll(Model model, Theme theme, Path folder) throws IOException {
    List<Path> files = new ArrayList<>();
    for (Plot plot : Plot.of(model)) {
      for (int e = 0; e < plot.parts(model).size(); e++) {
        View view = View.of(model, e, theme);
        Path file = folder.resolve(plot.fileName(view));
        write(plot.charts(view), file);
        files.add(file);
      }
    }
    return files;
  }

  static void write(List<JFreeChart> charts, Path file) throws IOException {
    BufferedImage image =
        new BufferedImage(SCALE * WIDTH, SCALE * HEIGHT, BufferedImage.TYPE_INT_RGB);
    Graphics2D g = image.createGraphics();
    g.scale(SCALE, SCALE);
    int each = WIDTH / charts.size();
    for (int c = 0; c < charts.size(); c++) {
      charts.get(c).draw(g, new Rectangle(c * each, 0, each, HEIGHT));
    }
    g.dispose();
    Files.write(file, ChartUtils.encodeAsPNG(image));
  }
}
