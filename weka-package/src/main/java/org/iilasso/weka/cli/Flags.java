package org.iilasso.weka.cli;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import picocli.CommandLine.Model.ArgGroupSpec;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;

/**
 * A group of options that another part of the program defines, spelled with one dash as in Weka.
 */
final class Flags {
  private final Map<String, OptionSpec> byFlag = new LinkedHashMap<>();

  /** Adds an option, which is a switch if the label of its value is empty. */
  void add(String flag, String label, String help) {
    OptionSpec.Builder option =
        OptionSpec.builder("-" + flag).description(help.replace("%", "%%").replace("${", "$${"));
    byFlag.put(
        flag,
        (label.isEmpty()
                ? option.arity("0").type(boolean.class)
                : option.arity("1").type(String.class).paramLabel(label))
            .build());
  }

  /** Adds the group to a command, under a heading in its help. */
  void addTo(CommandSpec command, String heading) {
    ArgGroupSpec.Builder group =
        ArgGroupSpec.builder().heading("%n" + heading + ":%n").validate(false);
    byFlag.values().forEach(group::addArg);
    command.addArgGroup(group.build());
  }

  /** Returns an option's value, or empty if it was not given or is not in this group. */
  String value(String flag) {
    return given(flag).orElse("");
  }

  /** Returns an option's value if it was given, which for a switch is "true". */
  Optional<String> given(String flag) {
    return Optional.ofNullable(byFlag.get(flag))
        .map(option -> option.<Object>getValue())
        .filter(value -> !Objects.equals(value, false))
        .map(Object::toString);
  }

  /** Returns the options that were given, as arguments. */
  List<String> arguments() {
    List<String> arguments = new ArrayList<>();
    byFlag.forEach(
        (flag, option) -> {
          Object value = option.getValue();
          if (value instanceof String text) {
            arguments.addAll(List.of("-" + flag, text));
          } else if (Objects.equals(value, true)) {
            arguments.add("-" + flag);
          }
        });
    return arguments;
  }
}
