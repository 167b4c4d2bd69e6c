package org.iilasso.weka.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.Console;
import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.OutputStreamWriter;
import java.io.PrintWriter;
import java.io.Writer;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;

/** Where a command writes: results to {@code out}, and all else to {@code err}. */
final class Streams {
  private static final int LINE_WIDTH = 78;
  private static final long REDRAW_NANOSECONDS = 100_000_000;

  private final PrintWriter out;
  private final PrintWriter err;
  private final boolean terminal;
  private boolean showsProgress;
  private long drawnAt;

  Streams(Writer out, Writer err, boolean terminal) {
    this.out = new PrintWriter(out);
    this.err = new PrintWriter(err);
    this.terminal = terminal;
  }

  /** Files and pipes get UTF-8 in any locale, and a terminal gets its own encoding. */
  @SuppressWarnings("SystemConsoleNull") // It is null without a terminal in Java 17 and 25.
  static Streams ofProcess() {
    Console console = System.console();
    Charset charset = console == null ? UTF_8 : console.charset();
    boolean terminal = console != null && errorsGoWithResults();
    return new Streams(
        new OutputStreamWriter(new FileOutputStream(FileDescriptor.out), charset),
        new OutputStreamWriter(
            new FileOutputStream(FileDescriptor.err), terminal ? charset : UTF_8),
        terminal && !"dumb".equals(System.getenv("TERM")));
  }

  /** Java's console stands for standard input and output, and says nothing of standard error. */
  private static boolean errorsGoWithResults() {
    try {
      return Files.isSameFile(Path.of("/dev/fd/1"), Path.of("/dev/fd/2"));
    } catch (IOException e) {
      // Windows has no such files, and no other way to tell.
      return true;
    }
  }

  /** Returns the stream of results, with the progress line out of its way. */
  PrintWriter out() {
    clearProgress();
    return out;
  }

  PrintWriter err() {
    clearProgress();
    return err;
  }

  /** Tells the user something that is not a result. No control character reaches the terminal. */
  void tell(String message) {
    err().println(message.replaceAll("[\\p{Cc}&&[^\\n]]", " "));
    err.flush();
  }

  /** Overwrites the progress line, if there is a terminal to show it on. */
  void progress(String message) {
    if (terminal && (!showsProgress || System.nanoTime() - drawnAt > REDRAW_NANOSECONDS)) {
      draw(message.replaceAll("\\p{Cc}", " "));
      showsProgress = true;
      drawnAt = System.nanoTime();
    }
  }

  private void clearProgress() {
    if (showsProgress) {
      draw("");
      showsProgress = false;
    }
  }

  private void draw(String line) {
    err.print("\r" + (line + " ".repeat(LINE_WIDTH)).substring(0, LINE_WIDTH) + "\r");
    err.flush();
  }
}
