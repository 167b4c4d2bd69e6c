package org.iilasso.internal.path;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.Supplier;
import org.iilasso.Option;
import org.iilasso.Prune;
import org.iilasso.SimilarityMatrix;
import org.iilasso.Transform;
import org.iilasso.internal.data.Observations;
import org.iilasso.internal.data.Scales;
import org.iilasso.internal.design.Design;
import org.iilasso.internal.design.FullSample;
import org.iilasso.internal.family.Families;
import org.iilasso.internal.family.Response;
import org.iilasso.internal.options.Settings;
import org.iilasso.internal.penalty.Components;
import org.iilasso.internal.penalty.ConcavePenalty;
import org.iilasso.internal.penalty.Constraints;
import org.iilasso.internal.penalty.CorrelationKernel;
import org.iilasso.internal.penalty.GivenKernel;
import org.iilasso.internal.penalty.GroupKernel;
import org.iilasso.internal.penalty.Kernel;
import org.iilasso.internal.penalty.LassoPenalty;
import org.iilasso.internal.penalty.Regulariser;
import org.iilasso.internal.penalty.Shape;
import org.iilasso.internal.penalty.SignedPenalty;
import org.iilasso.internal.penalty.SimilarityPenalty;
import org.jspecify.annotations.Nullable;

/** The data and the options of one fit, with every name resolved. All its folds share it. */
public final class FitSpec {
  public final FullSample sample;
  public final Settings settings;
  public final Response response;
  public final Constraints constraints;

  /** Those that the data is on. */
  public final Scales scales;

  private final Function<Design, Kernel> kernels;
  final boolean loosens;
  private final @Nullable FitSpec original;
  private int unnamed;

  /** Takes the data as it is. A fit is made on {@link #transformed}. */
  public FitSpec(Observations data, Settings settings) {
    this(data, settings, null, new Scales(data, Transform.NONE, new int[0]));
  }

  private FitSpec(Observations data, Settings settings, @Nullable FitSpec original, Scales scales) {
    this.original = original;
    this.scales = scales;
    this.settings = settings;
    loosens = !settings.changed().contains(Option.TOLERANCE);
    sample = new FullSample(data);
    response = Families.of(data, settings).respond(data, sample.weights(), settings);
    constraints = new Constraints(factors(), settings.isOn(Option.NON_NEGATIVE));
    kernels = kernels();
    long kept =
        Arrays.stream(constraints.unpenalised())
            .filter(j -> !sample.scaling().isConstant(j))
            .map(data.schema::attributeOf)
            .distinct()
            .count();
    if (kept > maxSize()) {
      throw settings.invalid(
          Option.MAX_FEATURES,
          "penalty factors of 0 keep "
              + kept
              + " attributes in every model; allow at least that many");
    }
  }

  /** Returns the same before any transform. */
  public FitSpec original() {
    return original == null ? this : original;
  }

  /** Returns the same under the user's transform, as it is learned from some of the rows. */
  public FitSpec transformed(int[] rows) {
    Transform transform = settings.get(Option.TRANSFORM, Transform.class);
    if (transform == Transform.NONE || (transform == Transform.LOG && original != null)) {
      return this;
    }
    Scales learned = new Scales(original().data(), transform, rows);
    return new FitSpec(learned.applied(), settings, original(), learned);
  }

  public Observations data() {
    return sample.data();
  }

  /** Returns the most attributes that the model may have. */
  public int maxSize() {
    return settings.count(Option.MAX_FEATURES) == 0
        ? Integer.MAX_VALUE
        : settings.count(Option.MAX_FEATURES);
  }

  /**
   * Returns the most attributes that a point of the path may have. Where smaller models are made
   * from larger ones, the user's limit holds for those alone.
   */
  public int mostOnPath() {
    return settings.refitsPanels() || settings.get(Option.PRUNE, Prune.class) == Prune.YES
        ? Integer.MAX_VALUE
        : maxSize();
  }

  /** Returns how many features the user's similarity matrix does not name. */
  public int unnamedInMatrix() {
    return unnamed;
  }

  public double tolerance() {
    return settings.number(Option.TOLERANCE) * response.spread;
  }

  public long seed() {
    return settings.get(Option.SEED, Long.class);
  }

  /** Returns the chosen similarity on a design. */
  Kernel kernel(Design design) {
    return kernels.apply(design);
  }

  /** Returns the chosen penalty on a design, for one problem after another. */
  Supplier<Regulariser.Factory> penalties(Design design, Supplier<Kernel> kernel) {
    return switch (settings.penalty()) {
      case IILASSO -> () -> SimilarityPenalty.factory(kernel.get(), constraints);
      case LASSO -> () -> set -> new LassoPenalty(set, constraints);
      case MCP -> () -> ConcavePenalty.mcp(constraints);
      case SCAD -> () -> ConcavePenalty.scad(constraints);
      case ULASSO -> {
        Regulariser.Factory signed = SignedPenalty.factory(design, constraints);
        yield () -> signed;
      }
    };
  }

  private Function<Design, Kernel> kernels() {
    return switch (settings.similarity()) {
      case RATIO -> design -> new CorrelationKernel(design, Shape.RATIO);
      case ABSOLUTE -> design -> new CorrelationKernel(design, Shape.ABSOLUTE);
      case SQUARED -> design -> new CorrelationKernel(design, Shape.SQUARED);
      case IDENTITY -> design -> new GroupKernel(feature -> feature);
      case THRESHOLD ->
          design ->
              new GroupKernel(new Components(design, settings.number(Option.GROUP_THRESHOLD)));
      case GROUPS -> {
        int[] groups = groups();
        yield design -> new GroupKernel(feature -> groups[feature]);
      }
      case MATRIX -> {
        SimilarityMatrix matrix = settings.matrix();
        int[] positions = positions(Option.SIMILARITY_FILE, matrix.names());
        unnamed = (int) Arrays.stream(positions).filter(position -> position < 0).count();
        yield design -> new GivenKernel(design, matrix, positions);
      }
    };
  }

  private double @Nullable [] factors() {
    Map<String, Double> byName = settings.byName(Option.PENALTY_FACTORS, Double.class);
    if (byName.isEmpty()) {
      return null;
    }
    List<Double> factors = List.copyOf(byName.values());
    return Arrays.stream(positions(Option.PENALTY_FACTORS, List.copyOf(byName.keySet())))
        .mapToDouble(at -> at < 0 ? 1 : factors.get(at))
        .toArray();
  }

  private int[] groups() {
    Map<String, String> byName = settings.byName(Option.GROUPS, String.class);
    List<String> labels = List.copyOf(byName.values());
    int[] groups = positions(Option.GROUPS, List.copyOf(byName.keySet()));
    Map<String, Integer> firstFeature = new HashMap<>();
    for (int j = 0; j < groups.length; j++) {
      int feature = j;
      groups[j] =
          groups[j] < 0 ? j : firstFeature.computeIfAbsent(labels.get(groups[j]), label -> feature);
    }
    return groups;
  }

  /**
   * Returns for each feature the position of the name that covers it, or -1. An indicator's own
   * name overrides its attribute's.
   */
  private int[] positions(Option option, List<String> names) {
    Map<String, int[]> known = data().schema.featuresByName();
    int[] positions = new int[data().features()];
    Arrays.fill(positions, -1);
    for (int at = 0; at < names.size(); at++) {
      int[] features = known.get(names.get(at));
      // A range of attributes, or a matrix over all columns, may take in one with a role.
      if (features == null
          && option != Option.PENALTY_FACTORS
          && data().study.hasRole(names.get(at))) {
        continue;
      }
      if (features == null) {
        throw data().unknownName(option, names.get(at));
      }
      for (int j : features) {
        positions[j] = features.length == 1 || positions[j] < 0 ? at : positions[j];
      }
    }
    return positions;
  }

  /**
   * Returns the violation that a loose solution may have. A user who sets the tolerance gets it
   * everywhere.
   */
  double slack(double lambda) {
    return loosens ? Precision.LOOSE * lambda * Math.min(1, constraints.smallestFactor()) : 0;
  }

  /** Returns whether the size or the correlation of the path's models is limited. */
  public boolean hasLimits() {
    return mostOnPath() < Integer.MAX_VALUE || settings.number(Option.MAX_CORRELATION) < 1;
  }
}
