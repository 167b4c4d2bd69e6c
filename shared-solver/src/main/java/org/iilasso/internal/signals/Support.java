package org.iilasso.internal.signals;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.iilasso.internal.design.Regime;
import org.iilasso.internal.math.Ranking;
import org.iilasso.internal.path.TrainingFold;
import org.iilasso.internal.split.Partition;
import org.iilasso.internal.state.Solution;
import org.jspecify.annotations.Nullable;

/**
 * Weighs how strongly the data supports each selected attribute, and which neighbours could be the
 * true one. A set that holds the true feature with a stated probability is the idea of Wang,
 * Sarkar, Carbonetto and Stephens (JRSS B, 2020).
 */
public final class Support {
  /**
   * Each selected attribute costs a search for its neighbours, so the smaller ones are left out.
   */
  private static final int MOST_SIGNALS = 300;

  /** A signal that the search did not keep stays this far below the log odds of those it did. */
  private static final double SHORT = 1e-9;

  private final Weighing weighing;
  private final Neighbourhoods neighbourhoods;
  private final CompleteRows complete;
  private final BitSet inModel;

  /** The fit of the well-supported signals. */
  private final Baseline joint;

  /** The selected attributes, each in the vector of its largest coefficient. */
  private final List<Block> selected;

  /** The evidence for each signal, by the attribute that it goes by. */
  final Map<Integer, Evidence> signals = new LinkedHashMap<>();

  /** The likeliest candidate of each signal that is more likely real than not. */
  private final List<Block> likely = new ArrayList<>();

  /** The same weighing within subjects, where that is worth it. */
  private @Nullable Support within;

  private @Nullable Effects effects;

  /** Takes whether it is enough to know which signals are more likely real than not. */
  private Support(Weighing weighing, Solution solution, boolean brief) {
    this.weighing = weighing;
    neighbourhoods = new Neighbourhoods(weighing);
    int[] entries =
        Arrays.stream(solution.entries(weighing.schema))
            .filter(t -> weighing.isFree(solution.features[t]))
            .toArray();
    int[] attributes =
        Arrays.stream(entries)
            .map(t -> weighing.schema.attributeOf(solution.features[t]))
            .distinct()
            .limit(MOST_SIGNALS)
            .toArray();
    neighbourhoods.prepare(
        brief && weighing.design.regime() == Regime.WIDE ? new int[0] : attributes);
    inModel = weighing.training.attributes(solution);
    Set<Integer> weighed = Arrays.stream(attributes).boxed().collect(Collectors.toSet());
    List<Block> coefficients =
        Arrays.stream(entries)
            .filter(t -> weighed.contains(weighing.schema.attributeOf(solution.features[t])))
            .mapToObj(t -> coefficient(solution, t))
            .toList();
    selected = Thinning.attributes(weighing, coefficients, 1);
    Search search =
        new Search(weighing, neighbourhoods, selected, Thinning.of(weighing, coefficients), brief);
    complete = search.complete;
    joint = search.joint();
    name(apart(search.kept()));
    weighTheRest(search);
    // An identifier has no label that is common enough to weigh.
    coefficients.stream()
        .filter(block -> weighing.block(block.attribute, block.vectors, 1).features.length == 0)
        .forEach(block -> signals.putIfAbsent(block.attribute, Evidence.none(block)));
    WithinSubjects.of(joint)
        .filter(Weighing::hasEnoughRows)
        .ifPresent(centred -> adopt(new Support(centred, solution, brief)));
  }

  /**
   * Takes over the well-supported signals that only the comparison within subjects shows, and that
   * are no neighbours of those found already.
   */
  private void adopt(Support other) {
    BitSet claimed = new BitSet();
    signals.forEach(
        (name, signal) -> {
          if (signal.isWellSupported()) {
            claimed.set(name);
            neighbourhoods.of(signal.likeliest().attribute).keySet().forEach(claimed::set);
            claimed.or(signal.candidateAttributes());
          }
        });
    within = other;
    other.signals.forEach(
        (name, signal) -> {
          BitSet candidates = signal.candidateAttributes();
          if (signal.halved().isWellSupported()
              && !claimed.get(name)
              && !claimed.intersects(candidates)) {
            signals.replaceAll(
                (attribute, own) ->
                    own.isWellSupported() || !own.candidateAttributes().intersects(candidates)
                        ? own
                        : other.signals.getOrDefault(attribute, own).atMost(-SHORT));
            signals.put(name, signal.halved());
          }
        });
  }

  /**
   * Returns one entry of a solution. Beside a selected neighbour its prior widens to the
   * coefficient, as the difference of two near-copies needs large ones.
   */
  private Block coefficient(Solution solution, int entry) {
    int feature = solution.features[entry];
    boolean paired = neighbourhoods.hasOneOf(weighing.schema.attributeOf(feature), inModel);
    return weighing.single(
        feature,
        new int[] {solution.vectors[entry]},
        paired ? Math.abs(solution.values[entry]) : 0);
  }

  /**
   * Returns a signal for each selected attribute, and for each well-supported one that the model
   * leaves out.
   *
   * @param clusters those of all the data's rows
   */
  public static List<Finding> of(TrainingFold training, Solution solution, Partition clusters) {
    return weighing(training, clusters)
        .map(weighing -> new Support(weighing, solution, false).findings())
        .orElse(List.of());
  }

  /** Weighs imputed values as if they were true, so that what fills a gap counts as a signal. */
  static Optional<Support> forPrediction(
      TrainingFold training, Solution solution, Partition clusters, boolean brief) {
    return weighing(training, clusters)
        .map(weighing -> new Support(weighing.imputed(), solution, brief));
  }

  /** Returns nothing if the target is constant, or the independent rows are too few. */
  private static Optional<Weighing> weighing(TrainingFold training, Partition clusters) {
    return Optional.of(training)
        .filter(rows -> !rows.isConstant())
        .map(rows -> Weighing.withoutCopies(rows, clusters))
        .filter(Weighing::hasEnoughRows);
  }

  /**
   * Leaves an attribute that is a rival in several signals to the one where its share is largest.
   */
  private static List<Evidence> apart(List<Evidence> kept) {
    Map<Integer, Double> largest = new HashMap<>();
    Map<Integer, Evidence> owners = new HashMap<>();
    for (Evidence evidence : kept) {
      for (int t = 0; t < evidence.shares.length; t++) {
        int attribute = evidence.rivals.get(t).attribute;
        if (evidence.shares[t] > largest.getOrDefault(attribute, -1.0)) {
          largest.put(attribute, evidence.shares[t]);
          owners.put(attribute, evidence);
        }
      }
    }
    return kept.stream()
        .map(own -> own.among(t -> own.equals(owners.get(own.rivals.get(t).attribute))))
        .toList();
  }

  /** Gives each kept signal the name of the selected attribute most like it, if one is left. */
  private void name(List<Evidence> kept) {
    record Match(Evidence signal, int attribute, float closeness) {}
    List<Match> matches = new ArrayList<>();
    for (Evidence signal : kept) {
      int own = signal.likeliest().attribute;
      neighbourhoods
          .of(own)
          .forEach(
              (attribute, closeness) -> {
                if (inModel.get(attribute)) {
                  matches.add(
                      new Match(signal, attribute, attribute == own ? 2 : closeness.floatValue()));
                }
              });
      likely.add(signal.likeliest());
    }
    matches.sort(Comparator.comparingDouble(match -> -match.closeness));
    List<Evidence> unnamed = new ArrayList<>(kept);
    for (Match match : matches) {
      if (!signals.containsKey(match.attribute) && unnamed.remove(match.signal)) {
        signals.put(match.attribute, match.signal);
      }
    }
    unnamed.forEach(signal -> signals.put(signal.likeliest().attribute, signal));
  }

  /**
   * Weighs the other selected attributes given the kept signals, the most promising first. One that
   * is more likely real than not is allowed for in the rest, so that it is not found twice.
   */
  private void weighTheRest(Search search) {
    Survey survey = search.survey();
    BitSet claimed = new BitSet();
    signals.values().forEach(signal -> claimed.or(signal.candidateAttributes()));
    List<Block> rest =
        search.worthALook(
            selected.stream().filter(block -> !signals.containsKey(block.attribute)).toList());
    List<List<Evidence>> glances =
        rest.stream().map(block -> survey.of(neighbourhoods.rivals(block, claimed))).toList();
    double[] promise =
        glances.stream()
            .mapToDouble(all -> all.stream().mapToDouble(one -> one.logOdds).max().orElseThrow())
            .toArray();
    Baseline given = joint;
    for (int s : Ranking.descending(promise)) {
      Block block = rest.get(s);
      Evidence evidence =
          promise[s] > -Search.DOUBT
              ? complete
                  .weigh(given, neighbourhoods.rivals(block, claimed))
                  .atMost(Evidence.WELL_SUPPORTED - SHORT)
              : glances.get(s).get(0);
      signals.put(block.attribute, evidence);
      if (evidence.logOdds > 0) {
        likely.add(evidence.likeliest());
        given = given.with(evidence.likeliest()).exact();
        claimed.or(evidence.candidateAttributes());
      }
    }
  }

  List<Finding> findings() {
    return findings(signals, inModel);
  }

  /** Takes the signals under other names, and the attributes of another model. */
  List<Finding> findings(Map<Integer, Evidence> named, BitSet selection) {
    List<Finding> findings = new ArrayList<>();
    named.forEach(
        (attribute, evidence) -> {
          Block block = evidence.likeliest();
          Support source = within != null && within.likely.contains(block) ? within : this;
          List<Finding.Estimate> estimates =
              evidence.isWellSupported() ? source.effects().of(block) : List.of();
          findings.add(
              new Finding(
                  attribute,
                  selection.get(attribute),
                  Arrays.stream(block.vectors).sorted().boxed().toList(),
                  1 / (1 + Math.exp(-evidence.logOdds)),
                  candidates(attribute, evidence),
                  estimates,
                  caveats(attribute, evidence, source)));
        });
    return findings;
  }

  private List<Finding.Caveat> caveats(int name, Evidence evidence, Support source) {
    if (!evidence.isWellSupported()) {
      return complete.fillers.get(name)
          ? List.of(new Finding.Caveat(Finding.Doubt.FILLS_GAPS, name))
          : List.of();
    }
    Block best = evidence.likeliest();
    List<Finding.Caveat> caveats = new ArrayList<>();
    if (!source.equals(this)) {
      caveats.add(new Finding.Caveat(Finding.Doubt.ONLY_WITHIN_SUBJECTS, best.attribute));
    } else if (within != null && direction(best.attribute) * within.direction(best.attribute) < 0) {
      caveats.add(new Finding.Caveat(Finding.Doubt.REVERSED_WITHIN_SUBJECTS, best.attribute));
    }
    if (source.complete.isLackedByAClass(best)) {
      caveats.add(new Finding.Caveat(Finding.Doubt.LACKED_BY_A_CLASS, best.attribute));
    }
    if (source.effects().isEntangled(best)) {
      caveats.add(new Finding.Caveat(Finding.Doubt.ENTANGLED_WITH_GAPS, best.attribute));
    }
    source
        .complete
        .suspects(evidence, source.joint)
        .forEach(
            other ->
                caveats.add(
                    new Finding.Caveat(Finding.Doubt.STANDS_IN_FOR_GAPS, best.attribute, other)));
    return caveats;
  }

  /** Returns the sign of an attribute's one effect, or 0 unless it is well supported. */
  private double direction(int attribute) {
    return signals.values().stream()
        .filter(signal -> signal.isWellSupported() && signal.likeliest().attribute == attribute)
        .map(signal -> effects().of(signal.likeliest()))
        .filter(estimates -> estimates.size() == 1)
        .mapToDouble(estimates -> Math.signum(estimates.get(0).value()))
        .findFirst()
        .orElse(0);
  }

  private Effects effects() {
    if (effects == null) {
      effects = new Effects(weighing, likely);
    }
    return effects;
  }

  private List<Finding.Candidate> candidates(int name, Evidence evidence) {
    return Arrays.stream(evidence.candidates())
        .mapToObj(
            t -> {
              int attribute = evidence.rivals.get(t).attribute;
              return new Finding.Candidate(
                  attribute, neighbourhoods.correlation(name, attribute), evidence.shares[t]);
            })
        .toList();
  }
}
