package org.iilasso.weka.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.iilasso.Model;
import org.iilasso.Row;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Using a saved model: on another cohort, with intervals, and at given times. */
class CohortCommandTest {
  @TempDir Path folder;

  /** The columns are patient, dose, status and y. */
  private Path table(String name, long seed, String header) throws IOException {
    Random random = new Random(seed);
    return Files.writeString(
        folder.resolve(name),
        IntStream.range(0, 90)
            .mapToObj(
                i -> {
                  double dose = random.nextDouble();
                  return String.join(
                      ",",
                      "P" + seed + "-" + i / 2,
                      Double.toString(dose),
                      random.nextInt(4) > 0 ? "dead" : "alive",
                      Double.toString(30 * dose + 10 * random.nextDouble()));
                })
            .collect(Collectors.joining("\n", header + "\n", "\n")));
  }

  private Path fit(Object... options) throws IOException {
    Path model = folder.resolve("model");
    Run run =
        Run.of(
            Stream.concat(
                    Stream.of(
                        "fit",
                        table("old.csv", 1, "patient,dose,status,y"),
                        "-subject",
                        "patient",
                        "--model",
                        model),
                    Stream.of(options))
                .toArray());
    assertThat(run.code()).as(run.err()).isZero();
    return model;
  }

  @Test
  void aCohortIsScoredByThePredictionsOfPredict() throws IOException {
    Path model = fit();
    Path cohort = table("new.csv", 2, "patient,dose,status,outcome");
    Path json = folder.resolve("out.json");
    Path page = folder.resolve("out.html");
    Run run =
        Run.of(
            "evaluate",
            cohort,
            "--model",
            model,
            "--target",
            "outcome",
            "--json",
            json,
            "--report",
            page);
    assertThat(run.out())
        .as(run.err())
        .contains("of 90 rows", "calibration slope")
        .doesNotContain("Warning");
    assertThat(run.err()).doesNotContain("Warning");
    List<String> lines = Files.readAllLines(cohort);
    List<List<String>> predicted = Run.of("predict", model, cohort).csv();
    double error =
        IntStream.rangeClosed(1, 90)
            .mapToDouble(
                i ->
                    Double.parseDouble(lines.get(i).split(",", -1)[3])
                        - Double.parseDouble(predicted.get(i).get(1)))
            .map(residual -> residual * residual)
            .average()
            .orElseThrow();
    assertThat(
            Double.parseDouble(
                Files.readString(json)
                    .replaceFirst("(?s).*?\"rmse\": \\{\\s*\"value\": ([^,]*),.*", "$1")))
        .isCloseTo(Math.sqrt(error), within(1e-9));
    assertThat(page)
        .content()
        .contains("<svg", "evaluate new.csv --target outcome --model model")
        .doesNotContain("P2-");
    assertThat(Run.of("evaluate", cohort, "--model", model).err()).contains("needs: 'y'");
    assertThat(Run.of("evaluate", cohort, "--model", model, "-alpha", "1").code()).isEqualTo(2);
    assertThat(Run.of("evaluate", cohort, "--model", model, "--json", model).err())
        .contains("also reads");
  }

  @Test
  void aCoxModelIsScoredByItsEventAndGivesSurvivalAtTimes() throws IOException {
    Path file = fit("-family", "cox", "-event", "status");
    Path cohort = table("new.csv", 2, "name,dose,status,y");
    assertThat(Run.of("evaluate", cohort, "--model", file).out())
        .containsIgnoringWhitespaces("(status = dead)")
        .contains("concordance", "lacks the subject", "probability of an event by");
    List<List<String>> csv = Run.of("predict", file, cohort, "--at", "0,12.5").csv();
    assertThat(csv.get(0)).endsWith("risk score", "survival at 0", "survival at 12.5");
    Model model = SavedModel.read(file).model();
    assertThat(csv.get(1))
        .endsWith(
            "1.0",
            Double.toString(
                model
                    .survival()
                    .orElseThrow()
                    .probability(Double.parseDouble(csv.get(1).get(2)), 12.5)));
    assertThat(Run.of("predict", file, cohort, "--at", "60").err())
        .contains("longest training time");
    assertThat(Run.of("predict", file, cohort, "--interval", "0.9").err())
        .contains("no prediction intervals");
  }

  @Test
  void anIntervalAddsTwoColumnsAndTheCoefficientsAreATable() throws IOException {
    Path table = folder.resolve("coefficients.csv");
    Path file = fit("--coefficients", table);
    assertThat(table).content().contains("equation,feature,coefficient", "y,dose,");
    Path one = Files.writeString(folder.resolve("one.csv"), "dose,status\n0.5,dead\n");
    List<List<String>> csv = Run.of("predict", file, one, "--interval", "0.9").csv();
    assertThat(csv.get(0)).endsWith("predicted y", "low", "high");
    double[] ends = SavedModel.read(file).model().interval(Row.dense(0, 0.5, 0), 0.9);
    assertThat(csv.get(1)).endsWith(Double.toString(ends[0]), Double.toString(ends[1]));
    assertThat(ends).containsExactly(new double[] {15.5, 24.5}, within(1.0));
    assertThat(Run.of("predict", file, one, "--interval", "90").code()).isEqualTo(2);
    assertThat(Run.of("predict", file, one, "--at", "1").err()).contains("no Cox model");
    Run fixed = Run.of("predict", fit("-alpha", "0", "-lambda", "0.1"), one, "--interval", "0.9");
    assertThat(fixed.code()).isEqualTo(1);
    assertThat(fixed.err()).contains("must be cross-validated");
  }
}
