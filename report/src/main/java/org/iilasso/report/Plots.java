package org.iilasso.report;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.iilasso.Model;
import org.iilasso.report.internal.plot.Pictures;
import org.iilasso.report.internal.plot.PlotWindow;
import org.iilasso.report.internal.plot.Theme;

/** The plots of a model, as files or in a window. */
public final class Plots {
  /** The background of a picture. */
  public enum Background {
    /** White. */
    LIGHT,
    /** Dark grey. */
    DARK
  }

  private Plots() {}

  /**
   * Writes each plot as a PNG file in an existing folder, and returns the files. It needs no
   * display.
   */
  public static List<Path> write(Model model, Path folder, Background background)
      throws IOException {
    return Pictures.writeAll(model, Theme.valueOf(background.name()), folder);
  }

  /**
   * Opens a window with the plots of a page's model, from which the page can be saved. Call it on
   * Swing's event thread.
   */
  public static void open(Page page, String name) {
    PlotWindow.open(page.model(), name, page::html);
  }
}
