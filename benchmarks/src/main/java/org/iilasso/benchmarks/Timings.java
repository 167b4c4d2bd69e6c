package org.iilasso.benchmarks;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.concurrent.TimeUnit;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import org.iilasso.Dataset;
import org.iilasso.IILasso;
import org.iilasso.Option;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.runner.Runner;
import org.openjdk.jmh.runner.RunnerException;
import org.openjdk.jmh.runner.options.OptionsBuilder;
import org.openjdk.jmh.runner.options.TimeValue;
import org.openjdk.jmh.runner.options.VerboseMode;

/** Median times of fits, measured in this JVM. */
final class Timings {
  private static final double LONG_SECONDS = 3;
  private static final double ROUND_SECONDS = 0.4;
  private static final int ROUNDS = 3;
  private static final int STEP_RUNS = 5;

  private Timings() {}

  /**
   * Returns the seconds of a fit under each of some sets of options. They take turns, so that a
   * busy spell on the machine falls on all alike. Long fits are run once, and others are warmed up
   * first.
   */
  static double[] of(Workload data, List<Map<Option, String>> contestants) throws RunnerException {
    FitBenchmark.data = data;
    double[] first = new double[contestants.size()];
    for (int c = 0; c < first.length; c++) {
      first[c] = median(contestants.get(c), 1);
    }
    if (Arrays.stream(first).anyMatch(seconds -> seconds > LONG_SECONDS)) {
      return first;
    }
    double[][] rounds = new double[first.length][1 + ROUNDS];
    for (int round = 0; round <= ROUNDS; round++) {
      for (int c = 0; c < first.length; c++) {
        double last = round == 0 ? first[c] : rounds[c][round - 1];
        rounds[c][round] = median(contestants.get(c), (int) Math.ceil(ROUND_SECONDS / last));
      }
    }
    return Arrays.stream(rounds)
        .mapToDouble(times -> Arrays.stream(times).skip(1).sorted().toArray()[ROUNDS / 2])
        .toArray();
  }

  /**
   * Returns the time of one step of a fit over that of the rest, by the messages of progress. A
   * small part shows better so than as the difference of two fits.
   */
  static double ofStep(Workload data, Map<Option, String> options, String step) {
    return DoubleStream.generate(() -> ofStepOnce(data, options, step))
        .limit(STEP_RUNS)
        .sorted()
        .toArray()[STEP_RUNS / 2];
  }

  private static double ofStepOnce(Workload data, Map<Option, String> options, String step) {
    Dataset dataset = data.dataset();
    List<String> steps = new ArrayList<>();
    List<Long> times = new ArrayList<>();
    long start = System.nanoTime();
    IILasso.fit(
        dataset,
        data.options(options),
        message -> {
          steps.add(message);
          times.add(System.nanoTime());
        });
    long whole = System.nanoTime() - start;
    int at = steps.indexOf(step);
    double own = (double) (times.get(at + 1) - times.get(at));
    return own / ((double) whole - own);
  }

  private static double median(Map<Option, String> options, int runs) throws RunnerException {
    String settings =
        options.entrySet().stream()
            .map(option -> option.getKey().name() + "=" + option.getValue())
            .collect(Collectors.joining(" "));
    return new Runner(
            new OptionsBuilder()
                .include(FitBenchmark.class.getName())
                .param("settings", settings)
                .mode(Mode.SingleShotTime)
                .timeUnit(TimeUnit.SECONDS)
                .forks(0)
                .warmupIterations(0)
                .measurementIterations(runs)
                .timeout(TimeValue.hours(1))
                .shouldFailOnError(true)
                .verbosity(VerboseMode.SILENT)
                .build())
        .runSingle()
        .getPrimaryResult()
        .getStatistics()
        .getPercentile(50);
  }
}
