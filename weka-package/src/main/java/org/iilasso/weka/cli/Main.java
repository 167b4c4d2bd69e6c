package org.iilasso.weka.cli;

import java.io.IOException;
import java.nio.file.AccessDeniedException;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.iilasso.weka.LocaleAdvice;
import org.iilasso.weka.Release;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.ExitCode;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.ScopeType;
import picocli.CommandLine.UnmatchedArgumentException;
import weka.core.Utils;

/** The command {@code java -jar iilasso.jar}. */
@Command(
    name = "iilasso",
    description =
        "Selects a few nearly uncorrelated predictors from a table, with the Independently"
            + " Interpretable Lasso.",
    mixinStandardHelpOptions = true,
    scope = ScopeType.INHERIT,
    abbreviateSynopsis = true,
    sortOptions = false,
    synopsisSubcommandLabel = "COMMAND",
    exitCodeListHeading = "%nExit codes:%n",
    exitCodeList = {
      "0:Success.",
      "1:A file could not be read or written, or no model could be fitted.",
      "2:The command line is wrong.",
      "70:A fault in this program."
    })
public final class Main {
  private static final int FAILURE = 1;
  private static final int INTERNAL_FAULT = 70;
  private static final String QUOTED_OPTIONS = "--options=";

  private Main() {}

  public static void main(String[] arguments) {

    System.setProperty("java.awt.headless", "true");

    System.exit(Relaunch.run(arguments).orElseGet(() -> run(Streams.ofProcess(), arguments)));
  }

  /** Runs a command, and returns its exit code. */
  static int run(Streams streams, String... arguments) {
    int code;
    try {
      requireLegible(arguments);
      code = execute(streams, expand(arguments));
    } catch (ParameterException e) {
      streams.tell(String.valueOf(e.getMessage()));
      UnmatchedArgumentException.printSuggestions(e, streams.err());
      streams.tell("See '" + e.getCommandLine().getCommandSpec().qualifiedName() + " --help'.");
      code = ExitCode.USAGE;
    } catch (IllegalArgumentException e) {
      streams.tell(String.valueOf(e.getMessage()));
      code = ExitCode.USAGE;
    } catch (CommandLine.ExecutionException e) {
      code = failure(streams, Objects.requireNonNullElse(e.getCause(), e));
    } catch (OutOfMemoryError | LinkageError e) {
      code = failure(streams, e);
    }
    if (streams.out().checkError() && code == ExitCode.OK) {
      streams.tell("The results could not all be written to standard output.");
      code = FAILURE;
    }
    if (code != ExitCode.OK) {
      LocaleAdvice.on(System.getProperty("user.dir")).ifPresent(streams::tell);
    }
    streams.err().flush();
    return code;
  }

  private static void requireLegible(String[] arguments) {
    Optional<String> advice =
        Stream.of(arguments).flatMap(argument -> LocaleAdvice.on(argument).stream()).findFirst();
    if (advice.isPresent()) {
      throw new IllegalArgumentException(advice.get());
    }
  }

  private static int execute(Streams streams, String[] arguments) {
    CommandLine command =
        new CommandLine(new Main())
            .addSubcommand(new FitCommand(streams).spec())
            .addSubcommand(new PredictCommand(streams).spec())
            .addSubcommand(new EvaluateCommand(streams).spec())
            .setPosixClusteredShortOptionsAllowed(false)
            .setExpandAtFiles(false)
            .setUsageHelpWidth(100)
            .setUsageHelpLongOptionsMaxWidth(26)
            .setOut(streams.out())
            .setErr(streams.err());
    command.getCommandSpec().version("IILasso " + Release.version());
    command
        .getSubcommands()
        .values()
        .forEach(sub -> sub.getCommandSpec().version(command.getCommandSpec().version()));
    if (arguments.length == 0) {
      command.usage(streams.err());
      return ExitCode.USAGE;
    }
    return new CommandLine.RunLast().execute(command.parseArgs(arguments));
  }

  /** Splits {@code --options="..."} as Weka splits a configuration, and as Maven passes one. */
  private static String[] expand(String[] arguments) {
    List<String> expanded = new ArrayList<>();
    for (String argument : arguments) {
      try {
        expanded.addAll(
            argument.startsWith(QUOTED_OPTIONS)
                ? List.of(Utils.splitOptions(argument.substring(QUOTED_OPTIONS.length())))
                : List.of(argument));
      } catch (Exception e) {
        throw new IllegalArgumentException("Cannot split " + argument + ": " + e.getMessage(), e);
      }
    }
    return expanded.toArray(String[]::new);
  }

  private static int failure(Streams streams, Throwable cause) {
    if (cause instanceof OutOfMemoryError) {
      long megabytes = Runtime.getRuntime().maxMemory() >> 20;
      streams.tell(
          "Java ran out of its "
              + megabytes
              + " MB of memory. Allow it more, as in java -Xmx"
              + 3 * megabytes
              + "m -jar iilasso.jar.");
    } else if (cause instanceof AccessDeniedException denied) {
      streams.tell("There is no permission to use " + denied.getFile() + ".");
    } else if (cause instanceof IOException
        || cause instanceof IllegalArgumentException
        || cause instanceof weka.core.WekaException) {
      streams.tell(String.valueOf(cause.getMessage()));
    } else {
      streams.tell("IILasso " + Release.version() + " failed through a fault of its own:");
      cause.printStackTrace(streams.err());
      return INTERNAL_FAULT;
    }
    return FAILURE;
  }
}
