package org.iilasso.weka.cli;

import java.io.IOException;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.concurrent.Callable;
import org.iilasso.IILasso;
import org.iilasso.Model;
import org.iilasso.report.Exports;
import org.iilasso.report.Page;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;

/** Fits a model, prints its report, and saves the model and the page. */
@Command(name = "fit", description = "Fits a model to a table, and prints its report.")
final class FitCommand implements Callable<Integer> {
  @Option(names = "--model", paramLabel = "FILE", description = "Saves the model, for predict.")
  private @Nullable Path modelFile;

  @Option(
      names = "--coefficients",
      paramLabel = "FILE.csv",
      description = "Saves the coefficients, signals and effects as a table.")
  private @Nullable Path tableFile;

  private final Streams streams;
  private final CommandSpec spec = CommandSpec.forAnnotatedObject(this);
  private final TrainingInput input = new TrainingInput(spec);
  private final PageFiles files = new PageFiles(spec);

  FitCommand(Streams streams) {
    this.streams = streams;
  }

  CommandSpec spec() {
    return spec;
  }

  @Override
  public Integer call() throws IOException {
    OutputFiles.check(files.with(modelFile, tableFile), input.files());
    files.prepare();
    Training training = input.read(streams);
    Model model =
        IILasso.fit(
            training.dataset(), training.options(), step -> streams.progress("IILasso: " + step));
    int places = input.learner().decimalPlaces();
    streams
        .out()
        .println((places < 0 ? model.toString() : model.report(places)) + training.optionNotes());
    Map<Path, byte[]> outputs = new LinkedHashMap<>();
    if (modelFile != null) {
      outputs.put(modelFile, SavedModel.of(model, training).toBytes());
    }
    if (tableFile != null) {
      outputs.put(tableFile, Exports.csv(model));
    }
    files.write(
        Page.of(model).withReading(training.reading()),
        input.arguments(training.target()),
        outputs,
        streams);
    return 0;
  }
}
