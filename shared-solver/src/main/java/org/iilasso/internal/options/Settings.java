package org.iilasso.internal.options;

import java.util.Arrays;
import java.util.Collections;
import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.iilasso.Family;
import org.iilasso.InvalidOptionException;
import org.iilasso.Option;
import org.iilasso.Penalty;
import org.iilasso.Prune;
import org.iilasso.Role;
import org.iilasso.Selection;
import org.iilasso.Similarity;
import org.iilasso.SimilarityMatrix;
import org.jspecify.annotations.Nullable;

/** The checked value of every option. */
public final class Settings {
  private static final Settings DEFAULTS = parseDefaults();

  private final Map<Option, Object> values;

  private Settings(Map<Option, Object> values) {
    this.values = values;
  }

  public static Settings defaults() {
    return DEFAULTS;
  }

  private static Settings parseDefaults() {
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

  /**
   * Returns an option's value as it is parsed; a matrix that was given in place of a file has none.
   */
  public String text(Option option) {
    Object value = get(option, Object.class);
    if (value instanceof double[] list) {
      return list.length == 0
          ? "auto"
          : Arrays.stream(list).mapToObj(Double::toString).collect(Collectors.joining(","));
    }
    if (value instanceof Map<?, ?> map) {
      return map.entrySet().stream()
          .map(entry -> entry.getKey() + "=" + entry.getValue())
          .collect(Collectors.joining(","));
    }
    if (value instanceof List) {
      return OptionParser.joined(names(option));
    }
    if (value instanceof Double number && number.isNaN()) {
      return "auto";
    }
    return value instanceof Enum<?> word
        ? OptionParser.word(word)
        : value instanceof SimilarityMatrix ? "(a given matrix)" : value.toString();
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

  public List<String> names(Option option) {
    List<?> names = get(option, List.class);
    return names.stream().map(String.class::cast).toList();
  }

  /** Returns whether an option that takes a name has one. */
  public boolean isGiven(Option option) {
    return !text(option).isEmpty();
  }

  /** Returns the names of the columns that have a role. */
  public List<String> columns(Role role) {
    return role == Role.IGNORE
        ? names(role.option())
        : isGiven(role.option()) ? List.of(text(role.option())) : List.of();
  }

  /** Returns the role of each named column, or the first if it is given several. */
  public Map<String, Role> roles() {
    Map<String, Role> roles = new LinkedHashMap<>();
    for (Role role : Role.values()) {
      columns(role).forEach(name -> roles.putIfAbsent(name, role));
    }
    return Collections.unmodifiableMap(roles);
  }

  /** Support assumes independent rows, so rows in time order get none. */
  public boolean weighsSignals() {
    return !isOn(Option.NO_SIGNALS) && !isGiven(Option.TIME);
  }

  /** Given values, and the other penalties, always get the published estimators. */
  private boolean isAutomatic() {
    return penalty() == Penalty.IILASSO
        && list(Option.ALPHA).length == 0
        && list(Option.LAMBDA).length == 0
        && count(Option.FOLDS) > 0
        && count(Option.POOL) == 1;
  }

  /**
   * Returns whether a model under a limit on size may be refitted or pruned, if that predicts
   * better.
   */
  public boolean refitsPanels() {
    return isAutomatic();
  }

  /** Returns whether a pruned model is made. */
  public boolean offersPruning() {
    return switch (get(Option.PRUNE, Prune.class)) {
      case AUTO ->
          isAutomatic()
              && weighsSignals()
              && get(Option.SELECT, Selection.class) == Selection.INDEPENDENT;
      case YES -> true;
      case NO -> false;
    };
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
    String text = text(option);
    return new InvalidOptionException(
        option, text.length() > 200 ? text.substring(0, 200) + "..." : text, reason);
  }

  /** Throws unless the options go together. */
  public void checkCombination() {
    checkSource(Similarity.GROUPS, Option.GROUPS, !get(Option.GROUPS, Map.class).isEmpty());
    checkSource(
        Similarity.MATRIX, Option.SIMILARITY_FILE, !"".equals(values.get(Option.SIMILARITY_FILE)));
    for (Role role : Role.values()) {
      role.family().ifPresent(family -> checkFamily(family, role.option()));
    }
    if (get(Option.FAMILY, Family.class) == Family.COX && !isGiven(Option.EVENT)) {
      throw invalid(
          Option.FAMILY, "it needs the option event too, to tell events from censored times");
    }
    if (get(Option.PRUNE, Prune.class) == Prune.YES && isGiven(Option.TIME)) {
      throw invalid(
          Option.PRUNE,
          "it goes by support, which assumes independent rows, and rows in time order seldom are");
    }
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

  private void checkFamily(Family family, Option role) {
    if (isGiven(role) && get(Option.FAMILY, Family.class) != family) {
      throw invalid(
          role,
          "it has an effect only with family "
              + OptionParser.word(family)
              + "; set that, or clear this option");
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

  /** Returns the options that are not at their defaults. */
  public List<Option> changed() {
    return Arrays.stream(Option.values()).filter(option -> differs(DEFAULTS, option)).toList();
  }

  private boolean differs(Settings other, Option option) {
    return !Objects.deepEquals(values.get(option), other.values.get(option));
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Settings settings
        && Arrays.stream(Option.values()).noneMatch(option -> differs(settings, option));
  }

  @Override
  public int hashCode() {
    return Arrays.deepHashCode(
        values.values().stream()
            .map(value -> value instanceof Enum<?> word ? word.name() : value)
            .toArray());
  }
}
