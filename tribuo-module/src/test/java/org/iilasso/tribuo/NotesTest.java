package org.iilasso.tribuo;

import static org.assertj.core.api.Assertions.assertThat;

import java.net.URISyntaxException;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.tribuo.Dataset;
import org.tribuo.MutableDataset;
import org.tribuo.data.columnar.RowProcessor;
import org.tribuo.data.columnar.processors.field.DoubleFieldProcessor;
import org.tribuo.data.columnar.processors.field.IdentityProcessor;
import org.tribuo.data.columnar.processors.response.FieldResponseProcessor;
import org.tribuo.data.csv.CSVDataSource;
import org.tribuo.regression.RegressionFactory;
import org.tribuo.regression.Regressor;

class NotesTest {
  @Test
  void notesSpellOptionsAsProperties() {
    var trainer = Data.classifier(1, 0.001).maxIterations(1).build();
    assertThat(trainer.train(Data.classification("logistic")).getFit().notes())
        .anyMatch(note -> note.contains("maxIterations"))
        .noneMatch(note -> note.contains("max-iterations"));
  }

  /** The column temp is near 37, and blank in a few rows, which RowProcessor leaves without it. */
  @Test
  void aFeatureFarFromZeroThatAFewRowsLackGetsANote() throws URISyntaxException {
    var rows =
        new RowProcessor.Builder<Regressor>()
            .addFieldProcessor(new DoubleFieldProcessor("temp"))
            .addFieldProcessor(new DoubleFieldProcessor("dose"))
            .addFieldProcessor(new IdentityProcessor("site"))
            .build(new FieldResponseProcessor<>("y", "", new RegressionFactory()));
    Path file = Path.of(NotesTest.class.getResource("/blanks.csv").toURI());
    var data = new MutableDataset<>(new CSVDataSource<>(file, rows, true));
    assertThat(absenceNotes(data))
        .singleElement()
        .asString()
        .contains("temp@value")
        .doesNotContain("site", "dose");

    var complete = data.getData().stream().filter(row -> row.lookup("temp@value") != null).toList();
    assertThat(absenceNotes(Data.of(new RegressionFactory(), complete))).isEmpty();
  }

  private static List<String> absenceNotes(Dataset<Regressor> data) {
    return new IILassoRegressionTrainer()
        .train(data).getFit().notes().stream().filter(note -> note.contains("absent")).toList();
  }
}
