package org.iilasso.tribuo;

import com.oracle.labs.mlrg.olcut.config.Config;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Iterator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import java.util.logging.Level;
import org.iilasso.Note;
import org.tribuo.ConfigurableDataSource;
import org.tribuo.Example;
import org.tribuo.Model;
import org.tribuo.Output;
import org.tribuo.OutputFactory;
import org.tribuo.provenance.ConfiguredDataSourceProvenance;

/**
 * Loads delimited text, an Excel workbook, ARFF or a GEO series matrix as the command {@code
 * iilasso.jar} reads it. It needs the optional dependency {@code org.iilasso:iilasso-tables}.
 *
 * <pre>{@code
 * var cohort = TableDataSource.from(Path.of("cohort.xlsx"), new LabelFactory()).target("state").load();
 * var model = new IILassoClassificationTrainer().train(new MutableDataset<>(cohort));
 * var others = TableDataSource.from(Path.of("others.csv"), new LabelFactory()).loadFor(model);
 * var predictions = model.predict(others);
 * }</pre>
 *
 * <p>A column of numbers is a feature of the same name, which is NaN where it is missing. A column
 * of labels becomes the indicators {@code column@label}, or with two labels that of the second. A
 * row's name is the example's metadata {@link Example#NAME}.
 *
 * @param <T> {@code Label} or {@code Regressor}
 */
public final class TableDataSource<T extends Output<T>> implements ConfigurableDataSource<T> {
  @Config(mandatory = true, description = "The file.")
  private Path path;

  @Config(mandatory = true, description = "A LabelFactory or a RegressionFactory.")
  private OutputFactory<T> outputFactory;

  @Config(description = "The reader's options by flag, such as target or sheet.")
  private Map<String, String> options = Map.of();

  @Config(description = "The role of each column that has one, such as subject or event.")
  private Map<String, String> roles = Map.of();

  @Config(description = "For prediction: what loadFor took from the model's training table.")
  private List<String> trainingColumns = List.of();

  @Config(description = "For prediction: what loadFor took from the reading of that table.")
  private String trainingReading = "";

  private TableExamples<T> examples;
  private TableProvenance provenance;

  /** The configuration system sets the properties, and then calls {@link #postConfig}. */
  @SuppressWarnings("NullAway.Init")
  private TableDataSource() {}

  /**
   * Starts to load a file.
   *
   * @param outputFactory a {@code LabelFactory}, which has the target read as classes even if they
   *     are coded as numbers, or a {@code RegressionFactory}
   */
  public static <T extends Output<T>> Builder<T> from(Path path, OutputFactory<T> outputFactory) {
    return new Builder<>(path, outputFactory);
  }

  /** Reads the file, and logs how. The configuration system and the builder call this. */
  @Override
  public void postConfig() throws IOException {
    try {
      Class.forName("org.iilasso.tables.TableReader");
    } catch (ClassNotFoundException e) {
      throw new IllegalStateException(
          "TableDataSource needs the dependency org.iilasso:iilasso-tables; add it.", e);
    }
    examples =
        new TableExamples<>(
            path,
            outputFactory,
            options,
            roles,
            trainingColumns.stream().map(TrainedColumn::parse).toList(),
            trainingReading);
    provenance = new TableProvenance(this, path, examples.trainedColumns(), examples.reading());
    for (Note note : notes()) {
      FitLog.LOGGER.log(
          note.severity() == Note.Severity.WARNING ? Level.WARNING : Level.INFO, note.text());
    }
  }

  /** Returns how the file was read: a summary, and then whatever was decided or left out. */
  public List<Note> notes() {
    return examples.notes();
  }

  /** Returns the examples in the order of the file. Each is made when it is asked for. */
  @Override
  public Iterator<Example<T>> iterator() {
    return examples.iterator();
  }

  @Override
  public OutputFactory<T> getOutputFactory() {
    return outputFactory;
  }

  @Override
  public ConfiguredDataSourceProvenance getProvenance() {
    return provenance;
  }

  @Override
  public String toString() {
    return "TableDataSource(path=" + path + ", options=" + options + ")";
  }

  /**
   * Collects how to read a file. Loading throws an {@link IOException} for a file that cannot be
   * read or can be read in two ways, and an {@link IllegalArgumentException} for a bad option.
   *
   * @param <T> {@code Label} or {@code Regressor}
   */
  public static final class Builder<T extends Output<T>> {
    private final Path path;
    private final OutputFactory<T> outputFactory;
    private final Map<String, String> options = new TreeMap<>();
    private final Map<String, String> roles = new TreeMap<>();

    private Builder(Path path, OutputFactory<T> outputFactory) {
      this.path = path;
      this.outputFactory = outputFactory;
    }

    /** Names the column of the outputs. For training it is the last by default. */
    public Builder<T> target(String column) {
      return option("target", column);
    }

    /** Sets one of the reader's options by its flag without the dash, such as {@code sheet}. */
    public Builder<T> option(String flag, String value) {
      options.put(flag, value);
      return this;
    }

    /** Keeps the columns to which a trainer gives a role, in the form that the trainer needs. */
    public Builder<T> rolesOf(IILassoTrainer<T> trainer) {
      trainer
          .options()
          .roles()
          .forEach((column, role) -> roles.put(column, role.name().toLowerCase(Locale.ROOT)));
      return this;
    }

    /** Reads the file for training. Rows without a target are left out. */
    public TableDataSource<T> load() throws IOException {
      return load(List.of(), "");
    }

    /**
     * Reads the columns that a model uses, with the types, labels, units and options of the table
     * that it was trained on. Every row is kept. Its output is unknown unless {@link #target} names
     * one.
     *
     * @throws IllegalArgumentException if the model was not trained on a {@code TableDataSource}
     */
    public TableDataSource<T> loadFor(Model<T> model) throws IOException {
      return load(
          TrainedColumn.usedBy(model),
          TableProvenance.behind(model.getProvenance().getDatasetProvenance())
              .orElseThrow()
              .reading());
    }

    private TableDataSource<T> load(List<TrainedColumn> trained, String reading)
        throws IOException {
      TableDataSource<T> source = new TableDataSource<>();
      source.path = path;
      source.outputFactory = outputFactory;
      source.options = new TreeMap<>(options);
      source.roles = new TreeMap<>(roles);
      source.trainingColumns = trained.stream().map(TrainedColumn::text).toList();
      source.trainingReading = reading;
      source.postConfig();
      return source;
    }
  }
}
