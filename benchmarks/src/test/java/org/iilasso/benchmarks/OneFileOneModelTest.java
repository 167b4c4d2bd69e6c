package org.iilasso.benchmarks;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import org.iilasso.Family;
import org.iilasso.tribuo.IILassoClassificationTrainer;
import org.iilasso.tribuo.IILassoRegressionTrainer;
import org.iilasso.tribuo.IILassoTrainer;
import org.iilasso.tribuo.TableDataSource;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.tribuo.Model;
import org.tribuo.MutableDataset;
import org.tribuo.Output;
import org.tribuo.OutputFactory;
import org.tribuo.Prediction;
import org.tribuo.classification.LabelFactory;
import org.tribuo.regression.RegressionFactory;

/**
 * Tribuo and the command train on one untidy file, and must predict the same for another. Tribuo's
 * indicators of three or more labels are separate variables, which only an alpha of 0 treats as the
 * command does.
 */
class OneFileOneModelTest {
  @TempDir static Path folder;
  private static CommandRunner command;
  private static Path training;
  private static Path others;

  @BeforeAll
  static void writeTables() throws Exception {
    command = new CommandRunner(folder);
    training = table("training.csv", 120, List.of("east", "north", "west"));
    others = table("others.csv", 20, List.of("WEST", "south"));
  }

  /** Writes decimal commas, units, zeros, labels and missing cells of every kind. */
  private static Path table(String name, int rows, List<String> sites) throws Exception {
    Random random = new Random(rows);
    StringBuilder text = new StringBuilder("patient;dose;visits;site;sex;years;status;days\n");
    for (int r = 0; r < rows; r++) {
      double dose = random.nextInt(80) / 8.0;
      int site = random.nextInt(sites.size());
      int sex = random.nextInt(2);
      double risk = 0.2 * dose + site - sex + random.nextGaussian() / 2;
      text.append(
              String.join(
                  ";",
                  "P" + r / 2,
                  r % 11 == 3 ? "NA" : Double.toString(dose).replace('.', ',') + " mg",
                  "" + random.nextInt(3),
                  r % 7 == 2 ? "" : sites.get(site),
                  r % 9 == 4 ? "" : sex == 0 ? "female" : "male",
                  "" + (1 + random.nextInt(4)),
                  risk + random.nextGaussian() > 1.5 ? "dead" : "alive",
                  r == 5 ? "" : "" + (int) (1 + 60 * Math.exp(-risk))))
          .append('\n');
    }
    return Files.writeString(folder.resolve(name), text);
  }

  private static <T extends Output<T>> void assertSamePredictions(
      String target,
      String flags,
      IILassoTrainer<T> trainer,
      OutputFactory<T> outputs,
      ToDoubleFunction<Prediction<T>> value)
      throws Exception {
    String saved = folder.resolve("model").toString();
    CommandRunner.Run fit =
        command.run(
            "Main",
            "fit",
            training.toString(),
            "--target",
            target,
            "--model",
            saved,
            "--options=-lambda 0.01 -subject patient " + flags);
    assertThat(fit.out()).as(fit.err()).contains("dose", "sex=male");
    double[] expected =
        command
            .run("Main", "predict", saved, others.toString())
            .out()
            .lines()
            .skip(1)
            .map(line -> line.split(",", -1))
            .mapToDouble(
                cells -> Double.parseDouble(cells[outputs instanceof LabelFactory ? 3 : 1]))
            .toArray();

    Model<T> model =
        trainer.train(
            new MutableDataset<>(
                TableDataSource.from(training, outputs).target(target).rolesOf(trainer).load()));
    Stream<Prediction<T>> found =
        model.predict(TableDataSource.from(others, outputs).loadFor(model)).stream();
    assertThat(found.mapToDouble(value).toArray())
        .hasSize(20)
        .containsExactly(expected, within(1e-6));
  }

  @Test
  void forClasses() throws Exception {
    assertSamePredictions(
        "status",
        "-alpha 1 -ignore days,site",
        IILassoClassificationTrainer.builder()
            .alpha(1)
            .lambda(0.01)
            .subject("patient")
            .ignore("days", "site")
            .build(),
        new LabelFactory(),
        prediction -> prediction.getOutputScores().get("dead").getScore());
  }

  @Test
  void forCountsWithAnExposure() throws Exception {
    assertSamePredictions(
        "days",
        "-alpha 0 -family poisson -exposure years",
        IILassoRegressionTrainer.builder()
            .alpha(0)
            .lambda(0.01)
            .subject("patient")
            .family(Family.POISSON)
            .exposure("years")
            .build(),
        new RegressionFactory(),
        prediction -> prediction.getOutput().getValues()[0]);
  }

  @Test
  void forSurvivalTimes() throws Exception {
    assertSamePredictions(
        "days",
        "-alpha 0 -family cox -event status",
        IILassoRegressionTrainer.builder()
            .alpha(0)
            .lambda(0.01)
            .subject("patient")
            .family(Family.COX)
            .event("status")
            .build(),
        new RegressionFactory(),
        prediction -> prediction.getOutput().getValues()[0]);
  }
}
