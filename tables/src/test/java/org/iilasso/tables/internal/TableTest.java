package org.iilasso.tables.internal;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.tuple;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.iilasso.IILasso;
import org.iilasso.Model;
import org.iilasso.Note;
import org.iilasso.Note.Kind;
import org.iilasso.Note.Severity;
import org.iilasso.Options;
import org.iilasso.tables.Table;
import org.iilasso.tables.TableColumn;
import org.iilasso.tables.TableReader;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** In these tables y is exactly 1 + 2 dose, and 10 more in the south. */
class TableTest extends SavedTables {
  private static final String TEXT =
      """
      id,dose,y,site
      007,0,1,north
      012,1,13,south
      015,2,5,north
      020,4,19,south
      021,90,,south
      """;
  private static final String SPARSE =
      """
      @relation trial
      @attribute dose numeric
      @attribute y numeric
      @attribute site {north,south}
      @data
      {1 1}
      {0 1,1 13,2 south}
      {0 2,1 5}, {3}
      {0 4,1 19,2 south}
      {0 90,1 7}, {0}
      """;

  private static Model leastSquares(Table table) {
    return IILasso.fit(table.dataset(), Options.builder().alpha(0).lambda(0).folds(0).build());
  }

  private Table fresh(String text, Table training, Model model) throws IOException {
    return TableReader.forPrediction(
        save(text.getBytes(UTF_8)), options(), TableColumn.usedBy(model, training.columns()));
  }

  @ParameterizedTest
  @ValueSource(strings = {TEXT, SPARSE})
  void aFitAndItsPredictionsUseTheRightColumnsAndRows(String text) throws IOException {
    Table training = read(text, "target", "y");
    assertThat(training.columns().get(0).min()).isZero();
    assertThat(training.columns().get(0).max()).isEqualTo(4);
    Model model = leastSquares(training);
    assertThat(
            fresh("Site,other,dose\nSouth,x,3\nnorth,z,0.5\n", training, model).rows(model).stream()
                .mapToDouble(model::predict)
                .toArray())
        .containsExactly(new double[] {17, 2}, within(1e-6));
  }

  @Test
  void rowsAreNamedAsTheFileWritesThem() throws IOException {
    assertThat(read(TEXT, "target", "y").rowNames()).startsWith("007", "012");
    assertThat(read("x,who,y\n1,ann,2\n4,bob,2\n3,cy,5\n2,di,2\n").rowNames())
        .containsExactly("ann", "bob", "cy", "di");
    assertThat(read("x,y\n1,2\n4,2\n").rowNames()).isEmpty();
  }

  @Test
  void whatTheModelHasNotSeenIsAWarningOfItsKind() throws IOException {
    Table training = read(TEXT, "target", "y");
    assertThat(fresh("dose,site\n70,east\n1,north\n", training, leastSquares(training)).notes())
        .extracting(Note::severity, Note::kind)
        .containsExactly(
            tuple(Severity.INFORMATION, Kind.READING),
            tuple(Severity.WARNING, Kind.OUTLIERS),
            tuple(Severity.WARNING, Kind.COLUMNS));
  }

  @Test
  void aWarningAboutASecondTableStaysAWarning() throws IOException {
    Path samples = Files.writeString(folder.resolve("s.csv"), "id,y,z\na,1,4\nb,2,6\nc,5\n");
    assertThat(notes(read("id,x\na,1\nb,4\nc,3\n", "join", samples.toString())))
        .contains("\nWarning: s.csv: there are too few cells in line 4");
  }

  @Test
  void aTableThatWasNotReadForTheModelIsRefused() throws IOException {
    Model model = leastSquares(read(TEXT, "target", "y"));
    Table relabelled = read(TEXT.replace("north", "west"), "target", "y");
    assertThatThrownBy(() -> relabelled.rows(model)).hasMessageContaining("other labels");
    Table renamed = read(TEXT.replace("dose", "age"), "target", "y");
    assertThatThrownBy(() -> renamed.rows(model)).hasMessageContaining("needs the column 'dose'");
    Table untargeted = TableReader.forBrowsing(save(TEXT.getBytes(UTF_8)), options());
    assertThatThrownBy(untargeted::dataset).hasMessageContaining("no target");
  }
}
