package org.iilasso.weka.cli;

import de.siegmar.fastcsv.writer.CsvWriter;
import de.siegmar.fastcsv.writer.LineDelimiter;
import java.io.IOException;
import java.math.BigDecimal;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.Callable;
import org.iilasso.Model;
import org.iilasso.Row;
import org.iilasso.Survival;
import org.iilasso.report.Exports;
import org.iilasso.tables.Table;
import org.iilasso.tables.TableOption;
import org.iilasso.tables.TableOptions;
import org.iilasso.tables.TableReader;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.Parameters;

/** Prints a saved model's predictions as CSV. */
@Command(
    name = "predict",
    description = "Prints a saved model's prediction for each row of a table, as CSV.")
final class PredictCommand implements Callable<Integer> {
  @Parameters(index = "0", paramLabel = "MODEL", description = "A model that fit --model saved.")
  private Path modelFile = Path.of("");

  @Parameters(
      index = "1",
      paramLabel = "FILE",
      description = "The table. It needs only the columns that the model uses, in any order.")
  private Path file = Path.of("");

  @Option(
      names = "--interval",
      paramLabel = "LEVEL",
      description =
          "Adds the ends of an interval that holds a number or count with this probability, as in"
              + " 0.9.")
  private @Nullable Double level;

  @Option(
      names = "--at",
      paramLabel = "TIME",
      split = ",",
      description =
          "Adds a Cox model's probability of no event by each of these times, as in 12,60.")
  private List<BigDecimal> times = new ArrayList<>();

  private final Streams streams;
  private final CommandSpec spec = CommandSpec.forAnnotatedObject(this);
  private final ReaderFlags reader =
      new ReaderFlags(
          spec,
          Set.of(TableOption.TARGET, TableOption.NOMINAL, TableOption.NUMERIC, TableOption.KEEP));

  PredictCommand(Streams streams) {
    this.streams = streams;
  }

  CommandSpec spec() {
    return spec;
  }

  @Override
  public Integer call() throws IOException {
    TableOptions options = reader.options();
    if (level != null && !(level > 0 && level < 1)) {
      throw new ParameterException(
          spec.commandLine(),
          "Option interval: give a probability above 0 and below 1, such as 0.9.");
    }
    if (times.stream().anyMatch(time -> time.signum() < 0)) {
      throw new ParameterException(spec.commandLine(), "Option at: a time cannot be negative.");
    }
    SavedModel saved = SavedModel.read(modelFile);
    check(saved.model());
    streams.progress("Reading " + file.getFileName());
    Table table = TableReader.forPrediction(file, saved.applyTo(options), saved.columns());
    List<Row> rows = table.rows(saved.model());
    table.notes().forEach(note -> streams.tell(note.toString()));
    saved.model().checkCohort(rows).forEach(note -> streams.tell(note.toString()));
    print(saved.model(), table, rows);
    return 0;
  }

  private void check(Model model) {
    Optional<String> reason = model.whyNoIntervals();
    if (level != null && reason.isPresent()) {
      throw new IllegalArgumentException(reason.get());
    }
    if (!times.isEmpty() && model.survival().isEmpty()) {
      throw new IllegalArgumentException(
          "Option at gives survival probabilities, but this is no Cox model.");
    }
    double horizon = model.survival().map(Survival::horizon).orElse(0.0);
    for (BigDecimal time : times) {
      if (time.doubleValue() > horizon) {
        throw new IllegalArgumentException(
            "Option at: the model knows nothing of the time "
                + time
                + ", as its longest training time is "
                + BigDecimal.valueOf(horizon).stripTrailingZeros().toPlainString()
                + ".");
      }
    }
  }

  private void print(Model model, Table table, List<Row> rows) throws IOException {
    boolean named = !table.rowNames().isEmpty();
    CsvWriter csv = CsvWriter.builder().lineDelimiter(LineDelimiter.LF).build(streams.out());
    List<String> header =
        new ArrayList<>(
            List.of(
                Exports.cell(named ? table.idColumn() : "row"),
                "predicted " + model.target().name()));
    model.target().labels().forEach(label -> header.add("probability " + label));
    model.survival().ifPresent(survival -> header.add("risk score"));
    times.forEach(time -> header.add("survival at " + time.toPlainString()));
    if (level != null) {
      header.addAll(List.of("low", "high"));
    }
    csv.writeRecord(header);
    for (int r = 0; r < rows.size(); r++) {
      Row row = rows.get(r);
      List<String> cells = new ArrayList<>();
      cells.add(named ? Exports.cell(table.rowNames().get(r)) : Integer.toString(r + 1));
      if (model.target().isNominal()) {
        cells.add(Exports.cell(model.target().labels().get((int) model.predict(row))));
        Arrays.stream(model.probabilities(row)).mapToObj(Double::toString).forEach(cells::add);
      } else {
        cells.add(Double.toString(model.predict(row)));
      }
      model.survival().ifPresent(survival -> cells.add(Double.toString(model.riskScore(row))));
      for (BigDecimal time : times) {
        Survival own = model.survival().orElseThrow().forRow(row);
        cells.add(Double.toString(own.probability(model.riskScore(row), time.doubleValue())));
      }
      if (level != null) {
        Arrays.stream(model.interval(row, level)).mapToObj(Double::toString).forEach(cells::add);
      }
      csv.writeRecord(cells);
    }
    csv.flush();
  }
}
