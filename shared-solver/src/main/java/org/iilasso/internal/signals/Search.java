package org.iilasso.internal.signals;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.iilasso.internal.design.Regime;
import org.iilasso.internal.math.Interrupts;
import org.iilasso.internal.math.Ranking;
import org.jspecify.annotations.Nullable;

/**
 * Finds the signals that are well supported given each other. It sets the weakest aside, lets the
 * likeliest candidate stand for each, and takes up what the model left out, until nothing changes.
 * Were doubtful signals kept, near-copies of one strong signal would mask each other.
 */
final class Search {
  /** A quick look can understate log odds by about this much. */
  static final double DOUBT = 2;

  /**
   * An attribute changes at most so often, and once more for each class, which ends any circling.
   */
  private static final int MOST_CHANGES = 6;

  /** One that was set aside is taken up again at most so often. */
  private static final int MOST_RETURNS = 2;

  /** At most so many signals are added, as each costs a pass over the data. */
  private static final int MOST_ADDED = 50;

  /** Each attribute that gaps may hide costs a refit, so only so many are tried at a time. */
  private static final int MOST_HIDDEN = 3;

  /** A candidate takes over with this many times the share, so that rounding does not decide. */
  private static final double CLEARLY = 1.01;

  /** A signal with greater log odds is weighed again only once all the others have settled. */
  private static final double SAFE = 10;

  private final Weighing weighing;
  private final Neighbourhoods neighbourhoods;
  private final List<Block> selected;
  private final boolean brief;
  final CompleteRows complete;
  private final Map<Integer, Integer> changes = new HashMap<>();

  private final Map<Integer, Integer> setAside = new HashMap<>();

  /** The block that stands for each kept signal, with its latest evidence. */
  private final Map<Block, Evidence> kept = new LinkedHashMap<>();

  /** Those that have been weighed given the present others. */
  private final Set<Block> current = new HashSet<>();

  private Baseline joint;
  private @Nullable Survey latest;
  private int added;

  /**
   * Takes the selected attributes, and the blocks to start from.
   *
   * @param brief whether to spend little on what is plainly real or plainly chance
   */
  Search(
      Weighing weighing,
      Neighbourhoods neighbourhoods,
      List<Block> selected,
      List<Block> start,
      boolean brief) {
    this.brief = brief;
    this.weighing = weighing;
    this.neighbourhoods = neighbourhoods;
    this.selected = selected;
    complete = new CompleteRows(weighing);
    start.forEach(block -> kept.put(block, Evidence.none(block)));
    hiddenAtFirst().forEach(block -> kept.put(block, Evidence.none(block)));
    neighbourhoods.prepare(kept.keySet().stream().mapToInt(block -> block.attribute).toArray());
    joint = Baseline.of(weighing, List.copyOf(kept.keySet())).loosened();
    do {
      for (boolean changed = true; changed; ) {
        changed = review(SAFE);
      }
    } while (extend() || review(Double.POSITIVE_INFINITY));
  }

  /**
   * Returns the best attributes that gaps hid from the model. Added later and one by one, they
   * would each lose to a correlate that stands in for all of them.
   */
  private List<Block> hiddenAtFirst() {
    return weighing.gaps.areIgnored()
        ? List.of()
        : new Survey(Baseline.of(weighing, List.of())).hidden(taken()).limit(MOST_HIDDEN).toList();
  }

  /** Returns the weakest of some signals. The fit understates one whose gaps hide its effect. */
  private Block weakest(List<Block> blocks) {
    List<Block> plain =
        blocks.stream().filter(block -> !HiddenEffect.isPossible(joint, block)).toList();
    List<Block> some = plain.isEmpty() ? blocks : plain;
    double[] logs = some.stream().mapToDouble(joint::logFactorOf).toArray();
    return some.get(Ranking.ascending(logs, logs.length)[0]);
  }

  /** Returns the evidence for each well-supported signal. Its first rival stands for it. */
  List<Evidence> kept() {
    return List.copyOf(kept.values());
  }

  /** Returns the fit of the blocks that stand for them. */
  Baseline joint() {
    return joint;
  }

  /** Returns a quick look at what could be added to that fit. */
  Survey survey() {
    latest = latest == null ? new Survey(joint) : latest.on(joint);
    return latest;
  }

  private BitSet taken() {
    BitSet taken = new BitSet();
    kept.keySet().forEach(block -> taken.set(block.attribute));
    return taken;
  }

  /** Returns the neighbours of the kept signals. */
  private BitSet alike() {
    BitSet alike = new BitSet();
    taken().stream().forEach(a -> neighbourhoods.of(a).keySet().forEach(alike::set));
    return alike;
  }

  /**
   * Returns all of some blocks, or in a brief search of wide data those whose neighbourhoods could
   * hold one more signal. Finding a neighbourhood costs a pass over the data.
   */
  List<Block> worthALook(List<Block> blocks) {
    if (!brief || weighing.design.regime() != Regime.WIDE) {
      return blocks;
    }
    BitSet tried = alike();
    blocks.forEach(block -> tried.set(block.attribute));
    BitSet hopeful = survey().hopeful(tried, taken());
    List<Block> some =
        blocks.stream()
            .filter(
                block ->
                    hopeful.get(block.attribute)
                        || neighbourhoods.hasOneOf(block.attribute, hopeful))
            .toList();
    neighbourhoods.prepare(some.stream().mapToInt(block -> block.attribute).toArray());
    return some;
  }

  private boolean mayChange(Block block) {
    return changes.getOrDefault(block.attribute, 0) < MOST_CHANGES + weighing.space.vectors();
  }

  private boolean mayReturn(Block block) {
    return setAside.getOrDefault(block.attribute, 0) <= MOST_RETURNS;
  }

  private void keep(Block block, Baseline fit) {
    changes.merge(block.attribute, 1, Integer::sum);
    kept.put(block, Evidence.none(block));
    joint = fit.exact();
  }

  private void renew() {
    joint = joint.renewed().loosened();
    current.clear();
  }

  /** Returns the signals up to some log odds whose evidence is from before the last change. */
  private List<Block> outdated(double mostLogOdds) {
    return kept.entrySet().stream()
        .filter(signal -> signal.getValue().logOdds <= mostLogOdds)
        .map(Map.Entry::getKey)
        .filter(block -> !current.contains(block))
        .toList();
  }

  /** Weighs those signals again, the weakest first, and returns whether anything changed. */
  private boolean review(double mostLogOdds) {
    boolean changed = false;
    for (Block block : outdated(mostLogOdds)) {
      changed |= settleClasses(block);
    }
    List<Block> waiting = new ArrayList<>(outdated(mostLogOdds));
    while (!waiting.isEmpty()) {
      Interrupts.poll();
      Block block = weakest(waiting);
      waiting.remove(block);
      kept.remove(block);
      Optional<Evidence> certain =
          brief
              ? Evidence.ifCertain(joint, neighbourhoods.rivals(block, taken()))
              : Optional.empty();
      if (certain.filter(evidence -> !hasBetter(evidence)).isPresent()) {
        kept.put(block, certain.get());
        current.add(block);
        continue;
      }
      Baseline others = joint.without(block).exact();
      Map<Block, Block> spread = spread(block, others);
      Evidence evidence = weigh(block, others, spread.values());
      if (!evidence.isWellSupported()) {
        joint = others;
        spread.forEach((other, part) -> toggle(other, part, true));
        waiting.removeAll(spread.keySet());
        setAside.merge(block.attribute, 1, Integer::sum);
        changed = true;
      } else if (hasBetter(evidence) && mayChange(evidence.likeliest())) {
        keep(evidence.likeliest(), others.with(evidence.likeliest()));
        changed = true;
      } else {
        kept.put(block, evidence);
        current.add(block);
      }
    }
    if (changed) {
      renew();
    }
    return changed;
  }

  private static boolean hasBetter(Evidence evidence) {
    return Arrays.stream(evidence.shares).anyMatch(share -> share > CLEARLY * evidence.shares[0]);
  }

  /** Adds and removes a signal's effects on single classes, and returns whether it did. */
  private boolean settleClasses(Block block) {
    Optional<Block> missing = ClassSets.missingPart(joint, block);
    Optional<Block> part = missing.or(() -> ClassSets.idlePart(joint, block));
    if (part.isEmpty() || !mayChange(block)) {
      return false;
    }
    settleClasses(toggle(block, part.get(), missing.isPresent()));
    return true;
  }

  private Block toggle(Block block, Block part, boolean adds) {
    Block changed = ClassSets.toggled(weighing, block, part);
    kept.remove(block);
    keep(changed, adds ? joint.with(part) : joint.without(part));
    return changed;
  }

  /**
   * Returns the classes that a signal's kept neighbours would spread to in a fit without it. One
   * feature with two effects is likelier than two near-copies with one each, so the signal must
   * prove itself against that.
   */
  private Map<Block, Block> spread(Block block, Baseline others) {
    Map<Block, Block> parts = new LinkedHashMap<>();
    for (Block other : kept.keySet()) {
      if (neighbourhoods.of(block.attribute).containsKey(other.attribute) && mayChange(other)) {
        ClassSets.missingPart(others, other).ifPresent(part -> parts.put(other, part));
      }
    }
    return parts;
  }

  /** Weighs a signal that is not among the kept, given them and some more parts. */
  private Evidence weigh(Block block, Baseline others, Collection<Block> parts) {
    Baseline given = others;
    for (Block part : parts) {
      given = given.with(part);
    }
    return complete.weigh(given.exact(), neighbourhoods.rivals(block, taken()));
  }

  /** Keeps further signals for as long as one is well supported, and returns whether any was. */
  private boolean extend() {
    int before = added;
    for (int looks = 0; added < MOST_ADDED && looks < MOST_ADDED; looks++) {
      int fillers = complete.fillers.cardinality();
      if (keepsAnother()) {
        renew();
        added++;
      } else if (complete.fillers.cardinality() == fillers) {
        break;
      }
    }
    return added > before;
  }

  /** Tries the best attribute of all, and then the neighbourhoods of the selected ones. */
  private boolean keepsAnother() {
    Survey survey = survey();
    BitSet taken = taken();
    BitSet tried = new BitSet();
    // What only fills gaps would be the best attribute for ever, and hide the next.
    BitSet known = taken();
    known.or(complete.fillers);
    List<Block> centres = new ArrayList<>(survey.best(alike(), known));
    centres.addAll(
        worthALook(selected.stream().filter(block -> !taken.get(block.attribute)).toList()));
    for (Block centre : centres) {
      for (Evidence glance : survey.of(neighbourhoods.rivals(centre, taken))) {
        Block best = glance.likeliest();
        if (glance.logOdds > Evidence.WELL_SUPPORTED - DOUBT
            && mayReturn(best)
            && !tried.get(best.attribute)) {
          tried.set(best.attribute);
          if (keeps(best)) {
            return true;
          }
        }
      }
    }
    // Beside a kept near-copy, imputed values hide an attribute's own effect from a quick look.
    for (Block block : List.copyOf(kept.keySet())) {
      Optional<Block> hidden =
          neighbourhoods.rivals(block, taken).stream()
              .skip(1)
              .filter(rival -> weighing.gaps.has(rival.attribute))
              .findFirst();
      if (hidden.filter(this::mayReturn).filter(this::keeps).isPresent()) {
        return true;
      }
    }
    return survey.hidden(known).filter(this::mayReturn).limit(MOST_HIDDEN).anyMatch(this::keeps);
  }

  /** Keeps the signal around a block if it is well supported, and returns whether it did. */
  private boolean keeps(Block centre) {
    Evidence evidence = weigh(centre, joint, List.of());
    boolean keeps = evidence.isWellSupported() && mayReturn(evidence.likeliest());
    if (keeps) {
      keep(evidence.likeliest(), joint.with(evidence.likeliest()));
    }
    return keeps;
  }
}
