package org.iilasso.benchmarks;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.iilasso.IILasso;
import org.iilasso.Model;
import org.iilasso.Option;
import org.iilasso.Performance;
import org.iilasso.internal.fit.Fitter;

/** The figures that a default fit reports, beside those of the same model on fresh rows. */
final class HonestyReport {
  private static final int FRESH_ROWS = 2000;
  private static final int FEATURES = 200;
  private static final int TRUE_FEATURES = 3;
  private static final double LEVEL = 0.9;
  private static final List<String> TALL_AND_SMALL =
      List.of(
          "classes-150x4",
          "linear-300x30",
          "linear-100000x100",
          "logistic-5000x50",
          "cox-2000x100");

  /**
   * A kind of data.
   *
   * @param weak the standard deviation of the linear predictor under a weak effect
   */
  private record Design(
      String name, Outcome outcome, double weak, double strong, boolean skewedFeatures) {}

  private static final List<Design> DESIGNS =
      List.of(
          new Design("numbers", Outcome.NUMBERS, 0.5, 1.5, false),
          new Design("classes", Outcome.CLASSES, 1, 2.5, false),
          new Design("survival", Outcome.SURVIVAL, 0.5, 1.2, false),
          new Design("heavy tails", Outcome.HEAVY_TAILED, 0.7, 2, false),
          new Design("skewed", Outcome.SKEWED, 1, 3, true),
          new Design("counts", Outcome.OVERDISPERSED_COUNTS, 0.4, 0.8, false),
          new Design("rare class", Outcome.RARE_CLASS, 1, 2, false),
          new Design("three classes", Outcome.THREE_CLASSES, 0.7, 1.5, false));

  private record Draw(Performance reported, Performance.Figure fresh, double predictionsHeld) {
    Performance.Figure main() {
      return reported.figures().get(0);
    }
  }

  private HonestyReport() {}

  static void run(Arguments arguments) throws IOException {
    if (arguments.includes("jobs", "figures")) {
      figures(arguments);
    }
    if (arguments.includes("jobs", "cost")) {
      FitBenchmark.warmUp();
      Markdown.header("case", "time of the figures over the rest of the default fit");
      for (String name :
          Stream.concat(arguments.files().stream().map(Path::toString), TALL_AND_SMALL.stream())
              .toList()) {
        Markdown.row(
            Arguments.name(name),
            Timings.ofStep(Workload.of(name), Map.of(Option.THREADS, "1"), Fitter.JUDGING));
      }
    }
  }

  private static void figures(Arguments arguments) {
    Markdown.header(
        "design",
        "rows",
        "effect",
        "figure",
        "reported",
        "on fresh rows",
        "intervals that hold it",
        "width",
        "better than chance",
        "90% prediction intervals hold");
    for (Design design : DESIGNS) {
      if (!arguments.includes("designs", design.name().replace(' ', '-'))) {
        continue;
      }
      for (int rows : new int[] {60, 200}) {
        for (double effect : new double[] {0, design.weak(), design.strong()}) {
          List<Draw> draws =
              IntStream.range(0, arguments.number("draws", 100))
                  .parallel()
                  .mapToObj(seed -> draw(design, rows, effect, new SplittableRandom(seed)))
                  .flatMap(Optional::stream)
                  .toList();
          Markdown.row(
              design.name(),
              rows,
              effect == 0 ? "none" : effect == design.weak() ? "weak" : "strong",
              draws.get(0).fresh().label(),
              mean(draws, draw -> draw.main().value()),
              mean(draws, draw -> draw.fresh().value()),
              mean(
                  draws,
                  draw -> holds(draw.main().low(), draw.main().high(), draw.fresh().value())),
              mean(draws, draw -> draw.main().high() - draw.main().low()),
              mean(draws, draw -> draw.reported().isBetterThanChance() ? 1 : 0),
              mean(draws, Draw::predictionsHeld));
        }
      }
    }
  }

  /** Returns nothing if the rows have too few of a rare class to have a main figure. */
  private static Optional<Draw> draw(
      Design design, int rows, double effect, SplittableRandom random) {
    double[][] x =
        design.skewedFeatures()
            ? Features.logNormalCounts(rows + FRESH_ROWS, FEATURES, random)
            : Features.blocks(rows + FRESH_ROWS, FEATURES, 0.5, random);
    Workload data =
        Planted.on(x, effect == 0 ? 0 : TRUE_FEATURES, effect, design.outcome(), random).data();
    // A row of weight 0 is left out.
    double[] weights = new double[data.rows()];
    Arrays.fill(weights, 0, rows, 1);
    Model model = IILasso.fit(data.dataset(weights), data.options(Map.of(Option.THREADS, "1")));
    Arrays.setAll(weights, i -> 1 - weights[i]);
    return model
        .performance()
        .map(
            reported ->
                new Draw(
                    reported,
                    IILasso.assess(model, data.dataset(weights)).performance().figures().get(0),
                    model.whyNoIntervals().isPresent()
                        ? Double.NaN
                        : IntStream.range(rows, data.rows())
                            .mapToDouble(
                                i -> {
                                  double[] ends = model.interval(data.row(i), LEVEL);
                                  return holds(ends[0], ends[1], data.y[i]);
                                })
                            .average()
                            .orElseThrow()))
        .filter(draw -> draw.main().label().equals(draw.fresh().label()));
  }

  private static double holds(double low, double high, double value) {
    return low - 1e-9 <= value && value <= high + 1e-9 ? 1 : 0;
  }

  private static double mean(List<Draw> draws, ToDoubleFunction<Draw> measure) {
    return draws.stream().mapToDouble(measure).average().orElseThrow();
  }
}
