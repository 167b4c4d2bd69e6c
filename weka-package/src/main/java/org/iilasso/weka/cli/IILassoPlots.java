package org.iilasso.weka.cli;

import static java.util.stream.Collectors.joining;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.iilasso.Model;
import org.iilasso.report.Exports;
import org.iilasso.report.Plots;
import weka.core.CommandlineRunnable;
import weka.core.Utils;

/** Writes the plots and coefficients of a saved model, with no display. */
public final class IILassoPlots implements CommandlineRunnable {
  private static final String USAGE =
      "Usage: weka.Run .IILassoPlots -model FILE [-out FOLDER] [-theme light|dark]";

  /** Is called by {@code weka.Run}. */
  public IILassoPlots() {}

  public static void main(String[] arguments) throws Exception {
    Terminal.print("Cannot write the plots.", () -> write(arguments));
  }

  /** Never exits the process, which may be Weka's SimpleCLI. */
  @Override
  public void run(Object command, String[] arguments) throws Exception {
    System.out.println(write(arguments));
  }

  @Override
  public void preExecution() {}

  @Override
  public void postExecution() {}

  static String write(String... arguments) throws Exception {
    if (Utils.getFlag('h', arguments)) {
      return USAGE;
    }
    String file = Utils.getOption("model", arguments);
    String out = Utils.getOption("out", arguments);
    Plots.Background theme = theme(Utils.getOption("theme", arguments));
    Utils.checkForRemainingOptions(arguments);
    if (file.isEmpty()) {
      throw new IllegalArgumentException("No model was named. " + USAGE);
    }
    // A DISPLAY that leads nowhere must not matter. This has no effect once windows are open.
    System.getProperties().putIfAbsent("java.awt.headless", "true");
    Model model = ModelFile.read(Path.of(file));
    Path folder = Path.of(out.isEmpty() ? "plots" : out);
    try {
      Files.createDirectories(folder);
      List<Path> files = new ArrayList<>(Plots.write(model, folder, theme));
      Path table = folder.resolve("coefficients.csv");
      Exports.writeCsv(model, table);
      files.add(table);
      return files.stream().map(written -> "Wrote " + written).collect(joining("\n"));
    } catch (IOException e) {
      throw new IOException(folder + " is not a folder that can be written to (" + e + ").", e);
    }
  }

  private static Plots.Background theme(String word) {
    return switch (word.toLowerCase(Locale.ROOT)) {
      case "", "light" -> Plots.Background.LIGHT;
      case "dark" -> Plots.Background.DARK;
      default ->
          throw new IllegalArgumentException(
              "Option theme: '" + word + "' cannot be used: give one of light, dark.");
    };
  }
}
