package org.iilasso.benchmarks;

import java.util.Arrays;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.iilasso.IILasso;
import org.iilasso.Option;
import org.iilasso.Options;
import org.iilasso.Prune;
import org.iilasso.Start;

/** Table 1 of the paper, with further rows for the starts, the relaxed fit and the defaults. */
final class PaperReport {
  private static final String ALPHAS = "0.01,0.1,1,10,100,1000";

  private static final String SCAD_GAMMAS = "2.5,3.7,10,20,100,1000";
  private static final String MCP_GAMMAS = "1.5,3,10,20,100,1000";

  private record Method(String name, String published, Function<PaperDesign, Coefficients> fit) {}

  private PaperReport() {}

  static void run(Arguments arguments) {
    int repetitions = arguments.number("repetitions", 500);
    Markdown.header("method", "prediction error", "estimation error", "size", "in the paper");
    for (Method method : methods()) {
      if (!arguments.includes("methods", method.name().replaceAll("\\W+", "-"))) {
        continue;
      }
      AtomicInteger done = new AtomicInteger();
      List<PaperDesign.Result> results =
          IntStream.range(0, repetitions)
              .parallel()
              .mapToObj(
                  repetition -> {
                    PaperDesign design = new PaperDesign(repetition);
                    PaperDesign.Result result = design.score(method.fit().apply(design));
                    System.err.print(
                        "\r"
                            + method.name()
                            + ": "
                            + done.incrementAndGet()
                            + " of "
                            + repetitions
                            + "\r");
                    return result;
                  })
              .toList();
      Markdown.row(
          method.name(),
          estimate(results, PaperDesign.Result::prediction, 2),
          estimate(results, PaperDesign.Result::estimation, 2),
          estimate(results, PaperDesign.Result::size, 1),
          method.published());
    }
  }

  private static String estimate(
      List<PaperDesign.Result> results,
      ToDoubleFunction<PaperDesign.Result> measure,
      int decimals) {
    return Markdown.estimate(results.stream().mapToDouble(measure).toArray(), decimals);
  }

  private static List<Method> methods() {
    return List.of(
        validated("Lasso", "2.67 (0.05), 4.44 (0.06), 34.1 (0.46)", Map.of(Option.ALPHA, "0")),
        validated(
            "SCAD",
            "1.52 (0.02), 1.79 (0.04), 14.6 (0.23)",
            Map.of(Option.PENALTY, "scad", Option.GAMMA, SCAD_GAMMAS)),
        validated(
            "MCP",
            "1.53 (0.02), 1.79 (0.04), 14.6 (0.24)",
            Map.of(Option.PENALTY, "mcp", Option.GAMMA, MCP_GAMMAS)),
        // The paper's ratio of its two lambdas is half of alpha.
        validated(
            "Exclusive Group Lasso",
            "2.60 (0.04), 4.36 (0.05), 33.3 (0.32)",
            Map.of(
                Option.SIMILARITY,
                "groups",
                Option.GROUPS,
                PaperDesign.groups(),
                Option.ALPHA,
                "0.02,0.2,2,20,200,2000")),
        validated("IILasso", "1.45 (0.02), 1.40 (0.04), 13.5 (0.23)", Map.of(Option.ALPHA, ALPHAS)),
        validated("IILasso, start lasso", "", Map.of(Option.ALPHA, ALPHAS, Option.START, "lasso")),
        validated(
            "IILasso, start previous", "", Map.of(Option.ALPHA, ALPHAS, Option.START, "previous")),
        validated("IILasso, start zero", "", Map.of(Option.ALPHA, ALPHAS, Option.START, "zero")),
        validated("IILasso, relaxed", "", Map.of(Option.ALPHA, ALPHAS, Option.RELAX, "true")),
        tuned("defaults", Options.builder()),
        tuned("defaults, prune no", Options.builder().prune(Prune.NO)),
        tuned("defaults, start lasso", Options.builder().start(Start.LASSO)),
        tuned("defaults, pool 5", Options.builder().pool(5)),
        new Method("least squares on the true features", "", PaperReport::oracle),
        stoppedEarly("Lasso", List.of(EarlyStopping.lasso())),
        stoppedEarly(
            "SCAD",
            Arrays.stream(SCAD_GAMMAS.split(",", -1))
                .map(Double::valueOf)
                .map(EarlyStopping::scad)
                .toList()),
        stoppedEarly(
            "MCP",
            Arrays.stream(MCP_GAMMAS.split(",", -1))
                .map(Double::valueOf)
                .map(EarlyStopping::mcp)
                .toList()));
  }

  /** The paper does not give its lambdas; these are 100, down to 1e-4 of the largest. */
  private static Method validated(String name, String published, Map<Option, String> own) {
    Map<Option, String> options = new EnumMap<>(own);
    options.put(Option.LAMBDA_MIN_RATIO, "1e-4");
    return new Method(
        name, published, design -> design.best(WholePath.of(design.training, options)));
  }

  /** Tunes by cross-validation, without the validation set. */
  private static Method tuned(String name, Options.Builder builder) {
    Options options = builder.threads(1).build();
    return new Method(
        name, "", design -> Coefficients.of(IILasso.fit(design.training.dataset(), options)));
  }

  private static Method stoppedEarly(String name, List<EarlyStopping.Rule> rules) {
    return new Method(
        name + " stopped early",
        "",
        design -> {
          EarlyStopping descent = new EarlyStopping(design.training);
          return design.best(rules.stream().flatMap(rule -> descent.path(rule).stream()).toList());
        });
  }

  private static Coefficients oracle(PaperDesign design) {
    Map<String, Double> kept =
        IntStream.range(0, design.truth.length)
            .filter(j -> design.truth[j] != 0)
            .boxed()
            .collect(Collectors.toMap(j -> "x" + j, j -> 0.0));
    return Coefficients.of(
        IILasso.fit(
            design.training.dataset(),
            Options.builder().alpha(0).lambda(1e6).penaltyFactors(kept).build()));
  }
}
