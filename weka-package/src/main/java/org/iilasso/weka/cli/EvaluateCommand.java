package org.iilasso.weka.cli;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Callable;
import java.util.stream.Stream;
import org.iilasso.Assessment;
import org.iilasso.Evaluation;
import org.iilasso.IILasso;
import org.iilasso.report.Page;
import org.iilasso.tables.Table;
import org.iilasso.weka.WekaToolkit;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;

/**
 * Prints the nested cross-validated figures of some options, or those of a saved model on a cohort.
 */
@Command(
    name = "evaluate",
    description =
        "Estimates the accuracy on new rows by nested cross-validation, beside the Lasso's; or"
            + " tests a saved model on another labelled table.")
final class EvaluateCommand implements Callable<Integer> {
  @Option(
      names = "--model",
      paramLabel = "FILE",
      description = "Tests this model, which fit --model saved, and fits nothing.")
  private @Nullable Path modelFile;

  @Option(
      names = "--outer-folds",
      paramLabel = "N",
      description =
          "The folds of the outer cross-validation (default: 10, or fewer with few subjects).")
  private @Nullable Integer outerFolds;

  @Option(
      names = "--panels",
      paramLabel = "N",
      split = ",",
      description =
          "Also gives the figures with at most so many attributes, as in 3,5,10, beside the Lasso's"
              + " and the relaxed Lasso's.")
  private List<Integer> panels = new ArrayList<>();

  private final Streams streams;
  private final CommandSpec spec = CommandSpec.forAnnotatedObject(this);
  private final TrainingInput input = new TrainingInput(spec);
  private final PageFiles files = new PageFiles(spec);

  EvaluateCommand(Streams streams) {
    this.streams = streams;
  }

  CommandSpec spec() {
    return spec;
  }

  @Override
  public Integer call() throws IOException {
    OutputFiles.check(
        files.with(), Stream.concat(input.files().stream(), Stream.ofNullable(modelFile)).toList());
    files.prepare();
    if (modelFile == null) {
      crossValidate();
    } else {
      test(modelFile);
    }
    return 0;
  }

  private void test(Path file) throws IOException {
    if (outerFolds != null || !panels.isEmpty()) {
      throw new ParameterException(
          spec.commandLine(),
          "Options --outer-folds and --panels do not go with --model, which fits nothing.");
    }
    SavedModel saved = SavedModel.read(file);
    Table table = input.readFor(saved, streams);
    // This refuses a value that the model cannot take by its row, as predict does.
    table.rows(saved.model());
    Assessment assessment = IILasso.assess(saved.model(), table.dataset().in(new WekaToolkit()));
    streams.out().print(assessment);
    List<String> arguments =
        input.arguments(table.columns().get(table.target().orElseThrow()).name());
    arguments.addAll(List.of("--model", String.valueOf(file.getFileName())));
    files.write(Page.of(assessment).withReading(table.notes()), arguments, Map.of(), streams);
  }

  private void crossValidate() throws IOException {
    if (outerFolds != null && outerFolds < 2) {
      throw new ParameterException(
          spec.commandLine(),
          "Option outer-folds: '"
              + outerFolds
              + "' cannot be used: give a whole number of at least 2.");
    }
    if (panels.stream().anyMatch(size -> size < 1)) {
      throw new ParameterException(
          spec.commandLine(), "Option panels: give whole numbers of at least 1, as in 3,5,10.");
    }
    Training training = input.read(streams);
    Evaluation evaluation =
        IILasso.evaluate(
            training.dataset(),
            training.options(),
            outerFolds == null ? 0 : outerFolds,
            panels,
            streams::progress);
    streams.out().print(evaluation + training.optionNotes());
    List<String> arguments = input.arguments(training.target());
    if (outerFolds != null) {
      arguments.addAll(List.of("--outer-folds", outerFolds.toString()));
    }
    panels.forEach(size -> arguments.addAll(List.of("--panels", size.toString())));
    files.write(Page.of(evaluation).withReading(training.reading()), arguments, Map.of(), streams);
  }
}
