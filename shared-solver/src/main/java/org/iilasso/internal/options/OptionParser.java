package org.iilasso.internal.options;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.DoublePredicate;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.iilasso.CvLoss;
import org.iilasso.Family;
import org.iilasso.InvalidOptionException;
import org.iilasso.Option;
import org.iilasso.Penalty;
import org.iilasso.Prune;
import org.iilasso.Selection;
import org.iilasso.Similarity;
import org.iilasso.Start;
import org.iilasso.Transform;

/** The one home of each option's range: turns text into a checked value. */
public final class OptionParser {
  private static final String NUMBER = "[-+]?(?:\\d+\\.?\\d*|\\.\\d+)(?:[eE][-+]?\\d+)?";
  private static final Pattern IS_NUMBER = Pattern.compile(NUMBER);

  /**
   * A name may hold commas and equals signs, so an entry ends at its first "=value" before a comma.
   */
  private static final Pattern FACTOR =
      Pattern.compile("\\G\\s*(.+?)\\s*=\\s*(" + NUMBER + ")\\s*(?:,|$)", Pattern.DOTALL);

  private static final Pattern GROUP =
      Pattern.compile("\\G\\s*(.+?)\\s*=\\s*([^=,]+?)\\s*(?:,|$)", Pattern.DOTALL);

  private final Option option;
  private final String text;

  private OptionParser(Option option, String text) {
    this.option = option;
    this.text = text.strip();
  }

  public static Object parse(Option option, String text) {
    return new OptionParser(option, text).value();
  }

  private Object value() {
    return switch (option) {
      case ALPHA, LAMBDA, GAMMA -> list();
      case SELECT, FAMILY, CV_LOSS, SIMILARITY, START, PENALTY, PRUNE, TRANSFORM -> choice();
      case MAX_FEATURES, RESTARTS, THREADS -> (int) whole(0, Integer.MAX_VALUE);
      case POOL -> (int) whole(1, 1000);
      case NUM_LAMBDAS -> (int) whole(1, 10_000);
      case MAX_ITERATIONS -> (int) whole(1, Integer.MAX_VALUE);
      case FOLDS -> folds();
      case SEED -> whole(Long.MIN_VALUE, Long.MAX_VALUE);
      case NON_NEGATIVE, RELAX, NO_SIGNALS -> flag();
      case GROUP_THRESHOLD, MAX_CORRELATION ->
          number(text, x -> x >= 0 && x <= 1, "give a correlation from 0 to 1");
      case TOLERANCE -> number(text, x -> x > 0 && x < 1, "give a number above 0 and below 1");
      case LAMBDA_MIN_RATIO ->
          isAuto()
              ? Double.NaN
              : number(text, x -> x > 0 && x < 1, "give auto, or a number above 0 and below 1");
      case PENALTY_FACTORS ->
          factors(
              entries(FACTOR, Double::valueOf, "write name=factor, with commas between entries"));
      case GROUPS ->
          entries(GROUP, group -> group, "write name=group, with commas between entries");
      case SIMILARITY_FILE, POSITIVE, SUBJECT, TIME, OFFSET, EXPOSURE, EVENT, ENTRY, STRATA -> text;
      case IGNORE -> names();
    };
  }

  /** Returns the constants that an option takes, or none if it takes other text. */
  public static List<Enum<?>> constants(Option option) {
    return switch (option) {
      case SELECT -> List.of(Selection.values());
      case FAMILY -> List.of(Family.values());
      case CV_LOSS -> List.of(CvLoss.values());
      case SIMILARITY -> List.of(Similarity.values());
      case START -> List.of(Start.values());
      case PRUNE -> List.of(Prune.values());
      case TRANSFORM -> List.of(Transform.values());
      case PENALTY -> List.of(Penalty.values());
      default -> List.of();
    };
  }

  /** Returns how an option's constant is written. */
  public static String word(Enum<?> constant) {
    return constant == Selection.ONE_SE ? "1se" : constant.name().toLowerCase(Locale.ROOT);
  }

  public static boolean isNumber(String text) {
    return IS_NUMBER.matcher(text).matches();
  }

  /** Checks and copies penalty factors. */
  public static Map<String, Double> factors(Map<String, Double> factors) {
    factors.forEach(
        (name, factor) -> {
          if (!(factor >= 0 && Double.isFinite(factor))) {
            throw new InvalidOptionException(
                Option.PENALTY_FACTORS,
                name + "=" + factor,
                "a factor must be a finite number of at least 0");
          }
        });
    return new TreeMap<>(factors);
  }

  private InvalidOptionException invalid(String allowed) {
    return new InvalidOptionException(option, text, allowed);
  }

  private boolean isAuto() {
    return text.equalsIgnoreCase("auto");
  }

  private double[] list() {
    String allowed =
        "give auto, a number of at least 0 (with a decimal point), or a comma list of such numbers";
    return isAuto()
        ? new double[0]
        : Arrays.stream(text.split(",", -1))
            .mapToDouble(part -> number(part.strip(), x -> x >= 0, allowed) + 0.0)
            .sorted()
            .distinct()
            .toArray();
  }

  private double number(String part, DoublePredicate isAllowed, String allowed) {
    double value = isNumber(part) ? Double.parseDouble(part) : Double.NaN;
    if (!Double.isFinite(value) || !isAllowed.test(value)) {
      throw invalid(allowed);
    }
    return value;
  }

  private long whole(long least, long most) {
    String allowed =
        "give a whole number"
            + (least < 0
                ? ""
                : most == Integer.MAX_VALUE
                    ? " of at least " + least
                    : " from " + least + " to " + most);
    try {
      long value = Long.parseLong(text);
      if (value < least || value > most) {
        throw invalid(allowed);
      }
      return value;
    } catch (NumberFormatException e) {
      throw invalid(allowed);
    }
  }

  private int folds() {
    int folds = text.matches("\\d{1,9}") ? Integer.parseInt(text) : 1;
    if (folds == 1) {
      throw invalid("give 0 for no cross-validation, or a whole number of at least 2");
    }
    return folds;
  }

  /** Splits at the commas that no backslash precedes. */
  private List<String> names() {
    return Arrays.stream(text.split("(?<!\\\\),", -1))
        .map(name -> name.strip().replace("\\,", ","))
        .filter(name -> !name.isEmpty())
        .distinct()
        .toList();
  }

  /** Returns names as one text that parses back to them. */
  public static String joined(List<String> names) {
    return names.stream()
        .map(name -> name.replace(",", "\\,") + (name.endsWith("\\") ? " " : ""))
        .collect(Collectors.joining(","));
  }

  private boolean flag() {
    if (!text.equalsIgnoreCase("true") && !text.equalsIgnoreCase("false")) {
      throw invalid("give true or false");
    }
    return Boolean.parseBoolean(text);
  }

  private Enum<?> choice() {
    return constants(option).stream()
        .filter(
            constant ->
                text.equalsIgnoreCase(word(constant)) || text.equalsIgnoreCase(constant.name()))
        .findFirst()
        .orElseThrow(() -> invalid("give one of " + String.join(", ", option.choices())));
  }

  private <T> Map<String, T> entries(Pattern entry, Function<String, T> convert, String allowed) {
    Map<String, T> entries = new TreeMap<>();
    Matcher matcher = entry.matcher(text);
    for (int end = 0; end < text.length(); end = matcher.end()) {
      if (!matcher.find()) {
        throw invalid(allowed);
      }
      if (entries.put(matcher.group(1), convert.apply(matcher.group(2))) != null) {
        throw invalid("it names '" + matcher.group(1) + "' twice");
      }
    }
    return entries;
  }
}
