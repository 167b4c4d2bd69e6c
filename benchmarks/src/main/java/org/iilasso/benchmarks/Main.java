package org.iilasso.benchmarks;

import java.util.Arrays;

/** Runs one benchmark: {@code NAME [FOLDER] [key=value ...]}. */
public final class Main {
  private static final String USAGE =
      """
      Give one of these, where FOLDER holds ARFF or CSV files whose last column is the target:
        speed [FOLDER] [cases=a,b] [jobs=a,b]   time against glmnet, which needs Rscript and its glmnet package
        process [FOLDER] [cases=a,b]            the command beside R, from a file; it needs GNU time too
        memory [FOLDER] [jobs=large,growth]     small heaps, and growth with rows and columns
        context FOLDER                          cold start, the adapters' overhead, bandwidth and JVM peers
        paper [repetitions=500]                 Table 1 of the paper
        real FOLDER [repeats=3] [methods=a,b]   nested cross-validation
        signals FOLDER [draws=100] [jobs=a,b]   coverage, susie beside it, and the cost of signals
        alarms FOLDER [events=a,b] [jobs=a,b]   false warnings on clean files and draws
        pruning FOLDER [draws=100]              size and error on planted designs and on noise
        honesty [FOLDER] [draws=100] [jobs=a,b] reported figures beside fresh rows, and their cost
        survival file=FILE event=NAME           held-out concordance beside cv.glmnet
      """;

  private Main() {}

  public static void main(String[] words) throws Exception {
    Arguments arguments = new Arguments(Arrays.stream(words).skip(1).toList());
    Quiet.libraries();
    switch (words.length == 0 ? "" : words[0]) {
      case "speed" -> SpeedReport.run(arguments);
      case "process" -> ProcessReport.run(arguments);
      case "memory" -> MemoryReport.run(arguments);
      case "context" -> ContextReport.run(arguments);
      case "paper" -> PaperReport.run(arguments);
      case "signals" -> SignalsReport.run(arguments);
      case "alarms" -> AlarmReport.run(arguments);
      case "pruning" -> PruningReport.run(arguments);
      case "honesty" -> HonestyReport.run(arguments);
      case "survival" -> SurvivalReport.run(arguments);
      case "real" -> RealDataReport.run(arguments);
      default -> throw new IllegalArgumentException(USAGE);
    }
  }
}
