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
import java.util.SplittableRandom;
import java.util.function.DoubleUnaryOperator;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.iilasso.Model;
import org.iilasso.Option;

/**
 * How often the candidates of well-supported signals hold a planted feature, beside susieR's
 * credible sets on the same draws.
 */
final class SignalsReport {
  /** A design, with the most effects that susieR may find on it, or 0 if it has no such model. */
  private record Design(String name, int susieEffects, IntFunction<Planted> draw) {}

  private SignalsReport() {}

  static void run(Arguments arguments) throws Exception {
    if (arguments.includes("jobs", "coverage")) {
      Markdown.header(
          "design",
          "true",
          "selected",
          "supported",
          "coverage, power, set size",
          "draws with a signal",
          "susieR");
      for (Design design : designs(arguments.requiredFiles())) {
        if (arguments.includes("designs", design.name().replaceAll("\\W+", "-"))) {
          measure(design, arguments.number("draws", 100));
        }
      }
    }
    if (arguments.includes("jobs", "cost")) {
      FitBenchmark.warmUp();
      Markdown.header("case", "default fit over one without signals");
      for (Path file : arguments.requiredFiles()) {
        double[] seconds =
            Timings.of(
                Workload.of(file.toString()),
                List.of(
                    Map.of(Option.THREADS, "1"),
                    Map.of(Option.THREADS, "1", Option.NO_SIGNALS, "true")));
        Markdown.row(Arguments.name(file.toString()), seconds[0] / seconds[1]);
      }
    }
  }

  private static List<Design> designs(List<Path> files) throws IOException {
    double[][] gravier = genes(files, "gravier", 168, 1500, x -> x);
    double[][] alon = genes(files, "alon", 62, 2000, Math::log);
    double[][] noise = genes(files, "singh", 100, 1000, x -> x);
    return List.of(
        new Design("paper", 15, Planted::paper),
        blocks("blocks, classes", 10, 4, 2.5, Planted.Target.CLASSES),
        planted("gravier, numbers", 10, gravier, 3, 1, Planted.Target.NUMBERS),
        planted("gravier, classes", 10, gravier, 3, 2.5, Planted.Target.CLASSES),
        planted("log alon, numbers", 10, alon, 2, 1.5, Planted.Target.NUMBERS),
        planted("no effect, classes", 10, noise, 0, 0, Planted.Target.CLASSES),
        planted("no effect, numbers", 0, noise, 0, 0, Planted.Target.NUMBERS),
        planted(
            "no effect, overdispersed counts", 0, noise, 0, 0, Planted.Target.OVERDISPERSED_COUNTS),
        planted("no effect, three classes", 0, noise, 0, 0, Planted.Target.THREE_CLASSES),
        planted("no effect, survival", 0, noise, 0, 0, Planted.Target.SURVIVAL),
        blocks("blocks, weighted numbers", 0, 4, 1, Planted.Target.WEIGHTED_NUMBERS),
        blocks("blocks, counts", 0, 4, 0.6, Planted.Target.COUNTS),
        blocks("blocks, overdispersed counts", 0, 4, 0.8, Planted.Target.OVERDISPERSED_COUNTS),
        blocks("blocks, three classes", 0, 3, 1.5, Planted.Target.THREE_CLASSES),
        blocks("blocks, survival", 0, 4, 1.2, Planted.Target.SURVIVAL),
        planted("gravier, survival", 0, gravier, 3, 1.2, Planted.Target.SURVIVAL),
        new Design("hidden cause", 10, draw -> Planted.hiddenCause(new SplittableRandom(draw))),
        planted("gravier, many weak effects", 10, gravier, 100, 1.5, Planted.Target.NUMBERS));
  }

  private static Design planted(
      String name,
      int susieEffects,
      double[][] x,
      int count,
      double effect,
      Planted.Target target) {
    return new Design(
        name,
        susieEffects,
        draw -> Planted.on(x, count, effect, target, new SplittableRandom(draw)));
  }

  private static Design blocks(
      String name, int susieEffects, int count, double effect, Planted.Target target) {
    return new Design(
        name,
        susieEffects,
        draw -> {
          SplittableRandom random = new SplittableRandom(draw);
          return Planted.on(Planted.blocks(200, 200, 0.9, random), count, effect, target, random);
        });
  }

  private static double[][] genes(
      List<Path> files, String name, int rows, int columns, DoubleUnaryOperator scale)
      throws IOException {
    Path file =
        files.stream()
            .filter(each -> Arguments.name(each.toString()).equals(name))
            .findFirst()
            .orElseThrow(() -> new IOException("The folder needs the data set " + name + "."));
    return Arrays.stream(Workload.of(file.toString()).values)
        .limit(rows)
        .map(row -> Arrays.stream(row).limit(columns).map(scale).toArray())
        .toArray(double[][]::new);
  }

  private static void measure(Design design, int count) throws IOException, InterruptedException {
    List<Planted> draws = IntStream.range(0, count).mapToObj(design.draw()).toList();
    List<Model> models = draws.parallelStream().map(Planted::fit).toList();
    List<List<Set<Integer>>> sets = models.stream().map(OuterFold::supported).toList();
    Markdown.row(
        design.name(),
        draws.get(0).truth().size(),
        models.stream().mapToInt(Model::size).average().orElseThrow(),
        sets.stream().mapToInt(List::size).average().orElseThrow(),
        score(draws, sets),
        sets.stream().filter(some -> !some.isEmpty()).count() + " of " + count,
        design.susieEffects() == 0 ? "" : score(draws, susie(draws, design.susieEffects())));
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
        ? (int) all + " sets"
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
