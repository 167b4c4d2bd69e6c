package org.iilasso;

import java.io.InvalidObjectException;
import java.io.Serializable;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.iilasso.internal.format.Deserialisation;
import org.iilasso.internal.format.SettingsFormat;
import org.iilasso.internal.options.OptionParser;
import org.iilasso.internal.options.Settings;
import org.jspecify.annotations.Nullable;

/**
 * The immutable settings of a fit. {@link Option} explains each and gives its default.
 *
 * <pre>{@code
 * Options options = Options.builder().maxFeatures(10).select(Selection.MIN).build();
 * }</pre>
 */
public final class Options implements Serializable {
  private static final long serialVersionUID = 1L;

  private final transient Settings settings;

  Options(Settings settings) {
    this.settings = settings;
  }

  /** Returns the defaults. */
  public static Options defaults() {
    return builder().build();
  }

  /** Returns a builder that holds the defaults. */
  public static Builder builder() {
    return new Builder(Settings.defaults());
  }

  /** Returns a builder that holds these options. */
  public Builder toBuilder() {
    return new Builder(settings);
  }

  Settings settings() {
    return settings;
  }

  /** Returns any option's value as text, in the form that {@link Builder#set} takes. */
  public String get(Option option) {
    return settings.text(option);
  }

  /** Returns the alphas to choose from; none means automatic. */
  public double[] alpha() {
    return settings.list(Option.ALPHA);
  }

  /** Returns the lambdas to choose from; none means automatic. */
  public double[] lambda() {
    return settings.list(Option.LAMBDA);
  }

  /** Returns the gammas to choose from; none means automatic. */
  public double[] gamma() {
    return settings.list(Option.GAMMA);
  }

  /** Returns {@link Option#SELECT}. */
  public Selection select() {
    return settings.get(Option.SELECT, Selection.class);
  }

  /** Returns {@link Option#MAX_FEATURES}. */
  public int maxFeatures() {
    return settings.count(Option.MAX_FEATURES);
  }

  /** Returns {@link Option#MAX_CORRELATION}. */
  public double maxCorrelation() {
    return settings.number(Option.MAX_CORRELATION);
  }

  /** Returns {@link Option#POSITIVE}. */
  public String positive() {
    return settings.text(Option.POSITIVE);
  }

  /** Returns {@link Option#NON_NEGATIVE}. */
  public boolean nonNegative() {
    return settings.isOn(Option.NON_NEGATIVE);
  }

  /** Returns {@link Option#RELAX}. */
  public boolean relax() {
    return settings.isOn(Option.RELAX);
  }

  /** Returns {@link Option#FAMILY}. */
  public Family family() {
    return settings.get(Option.FAMILY, Family.class);
  }

  /** Returns {@link Option#FOLDS}. */
  public int folds() {
    return settings.count(Option.FOLDS);
  }

  /** Returns {@link Option#CV_LOSS}. */
  public CvLoss cvLoss() {
    return settings.get(Option.CV_LOSS, CvLoss.class);
  }

  /** Returns {@link Option#SIMILARITY}. */
  public Similarity similarity() {
    return settings.get(Option.SIMILARITY, Similarity.class);
  }

  /** Returns {@link Option#GROUP_THRESHOLD}. */
  public double groupThreshold() {
    return settings.number(Option.GROUP_THRESHOLD);
  }

  /** Returns {@link Option#NUM_LAMBDAS}. */
  public int numLambdas() {
    return settings.count(Option.NUM_LAMBDAS);
  }

  /** Returns {@link Option#PRUNE}. */
  public Prune prune() {
    return settings.get(Option.PRUNE, Prune.class);
  }

  /** Returns {@link Option#TRANSFORM}. */
  public Transform transform() {
    return settings.get(Option.TRANSFORM, Transform.class);
  }

  /** Returns {@link Option#START}. */
  public Start start() {
    return settings.get(Option.START, Start.class);
  }

  /** Returns {@link Option#RESTARTS}. */
  public int restarts() {
    return settings.count(Option.RESTARTS);
  }

  /** Returns {@link Option#TOLERANCE}. */
  public double tolerance() {
    return settings.number(Option.TOLERANCE);
  }

  /** Returns {@link Option#MAX_ITERATIONS}. */
  public int maxIterations() {
    return settings.count(Option.MAX_ITERATIONS);
  }

  /** Returns {@link Option#THREADS}. */
  public int threads() {
    return settings.count(Option.THREADS);
  }

  /** Returns {@link Option#SEED}. */
  public long seed() {
    return settings.get(Option.SEED, Long.class);
  }

  /** Returns {@link Option#PENALTY}. */
  public Penalty penalty() {
    return settings.get(Option.PENALTY, Penalty.class);
  }

  /** Returns {@link Option#LAMBDA_MIN_RATIO}, or NaN if it is automatic. */
  public double lambdaMinRatio() {
    return settings.number(Option.LAMBDA_MIN_RATIO);
  }

  /** Returns the penalty factors by name. */
  public Map<String, Double> penaltyFactors() {
    return settings.byName(Option.PENALTY_FACTORS, Double.class);
  }

  /** Returns the group of each named attribute. */
  public Map<String, String> groups() {
    return settings.byName(Option.GROUPS, String.class);
  }

  /** Returns {@link Option#NO_SIGNALS}. */
  public boolean noSignals() {
    return settings.isOn(Option.NO_SIGNALS);
  }

  /** Returns {@link Option#POOL}. */
  public int pool() {
    return settings.count(Option.POOL);
  }

  /** Returns {@link Option#SUBJECT}, or an empty text. */
  public String subject() {
    return settings.text(Option.SUBJECT);
  }

  /** Returns {@link Option#TIME}, or an empty text. */
  public String time() {
    return settings.text(Option.TIME);
  }

  /** Returns {@link Option#OFFSET}, or an empty text. */
  public String offset() {
    return settings.text(Option.OFFSET);
  }

  /** Returns {@link Option#EXPOSURE}, or an empty text. */
  public String exposure() {
    return settings.text(Option.EXPOSURE);
  }

  /** Returns {@link Option#EVENT}, or an empty text. */
  public String event() {
    return settings.text(Option.EVENT);
  }

  /** Returns {@link Option#ENTRY}, or an empty text. */
  public String entry() {
    return settings.text(Option.ENTRY);
  }

  /** Returns {@link Option#STRATA}, or an empty text. */
  public String strata() {
    return settings.text(Option.STRATA);
  }

  /** Returns {@link Option#IGNORE}. */
  public List<String> ignore() {
    return settings.names(Option.IGNORE);
  }

  /** Returns the role of each column that the options name. */
  public Map<String, Role> roles() {
    return settings.roles();
  }

  /** Returns the matrix that was given in place of a file. */
  public Optional<SimilarityMatrix> similarityMatrix() {
    return settings.get(Option.SIMILARITY_FILE, Object.class) instanceof SimilarityMatrix matrix
        ? Optional.of(matrix)
        : Optional.empty();
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Options options && settings.equals(options.settings);
  }

  @Override
  public int hashCode() {
    return settings.hashCode();
  }

  /**
   * Returns the options that are not at their defaults, as in {@code Options[alpha=1.0,
   * relax=true]}.
   */
  @Override
  public String toString() {
    return settings.changed().stream()
        .map(option -> option.flag() + "=" + get(option))
        .collect(Collectors.joining(", ", "Options[", "]"));
  }

  private Object writeReplace() {
    return new Stored(SettingsFormat.toBytes(settings));
  }

  /** Java serialisation carries the form in which a model stores its options. */
  private static final class Stored implements Serializable {
    private static final long serialVersionUID = 1L;

    private final byte[] bytes;

    Stored(byte[] bytes) {
      this.bytes = bytes;
    }

    private Object readResolve() throws InvalidObjectException {
      return Deserialisation.resolve(() -> new Options(SettingsFormat.fromBytes(bytes)));
    }
  }

  /**
   * Collects options. Every method throws {@link InvalidOptionException} for a value that is not
   * allowed.
   */
  public static final class Builder {
    private Settings settings;

    private Builder(Settings settings) {
      this.settings = settings;
    }

    /**
     * Sets any option from text. Words may be in any letter case. Groups are written {@code
     * name=group,name=group}.
     */
    public Builder set(Option option, String text) {
      settings = settings.with(option, OptionParser.parse(option, text));
      return this;
    }

    private Builder setList(Option option, double[] values) {
      return set(
          option,
          values.length == 0
              ? "auto"
              : Arrays.stream(values).mapToObj(Double::toString).collect(Collectors.joining(",")));
    }

    /** Sets the alphas to choose from; none means automatic. */
    public Builder alpha(double... values) {
      return setList(Option.ALPHA, values);
    }

    /** Sets the lambdas to choose from; none means automatic. */
    public Builder lambda(double... values) {
      return setList(Option.LAMBDA, values);
    }

    /** Sets the gammas to choose from; none means automatic. */
    public Builder gamma(double... values) {
      return setList(Option.GAMMA, values);
    }

    /** Sets {@link Option#SELECT}. */
    public Builder select(Selection rule) {
      return set(Option.SELECT, rule.name());
    }

    /** Sets {@link Option#MAX_FEATURES}. */
    public Builder maxFeatures(int count) {
      return set(Option.MAX_FEATURES, Integer.toString(count));
    }

    /** Sets {@link Option#MAX_CORRELATION}. */
    public Builder maxCorrelation(double correlation) {
      return set(Option.MAX_CORRELATION, Double.toString(correlation));
    }

    /** Sets {@link Option#POSITIVE}. */
    public Builder positive(String label) {
      return set(Option.POSITIVE, label);
    }

    /**
     * Sets penalty factors by the name of an attribute, or of one indicator such as {@code
     * site=north}.
     */
    public Builder penaltyFactors(Map<String, Double> factors) {
      settings = settings.with(Option.PENALTY_FACTORS, OptionParser.factors(factors));
      return this;
    }

    /** Sets {@link Option#NON_NEGATIVE}. */
    public Builder nonNegative(boolean on) {
      return set(Option.NON_NEGATIVE, Boolean.toString(on));
    }

    /** Sets {@link Option#RELAX}. */
    public Builder relax(boolean on) {
      return set(Option.RELAX, Boolean.toString(on));
    }

    /** Sets {@link Option#FAMILY}. */
    public Builder family(Family family) {
      return set(Option.FAMILY, family.name());
    }

    /** Sets {@link Option#FOLDS}. */
    public Builder folds(int count) {
      return set(Option.FOLDS, Integer.toString(count));
    }

    /** Sets {@link Option#CV_LOSS}. */
    public Builder cvLoss(CvLoss loss) {
      return set(Option.CV_LOSS, loss.name());
    }

    /** Sets {@link Option#SIMILARITY}. */
    public Builder similarity(Similarity similarity) {
      return set(Option.SIMILARITY, similarity.name());
    }

    /**
     * Sets the group of each named attribute, for {@link Similarity#GROUPS}. Any other is a group
     * of its own.
     */
    public Builder groups(Map<String, String> groupOfName) {
      settings = settings.with(Option.GROUPS, new TreeMap<>(groupOfName));
      return this;
    }

    /** Sets {@link Option#GROUP_THRESHOLD}. */
    public Builder groupThreshold(double correlation) {
      return set(Option.GROUP_THRESHOLD, Double.toString(correlation));
    }

    /** Sets the matrix for {@link Similarity#MATRIX}, in place of a file. */
    public Builder similarityMatrix(SimilarityMatrix matrix) {
      settings = settings.with(Option.SIMILARITY_FILE, matrix);
      return this;
    }

    /** Sets {@link Option#NUM_LAMBDAS}. */
    public Builder numLambdas(int count) {
      return set(Option.NUM_LAMBDAS, Integer.toString(count));
    }

    /** Sets {@link Option#LAMBDA_MIN_RATIO}. */
    public Builder lambdaMinRatio(double ratio) {
      return set(Option.LAMBDA_MIN_RATIO, Double.toString(ratio));
    }

    /** Sets {@link Option#PRUNE}. */
    public Builder prune(Prune prune) {
      return set(Option.PRUNE, prune.name());
    }

    /** Sets {@link Option#TRANSFORM}. */
    public Builder transform(Transform transform) {
      return set(Option.TRANSFORM, transform.name());
    }

    /** Sets {@link Option#START}. */
    public Builder start(Start start) {
      return set(Option.START, start.name());
    }

    /** Sets {@link Option#RESTARTS}. */
    public Builder restarts(int count) {
      return set(Option.RESTARTS, Integer.toString(count));
    }

    /** Sets {@link Option#TOLERANCE}. */
    public Builder tolerance(double tolerance) {
      return set(Option.TOLERANCE, Double.toString(tolerance));
    }

    /** Sets {@link Option#MAX_ITERATIONS}. */
    public Builder maxIterations(int count) {
      return set(Option.MAX_ITERATIONS, Integer.toString(count));
    }

    /** Sets {@link Option#THREADS}. */
    public Builder threads(int count) {
      return set(Option.THREADS, Integer.toString(count));
    }

    /** Sets {@link Option#SEED}. */
    public Builder seed(long seed) {
      return set(Option.SEED, Long.toString(seed));
    }

    /** Sets {@link Option#PENALTY}. */
    public Builder penalty(Penalty penalty) {
      return set(Option.PENALTY, penalty.name());
    }

    /** Sets {@link Option#NO_SIGNALS}. */
    public Builder noSignals(boolean on) {
      return set(Option.NO_SIGNALS, Boolean.toString(on));
    }

    /** Sets {@link Option#POOL}. */
    public Builder pool(int count) {
      return set(Option.POOL, Integer.toString(count));
    }

    /** Sets {@link Option#SUBJECT}. */
    public Builder subject(String name) {
      return set(Option.SUBJECT, name);
    }

    /** Sets {@link Option#TIME}. */
    public Builder time(String name) {
      return set(Option.TIME, name);
    }

    /** Sets {@link Option#OFFSET}. */
    public Builder offset(String name) {
      return set(Option.OFFSET, name);
    }

    /** Sets {@link Option#EXPOSURE}. */
    public Builder exposure(String name) {
      return set(Option.EXPOSURE, name);
    }

    /** Sets {@link Option#EVENT}. */
    public Builder event(String name) {
      return set(Option.EVENT, name);
    }

    /** Sets {@link Option#ENTRY}. */
    public Builder entry(String name) {
      return set(Option.ENTRY, name);
    }

    /** Sets {@link Option#STRATA}. */
    public Builder strata(String name) {
      return set(Option.STRATA, name);
    }

    /** Sets {@link Option#IGNORE}. In text, a backslash before a comma keeps it in a name. */
    public Builder ignore(List<String> names) {
      return set(Option.IGNORE, OptionParser.joined(names));
    }

    /** Returns the options, after checking that they go together. */
    public Options build() {
      settings.checkCombination();
      return new Options(settings);
    }
  }
}
