package org.iilasso.weka.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;

import java.io.IOException;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.Callable;
import java.util.stream.Stream;
import org.iilasso.IILasso;
import org.iilasso.Model;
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
      names = "--report",
      paramLabel = "FILE.html",
      description = "Saves the report with its plots, as one page.")
  private @Nullable Path pageFile;

  private final Streams streams;
  private final CommandSpec spec = CommandSpec.forAnnotatedObject(this);
  private final TrainingInput input = new TrainingInput(spec);

  FitCommand(Streams streams) {
    this.streams = streams;
  }

  CommandSpec spec() {
    return spec;
  }

  @Override
  public Integer call() throws IOException {
    OutputFiles.check(
        Stream.of(modelFile, pageFile).filter(Objects::nonNull).toList(), input.files());
    Training training = input.read(streams);
    Model model =
        IILasso.fit(
            training.dataset(), training.options(), step -> streams.progress("IILasso: " + step));
    int places = input.learner().decimalPlaces();
    streams
        .out()
        .println((places < 0 ? model.toString() : model.report(places)) + training.optionNotes());
    streams.out().flush();
    Map<Path, byte[]> outputs = new LinkedHashMap<>();
    if (modelFile != null) {
      outputs.put(modelFile, SavedModel.of(model, training).toBytes());
    }
    if (pageFile != null) {
      streams.progress("Drawing the plots");
      outputs.put(pageFile, page(model, training).getBytes(UTF_8));
    }
    OutputFiles.write(outputs);
    outputs.keySet().forEach(file -> streams.tell("Wrote " + file + "."));
    return 0;
  }

  private String page(Model model, Training training) throws IOException {
    String recipe =
        input.arguments(training).stream()
            .map(FitCommand::shellWord)
            .collect(joining(" ", "java -jar iilasso.jar fit ", ""));

    try {
      return Page.of(model).withRecipe(recipe).withReading(training.reading()).html();
    } catch (InternalError | LinkageError e) {
      throw new IOException(
          "Java cannot draw the plots ("
              + e
              + "). On a server, install fontconfig and a font, or leave out --report.",
          e);
    }
  }

  /** Quotes an argument so that a shell passes it on unchanged. */
  private static String shellWord(String argument) {
    if (argument.matches("[\\p{L}\\p{N}_.,=+:/-]+")) {
      return argument;
    }
    return argument.matches("[^\"$`\\\\!]*")
        ? '"' + argument + '"'
        : "'" + argument.replace("'", "'\\''") + "'";
  }
}
