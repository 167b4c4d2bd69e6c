package org.iilasso.benchmarks;

import java.io.IOException;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.TimeUnit;
import java.util.stream.Collectors;
import org.iilasso.IILasso;
import org.iilasso.Model;
import org.iilasso.Option;
import org.iilasso.Options;
import org.jspecify.annotations.Nullable;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.runner.Runner;
import org.openjdk.jmh.runner.RunnerException;
import org.openjdk.jmh.runner.options.ChainedOptionsBuilder;
import org.openjdk.jmh.runner.options.OptionsBuilder;
import org.openjdk.jmh.runner.options.TimeValue;
import org.openjdk.jmh.runner.options.VerboseMode;

/**
 * Times a whole public call, from plain arrays to the finished model: conversion, standardisation,
 * stand-ins and all.
 */
@State(Scope.Benchmark)
public class FitBenchmark {
  private static final double LONG_SECONDS = 6;
  private static final double MEASURED_SECONDS = 2; private static final int FEWEST_RUNS = 3; private static final double WARM_UP_SECONDS = 25;

  @Param("")
  public String workload = "";

  /** Entries {@code OPTION=value} between spaces. */
  @Param("")
  public String settings = "";

  private @Nullable Workload data;
  private Options options = Options.defaults();

  @Setup
  public void load() throws IOException {
    Quiet.libraries();
    data = Workload.of(workload);
    Options.Builder builder = Options.builder();
    for (String setting : settings.split(" ", -1)) {
      String[] parts = setting.split("=", 2);
      builder.set(Option.valueOf(parts[0]), parts[1]);
    }
    options = builder.build();
  }

  @Benchmark
  public Model fit() {
    return IILasso.fit(Objects.requireNonNull(data).dataset(), options);
  }

  /**
   * Brings the solver's code to its compiled state, which on two busy cores takes far longer than
   * one fit.
   */
  static void warmUp() throws IOException {
    List<Workload> cases =
        List.of(
            Workload.of("linear-60x2000"),
            Workload.of("logistic-80x2000"),
            Workload.of("logistic-1000x30"),
            Workload.of("sparse-400x4000"));
    for (long start = System.nanoTime(); System.nanoTime() - start < WARM_UP_SECONDS * 1e9; ) {
      cases.forEach(
          data -> IILasso.fit(data.dataset(), Options.builder().folds(3).threads(1).build()));
    }
  }

  /** Returns the median seconds of a fit in this JVM, as is taken for glmnet. A short fit is first repeated for two seconds, and a long one is run once. */
static double seconds(String workload, Map<Option, String> options) throws RunnerException {
    String settings =
        options.entrySet().stream()
            .map(option -> option.getKey().name() + "=" + option.getValue())
            .collect(Collectors.joining(" "));
    ChainedOptionsBuilder run =
        new OptionsBuilder()
            .include(FitBenchmark.class.getName())
            .param("workload", workload)
            .param("settings", settings)
            .mode(Mode.SingleShotTime)
            .timeUnit(TimeUnit.SECONDS)
            .forks(0)
            .timeout(TimeValue.hours(1))
            .shouldFailOnError(true)
            .verbosity(VerboseMode.SILENT);
    double first = score(run.warmupIterations(0).measurementIterations(1));
int runs = (int) Math.ceil(MEASURED_SECONDS / first);
return first > LONG_SECONDS ? first : score(run.warmupIterations(runs).measurementIterations(Math.max(FEWEST_RUNS, runs)));
}

private static double score(ChainedOptionsBuilder run) throws RunnerException {
    return new Runner(run.build()).runSingle().getPrimaryResult().getStatistics().getPercentile(50);
  }
}
