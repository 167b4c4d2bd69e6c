package org.iilasso.benchmarks;

import java.io.IOException;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.iilasso.Form;
import org.iilasso.IILasso;
import org.iilasso.Model;
import org.iilasso.Option;

/** The size and the error of the default model on planted designs, with and without pruning. */
final class PruningReport {
  private static final List<String> DESIGNS =
      List.of("gravier, numbers", "log alon, numbers", "counts, numbers", "genotypes, skewed");

  private record Fit(Model model, double error) {}

  private PruningReport() {}

  static void run(Arguments arguments) throws IOException {
    int draws = arguments.number("draws", 100);
    Markdown.header("design", "prune", "share pruned", "share empty", "size", "error");
    for (PlantedDesign design : PlantedDesign.all(arguments.requiredFiles())) {
      if (DESIGNS.contains(design.name())
          && arguments.includes("designs", design.name().replaceAll("\\W+", "-"))) {
        for (String prune : List.of("no", "auto")) {
          print(
              design.name(),
              prune,
              IntStream.range(0, draws)
                  .parallel()
                  .mapToObj(seed -> planted(design.draw().apply(seed), prune))
                  .toList());
        }
      }
    }
    for (String prune : List.of("no", "auto")) {
      print(
          "noise, two classes",
          prune,
          IntStream.range(0, draws).parallel().mapToObj(seed -> noise(seed, prune)).toList());
    }
  }

  private static Model fit(Workload data, String prune) {
    return IILasso.fit(
        data.dataset(), data.options(Map.of(Option.PRUNE, prune, Option.THREADS, "1")));
  }

  /**
   * The error is the expected squared one for the same rows with new noise, whose variance is 1.
   */
  private static Fit planted(Planted draw, String prune) {
    Workload data = draw.data();
    Model model = fit(data, prune);
    double[] truth =
        Arrays.stream(data.values)
            .mapToDouble(
                row ->
                    draw.effects().entrySet().stream()
                        .mapToDouble(effect -> effect.getValue() * row[effect.getKey()])
                        .sum())
            .toArray();
    double shift =
        IntStream.range(0, truth.length)
            .mapToDouble(i -> data.y[i] - truth[i])
            .average()
            .orElseThrow();
    return new Fit(
        model,
        1
            + 1.0 / truth.length
            + IntStream.range(0, truth.length)
                .mapToDouble(i -> Math.pow(model.predict(data.row(i)) - truth[i] - shift, 2))
                .average()
                .orElseThrow());
  }

  /** The error is the expected deviance on new rows, of 60 x 1,000 with even classes. */
  private static Fit noise(int seed, String prune) {
    SplittableRandom random = new SplittableRandom(seed);
    double[] classes = IntStream.range(0, 60).mapToDouble(i -> i % 2).toArray();
    Model model =
        fit(
            new Workload(1000, Features.blocks(60, 1000, 0, random), new int[0][], classes, 2),
            prune);
    return new Fit(
        model,
        Arrays.stream(Features.blocks(200, 1000, 0, random))
            .map(model::probabilities)
            .mapToDouble(p -> -Math.log(p[0] * p[1]))
            .average()
            .orElseThrow());
  }

  private static void print(String design, String prune, List<Fit> fits) {
    Markdown.row(
        design,
        prune,
        mean(fits, fit -> fit.model.form() == Form.PRUNED ? 1 : 0),
        mean(fits, fit -> fit.model.size() == 0 ? 1 : 0),
        mean(fits, fit -> fit.model.size()),
        mean(fits, Fit::error));
  }

  private static double mean(List<Fit> fits, ToDoubleFunction<Fit> measure) {
    return fits.stream().mapToDouble(measure).average().orElseThrow();
  }
}
