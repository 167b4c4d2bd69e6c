package org.iilasso.benchmarks;

import java.io.IOException;
import java.lang.ref.Reference;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.iilasso.IILasso;
import org.iilasso.Model;
import org.iilasso.Option;
import org.iilasso.Options;
import org.iilasso.internal.text.Text;

/** Default fits in small heaps, and how time and live memory grow with the data. */
public final class MemoryReport {
  private static final double MEGABYTE = 1 << 20;

  private MemoryReport() {}

  static void run(Arguments arguments) throws Exception {
    Markdown.header(
        "case", "heap", "default fit in a new JVM, the caller's copy of the data included");
    for (Path file : arguments.files()) {
      inHeap(file.toString(), "256m");
    }
    if (arguments.includes("jobs", "large")) {
      inHeap("linear-200x200000", "1536m");
      inHeap("sparse-100000x1000000", "2g");
    }
    if (arguments.includes("jobs", "growth")) {
      growth();
    }
  }

  private static void growth() throws Exception {
    FitBenchmark.warmUp();
    Markdown.header("from", "to", "time of the default fit, ratio", "live memory, ratio");
    growth("linear-10000x100", "linear-100000x100");
    growth("logistic-2000x100", "logistic-20000x100");
    growth("linear-200x2000", "linear-200x20000");
    growth("logistic-200x2000", "logistic-200x20000");
  }

  private static void inHeap(String name, String heap) throws InterruptedException {
    String result;
    try {
      result =
          Processes.output(
              Processes.java(
                  System.getProperty("java.class.path"),
                  "-Xmx" + heap,
                  MemoryReport.class.getName(),
                  name));
    } catch (IOException e) {
      result = "FAILED: " + String.valueOf(e.getMessage()).lines().findFirst().orElse("");
    }
    Markdown.row(Arguments.name(name), heap, result);
  }

  /** Fits one workload, in the JVM that {@link #inHeap} starts. */
  public static void main(String[] arguments) throws IOException {
    Quiet.libraries();
    Workload data = Workload.of(arguments[0]);
    long start = System.nanoTime();
    Model model = IILasso.fit(data.dataset());
    System.out.println(
        Text.number((System.nanoTime() - start) / 1e9, 2)
            + " s, "
            + model.size()
            + " of "
            + data.features
            + " selected");
  }

  private static void growth(String small, String large) throws Exception {
    Map<Option, String> options = Map.of(Option.THREADS, "0");
    Markdown.row(
        small,
        large,
        Timings.of(Workload.of(large), List.of(options))[0]
            / Timings.of(Workload.of(small), List.of(options))[0],
        liveMegabytes(large) / liveMegabytes(small));
  }

  /** Returns the most that survives a collection at any report of progress. */
  private static double liveMegabytes(String name) throws IOException {
    Workload data = Workload.of(name);
    double before = live();
    double[] most = {0};
    try {
      IILasso.fit(
          data.dataset(),
          Options.builder().threads(1).build(),
          message -> most[0] = Math.max(most[0], live()));
    } finally {
      Reference.reachabilityFence(data);
    }
    return most[0] - before;
  }

  private static double live() {
    System.gc();
    return (Runtime.getRuntime().totalMemory() - Runtime.getRuntime().freeMemory()) / MEGABYTE;
  }
}
