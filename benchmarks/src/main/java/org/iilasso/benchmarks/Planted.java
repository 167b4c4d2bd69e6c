package org.iilasso.benchmarks;

import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.iilasso.IILasso;
import org.iilasso.Model;
import org.iilasso.Option;
import org.iilasso.internal.math.Vectors;

/**
 * One draw of data with known true features.
 *
 * @param effects each true feature's coefficient per unit, or NaN where it has no single one
 * @param weighted whether rows get unequal weights that say nothing about their noise
 */
record Planted(Workload data, Map<Integer, Double> effects, boolean weighted) {
  /** Of more true features than this, a signal sums up several, so none has its own effect. */
  private static final int FEW = 10;

  Set<Integer> truth() {
    return effects.keySet();
  }

  /**
   * Plants effects on random features, with random signs and sizes from 0.6 to 1.4, scaled to a
   * deviation of the linear predictor.
   */
  static Planted on(
      double[][] x, int count, double effect, Outcome outcome, SplittableRandom random) {
    int[] truth =
        random
            .ints(0, x[0].length)
            .distinct()
            .filter(j -> deviation(column(x, j)) > 0)
            .limit(count)
            .toArray();
    double[][] predictors = new double[outcome.predictors()][x.length];
    Map<Integer, Double> effects = new HashMap<>();
    for (int t = 0; t < count; t++) {
      double[] column = column(x, truth[t]);
      double size =
          (random.nextBoolean() ? 1 : -1) * random.nextDouble(0.6, 1.4) / deviation(column);
      Vectors.add(predictors[t % predictors.length], size, centred(column), 0, x.length);
      effects.put(truth[t], size);
    }
    double scale =
        outcome.classes() > 2 || count > FEW ? Double.NaN : effect / deviation(predictors[0]);
    effects.replaceAll((feature, size) -> size * scale);
    for (int c = 0; c < Math.min(count, predictors.length); c++) {
      double own = deviation(predictors[c]);
      predictors[c] = Arrays.stream(predictors[c]).map(value -> value * effect / own).toArray();
    }
    return new Planted(
        outcome.draw(x, predictors, random), effects, outcome == Outcome.WEIGHTED_NUMBERS);
  }

  private static double[] column(double[][] x, int feature) {
    return Arrays.stream(x).mapToDouble(row -> row[feature]).toArray();
  }

  private static double[] centred(double[] values) {
    double mean = Vectors.sum(values) / values.length;
    return Arrays.stream(values).map(value -> value - mean).toArray();
  }

  private static double deviation(double[] values) {
    double[] centred = centred(values);
    return Math.sqrt(Vectors.dot(centred, centred) / values.length);
  }

  /** Calls the first few features true, with no single effect. */
  private static Planted firstAreTrue(Workload data, int count) {
    return new Planted(
        data,
        IntStream.range(0, count).boxed().collect(Collectors.toMap(j -> j, j -> Double.NaN)),
        false);
  }

  /**
   * 150 rows in equal groups, with 300 features.
   *
   * @param share the share of the features' and of the noise's variance that a group has in common
   * @param named whether the groups are given as subjects
   */
  static Planted grouped(
      int groups, double share, int count, boolean named, SplittableRandom random) {
    double[] subjects = IntStream.range(0, 150).mapToDouble(i -> i % groups).toArray();
    double[][] x = Features.grouped(subjects, 300, share, random);
    Planted planted = on(x, count, 1, Outcome.NUMBERS, random);
    double[][] noise = Features.grouped(subjects, 1, share, random);
    for (int i = 0; i < x.length; i++) {
      double[] row = x[i];
      planted.data.y[i] =
          noise[i][0]
              + planted.effects.entrySet().stream()
                  .mapToDouble(effect -> effect.getValue() * row[effect.getKey()])
                  .sum();
    }
    if (named) {
      planted.data.withRole(Option.SUBJECT, subjects);
    }
    return planted;
  }

  /** 400 rows of 30 attributes with twelve labels each. A true one has an effect for each label. */
  static Planted nominal(int count, SplittableRandom random) {
    double[][] x = Features.labels(400, 30, 12, random);
    double[][] effects = Features.blocks(30, 12, 0, random);
    double[] y = new double[x.length];
    Arrays.setAll(
        y,
        i ->
            random.nextGaussian()
                + IntStream.range(0, count)
                    .mapToDouble(j -> 0.45 * effects[j][(int) x[i][j]])
                    .sum());
    return firstAreTrue(new Workload(30, x, new int[0][], y, 0).nominal(12), count);
  }

  /** 1,000 rows of four classes with one marker each, and five correlates of each at 0.45. */
  static Planted markersAndCorrelates(SplittableRandom random) {
    double[][] x = Features.blocks(1000, 24, 0, random);
    double[] y = new double[x.length];
    for (int i = 0; i < x.length; i++) {
      for (int j = 4; j < 24; j++) {
        x[i][j] = 0.45 * x[i][j % 4] + Math.sqrt(1 - 0.45 * 0.45) * x[i][j];
      }
      y[i] = Outcome.softmax(Arrays.stream(x[i], 0, 4).map(z -> 2 * z).toArray(), random);
    }
    return firstAreTrue(new Workload(24, x, new int[0][], y, 4), 4);
  }

  /** Of 150 genes, 100 differ by four deviations between two classes of 30. They count as true. */
  static Planted module(SplittableRandom random) {
    double[][] x = Features.blocks(60, 150, 0, random);
    double[] y = IntStream.range(0, x.length).mapToDouble(i -> i % 2).toArray();
    for (int i = 0; i < x.length; i++) {
      for (int j = 0; j < 100; j++) {
        x[i][j] += 4 * y[i];
      }
    }
    return firstAreTrue(new Workload(150, x, new int[0][], y, 2), 100);
  }

  /**
   * The target follows an unmeasured cause, of which the first ten features are noisy readings.
   * They all count as true.
   */
  static Planted hiddenCause(SplittableRandom random) {
    double[][] x = Features.blocks(200, 200, 0.7, random);
    double[] y = new double[x.length];
    for (int i = 0; i < x.length; i++) {
      double cause = random.nextGaussian();
      for (int j = 0; j < 10; j++) {
        x[i][j] = Math.sqrt(0.7) * cause + Math.sqrt(0.3) * random.nextGaussian();
      }
      y[i] = 2 * cause + random.nextGaussian();
    }
    return firstAreTrue(new Workload(200, x, new int[0][], y, 0), 10);
  }

  static Planted paper(int draw) {
    PaperDesign design = new PaperDesign(draw);
    return new Planted(
        design.training,
        IntStream.range(0, design.truth.length)
            .filter(j -> design.truth[j] != 0)
            .boxed()
            .collect(Collectors.toMap(j -> j, j -> design.truth[j])),
        false);
  }

  /** Takes a share of all values away, at random. */
  Planted withGaps(double share, SplittableRandom random) {
    for (double[] row : data.values) {
      Arrays.setAll(row, j -> random.nextDouble() < share ? Double.NaN : row[j]);
    }
    return this;
  }

  /** Takes the lowest values of each true feature away, as a limit of detection does. */
  Planted belowLimit(double share) {
    for (int j : truth()) {
      double limit =
          Arrays.stream(column(data.values, j)).sorted().toArray()[(int) (share * data.rows())];
      Arrays.stream(data.values).filter(row -> row[j] < limit).forEach(row -> row[j] = Double.NaN);
    }
    return this;
  }

  Model fit() {
    double[] weights = data.weights();
    Arrays.setAll(weights, i -> weighted ? 1 + i % 5 : 1);
    return IILasso.fit(data.dataset(weights), data.options(Map.of(Option.THREADS, "1")));
  }
}
