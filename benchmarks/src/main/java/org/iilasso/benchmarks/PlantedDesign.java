package org.iilasso.benchmarks;

import static org.iilasso.benchmarks.Outcome.CLASSES;
import static org.iilasso.benchmarks.Outcome.COUNTS;
import static org.iilasso.benchmarks.Outcome.EIGHT_CLASSES;
import static org.iilasso.benchmarks.Outcome.GROWING_NOISE;
import static org.iilasso.benchmarks.Outcome.HEAVY_TAILED;
import static org.iilasso.benchmarks.Outcome.MILDLY_SKEWED;
import static org.iilasso.benchmarks.Outcome.NUMBERS;
import static org.iilasso.benchmarks.Outcome.ORDERED_CLASSES;
import static org.iilasso.benchmarks.Outcome.OVERDISPERSED_COUNTS;
import static org.iilasso.benchmarks.Outcome.RARE_CLASS;
import static org.iilasso.benchmarks.Outcome.SKEWED;
import static org.iilasso.benchmarks.Outcome.SKEWED_COUNTS;
import static org.iilasso.benchmarks.Outcome.SURVIVAL;
import static org.iilasso.benchmarks.Outcome.THREE_CLASSES;
import static org.iilasso.benchmarks.Outcome.WEIGHTED_NUMBERS;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.DoubleUnaryOperator;
import java.util.function.Function;
import java.util.function.IntFunction;

/**
 * A way to draw data with known true features.
 *
 * @param susieEffects the most effects that susieR may find, or 0 if it has no such model
 * @param draw gives the draw of a seed
 */
record PlantedDesign(String name, int susieEffects, IntFunction<Planted> draw) {
  private interface Predictors extends Function<SplittableRandom, double[][]> {}

  /** Takes files among which are the sets gravier, alon and singh. */
  static List<PlantedDesign> all(List<Path> files) throws IOException {
    Predictors gravier = genes(files, "gravier", 168, 1500, x -> x);
    Predictors alon = genes(files, "alon", 62, 2000, Math::log);
    Predictors singh = genes(files, "singh", 100, 1000, x -> x);
    Predictors blocks = random -> Features.blocks(200, 200, 0.9, random);
    Predictors counts = random -> Features.logNormalCounts(80, 1000, random);
    Predictors zeros = random -> Features.mostlyZero(100, 500, random);
    Predictors genotypes = random -> Features.rareGenotypes(300, 500, random);
    return List.of(
        new PlantedDesign("paper", 15, Planted::paper),
        planted("gravier, numbers", 10, gravier, 3, 1, NUMBERS),
        planted("gravier, classes", 10, gravier, 3, 2.5, CLASSES),
        planted("gravier, survival", 0, gravier, 3, 1.2, SURVIVAL),
        planted("log alon, numbers", 10, alon, 2, 1.5, NUMBERS),
        planted("blocks, weighted numbers", 0, blocks, 4, 1, WEIGHTED_NUMBERS),
        planted("blocks, growing noise", 10, blocks, 3, 1, GROWING_NOISE),
        planted("blocks, heavy tails", 10, blocks, 3, 1.5, HEAVY_TAILED),
        planted("blocks, classes", 10, blocks, 4, 2.5, CLASSES),
        planted("blocks, rare class", 10, blocks, 2, 2, RARE_CLASS),
        planted("blocks, three classes", 0, blocks, 3, 1.5, THREE_CLASSES),
        planted("blocks, eight classes", 0, blocks, 8, 2, EIGHT_CLASSES),
        planted("blocks, ordered classes", 0, blocks, 3, 1.5, ORDERED_CLASSES),
        planted("blocks, counts", 0, blocks, 4, 0.6, COUNTS),
        planted("blocks, overdispersed counts", 0, blocks, 4, 0.8, OVERDISPERSED_COUNTS),
        planted("blocks, skewed counts", 0, blocks, 3, 1, SKEWED_COUNTS),
        planted("blocks, survival", 0, blocks, 4, 1.2, SURVIVAL),
        planted("counts, numbers", 10, counts, 2, 1.5, NUMBERS),
        planted("counts, skewed", 10, counts, 2, 1.5, SKEWED),
        planted("counts, growing noise", 10, counts, 2, 1, GROWING_NOISE),
        planted("genotypes, skewed", 10, genotypes, 3, 0.7, SKEWED),
        gappy("gaps, numbers", blocks, 3, 1.5, NUMBERS),
        gappy("gaps, classes", blocks, 3, 2.5, CLASSES),
        limited("limit of detection, numbers", blocks, 2, NUMBERS),
        limited("limit of detection, counts", blocks, 0.8, COUNTS),
        seeded("markers and correlates", 0, Planted::markersAndCorrelates),
        seeded("nominal", 0, random -> Planted.nominal(2, random)),
        seeded("patients", 0, random -> Planted.grouped(50, 0.7, 2, true, random)),
        seeded("sites", 0, random -> Planted.grouped(10, 0.1, 2, true, random)),
        seeded("sites, not named", 10, random -> Planted.grouped(10, 0.1, 2, false, random)),
        seeded("fold numbers", 0, random -> Planted.grouped(5, 0, 2, true, random)),
        seeded("fold numbers, not named", 10, random -> Planted.grouped(5, 0, 2, false, random)),
        seeded("module", 10, Planted::module),
        seeded("hidden cause", 10, Planted::hiddenCause),
        planted("gravier, many weak effects", 10, gravier, 100, 1.5, NUMBERS),
        planted("no effect, numbers", 10, singh, 0, 0, NUMBERS),
        planted("no effect, classes", 10, singh, 0, 0, CLASSES),
        planted("no effect, three classes", 0, singh, 0, 0, THREE_CLASSES),
        planted("no effect, overdispersed counts", 0, singh, 0, 0, OVERDISPERSED_COUNTS),
        planted("no effect, survival", 0, singh, 0, 0, SURVIVAL),
        planted("no effect, counts, skewed", 10, counts, 0, 0, SKEWED),
        planted("no effect, counts, heavy tails", 10, counts, 0, 0, HEAVY_TAILED),
        planted("no effect, counts, skewed counts", 0, counts, 0, 0, SKEWED_COUNTS),
        planted("no effect, counts, rare class", 10, counts, 0, 0, RARE_CLASS),
        planted("no effect, counts, survival", 0, counts, 0, 0, SURVIVAL),
        planted("no effect, zeros, skewed", 10, zeros, 0, 0, MILDLY_SKEWED),
        planted("no effect, zeros, eight classes", 0, zeros, 0, 0, EIGHT_CLASSES),
        planted("no effect, genotypes, skewed", 10, genotypes, 0, 0, MILDLY_SKEWED),
        gappy("no effect, gaps, skewed", counts, 0, 0, SKEWED),
        seeded("no effect, nominal", 0, random -> Planted.nominal(0, random)),
        seeded("no effect, patients", 0, random -> Planted.grouped(50, 0.7, 0, true, random)),
        seeded("no effect, sites", 0, random -> Planted.grouped(10, 0.5, 0, true, random)));
  }

  private static PlantedDesign seeded(
      String name, int susieEffects, Function<SplittableRandom, Planted> draw) {
    return new PlantedDesign(name, susieEffects, seed -> draw.apply(new SplittableRandom(seed)));
  }

  private static PlantedDesign planted(
      String name, int susieEffects, Predictors x, int count, double effect, Outcome outcome) {
    return seeded(
        name, susieEffects, random -> Planted.on(x.apply(random), count, effect, outcome, random));
  }

  private static PlantedDesign gappy(
      String name, Predictors x, int count, double effect, Outcome outcome) {
    return seeded(
        name,
        0,
        random ->
            Planted.on(x.apply(random), count, effect, outcome, random).withGaps(0.1, random));
  }

  private static PlantedDesign limited(String name, Predictors x, double effect, Outcome outcome) {
    return seeded(
        name,
        0,
        random -> Planted.on(x.apply(random), 2, effect, outcome, random).belowLimit(0.15));
  }

  private static Predictors genes(
      List<Path> files, String name, int rows, int columns, DoubleUnaryOperator scale)
      throws IOException {
    Path file =
        files.stream()
            .filter(each -> Arguments.name(each.toString()).equals(name))
            .findFirst()
            .orElseThrow(() -> new IOException("The folder needs the data set " + name + "."));
    double[][] x =
        Arrays.stream(Workload.of(file.toString()).values)
            .limit(rows)
            .map(row -> Arrays.stream(row).limit(columns).map(scale).toArray())
            .toArray(double[][]::new);
    return random -> x;
  }
}
