package org.iilasso.internal.signals;

import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.IntStream;
import org.iilasso.internal.data.Observations;
import org.iilasso.internal.data.Schema;
import org.iilasso.internal.design.Design;
import org.iilasso.internal.family.Loss;
import org.iilasso.internal.math.Ranking;
import org.iilasso.internal.path.TrainingFold;
import org.iilasso.internal.penalty.Constraints;
import org.iilasso.internal.split.Partition;
import org.iilasso.internal.split.RepeatedRows;

/** What stays the same while the signals of one fit are weighed. */
final class Weighing {
  /** A label with fewer rows is not weighed by itself, but with all such labels. */
  private static final int FEWEST_ROWS = 3;

  /**
   * The time grows with the cube of the labels, so rarer ones than these join the rare ones too.
   */
  private static final int MOST_LABELS = 300;

  /** A nominal attribute is as alike another as the most alike of so many of its labels. */
  private static final int PROBES = 8;

  /**
   * Up to so many cells and linear predictors, the latest parts of the rows are kept with their
   * fits. Attributes often share their gaps, and then share those fits too.
   */
  private static final int FEW_CELLS = 1 << 17;

  private static final int FEW_PREDICTORS = 1 << 14;
  private static final int MOST_PARTS = 4;

  final TrainingFold training;
  final Design design;
  final Schema schema;
  final Constraints constraints;
  final Loss loss;
  final Coordinates space;
  final Dependence dependence;
  final Gaps gaps;
  final RecentFits fits;

  /** The logarithm of the number of attributes among which a signal is sought. */
  final double logSearch;

  /** One unit of this target on the solver's scale of the fit's own. */
  final double unit;

  private final Recent<BitSet, Optional<Weighing>> parts = new Recent<>(MOST_PARTS);
  private final Map<Integer, int[]> labels = new HashMap<>();

  /** Takes rows whose target is not constant, and the clusters of all the data's rows. */
  Weighing(TrainingFold training, Partition clusters) {
    this(training, new Dependence(training.design, clusters), 1, Gaps.of(training.design));
  }

  Weighing(TrainingFold training, Dependence dependence, double unit, Gaps gaps) {
    this(training, dependence, unit, gaps, logSearch(training.design));
  }

  private Weighing(
      TrainingFold training, Dependence dependence, double unit, Gaps gaps, double logSearch) {
    this.unit = unit;
    this.gaps = gaps;
    this.logSearch = logSearch;
    this.dependence = dependence;
    this.training = training;
    design = training.design;
    schema = design.schema();
    constraints = training.spec.constraints;
    loss = Objects.requireNonNull(training.family.loss(training.targets));
    space = new Coordinates(design, training.family.vectors(training.classes.length));
    fits = new RecentFits(space);
  }

  private static double logSearch(Design design) {
    int count = 0;
    for (int j = 0, last = -1; j < design.features(); j++) {
      if (!design.scaling().isConstant(j) && design.schema().attributeOf(j) != last) {
        last = design.schema().attributeOf(j);
        count++;
      }
    }
    return Math.log(count);
  }

  /**
   * Returns the same, in which copies of a row within a subject count as one row of their weight.
   */
  static Weighing withoutCopies(TrainingFold training, Partition clusters) {
    Observations data = training.design.data();
    int[] rows = training.design.training().rows();
    Partition copies =
        data.study.subjects.length == 0
            ? Partition.single(rows.length)
            : RepeatedRows.within(data, clusters).restrictedTo(rows);
    if (copies.count() == rows.length) {
      return new Weighing(training, clusters);
    }
    int[] kept = Arrays.stream(copies.firstRows()).map(i -> rows[i]).toArray();
    TrainingFold merged =
        training.over(data.on(kept).withWeights(copies.sums(training.design.weights())));
    return new Weighing(
        merged,
        new Dependence(merged.design, clusters.restrictedTo(kept)),
        merged.spec.response.scale / training.spec.response.scale,
        Gaps.of(merged.design));
  }

  /** Returns the same with imputed values taken as true, as a prediction takes them. */
  Weighing imputed() {
    return new Weighing(training, dependence, unit, Gaps.NONE, logSearch);
  }

  /**
   * Returns the same for at least some attributes and the fixed ones, without the rows at some
   * positions, or nothing if what is left cannot be weighed. The positions must not change later.
   */
  Optional<Weighing> without(BitSet positions, IntStream attributes) {
    long rows = design.training().size();
    return rows * design.features() > FEW_CELLS || rows * space.vectors() > FEW_PREDICTORS
        ? part(positions, attributes)
        : parts.of(
            positions, () -> part(positions, IntStream.range(0, schema.attributes().size())));
  }

  private Optional<Weighing> part(BitSet positions, IntStream attributes) {
    int[] all = design.training().rows();
    int[] rows =
        IntStream.range(0, all.length).filter(i -> !positions.get(i)).map(i -> all[i]).toArray();
    if (rows.length < FEWEST_ROWS) {
      return Optional.empty();
    }
    int[] varying =
        IntStream.concat(attributes, fixed().stream().mapToInt(block -> block.attribute))
            .distinct()
            .toArray();
    return Optional.of(new TrainingFold(training.spec, design.narrowed(rows, varying)))
        .filter(fold -> !fold.isConstant() && Arrays.equals(fold.classes, training.classes))
        .map(fold -> new Weighing(fold, dependence.on(fold.design), unit, Gaps.NONE, logSearch))
        .flatMap(part -> dependence.isCentred ? WithinSubjects.centred(part) : Optional.of(part))
        .map(part -> new Weighing(part.training, part.dependence, part.unit, Gaps.NONE, logSearch))
        .filter(Weighing::hasEnoughRows);
  }

  /** Returns the number of rows at other positions than some. */
  int rowsBeside(BitSet positions) {
    return design.training().size() - positions.cardinality();
  }

  /** With fewer independent rows, nothing is left to estimate the noise from. */
  boolean hasEnoughRows() {
    return Math.round(dependence.rows) >= FEWEST_ROWS;
  }

  private boolean varies(int feature) {
    return !design.scaling().isConstant(feature);
  }

  /** Returns whether a feature varies, and is not kept in every model. */
  boolean isFree(int feature) {
    return varies(feature) && constraints.factor(feature) > 0;
  }

  /** Returns the features that every model has, each by itself in all vectors. */
  List<Block> fixed() {
    int[] vectors = IntStream.range(0, space.vectors()).toArray();
    return Arrays.stream(constraints.unpenalised())
        .filter(this::varies)
        .boxed()
        .sorted(schema::compare)
        .map(j -> single(j, vectors, 0))
        .toList();
  }

  /** Returns one feature in some vectors, under a prior of at least some deviation. */
  Block single(int feature, int[] vectors, double leastDeviation) {
    return new Block(
        space,
        schema.attributeOf(feature),
        new int[] {feature},
        vectors,
        Math.max(training.family.priorDeviation(), leastDeviation));
  }

  /** Returns a whole attribute in some vectors. It has no feature if it cannot be weighed. */
  Block block(int attribute, int[] vectors, double deviation) {
    int first = schema.firstFeature(attribute);
    int[] features =
        schema.width(attribute) == 1
            ? isFree(first) ? new int[] {first} : new int[0]
            : Arrays.stream(commonLabels(attribute))
                .skip(hasRareLabels(attribute) ? 0 : 1)
                .toArray();
    return new Block(space, attribute, features, vectors, deviation);
  }

  /** The rare labels together are then what the indicators of all the others leave. */
  private boolean hasRareLabels(int attribute) {
    return schema.featuresOf(attribute).filter(this::isFree).count()
        > commonLabels(attribute).length;
  }

  /** Returns an attribute's one feature, or the indicators of its few commonest labels. */
  IntStream probes(int attribute) {
    return schema.width(attribute) == 1
        ? schema.featuresOf(attribute)
        : Arrays.stream(commonLabels(attribute)).limit(PROBES);
  }

  /** Returns the indicator of the label that an attribute's others are compared with. */
  int reference(int attribute) {
    return commonLabels(attribute)[0];
  }

  /** Returns the indicators of an attribute's commoner labels, the commonest first. */
  int[] commonLabels(int attribute) {
    return labels.computeIfAbsent(
        attribute,
        a -> {
          int[] free = schema.featuresOf(a).filter(this::isFree).toArray();
          double[] keys = Arrays.stream(free).mapToDouble(j -> -design.scaling().mean(j)).toArray();
          return Arrays.stream(
                  Ranking.ascending(keys, keys.length, (s, t) -> schema.compare(free[s], free[t])))
              .filter(t -> -keys[t] * dependence.rows > FEWEST_ROWS - 0.5)
              .limit(MOST_LABELS)
              .map(t -> free[t])
              .toArray();
        });
  }

  /** Returns the price of having searched for a block among the attributes, and the vectors. */
  double logPrice(Block block) {
    double price = logSearch;
    for (int t = 0; t < block.vectors.length; t++) {
      price += Math.log((space.vectors() - t) / (t + 1.0));
    }
    return price;
  }

  /** Returns the loss with other weights of the rows. */
  Loss lossUnder(double[] weights) {
    return Objects.requireNonNull(
        training.family.loss(
            training.targets.on(IntStream.range(0, weights.length).toArray(), weights)));
  }
}
