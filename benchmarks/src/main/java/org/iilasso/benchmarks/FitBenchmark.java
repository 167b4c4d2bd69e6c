package org.iilasso.benchmarks;

import java.io.IOException;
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
private static final double LONG_SECONDS = 10;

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

  /** Returns the mean seconds of a fit in a fresh JVM without flags, after a warm-up. A fit so long that it warms itself up is run once. */
static double seconds(String workload, Map<Option, String> options) throws RunnerException {
String settings =
        options.entrySet().stream()
            .map(option -> option.getKey().name() + "=" + option.getValue())
            .collect(Collectors.joining(" "));
    ChainedOptionsBuilder run = new OptionsBuilder().include(FitBenchmark.class.getName()).param("workload", workload).param("settings", settings)
        .mode(Mode.AverageTime).timeUnit(TimeUnit.SECONDS).forks(1).measurementIterations(1).timeout(TimeValue.hours(1)).shouldFailOnError(true).verbosity(VerboseMode.SILENT);
double cold = score(run.warmupIterations(0).measurementTime(TimeValue.milliseconds(1)));
return cold > LONG_SECONDS ? cold : score(run.warmupIterations(1).warmupTime(TimeValue.seconds(5)).measurementTime(TimeValue.seconds(2)));
}

private static double score(ChainedOptionsBuilder run) throws RunnerException {
return new Runner(run.build())
.runSingle()
        .getPrimaryResult()
        .getScore();
  }
}
