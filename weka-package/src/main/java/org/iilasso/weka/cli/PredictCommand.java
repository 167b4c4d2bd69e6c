package org.iilasso.weka.cli;

import de.siegmar.fastcsv.writer.CsvWriter;
import de.siegmar.fastcsv.writer.LineDelimiter;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.concurrent.Callable;
import org.iilasso.Model;
import org.iilasso.Row;
import org.iilasso.report.Exports;
import org.iilasso.tables.Table;
import org.iilasso.tables.TableOption;
import org.iilasso.tables.TableOptions;
import org.iilasso.tables.TableReader;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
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
    SavedModel saved = SavedModel.read(modelFile);
    streams.progress("Reading " + file.getFileName());
    Table table =
        TableReader.forPrediction(
            file,
            options.withUsualId(saved.idColumn()).withTrainingReading(saved.reading()),
            saved.columns());
    List<Row> rows = table.rows(saved.model());
    table.notes().forEach(note -> streams.tell(note.toString()));
    saved.model().checkCohort(rows).forEach(note -> streams.tell(note.toString()));
    print(saved.model(), table, rows);
    return 0;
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
      csv.writeRecord(cells);
    }
    csv.flush();
  }
}
