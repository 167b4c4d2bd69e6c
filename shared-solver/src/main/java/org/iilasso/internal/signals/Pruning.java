package org.iilasso.internal.signals;

import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.iilasso.internal.path.Refits;
import org.iilasso.internal.path.TrainingFold;
import org.iilasso.internal.split.Partition;
import org.iilasso.internal.state.Solution;
import org.jspecify.annotations.Nullable;

/** Picks one attribute for each of a solution's signals that is more likely real than not. */
public final class Pruning {
  private final TrainingFold training;
  private final @Nullable Support support;

  /**
   * The pick for each such signal, by the attribute that the signal goes by; the best supported
   * first.
   */
  private final Map<Integer, Block> picks = new LinkedHashMap<>();

  /** Takes the clusters of all the data's rows. */
  public Pruning(TrainingFold training, Solution solution, Partition clusters) {
    this(training, solution, clusters, false);
  }

  private Pruning(TrainingFold training, Solution solution, Partition clusters, boolean brief) {
    this.training = training;
    support = Support.forPrediction(training, solution, clusters, brief).orElse(null);
    BitSet selected = training.attributes(solution);
    likely()
        .forEach(
            signal ->
                pick(signal.getKey(), signal.getValue(), selected)
                    .ifPresent(block -> picks.put(signal.getKey(), block)));
  }

  /**
   * Returns {@link #ranked} alone, which needs neither the chance signals nor exact odds of the
   * certain ones.
   */
  public static List<Refits.Entry> ranked(
      TrainingFold training, Solution solution, Partition clusters) {
    return new Pruning(training, solution, clusters, true).ranked();
  }

  private Stream<Map.Entry<Integer, Evidence>> likely() {
    return Stream.ofNullable(support)
        .flatMap(weighed -> weighed.signals.entrySet().stream())
        .filter(signal -> signal.getValue().logOdds > 0)
        .sorted(Comparator.comparingDouble(signal -> -signal.getValue().logOdds));
  }

  /**
   * Returns the likeliest candidate, but none that the user's penalty factors make dearer than the
   * selected attribute, or without one than 1.
   */
  private Optional<Block> pick(int name, Evidence evidence, BitSet selected) {
    double dearest = selected.get(name) ? factor(name) : 1;
    return Stream.concat(
            Arrays.stream(evidence.candidates()).mapToObj(evidence.rivals::get),
            evidence.rivals.stream().filter(block -> block.attribute == name))
        .filter(block -> factor(block.attribute) <= dearest)
        .filter(
            block -> picks.values().stream().noneMatch(other -> other.attribute == block.attribute))
        .findFirst();
  }

  private double factor(int attribute) {
    return training
        .design
        .schema()
        .featuresOf(attribute)
        .mapToDouble(training.spec.constraints::factor)
        .max()
        .orElse(1);
  }

  /** Returns the coefficients of the pruned model, those of the best supported signal first. */
  public List<Refits.Entry> ranked() {
    return picks.values().stream()
        .flatMap(
            block ->
                IntStream.of(block.vectors)
                    .boxed()
                    .flatMap(
                        vector ->
                            IntStream.of(block.features)
                                .mapToObj(j -> new Refits.Entry(j, vector))))
        .toList();
  }

  /** Returns whether the solution selects anything to weigh, or a signal was found beside it. */
  public boolean hasSignals() {
    return support != null && !support.signals.isEmpty();
  }

  /** Returns the signals of the solution that was pruned. */
  public List<Finding> findings() {
    return support == null ? List.of() : support.findings();
  }

  /**
   * Returns the same signals, as those of a pruned model. Each goes by its pick, and one that the
   * model lacks is kept only if it is well supported.
   */
  public List<Finding> findings(Solution pruned) {
    BitSet inModel = training.attributes(pruned);
    Map<Integer, Evidence> named = new LinkedHashMap<>();
    likely()
        .forEach(
            signal -> {
              int name =
                  picks.getOrDefault(signal.getKey(), signal.getValue().likeliest()).attribute;
              if (inModel.get(name) || signal.getValue().isWellSupported()) {
                named.putIfAbsent(name, signal.getValue());
              }
            });
    return support == null ? List.of() : support.findings(named, inModel);
  }
}
