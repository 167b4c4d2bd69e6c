package org.iilasso.tables.internal;

import de.siegmar.fastcsv.reader.AbstractBaseCsvCallbackHandler;
import de.siegmar.fastcsv.reader.CommentStrategy;
import de.siegmar.fastcsv.reader.CsvParseException;
import de.siegmar.fastcsv.reader.CsvReader;
import java.io.BufferedReader;
import java.io.FilterReader;
import java.io.IOException;
import java.io.Reader;
import java.io.UncheckedIOException;
import java.nio.charset.Charset;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.iilasso.tables.TableOption;
import org.iilasso.tables.TableOptions;

/** The lines of delimited text, which FastCSV splits. */
final class TextLines implements Lines {
  private static final int CHUNK = 1 << 18;
  private static final int LONGEST_START = 1 << 25;
  private static final int FEWEST_LINES = 8;
  private static final Pattern ARFF = Pattern.compile("(?i)\\s*@relation\\s.*");

  private final Source source;
  private final Charset charset;
  private final Separator separator;
  private final int usualWidth;
  private final boolean paddedQuotes;
  private final boolean seriesMatrix;
  private final boolean arff;

  TextLines(Source source, TableOptions options, Notes notes) throws IOException {
    this.source = source;
    charset = Encoding.of(source, options, notes);
    String start = start();
    seriesMatrix = start.startsWith("!Series_") || start.startsWith("!Sample_");
    arff =
        start
            .lines()
            .filter(line -> !line.isBlank() && !line.strip().startsWith("%"))
            .limit(1)
            .anyMatch(ARFF.asMatchPredicate());
    if (options.has(TableOption.SEPARATOR)) {
      separator = Separator.valueOf(options.get(TableOption.SEPARATOR).toUpperCase(Locale.ROOT));
    } else {
      separator = seriesMatrix ? Separator.TAB : Separator.of(start);
    }
    usualWidth = separator.usualWidth(start);
    // FastCSV's parser for padded quotes is the slower one, so it is used only where it is needed.
    paddedQuotes = separator != Separator.SPACE && (start.contains(" \"") || start.contains("\" "));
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
        ends +=
            (int)
                IntStream.range(0, count).filter(i -> chunk[i] == '\n' || chunk[i] == '\r').count();
      }
    }
    int end = Math.max(start.lastIndexOf("\n"), start.lastIndexOf("\r"));
    return end > 0 ? start.substring(0, end) : start.toString();
  }

  BufferedReader open() throws IOException {
    return source.text(charset);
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
    Handler handler = new Handler();
    try (Reader text = separator == Separator.SPACE ? new TabsAsSpaces(open()) : open();
        CsvReader<Line> lines =
            CsvReader.builder()
                .fieldSeparator(separator.character)
                .allowExtraFields(true)
                .allowMissingFields(true)
                .trimWhitespacesAroundQuotes(paddedQuotes)
                .commentCharacter('!')
                .commentStrategy(seriesMatrix ? CommentStrategy.SKIP : CommentStrategy.NONE)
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

  private static final class TabsAsSpaces extends FilterReader {
    TabsAsSpaces(Reader text) {
      super(text);
    }

    @Override
    public int read(char[] buffer, int offset, int length) throws IOException {
      int count = super.read(buffer, offset, length);
      for (int i = offset; i < offset + count; i++) {
        buffer[i] = buffer[i] == '\t' ? ' ' : buffer[i];
      }
      return count;
    }
  }

  /** Builds lines from the fields that FastCSV finds, within the limits. */
  private final class Handler extends AbstractBaseCsvCallbackHandler<Line> {
    private List<String> cells = new ArrayList<>();

    @Override
    protected void handleBegin(long lineNumber) {
      cells = new ArrayList<>(cells.size());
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
      String cell = new String(buffer, offset, length);
      if (quoted && swallowsRows(cell)) {
        throw new UncheckedIOException(strayQuote());
      }
      cell = Cells.clean(cell);
      // Weka's own CSV files have single quotes around a text with spaces.
      boolean singleQuoted =
          !quoted && cell.length() > 2 && cell.startsWith("'") && cell.endsWith("'");
      cells.add(singleQuoted ? cell.substring(1, cell.length() - 1) : cell);
    }

    /** A quotation mark that is never closed takes in the rows below it. */
    private boolean swallowsRows(String cell) {
      return (cell.indexOf('\n') >= 0 || cell.indexOf('\r') >= 0)
          && cell.lines().skip(1).anyMatch(line -> separator.width(line) == usualWidth);
    }

    @Override
    protected Line buildRecord() {
      return new Line(Math.toIntExact(getStartingLineNumber()), cells, null);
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
