package org.iilasso.tables.internal;

import de.siegmar.fastcsv.reader.AbstractBaseCsvCallbackHandler;
import de.siegmar.fastcsv.reader.CsvParseException;
import de.siegmar.fastcsv.reader.CsvReader;
import java.io.BufferedReader;
import java.io.IOException;
import java.io.Reader;
import java.io.UncheckedIOException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.regex.Pattern;
import org.iilasso.tables.TableOption;
import org.iilasso.tables.TableOptions;
import org.jspecify.annotations.Nullable;

/** The lines of delimited text, which FastCSV splits unless the file has a {@link TextIndex}. */
final class TextLines implements Lines {
  private static final int CHUNK = 1 << 18;
  private static final int LONGEST_START = 1 << 25;
  private static final int FEWEST_LINES = 8;
  private static final Pattern LINE_BREAK = Pattern.compile("\\r\\n?|\\n");
  private static final Pattern ARFF = Pattern.compile("(?i)\\s*@relation\\s.*");

  private final Source source;
  private final Charset charset;
  private final Notes notes;
  private final Syntax syntax;
  private final Separator separator;
  private final int usualWidth;
  private final boolean paddedQuotes;
  private final boolean seriesMatrix;
  private final boolean arff;
  private final @Nullable TextIndex index;

  /** Whether the file is known to close each of its quotation marks. */
  private boolean closesItsQuotes;

  TextLines(Source source, TableOptions options, Notes notes) throws IOException {
    this(source, options, notes, true);
  }

  TextLines(Source source, TableOptions options, Notes notes, boolean mayIndex) throws IOException {
    this.source = source;
    this.notes = notes;
    charset = Encoding.of(source, options, notes);
    String start = start();
    seriesMatrix = start.startsWith("!Series_") || start.startsWith("!Sample_");
    arff =
        start
            .lines()
            .filter(line -> !line.isBlank() && !line.strip().startsWith("%"))
            .limit(1)
            .anyMatch(ARFF.asMatchPredicate());
    boolean fixed = arff || (seriesMatrix && !options.has(TableOption.SEPARATOR));
    Separator guess = fixed ? Separator.TAB : Syntax.guess(start, options);
    TextIndex found =
        mayIndex && !arff && fixed == seriesMatrix && charset.equals(StandardCharsets.UTF_8)
            ? TextIndex.of(source, guess, seriesMatrix)
            : null;
    syntax = fixed ? Syntax.loose(guess) : Syntax.of(this::open, start, options, guess, found);
    index = syntax.separator() == guess ? found : null;
    separator = syntax.separator();
    usualWidth = separator.usualWidth(start);
    // FastCSV's parser for padded quotes is the slower one, so it is used only where it is needed.
    paddedQuotes =
        !syntax.regular()
            && separator != Separator.SPACE
            && (start.contains(" \"") || start.contains("\" "));
  }

  /** Returns the first whole lines: at least a few, however wide the table is. */
  private String start() throws IOException {
    StringBuilder start = new StringBuilder();
    char[] chunk = new char[CHUNK];
    try (Reader reader = open()) {
      for (int ends = 0;
          start.length() < CHUNK || (ends < FEWEST_LINES && start.length() < LONGEST_START); ) {
        int count = reader.read(chunk);
        if (count < 0) {
          return start.toString();
        }
        start.append(chunk, 0, count);
        for (int i = 0; i < count; i++) {
          ends += chunk[i] == '\n' || chunk[i] == '\r' ? 1 : 0;
        }
      }
    }
    int end = Math.max(start.lastIndexOf("\n"), start.lastIndexOf("\r"));
    return end > 0 ? start.substring(0, end) : start.toString();
  }

  BufferedReader open() throws IOException {
    return source.text(charset);
  }

  /** Prepares for passes that need every number. */
  void parseAll() throws IOException {
    if (index != null) {
      index.parseAll();
    }
  }

  boolean isIndexed() {
    return index != null;
  }

  boolean isArff() {
    return arff;
  }

  boolean isSeriesMatrix() {
    return seriesMatrix;
  }

  @Override
  public Separator separator() {
    return separator;
  }

  @Override
  public String format() {
    String kind =
        arff ? "ARFF" : seriesMatrix ? "GEO series matrix" : separator.word() + "-separated text";
    return (source.isGzipped() ? "gzipped " : "") + kind + " in " + charset;
  }

  @Override
  public void scan(Visitor visitor) throws IOException {
    if (index != null) {
      index.scan(visitor, syntax.regular());
      return;
    }
    Handler handler = new Handler();
    try (Reader text = syntax.standard(this::openTable);
        CsvReader<Line> lines =
            CsvReader.builder()
                .fieldSeparator(separator.character)
                .allowExtraFields(true)
                .allowMissingFields(true)
                .trimWhitespacesAroundQuotes(paddedQuotes)
                .maxBufferSize(16 * Limits.CELL_LENGTH)
                .build(handler, text)) {
      for (Line line : lines) {
        if (line.extent() > 0 && !visitor.visit(line)) {
          return;
        }
      }
    } catch (CsvParseException | UncheckedIOException e) {
      for (Throwable cause = e; cause != null; cause = cause.getCause()) {
        if (cause instanceof IOException refusal) {
          throw refusal;
        }
      }
      boolean overlong =
          String.valueOf(e.getCause()).contains("buffer size")
              || String.valueOf(e.getMessage()).contains("buffer size");
      throw overlong ? handler.tooLong() : handler.strayQuote();
    }
  }

  private Reader openTable() throws IOException {
    return seriesMatrix ? SeriesMatrix.withoutDescriptions(open()) : open();
  }

  /** Builds lines from the fields that FastCSV finds, within the limits. */
  private final class Handler extends AbstractBaseCsvCallbackHandler<Line> {
    private List<String> cells = new ArrayList<>();
    private boolean startsQuoted;
    private int breaks;

    @Override
    protected void handleBegin(long lineNumber) {
      cells = new ArrayList<>(cells.size());
      breaks = 0;
    }

    @Override
    protected void handleField(int index, char[] buffer, int offset, int length, boolean quoted) {
      if (length == 0 && !quoted && separator == Separator.SPACE) {
        return;
      }
      if (length > Limits.CELL_LENGTH) {
        throw new UncheckedIOException(tooLong());
      }
      if (cells.size() == Limits.COLUMNS) {
        throw new UncheckedIOException(Limits.tooManyColumns());
      }
      // Some writers quote every cell, also those of a comment, so only a regular file shows
      // intent.
      startsQuoted = cells.isEmpty() ? quoted && syntax.regular() : startsQuoted;
      String cell = new String(buffer, offset, length);
      if (quoted && (cell.indexOf('\n') >= 0 || cell.indexOf('\r') >= 0)) {
        breaks += (int) LINE_BREAK.matcher(cell).results().count();
        // A quotation mark that is never closed takes in the rows below it.
        if (separator.width(cell) >= usualWidth) {
          checkQuote(cell);
        }
      }
      cell = Cells.clean(cell);
      // Single quotes around a cell count as quotes, unless the file keeps a specification.
      cells.add(syntax.regular() || quoted ? cell : Cells.unquoted(cell));
    }

    /** Refuses a quotation mark that is left open, and warns of two that may have met by chance. */
    private void checkQuote(String cell) {
      try {
        closesItsQuotes = closesItsQuotes || syntax.closesItsQuotes(TextLines.this::openTable);
        if (!closesItsQuotes) {
          throw strayQuote();
        }
      } catch (IOException e) {
        throw new UncheckedIOException(e);
      }
      if (Arrays.stream(cell.split("[\\r\\n" + separator.character + "]", -1))
          .anyMatch(Cells::isValue)) {
        notes.warnAbout(
            "swallowed",
            "line " + getStartingLineNumber(),
            where ->
                "a quoted cell that starts in "
                    + where.replace("'", "")
                    + " takes in lines that look like rows. If they are, remove the quotation"
                    + " marks.");
      }
    }

    @Override
    protected Line buildRecord() {
      int number = Math.toIntExact(getStartingLineNumber());
      return Line.ofText(number, number + breaks, cells, startsQuoted);
    }

    IOException tooLong() {
      return new IOException(
          "Line "
              + getStartingLineNumber()
              + " has "
              + Limits.longCell()
              + ". A quotation mark may be left open, or the file needs another -separator.");
    }

    IOException strayQuote() {
      return new IOException(
          "Line "
              + getStartingLineNumber()
              + " has a quotation mark that is not closed where its cell ends. Remove it, or double"
              + " it inside a quoted cell.");
    }
  }
}
