package org.iilasso.weka.cli;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.stream.IntStream;
import org.iilasso.Fold;
import org.iilasso.IILasso;
import org.iilasso.Options;
import org.iilasso.tables.TableOptions;
import org.iilasso.tables.TableReader;
import org.iilasso.weka.Fixtures;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import weka.classifiers.evaluation.Evaluation;
import weka.core.Instances;

class EvaluateCommandTest {
  @TempDir Path folder;

  private static double figure(Run run, String measure, int column) {
    String line =
        run.out().lines().filter(each -> each.startsWith(measure)).findFirst().orElseThrow();
    return Double.parseDouble(
        line.substring(measure.length())
            .replaceAll("\\(.*?\\)", "")
            .strip()
            .split(" +", -1)[column]);
  }

  @Test
  void leavingOneOutGivesTheClosedFormOfTheMean() throws IOException {
    Path file = Files.writeString(folder.resolve("t.csv"), "x,y\n3,1\n1,2\n4,3\n2,10\n");
    Run run = Run.of("evaluate", file, "-alpha", "1", "-lambda", "100");
    // Each residual about the mean of 4 grows by n / (n - 1).
    assertThat(figure(run, "squared error", 0))
        .isCloseTo((9 + 4 + 1 + 36) / 4.0 * 16 / 9, within(0.01));
    assertThat(figure(run, "absolute error", 1)).isCloseTo(4, within(0.001));
    assertThat(run.out()).contains("4 rows in 4 outer folds");
  }

  @Test
  void panelsFollowTheFigures() {
    assertThat(
            Run.of(
                    "evaluate",
                    Fixtures.EXAMPLE,
                    "--panels",
                    "2,1",
                    "--outer-folds",
                    "2",
                    "-folds",
                    "2")
                .out())
        .containsSubsequence(
            "error rate", "At most 1 attribute", "relaxed Lasso", "At most 2 attributes");
    assertThat(Run.of("evaluate", Fixtures.EXAMPLE, "--panels", "0").code()).isEqualTo(2);
  }

  @Test
  void theFiguresAreWekasOnTheSameFoldsAndTheLassoHasAlphaZero() throws Exception {
    Run run =
        Run.of(
            "evaluate",
            Fixtures.EXAMPLE,
            "-alpha",
            "3",
            "-lambda",
            "0.03",
            "--outer-folds",
            "2",
            "-S",
            "4");
    Instances data = Fixtures.example();
    for (int column = 0; column < 2; column++) {
      double[] sums = new double[2];
      for (Fold fold :
          IILasso.folds(
              TableReader.forTraining(Fixtures.EXAMPLE, TableOptions.defaults()).dataset(),
              Options.builder().seed(4).build(),
              2)) {
        Instances training = new Instances(data, 0);
        Instances test = new Instances(data, 0);
        Arrays.stream(fold.training()).forEach(r -> training.add(data.get(r)));
        Arrays.stream(fold.heldOut()).forEach(r -> test.add(data.get(r)));
        Evaluation weka = new Evaluation(training);
        weka.evaluateModel(
            Fixtures.train("-lambda 0.03 -alpha " + (column == 0 ? 3 : 0), training), test);
        sums[0] += weka.incorrect() / data.size();
        sums[1] += weka.areaUnderROC(1) / 2;
      }
      assertThat(figure(run, "error rate", column)).isCloseTo(sums[0], within(1e-3));
      assertThat(figure(run, "AUC", column)).isCloseTo(sums[1], within(1e-3));
    }
  }

  @Test
  void replicatesOfNoiseLookPredictableOnlyWithoutTheirSubject() {
    Path file = Path.of("../shared-solver/src/test/resources/inputs/replicates.csv");
    String options = "--options=-alpha 1 -lambda 0.05";
    assertThat(figure(Run.of("evaluate", file, options, "-ignore", "patient"), "error rate", 0))
        .isLessThan(0.2);
    assertThat(figure(Run.of("evaluate", file, options, "-subject", "patient"), "error rate", 0))
        .isGreaterThan(0.3);
  }

  @Test
  void concordanceComparesOnlyPairsThatStartWithAnEvent() throws IOException {
    // Events follow x exactly. The censored rows come last and go against it.
    String rows =
        IntStream.range(0, 30)
            .mapToObj(
                i ->
                    i < 20
                        ? (40 - i) + ",dead," + (i + 2) + "\n"
                        : (i - 10) + ",living," + (i + 2) + "\n")
            .collect(joining());
    Path file = Files.writeString(folder.resolve("t.csv"), "x,status,months\n" + rows);
    Run run =
        Run.of(
            "evaluate",
            file,
            "--options=-family cox -event status -alpha 1 -lambda 0.1 --outer-folds 3");
    assertThat(figure(run, "concordance", 0)).isEqualTo(1);
    assertThat(run.out()).doesNotContain("squared error");
  }
}
