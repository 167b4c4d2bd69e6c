package org.iilasso.weka.options;

import java.io.Serializable;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.iilasso.Option;
import org.iilasso.Options;
import org.iilasso.Role;
import weka.core.Environment;
import weka.core.Utils;

/**
 * The text of one scheme's options. It is saved with a model by flag, so that later releases can
 * add options.
 */
public final class OptionValues implements Serializable {
  private static final long serialVersionUID = 1L;

  private static final Set<Option> IILASSO_ONLY =
      Set.of(
          Option.ALPHA,
          Option.SIMILARITY,
          Option.GROUPS,
          Option.GROUP_THRESHOLD,
          Option.SIMILARITY_FILE,
          Option.PRUNE,
          Option.START,
          Option.RESTARTS);
  private static final Set<Option> BASELINE_ONLY = Set.of(Option.PENALTY, Option.GAMMA);
  private static final Map<Option, String> BASELINE_DEFAULTS =
      Map.of(Option.PENALTY, "lasso", Option.SELECT, "min");

  private final boolean baseline;
  private final HashMap<String, String> byFlag = new HashMap<>();

  private OptionValues(boolean baseline) {
    this.baseline = baseline;
  }

  /** Returns the defaults of IILasso. */
  public static OptionValues forIILasso() {
    return new OptionValues(false);
  }

  /** Returns the defaults of the baseline penalties. */
  public static OptionValues forBaselines() {
    return new OptionValues(true);
  }

  /** Returns the scheme's options. The seed is left to Weka's own flag. */
  public List<Option> options() {
    return Stream.concat(Stream.of(Option.PENALTY, Option.GAMMA), Arrays.stream(Option.values()))
        .distinct()
        .filter(
            option ->
                option != Option.SEED
                    && !(baseline ? IILASSO_ONLY : BASELINE_ONLY).contains(option))
        .toList();
  }

  private String defaultText(Option option) {
    return baseline
        ? BASELINE_DEFAULTS.getOrDefault(option, option.defaultText())
        : option.defaultText();
  }

  String text(Option option) {
    return byFlag.getOrDefault(option.flag(), defaultText(option));
  }

  void put(Option option, String text) {
    byFlag.put(option.flag(), text.strip());
  }

  /** Sets an option, after checking its text. */
  public void putChecked(Option option, String text) {
    put(option, checked(option, text));
  }

  /** Returns the solver's help for an option, with the syntax that this package adds. */
  public static String help(Option option) {
    return option.help() + (option == Option.GROUPS ? IILassoOptions.GROUP_SYNTAX : "");
  }

  /** Returns an option's default as help shows it. */
  public String shownDefault(Option option) {
    return option.isSwitch() ? "off" : defaultText(option).isEmpty() ? "none" : defaultText(option);
  }

  /** Describes the flags for Weka's help. */
  public List<weka.core.Option> describe() {
    List<weka.core.Option> described = new ArrayList<>();
    for (Option option : options()) {
      String value =
          option.isSwitch()
              ? ""
              : Words.of(option).isEmpty()
                  ? " <value>"
                  : " <" + String.join("|", Words.of(option)) + ">";
      described.add(flag(option.flag(), value, help(option), shownDefault(option)));
    }
    return described;
  }

  /** Describes one flag for Weka's help; {@code value} is empty for a switch. */
  public static weka.core.Option flag(String name, String value, String help, String initial) {
    String text = help + " (default: " + initial + ")";
    return new weka.core.Option(
        "\t" + text.replaceAll("(?=.{73})(.{1,72}) ", "$1\n\t"),
        name,
        value.isEmpty() ? 0 : 1,
        "-" + name + value);
  }

  /**
   * Takes this scheme's flags out of the arguments, and resets the options that they omit. A bad
   * value fails, and changes nothing.
   */
  public void parse(String[] arguments) throws Exception {
    Map<String, String> parsed = new HashMap<>();
    for (Option option : options()) {
      if (Utils.getOptionPos(option.flag(), arguments) >= 0) {
        parsed.put(
            option.flag(),
            option.isSwitch()
                ? Boolean.toString(Utils.getFlag(option.flag(), arguments))
                : checked(option, Utils.getOption(option.flag(), arguments)));
      }
    }
    byFlag.clear();
    byFlag.putAll(parsed);
  }

  private static String checked(Option option, String text) {
    if (!Words.of(option).isEmpty()) {
      return Words.canonical(option, text);
    }
    if (option == Option.GROUPS) {
      GroupSyntax.parse(text);
    } else {
      Options.builder().set(option, text);
    }
    return text.strip();
  }

  /** Takes Weka's seed flag out of the arguments. */
  public static int parseSeed(String[] arguments) throws Exception {
    return parseSeed(
        Utils.getOptionPos('S', arguments) < 0
            ? Option.SEED.defaultText()
            : Utils.getOption('S', arguments));
  }

  /** Returns the seed that the value of that flag gives. */
  public static int parseSeed(String text) {
    try {
      return Integer.parseInt(text.strip());
    } catch (NumberFormatException e) {
      throw new IllegalArgumentException(
          "Option S (the seed): '"
              + text
              + "' cannot be used: give a whole number of up to nine digits.",
          e);
    }
  }

  /** Returns the flags of the main options, and of others that differ from their defaults. */
  public List<String> arguments() {
    List<String> arguments = new ArrayList<>();
    for (Option option : options()) {
      boolean main =
          option == Option.ALPHA
              || option == Option.PENALTY
              || option == Option.LAMBDA
              || option == Option.SELECT;
      if (main || !isDefault(option)) {
        arguments.add("-" + option.flag());
        if (!option.isSwitch()) {
          arguments.add(text(option));
        }
      }
    }
    return arguments;
  }

  /** The editor respells a number, as 1.0 for 1, so those options are compared by value. */
  private boolean isDefault(Option option) {
    return (option == Option.TOLERANCE || option == Option.MAX_CORRELATION)
        ? Double.valueOf(text(option)).equals(Double.valueOf(defaultText(option)))
        : text(option).equals(defaultText(option));
  }

  /** Returns whether any attribute is given a role. */
  public boolean givesRoles() {
    return Arrays.stream(Role.values()).anyMatch(role -> !text(role.option()).isEmpty());
  }

  /** Returns the attributes of some data that have a role, after checking that they are there. */
  public AttributeRoles roles(DataHeader data) {
    return new AttributeRoles(this, data);
  }

  /** Returns the solver's options for some data, after checking them all. */
  public Options resolve(DataHeader data, int seed, Environment environment) {
    Options.Builder builder = Options.builder().seed(seed);
    for (Option option : options()) {
      if (option == Option.GROUPS) {
        builder.groups(new AttributeGroups(text(option), data).groupOfName());
      } else if (option == Option.SIMILARITY_FILE) {
        builder.set(option, Variables.expand(option, text(option), environment));
      } else {
        builder.set(option, text(option));
      }
    }
    return builder.build();
  }

  /** Returns lines for the end of the report on how the options fit some data; usually none. */
  public String notes(DataHeader data) {
    return new AttributeGroups(text(Option.GROUPS), data).notes() + roles(data).notes();
  }
}
