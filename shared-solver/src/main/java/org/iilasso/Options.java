package org.iilasso;

import java.util.Arrays;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.iilasso.internal.options.OptionParser;
import org.iilasso.internal.options.Settings;

/**
 * The immutable settings of a fit. {@link Option} explains each and gives its default.
 *
 * <pre>{@code
 * Options options = Options.builder().maxFeatures(10).select(Selection.MIN).build();
 * }</pre>
 */
public final class Options {
  private final Settings settings;

  private Options(Settings settings) {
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

    /** Returns the options, after checking that they go together. */
    public Options build() {
      settings.checkCombination();
      return new Options(settings);
    }
  }
}
