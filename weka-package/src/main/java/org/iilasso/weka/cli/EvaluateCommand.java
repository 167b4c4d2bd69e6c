package org.iilasso.weka.cli;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import org.iilasso.Evaluation;
import org.iilasso.IILasso;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;

/** Prints the nested cross-validated figures of the chosen options beside the Lasso's. */
@Command(
    name = "evaluate",
    description =
        "Estimates the accuracy on new rows by nested cross-validation, beside the Lasso's.")
final class EvaluateCommand implements Callable<Integer> {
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

  EvaluateCommand(Streams streams) {
    this.streams = streams;
  }

  CommandSpec spec() {
    return spec;
  }

  @Override
  public Integer call() throws IOException {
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
    return 0;
  }
}
