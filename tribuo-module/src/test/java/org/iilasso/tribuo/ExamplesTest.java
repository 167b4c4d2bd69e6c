package org.iilasso.tribuo;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.tribuo.Model;
import org.tribuo.data.ConfigurableTrainTest;

class ExamplesTest {
  private static final Path EXAMPLES = Path.of("../examples/tribuo");

  @TempDir private Path folder;

  @Test
  void theManualShowsTheExampleProjectsCode() throws IOException {
    assertThat(Files.readString(Path.of("../docs/tribuo.md")))
        .contains(
            "```java\n"
                + Files.readString(EXAMPLES.resolve("src/main/java/example/HousePrices.java"))
                + "```\n");
  }

  @Test
  void tribuosCommandLineTrainsFromTheXmlExample() throws IOException {
    assertThat(
            trainAndLoad("regression.xml", "houses.csv", "price").getActiveFeatures().get("DIM-0"))
        .containsExactly("age", "area", "distance");
  }

  @Test
  void tribuosCommandLineTrainsFromTheJsonExample() throws IOException {
    assertThat(
            trainAndLoad("classification.json", "machines.csv", "state")
                .getActiveFeatures()
                .get("worn"))
        .hasSize(2)
        .contains("vibration")
        .containsAnyOf("temperature", "casing_temperature");
  }

  private IILassoModel<?> trainAndLoad(String configuration, String data, String response)
      throws IOException {
    Path saved = folder.resolve("model.tribuo");
    String csv = EXAMPLES.resolve(data).toString();
    ConfigurableTrainTest.main(
        new String[] {
          "--config-file-formats",
          "com.oracle.labs.mlrg.olcut.config.json.JsonConfigFactory",
          "-c",
          EXAMPLES.resolve(configuration).toString(),
          "--trainer",
          "trainer",
          "--output-factory",
          "outputs",
          "--input-format",
          "CSV",
          "--csv-response-name",
          response,
          "--training-file",
          csv,
          "--testing-file",
          csv,
          "--model-output-path",
          saved.toString(),
          "--model-output-protobuf",
          "true"
        });
    return (IILassoModel<?>) Model.deserializeFromFile(saved);
  }
}
