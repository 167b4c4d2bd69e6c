package org.iilasso.benchmarks;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.iilasso.Effect;
import org.iilasso.Model;
import org.iilasso.ModelKind;
import org.iilasso.Option;
import org.iilasso.Signal;
import org.iilasso.internal.fit.Fitter;

/**
 * How often the candidates of well-supported signals hold a planted feature, beside susieR's
 * credible sets on the same draws.
 */
final class SignalsReport {
  private SignalsReport() {}

  static void run(Arguments arguments) throws Exception {
    if (arguments.includes("jobs", "coverage")) {
      Markdown.header(
          "design",
          "true",
          "selected",
          "supported",
          "coverage, power, set size",
          "intervals that hold",
          "susieR");
      for (PlantedDesign design : PlantedDesign.all(arguments.requiredFiles())) {
        if (arguments.includes("designs", design.name().replaceAll("\\W+", "-"))) {
          measure(design, arguments);
        }
      }
    }
    if (arguments.includes("jobs", "cost")) {
      FitBenchmark.warmUp();
      Markdown.header(
          "case",
          "default fit over one without pruning",
          "signals over the rest of the one without");
      Map<Option, String> unpruned = Map.of(Option.THREADS, "1", Option.PRUNE, "no");
      for (Path file : arguments.requiredFiles()) {
        Workload data = Workload.of(file.toString());
        double[] seconds = Timings.of(data, List.of(unpruned, Map.of(Option.THREADS, "1")));
        Markdown.row(
            Arguments.name(file.toString()),
            seconds[1] / seconds[0],
            Timings.ofStep(data, unpruned, Fitter.WEIGHING));
      }
    }
  }

  private static void measure(PlantedDesign design, Arguments arguments)
      throws IOException, InterruptedException {
    int count = arguments.number("draws", 100);
    int seed = arguments.number("seed", 0);
    List<Planted> draws = IntStream.range(seed, seed + count).mapToObj(design.draw()).toList();
    List<Model> models = draws.parallelStream().map(Planted::fit).toList();
    List<List<Set<Integer>>> sets = models.stream().map(OuterFold::supported).toList();
    Markdown.row(
        design.name(),
        draws.get(0).truth().size(),
        models.stream().mapToInt(Model::size).average().orElseThrow(),
        sets.stream().mapToInt(List::size).average().orElseThrow(),
        score(draws, sets),
        intervals(draws, models),
        design.susieEffects() == 0 || !arguments.includes("jobs", "susie")
            ? ""
            : score(draws, susie(draws, design.susieEffects())));
  }

  /**
   * Returns how often the interval holds the true effect, where a true feature is the likeliest
   * candidate of a well-supported signal.
   */
  static String intervals(List<Planted> draws, List<Model> models) {
    int all = 0;
    int holding = 0;
    for (int d = 0; d < draws.size(); d++) {
      for (Signal signal : models.get(d).signals()) {
        double truth =
            draws.get(d).effects().getOrDefault(signal.candidates().get(0).attribute(), Double.NaN);
        if (signal.isSupported() && !Double.isNaN(truth)) {
          Effect effect = signal.effects().get(0);
          double value = models.get(d).kind() == ModelKind.LINEAR ? truth : Math.exp(truth);
          holding += effect.low() <= value && value <= effect.high() ? 1 : 0;
          all++;
        }
      }
    }
    return all == 0 ? "" : String.format(Locale.ROOT, "%.2f", (double) holding / all);
  }

  /**
   * Returns the share of sets that hold a true feature, the share of true features in some set, and
   * the mean size of a set.
   */
  static String score(List<Planted> draws, List<List<Set<Integer>>> sets) {
    double all = 0;
    double covering = 0;
    double members = 0;
    double found = 0;
    double planted = 0;
    for (int d = 0; d < draws.size(); d++) {
      Set<Integer> truth = draws.get(d).truth();
      List<Set<Integer>> own = sets.get(d);
      all += own.size();
      covering += (double) own.stream().filter(set -> !Collections.disjoint(set, truth)).count();
      members += own.stream().mapToInt(Set::size).sum();
      found +=
          (double)
              truth.stream().filter(j -> own.stream().anyMatch(set -> set.contains(j))).count();
      planted += truth.size();
    }
    return planted == 0 || all == 0
        ? sets.stream().filter(some -> !some.isEmpty()).count() + " of " + draws.size()
        : String.format(
            Locale.ROOT, "%.2f, %.2f, %.1f", covering / all, found / planted, members / all);
  }

  private static List<List<Set<Integer>>> susie(List<Planted> draws, int effects)
      throws IOException, InterruptedException {
    try (RSession r = new RSession()) {
      for (int d = 0; d < draws.size(); d++) {
        r.write("x" + d, Arrays.stream(draws.get(d).data().values).flatMapToDouble(Arrays::stream));
        r.write("y" + d, Arrays.stream(draws.get(d).data().y));
      }
      r.run(
          "susie.R",
          draws.size(),
          draws.get(0).data().rows(),
          draws.get(0).data().features,
          effects);
      double[] entries = r.read("sets");
      List<List<Set<Integer>>> sets =
          Stream.<List<Set<Integer>>>generate(ArrayList::new).limit(draws.size()).toList();
      for (int e = 0; e < entries.length; e += 3) {
        List<Set<Integer>> own = sets.get((int) entries[e]);
        if (own.size() == entries[e + 1]) {
          own.add(new HashSet<>());
        }
        own.get((int) entries[e + 1]).add((int) entries[e + 2]);
      }
      return sets;
    }
  }
}
