package org.iilasso.tables.internal;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import org.iilasso.tables.TableColumn;
import org.iilasso.tables.TableOption;
import org.iilasso.tables.TableOptions;

/** Opens a file, tells its format from its content, and finds its table. */
public final class TableFile {
  private interface Reading {
    Contents of(TableFile reader) throws IOException;
  }

  private final String title;
  private final TableOptions options;
  private final Notes notes = new Notes();
  private final Sources sources;
  private final Source source;
  private final Precedent precedent;
  private final boolean trainingFile;
  private final Lines lines;
  private final int lastLine;

  private TableFile(Path file, Sources sources, TableOptions given) throws IOException {
    title = String.valueOf(file.getFileName());
    this.sources = sources;
    source = sources.open(file);
    precedent = Precedent.of(given);
    trainingFile = precedent.isTrainingFile(source);
    options = precedent.fill(given, trainingFile);
    lines = open(source, options, notes);
    lastLine =
        options.has(TableOption.LAST_LINE)
            ? Integer.parseInt(options.get(TableOption.LAST_LINE))
            : Integer.MAX_VALUE;
  }

  public static Contents forTraining(Path file, TableOptions options) throws IOException {
    return read(file, options.withTrainingReading(""), reader -> reader.whole(Purpose.TRAINING));
  }

  public static Contents forBrowsing(Path file, TableOptions options) throws IOException {
    return read(file, options.withTrainingReading(""), reader -> reader.whole(Purpose.BROWSING));
  }

  public static Contents forPrediction(Path file, TableOptions options, List<TableColumn> needed)
      throws IOException {
    return read(file, options, reader -> reader.only(needed));
  }

  private static Contents read(Path file, TableOptions options, Reading reading)
      throws IOException {
    try (Sources sources = new Sources()) {
      return reading.of(new TableFile(file, sources, options));
    } catch (UncheckedIOException e) {
      throw new IOException(e.getMessage(), e);
    }
  }

  private Lines open(Source source, TableOptions options, Notes notes) throws IOException {
    String magic = new String(source.start(4), StandardCharsets.ISO_8859_1);
    if (magic.equals("\320\317\021\340")) {
      return new WorkbookLines(new XlsWorkbook(source), options, notes);
    }
    if (magic.equals("PK\003\004")) {
      return new WorkbookLines(new XlsxWorkbook(sources.unpacked(source)), options, notes);
    }
    if (options.has(TableOption.SHEET)) {
      throw new IOException("Option sheet does not apply, as the file is not a workbook.");
    }
    return new TextLines(source, options, notes);
  }

  private Contents whole(Purpose purpose) throws IOException {
    if (lines instanceof TextLines text && text.isArff()) {
      ArffTable arff = new ArffTable(text, options);
      return described(arff.read(title, purpose, notes), arff.grid().names(), false);
    }
    if (lines instanceof TextLines text) {
      text.parseAll();
    }
    Located table = locate(purpose, Layout.ofTarget(options.get(TableOption.TARGET)));
    return described(
        new WholeTable(table, purpose).read(), table.grid().names(), table.grid().isTransposed());
  }

  private Contents described(Contents table, List<String> names, boolean transposed)
      throws IOException {
    return table.finished(
        Precedent.of(source, options, new Names(names, new Notes()), transposed, table).text());
  }

  private Contents only(List<TableColumn> needed) throws IOException {
    ModelLayout layout = new ModelLayout(needed, precedent, options.usualId(), trainingFile);
    return ModelColumns.read(locate(Purpose.PREDICTION, layout), layout).finished("");
  }

  private Located locate(Purpose purpose, Layout layout) throws IOException {
    if (lines instanceof TextLines text && text.isArff()) {
      return new Located(
          title, Dialect.plain(lines), new ArffTable(text, options).grid(), options, notes);
    }
    Dialect dialect =
        Dialect.of(EditedLines.upTo(lastLine, lines), options, layout.inHeader(), notes);
    TableOptions filled =
        dialect.fill(purpose == Purpose.PREDICTION ? options : dialect.forFit().apply(options));
    return new Located(title, dialect, grid(dialect, filled, purpose, layout), filled, notes);
  }

  private Grid grid(Dialect dialect, TableOptions options, Purpose purpose, Layout layout)
      throws IOException {
    TextLines series = lines instanceof TextLines text && text.isSeriesMatrix() ? text : null;
    SampleSheet sheet = options.has(TableOption.JOIN) ? sampleSheet() : null;
    String samplesIn = options.get(TableOption.SAMPLES_IN);

    Head head =
        Head.of(
            dialect.lines(),
            options,
            samplesIn.equals("columns") ? Set.of() : layout.inHeader(),
            notes);
    boolean transposed =
        samplesIn.isEmpty()
            ? series != null
                || (sheet != null && sheet.lists(head.names()))
                || layout.isTransposed(head, dialect.lines())
            : samplesIn.equals("columns");
    Predicate<Line> certain =
        layout.certainRows(head, transposed).or(line -> line.number() == lastLine);
    Grid grid =
        transposed
            ? new TransposedGrid(dialect, head, certain, purpose, notes)
            : RowGrid.of(dialect.lines(), head, certain, notes);
    if (sheet == null) {
      return series != null && transposed
          ? SeriesMatrix.describe(series, grid, options, purpose)
          : grid;
    }
    if (transposed) {
      return sheet.joinTo(grid, grid.sampleNames(), "", notes);
    }
    int key = key(new Names(grid.names(), new Notes()), dialect, options);
    return sheet.joinTo(grid, grid.column(key), grid.names().get(key), notes);
  }

  /** Returns the column by which a second table is joined. In a prediction it is the fit's. */
  private int key(Names names, Dialect dialect, TableOptions options) throws IOException {
    if (options.has(TableOption.ID)) {
      return names.column(options, TableOption.ID);
    }
    String usual = precedent.wasTransposed() ? "" : precedent.option(TableOption.ID);
    int key = usual.isEmpty() ? dialect.key() : names.find(usual);
    if (key < 0) {
      throw new IOException(
          "The table lacks the column "
              + Phrases.quote(usual)
              + ", which named the samples in training. Name the column to join by with -id NAME.");
    }
    return key;
  }

  private SampleSheet sampleSheet() throws IOException {
    Path file = Path.of(options.get(TableOption.JOIN));
    String name = String.valueOf(file.getFileName());
    // The options of layout describe the main file, but both may need the same code page.
    TableOptions own =
        TableOptions.defaults().with(TableOption.ENCODING, options.get(TableOption.ENCODING));
    Notes ownNotes = new Notes();
    try {
      Dialect second = Dialect.of(open(sources.open(file), own, ownNotes), own, Set.of(), ownNotes);
      Head head = Head.of(second.lines(), second.fill(own), Set.of(), ownNotes);
      SampleSheet sheet =
          new SampleSheet(name, RowGrid.of(second.lines(), head, line -> false, ownNotes));
      ownNotes
          .list()
          .forEach(note -> notes.add(note.severity(), note.kind(), name + ": " + note.text()));
      return sheet;
    } catch (IOException e) {
      throw new IOException("Cannot read " + name + ", which -join names. " + e.getMessage(), e);
    }
  }
}
