package org.iilasso.weka.cli;

import java.util.List;
import java.util.Map;
import org.iilasso.Option;
import org.iilasso.Options;
import org.iilasso.Role;
import org.iilasso.weka.options.DataHeader;
import org.iilasso.weka.options.DecimalPlaces;
import org.iilasso.weka.options.OptionValues;
import picocli.CommandLine.Model.CommandSpec;
import weka.core.Environment;

/** The solver's options on a command line, spelled and checked as those of the Weka scheme are. */
final class LearnerFlags {
  private static final String SEED = "S";

  private final Flags flags = new Flags();

  LearnerFlags(CommandSpec command) {
    for (Option option : OptionValues.forIILasso().options()) {
      add(option.flag(), option);
    }
    add(SEED, Option.SEED);
    flags.add(DecimalPlaces.FLAG, "VALUE", DecimalPlaces.HELP + " (default: -1)");
    flags.addTo(command, "The learner");
  }

  private void add(String flag, Option option) {
    List<String> words = option.choices();
    flags.add(
        flag,
        option.isSwitch() ? "" : words.isEmpty() ? "VALUE" : "WORD",
        (words.isEmpty() ? "" : "One of " + String.join(", ", words) + ". ")
            + OptionValues.help(option)
            + " (default: "
            + OptionValues.forIILasso().shownDefault(option)
            + ")");
  }

  /** Returns the text of an option, or empty if it was not given. */
  String value(Option option) {
    return flags.value(option.flag());
  }

  List<String> arguments() {
    return flags.arguments();
  }

  /** Checks each option by itself. */
  void check() {
    seed();
    decimalPlaces();
    values();
  }

  int seed() {
    return OptionValues.parseSeed(flags.given(SEED).orElse(Option.SEED.defaultText()));
  }

  int decimalPlaces() {
    return flags
        .given(DecimalPlaces.FLAG)
        .map(DecimalPlaces::parse)
        .orElse(DecimalPlaces.AUTOMATIC);
  }

  private OptionValues values() {
    OptionValues values = OptionValues.forIILasso();
    for (Option option : values.options()) {
      flags.given(option.flag()).ifPresent(text -> values.putChecked(option, text));
    }
    return values;
  }

  /** Returns the roles. The reader needs them before the other options can be resolved. */
  Map<String, Role> roles() {
    Options.Builder builder = Options.builder();
    flags.given(Option.FAMILY.flag()).ifPresent(word -> builder.set(Option.FAMILY, word));
    for (Role role : Role.values()) {
      builder.set(role.option(), value(role.option()));
    }
    return builder.build().roles();
  }

  /** Returns the solver's options, with positions and variables resolved. */
  Options options(DataHeader data) {
    return values().resolve(data, seed(), Environment.getSystemWide());
  }

  /** Returns lines for the end of the report on how the options fit the data; usually none. */
  String notes(DataHeader data) {
    return values().notes(data);
  }
}
