package org.iilasso.weka.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;

import java.io.IOException;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.stream.Stream;
import org.iilasso.report.Page;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;

/**
 * The options that save a report as a page or as JSON, which {@code fit} and {@code evaluate}
 * share.
 */
final class PageFiles {
  @Option(
      names = "--report",
      paramLabel = "FILE.html",
      description = "Saves the report with its plots, as one page.")
  private @Nullable Path pageFile;

  @Option(
      names = "--json",
      paramLabel = "FILE",
      description = "Saves all that the report says as JSON, for other programs.")
  private @Nullable Path jsonFile;

  private CompletableFuture<?> preparation = CompletableFuture.completedFuture(null);

  PageFiles(CommandSpec command) {
    command.addMixin("page", CommandSpec.forAnnotatedObject(this));
  }

  /** Returns the files that were asked for, with a command's own, of which any may be null. */
  List<Path> with(@Nullable Path... others) {
    return Stream.concat(Stream.of(others), Stream.of(pageFile, jsonFile))
        .filter(Objects::nonNull)
        .toList();
  }

  /** Gets ready for any page in the background. */
  void prepare() {
    if (pageFile != null) {
      preparation = CompletableFuture.runAsync(Page::prepare);
    }
  }

  /**
   * Writes them, with some other files.
   *
   * @param arguments those that repeat the command, with its name first
   */
  void write(Page page, List<String> arguments, Map<Path, byte[]> others, Streams streams)
      throws IOException {
    streams.out().flush();
    Map<Path, byte[]> outputs = new LinkedHashMap<>(others);
    if (pageFile != null) {
      streams.progress("Drawing the plots");
      String recipe =
          arguments.stream()
              .map(PageFiles::shellWord)
              .collect(joining(" ", "java -jar iilasso.jar ", ""));
      outputs.put(pageFile, html(page.withRecipe(recipe)).getBytes(UTF_8));
    }
    if (jsonFile != null) {
      outputs.put(jsonFile, page.json().getBytes(UTF_8));
    }
    OutputFiles.write(outputs);
    outputs.keySet().forEach(file -> streams.tell("Wrote " + file + "."));
  }

  private String html(Page page) throws IOException {
    try {
      preparation.join();
      return page.html();
    } catch (CompletionException | InternalError | LinkageError e) {
      throw new IOException(
          "Java cannot draw the plots ("
              + (e instanceof CompletionException ? e.getCause() : e)
              + "). On a server, install fontconfig and a font, or leave out --report.",
          e);
    }
  }

  /** Quotes an argument so that a shell passes it on unchanged. */
  private static String shellWord(String argument) {
    if (argument.matches("[\\p{L}\\p{N}_.,=+:/-]+")) {
      return argument;
    }
    return argument.matches("[^\"$`\\\\!]*")
        ? '"' + argument + '"'
        : "'" + argument.replace("'", "'\\''") + "'";
  }
}
