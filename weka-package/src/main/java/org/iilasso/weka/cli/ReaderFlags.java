package org.iilasso.weka.cli;

import java.util.List;
import java.util.Set;
import org.iilasso.tables.TableOption;
import org.iilasso.tables.TableOptions;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.ParameterException;

/** The reader's options on a command line. */
final class ReaderFlags {
  private final Flags flags = new Flags();
  private final CommandSpec command;

  /** Adds all the options to a command, but for those that do not apply to it. */
  ReaderFlags(CommandSpec command, Set<TableOption> omitted) {
    this.command = command;
    for (TableOption option : TableOption.values()) {
      if (!omitted.contains(option)) {
        boolean words = option.argument().contains("|");
        flags.add(
            option.flag(),
            words ? "WORD" : option.argument(),
            option.help() + (words ? " One of " + option.argument().replace("|", ", ") + "." : ""));
      }
    }
    flags.addTo(command, "Reading the table, where the file does not settle it");
  }

  /** Returns the options, after checking their values. */
  TableOptions options() {
    TableOptions options = TableOptions.defaults();
    for (TableOption option : TableOption.values()) {
      try {
        options = options.with(option, flags.value(option.flag()));
      } catch (IllegalArgumentException e) {
        throw new ParameterException(command.commandLine(), e.getMessage(), e);
      }
    }
    return options;
  }

  List<String> arguments() {
    return flags.arguments();
  }
}
