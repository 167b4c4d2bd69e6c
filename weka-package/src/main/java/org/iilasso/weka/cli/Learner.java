package org.iilasso.weka.cli;

import java.util.Collections;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import org.iilasso.Role;
import org.iilasso.weka.table.TableOptions;
import picocli.CommandLine.Model.CommandSpec;
import weka.classifiers.functions.IILasso;
import weka.core.Instances;

/** The Weka scheme behind the commands. Whatever options it lists, the commands accept. */
final class Learner {
  /** Options of every Weka classifier, which change nothing here. */
  private static final Set<String> IDLE =
      Set.of("output-debug-info", "do-not-check-capabilities", "batch-size");

  private final Flags flags = new Flags();

  Learner(CommandSpec command) {
    for (weka.core.Option option : Collections.list(new IILasso().listOptions())) {
      String flag = option.synopsis().split(" ", 2)[0].substring(1);
      String value = option.synopsis().substring(flag.length() + 1).replaceAll("[ <>]", "");
      if (!IDLE.contains(flag)) {
        boolean words = value.contains("|");
        String help = option.description().strip().replaceAll("\\s+", " ");
        flags.add(
            flag,
            value.isEmpty() ? "" : words ? "WORD" : "VALUE",
            (words ? "One of " + value.replace("|", ", ") + ". " : "") + help);
      }
    }
    flags.addTo(command, "The learner");
  }

  /** Returns the value of one of the scheme's options, or empty if it was not given. */
  String value(String flag) {
    return flags.value(flag);
  }

  List<String> arguments() {
    return flags.arguments();
  }

  /** Has the reader keep the columns that the learner's options name. */
  TableOptions withRoles(TableOptions reading) {
    TableOptions options = reading;
    for (Role role : Role.values()) {
      String names = value(role.option().flag());
      options = names.isEmpty() ? options : options.withRole(names, role.isPrivate());
    }
    return options;
  }

  /** Returns an untrained scheme, after checking the values of its options. */
  IILasso scheme() {
    IILasso scheme = new IILasso();
    try {
      scheme.setOptions(arguments().toArray(String[]::new));
    } catch (Exception e) {
      throw new IllegalArgumentException(e.getMessage(), e);
    }
    // The check would start Weka's package manager, which makes a home folder and needs libraries
    // that the jar lacks. The reader gives only types that the scheme takes.
    scheme.setDoNotCheckCapabilities(true);
    return scheme;
  }

  /** Trains a scheme, and passes its progress on. */
  static void train(IILasso scheme, Instances data, Consumer<String> progress) throws Exception {
    scheme.setLog(
        new weka.gui.Logger() {
          @Override
          public void logMessage(String message) {
            progress.accept(message);
          }

          @Override
          public void statusMessage(String message) {
            progress.accept(message);
          }
        });
    scheme.buildClassifier(data);
  }
}
