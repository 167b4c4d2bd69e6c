package org.iilasso.weka.cli;

import java.io.PrintWriter;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.concurrent.Callable;
import org.iilasso.weka.TableInstances;
import org.iilasso.weka.plot.Captions;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;
import weka.classifiers.functions.IILasso;
import weka.core.Instance;
import weka.core.Instances;

/** Prints the nested cross-validated figures of the chosen options beside the Lasso's. */
@Command(
    name = "evaluate",
    description =
        "Estimates the accuracy on new rows by nested cross-validation, beside the Lasso's.")
final class EvaluateCommand implements Callable<Integer> {
  private static final String ROW = "%-21s%-23s%-23s%s%n";

  @Option(
      names = "--outer-folds",
      paramLabel = "N",
      description = "The folds of the outer cross-validation (default: 10).")
  private int outerFolds = 10;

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
  public Integer call() throws Exception {
    if (outerFolds < 2) {
      throw new ParameterException(
          spec.commandLine(),
          "Option outer-folds: '"
              + outerFolds
              + "' cannot be used: give a whole number of at least 2.");
    }
    Instances data = TableInstances.of(input.table(streams), false);
    LearnerFlags learner = input.learner();
    int seed = learner.seed();
    List<OuterFolds.Split> splits =
        OuterFolds.of(
            data,
            outerFolds,
            seed,
            learner.value(org.iilasso.Option.SUBJECT),
            learner.value(org.iilasso.Option.TIME));
    Scores chosen = new Scores();
    Scores lasso = new Scores();
    Set<String> warnings = new LinkedHashSet<>();
    for (int f = 0; f < splits.size(); f++) {
      Instances training = new Instances(data, 0);
      splits.get(f).training().forEach(r -> training.add(data.get(r)));
      List<Instance> test = splits.get(f).test().stream().map(data::get).toList();
      String fold = "Fold " + (f + 1) + " of " + splits.size() + ", ";
      for (Scores scores : List.of(chosen, lasso)) {
        IILasso scheme = new IILasso();
        scheme.setOptions(learner.arguments().toArray(String[]::new));
        // The check would start Weka's package manager, which makes a home folder.
        scheme.setDoNotCheckCapabilities(true);
        scheme.setNoSignals(true);
        if (scores == lasso) {
          scheme.setAlpha("0");
        }
        train(scheme, training, fold);
        scores.add(scheme, training, test, learner.value(org.iilasso.Option.EVENT));
        if (!scheme.model().converged()) {
          warnings.add("Warning: the fit did not converge in fold " + (f + 1) + ".");
        }
      }
    }
    warnings.forEach(streams::tell);
    int predicted = splits.stream().mapToInt(split -> split.test().size()).sum();
    streams
        .out()
        .printf(
            Locale.ROOT,
            "Nested cross-validation of '%s': %s in %d outer folds, seed %d%n%n",
            Captions.plain(data.classAttribute().name()),
            Captions.count(predicted, "row"),
            splits.size(),
            seed);
    print(chosen, lasso);
    return 0;
  }

  private void train(IILasso scheme, Instances training, String fold) throws Exception {
    try {
      streams.progress(fold + "fitting");
      scheme.buildClassifier(training);
    } catch (IllegalArgumentException e) {
      // The solver counts the rows that it was given, which are not the file's.
      throw new IllegalArgumentException(fold + "among its training rows: " + e.getMessage(), e);
    }
  }

  private void print(Scores chosen, Scores lasso) {
    PrintWriter out = streams.out();
    out.printf(Locale.ROOT, ROW, "", "IILasso", "Lasso", "difference");
    for (String measure : chosen.measures()) {
      out.printf(
          Locale.ROOT,
          ROW,
          measure,
          shown(chosen.figure(measure)),
          shown(lasso.figure(measure)),
          shown(chosen.difference(measure, lasso)));
    }
    out.println();
    out.println(
        "Each model was tuned on its own training rows. Standard errors among the folds are in"
            + " brackets.");
    out.println("The Lasso has the same options, but -alpha 0.");
  }

  private static String shown(Scores.Figure figure) {
    if (Double.isNaN(figure.mean())) {
      return "-";
    }
    return Captions.number(figure.mean(), 4)
        + (Double.isFinite(figure.standardError())
            ? " (" + Captions.number(figure.standardError(), 2) + ")"
            : "");
  }
}
