package org.iilasso.benchmarks;

import java.io.IOException;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.iilasso.IILasso;
import org.iilasso.Model;
import org.iilasso.Option;
import org.iilasso.Options;
import org.jspecify.annotations.Nullable;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;

/**
 * Times a whole public call, from plain arrays to the finished model: conversion, standardisation,
 * signals and all.
 */
@State(Scope.Benchmark)
public class FitBenchmark {

  private static final double WARM_UP_SECONDS = 25;

  /** The data to fit, which JMH cannot pass as a parameter. */
  static @Nullable Workload data;

  /** Entries {@code OPTION=value} between spaces. */
  @Param("")
  public String settings = "";

  private Options options = Options.defaults();

  @Setup
  public void load() {
    Options.Builder builder = Objects.requireNonNull(data).options(Map.of()).toBuilder();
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
            Workload.of("logistic-120x10000"),
            Workload.of("logistic-1000x30"),
            Workload.of("classes-200x8"),
            Workload.of("cox-100x100"),
            Workload.of("sparse-400x4000"));
    for (long start = System.nanoTime(); System.nanoTime() - start < WARM_UP_SECONDS * 1e9; ) {
      cases.forEach(
          each ->
              IILasso.fit(
                  each.dataset(), each.options(Map.of(Option.FOLDS, "3", Option.THREADS, "1"))));
    }
  }
}
