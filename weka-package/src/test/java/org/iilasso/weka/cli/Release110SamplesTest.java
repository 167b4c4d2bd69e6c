package org.iilasso.weka.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.iilasso.Model;
import org.iilasso.Pool;
import org.iilasso.Signal;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/**
 * Opens models that {@code fit --model} of release 1.1.0 saved from synthetic tables. Every
 * expected value is one that the release gave, so neither the files nor the values are ever
 * replaced.
 */
class Release110SamplesTest {
  /** It was fitted with {@code -family cox -event event -offset known -pool 2}. */
  private static final Path COX = Path.of("src/test/resources/formats/command-cox-v1.bin");

  /** It was fitted with {@code -subject patient -ignore ward}, and both columns held labels. */
  private static final Path ROLES = Path.of("src/test/resources/formats/command-roles-v1.bin");

  @TempDir Path folder;

  private Run predict(Path model, String table) throws IOException {
    return Run.of("predict", model, Files.writeString(folder.resolve("new.csv"), table));
  }

  private static List<String> column(Run run, String name) {
    assertThat(run.code()).as(run.err()).isZero();
    int index = run.csv().get(0).indexOf(name);
    return run.csv().stream().skip(1).map(cells -> cells.get(index)).toList();
  }

  private static void assertNumbers(Run run, String name, double... expected) {
    assertThat(column(run, name).stream().mapToDouble(Double::parseDouble).toArray())
        .containsExactly(expected, within(1e-12));
  }

  /** The solver's model follows "IILC", the version and its own length. */
  private static Model embeddedIn(Path file) throws IOException {
    ByteBuffer buffer = ByteBuffer.wrap(Files.readAllBytes(file)).position(8);
    byte[] bytes = new byte[buffer.getInt()];
    buffer.get(bytes);
    return Model.fromBytes(bytes);
  }

  @Test
  void aPooledCoxModelWithAnOffsetPredictsAsBefore() throws IOException {
    Run run = predict(COX, "a1,a2,b,known\n1,0.5,-1,0.25\n,-1,0.5,-0.5\n");
    assertNumbers(run, "predicted months", 3.5958611293571416, 24.579452139439194);
    assertNumbers(run, "risk score", 1.0782315915753213, -1.1621641031634498);
  }

  @Test
  void aCoxModelKeepsItsSignalsAndPools() throws IOException {
    Model model = embeddedIn(COX);
    assertThat(model.signals())
        .extracting(Signal::name, Signal::support)
        .containsExactly(tuple("a2", 0.9999955645070545), tuple("b", 0.99344762584664));
    assertThat(model.pools())
        .extracting(Pool::members, Pool::weights)
        .containsExactly(
            tuple(List.of("a2", "a1"), List.of(0.5107628291712499, 0.48923717082875007)),
            tuple(List.of("b"), List.of(1.0)));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "dose,site\n4,north\n4,south\n6.5,east\n",
        "patient,ward,dose,site\nP1,red,4,north\nP99,,4,south\nP99,violet,6.5,east\n"
      })
  void aSubjectAndAnIgnoredColumnMayBeAbsentOrNew(String table) throws IOException {
    Run run = predict(ROLES, table);
    assertNumbers(
        run, "probability well", 0.27366543879220834, 0.7307792850620933, 0.6402221019530229);
    assertThat(column(run, "predicted outcome")).containsExactly("ill", "well", "well");
    assertThat(run.err()).doesNotContain("Warning");
  }

  @Test
  void aModelWithNominalRolesKeepsThemAndItsSignals() throws IOException {
    Model model = embeddedIn(ROLES);
    assertThat(model.options().orElseThrow().subject()).isEqualTo("patient");
    assertThat(model.options().orElseThrow().ignore()).containsExactly("ward");
    assertThat(model.signals())
        .extracting(Signal::name, Signal::support)
        .containsExactly(
            tuple("dose", 0.9436317284166564), tuple("site=south", 0.6225205954656786));
  }
}
