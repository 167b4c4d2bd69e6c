package org.iilasso.internal.options;

import java.util.Arrays;
import java.util.EnumMap;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.iilasso.InvalidOptionException;
import org.iilasso.Option;
import org.iilasso.Penalty;
import org.iilasso.Similarity;
import org.iilasso.SimilarityMatrix;

/** The checked value of every option. */
public final class Settings {
  private final Map<Option, Object> values;

  private Settings(Map<Option, Object> values) {
    this.values = values;
  }

  public static Settings defaults() {
    Map<Option, Object> values = new EnumMap<>(Option.class);
    for (Option option : Option.values()) {
      values.put(option, OptionParser.parse(option, option.defaultText()));
    }
    return new Settings(values);
  }

  public Settings with(Option option, Object value) {
    Map<Option, Object> copy = new EnumMap<>(values);
    copy.put(option, value);
    return new Settings(copy);
  }

  public <T> T get(Option option, Class<T> type) {
    return type.cast(Objects.requireNonNull(values.get(option)));
  }

  public int count(Option option) {
    return get(option, Integer.class);
  }

  public double number(Option option) {
    return get(option, Double.class);
  }

  public boolean isOn(Option option) {
    return get(option, Boolean.class);
  }

  /** Returns distinct numbers in ascending order, or none for {@code auto}. */
  public double[] list(Option option) {
    return get(option, double[].class).clone();
  }

  public <T> Map<String, T> byName(Option option, Class<T> type) {
    Map<String, T> map = new TreeMap<>();
    Map<?, ?> stored = get(option, Map.class);
    stored.forEach((name, value) -> map.put((String) name, type.cast(value)));
    return map;
  }

  public Penalty penalty() {
    return get(Option.PENALTY, Penalty.class);
  }

  public Similarity similarity() {
    return get(Option.SIMILARITY, Similarity.class);
  }

  public int threads() {
    return count(Option.THREADS) == 0
        ? Runtime.getRuntime().availableProcessors()
        : count(Option.THREADS);
  }

  /** Returns the user's matrix, reading it if a file was named. */
  public SimilarityMatrix matrix() {
    Object source = get(Option.SIMILARITY_FILE, Object.class);
    return source instanceof SimilarityMatrix matrix
        ? matrix
        : SimilarityFile.read((String) source);
  }

  /** Returns an error about an option's present value. */
  public InvalidOptionException invalid(Option option, String reason) {
    Object value = get(option, Object.class);
    String text =
        value instanceof Enum<?> word
            ? OptionParser.word(word)
            : value instanceof double[] list
                ? Arrays.stream(list).mapToObj(Double::toString).collect(Collectors.joining(","))
                : value instanceof SimilarityMatrix ? "the given matrix" : value.toString();
    return new InvalidOptionException(
        option, text.length() > 200 ? text.substring(0, 200) + "..." : text, reason);
  }

  /** Throws unless the options go together. */
  public void checkCombination() {
    checkSource(Similarity.GROUPS, Option.GROUPS, !get(Option.GROUPS, Map.class).isEmpty());
    checkSource(
        Similarity.MATRIX, Option.SIMILARITY_FILE, !"".equals(values.get(Option.SIMILARITY_FILE)));
    Penalty penalty = penalty();
    double[] gammas = list(Option.GAMMA);
    if (penalty != Penalty.IILASSO && list(Option.ALPHA).length > 0) {
      throw invalid(
          Option.ALPHA, "it belongs to IILasso, not to penalty " + OptionParser.word(penalty));
    }
    if (penalty != Penalty.IILASSO && similarity() != Similarity.RATIO) {
      throw invalid(
          Option.SIMILARITY, "it belongs to IILasso, not to penalty " + OptionParser.word(penalty));
    }
    if (gammas.length > 0 && (penalty == Penalty.IILASSO || penalty == Penalty.LASSO)) {
      throw invalid(
          Option.GAMMA,
          "penalty "
              + OptionParser.word(penalty)
              + " has no gamma; choose mcp, scad or ulasso, or leave gamma at auto");
    }
    int least = penalty == Penalty.SCAD ? 2 : 1;
    if (gammas.length > 0 && penalty != Penalty.ULASSO && gammas[0] <= least) {
      throw invalid(
          Option.GAMMA, "for " + OptionParser.word(penalty) + " it must be above " + least);
    }
  }

  private void checkSource(Similarity similarity, Option source, boolean given) {
    if (similarity() == similarity && !given) {
      throw invalid(Option.SIMILARITY, "it needs the option " + source.flag() + " too");
    }
    if (similarity() != similarity && given) {
      throw invalid(
          source,
          "it has an effect only with similarity "
              + OptionParser.word(similarity)
              + "; set that, or clear this option");
    }
  }
}
