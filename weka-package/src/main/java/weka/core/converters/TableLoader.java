package weka.core.converters;

import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.stream.IntStream;
import org.iilasso.Note;
import org.iilasso.tables.Table;
import org.iilasso.tables.TableOption;
import org.iilasso.tables.TableOptions;
import org.iilasso.tables.TableReader;
import org.iilasso.weka.LocaleAdvice;
import org.iilasso.weka.TableInstances;
import org.iilasso.weka.options.LoaderOptions;
import org.jspecify.annotations.Nullable;
import weka.core.CommandlineRunnable;
import weka.core.Environment;
import weka.core.Instance;
import weka.core.Instances;
import weka.core.Utils;
import weka.core.logging.Logger;
import weka.filters.Filter;
import weka.filters.unsupervised.attribute.Reorder;

/**
 * Loads delimited text, a workbook or a GEO series matrix as people save them: with titles, row
 * names, decimal commas, units or genes in rows. It logs how it read the file, and repeats that in
 * the name of the relation.
 *
 * <pre>{@code
 * TableLoader loader = new TableLoader();
 * loader.setOptions(new String[] {"-target", "octane"});
 * loader.setFile(new File("spectra.xlsx"));
 * Instances data = loader.getDataSet();
 * }</pre>
 *
 * <p>For an extension that several loaders claim, Weka takes the first by class name. This name
 * sorts after CSVLoader and ExcelLoader, which therefore remain the defaults.
 */
public class TableLoader extends LoaderOptions implements BatchConverter, CommandlineRunnable {
  private static final long serialVersionUID = 1L;

  /** A copy of a stream that was given as the source, since the reader makes several passes. */
  private transient @Nullable Path streamCopy;

  private transient @Nullable Instances structure;

  /** The data that was read for its structure, until it is asked for. */
  private transient @Nullable Instances pending;

  /** Whether the data is to be printed as ARFF, which marks its class only by putting it last. */
  private transient boolean printing;

  /** Makes a loader that leaves every decision to the file. */
  public TableLoader() {}

  /** Returns the description that Weka's editor shows. */
  public String globalInfo() {
    return "Reads a table as people save it: CSV, TSV, spaced text, an Excel workbook or a GEO"
        + " series matrix. It passes over titles, units, totals and row names, and decides"
        + " the type of a column from all of its cells.\n\n"
        + "No option needs to be set. If a file can be read in two ways, the message names"
        + " the option that settles it. The name of the relation tells how the file was"
        + " read.";
  }

  @Override
  public String getFileExtension() {
    return ".csv";
  }

  @Override
  public String[] getFileExtensions() {
    return new String[] {
      ".csv", ".tsv", ".txt", ".xlsx", ".xls", ".gct", ".raw", ".csv.gz", ".tsv.gz", ".txt.gz"
    };
  }

  @Override
  public String getFileDescription() {
    return "Tables, read by TableLoader";
  }

  @Override
  public void setSource(File file) throws IOException {
    reset();
    streamCopy = null;
    m_sourceFile = file;
    if (m_useRelativePath) {
      try {
        m_sourceFile = Utils.convertToRelativePath(file);
      } catch (Exception e) {
        // A file on another drive has no relative path, and keeps its absolute one.
        m_sourceFile = file;
      }
    }
    m_File = m_sourceFile.getPath();
  }

  @Override
  public void setSource(InputStream input) throws IOException {
    reset();
    Path copy = Files.createTempFile("table", null);
    copy.toFile().deleteOnExit();
    try (OutputStream out = Files.newOutputStream(copy)) {
      input.transferTo(out);
    }
    streamCopy = copy;
  }

  @Override
  public void reset() throws IOException {
    super.reset();
    forgetData();
  }

  @Override
  protected final void forgetData() {
    structure = null;
    pending = null;
  }

  /** Returns the attributes. Their types depend on every cell, so this reads the whole file. */
  @Override
  public Instances getStructure() throws IOException {
    if (structure == null) {
      pending = read();
    }
    return new Instances(Objects.requireNonNull(structure), 0);
  }

  @Override
  public Instances getDataSet() throws IOException {
    Instances data = pending != null ? pending : read();
    pending = null;
    setRetrieval(BATCH);
    return data;
  }

  @Override
  public Instance getNextInstance(Instances header) throws IOException {
    throw new IOException(
        "TableLoader reads a whole table at once, and cannot give it row by row.");
  }

  private Instances read() throws IOException {
    Table table;
    try {
      TableOptions options = tableOptions();
      options = options.with(TableOption.JOIN, expand(options.get(TableOption.JOIN)));
      table = TableReader.forBrowsing(streamCopy != null ? streamCopy : file(), options);
    } catch (InvalidPathException e) {
      throw new IOException(LocaleAdvice.on(e.getInput()).orElse(e.getMessage()), e);
    } catch (IllegalArgumentException e) {
      throw new IOException(e.getMessage(), e);
    }
    List<String> notes = table.notes().stream().map(Note::toString).toList();
    Logger.log(Logger.Level.INFO, String.join("\n", notes));
    Instances data = TableInstances.of(table, true);
    if (printing && data.classIndex() >= 0) {
      data = withClassLast(data);
    }
    data.setRelationName(String.join(" ", notes).replaceFirst("^Read ", ""));
    structure = new Instances(data, 0);
    return data;
  }

  private static Instances withClassLast(Instances data) throws IOException {
    int target = data.classIndex();
    try {
      Reorder order = new Reorder();
      order.setAttributeIndicesArray(
          IntStream.concat(
                  IntStream.range(0, data.numAttributes()).filter(a -> a != target),
                  IntStream.of(target))
              .toArray());
      order.setInputFormat(data);
      return Filter.useFilter(data, order);
    } catch (Exception e) {
      throw new IOException("Cannot move the target to the end: " + e.getMessage(), e);
    }
  }

  private Path file() throws IOException {
    if (m_sourceFile == null) {
      throw new IOException("No file has been chosen.");
    }
    return Path.of(expand(m_File));
  }

  private String expand(String path) throws IOException {
    try {
      return (m_env != null ? m_env : Environment.getSystemWide()).substitute(path);
    } catch (Exception e) {
      throw new IOException("Cannot expand the variables in " + path + ": " + e.getMessage(), e);
    }
  }

  @Override
  public String getRevision() {
    return "1";
  }

  @Override
  public void preExecution() {}

  /** Does as {@link #main}, for {@code weka.Run}. */
  @Override
  public void run(Object loader, String[] arguments) {
    TableLoader printer = (TableLoader) loader;
    printer.printing = true;
    runFileLoader(printer, arguments);
  }

  @Override
  public void postExecution() {}

  /**
   * Prints a file as ARFF, with any target last. The arguments are the file, and then any options.
   */
  public static void main(String[] arguments) {
    TableLoader loader = new TableLoader();
    loader.run(loader, arguments);
  }
}
