package org.iilasso.weka.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.iilasso.Option;
import org.iilasso.tables.TableOption;
import org.iilasso.weka.Fixtures;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import weka.classifiers.functions.IILasso;

class FitCommandTest {
  @TempDir Path folder;

  @Test
  void theReportIsWekasAndAllElseGoesToStandardError() throws Exception {
    Run run =
        Run.of(
            "fit",
            Fixtures.EXAMPLE,
            "-alpha",
            "1",
            "-relax",
            "--options=-lambda 0.05 -penalty-factors \"age=0\"");
    assertThat(run.code()).isZero();
    assertThat(run.out().strip())
        .isEqualTo(
            Fixtures.train(
                    "-alpha 1 -relax -lambda 0.05 -penalty-factors age=0", Fixtures.example())
                .toString()
                .strip());
    assertThat(run.err()).startsWith("Read markers.arff").doesNotContain("\r");
  }

  @Test
  void theSeedDecimalPlacesAndGroupsMeanWhatTheyDoInWeka() throws Exception {
    String options =
        "-S 7 -num-decimal-places 2 -folds 3 -num-lambdas 8 -alpha 5 -similarity GROUPS -groups"
            + " 2-6;age,7-last";
    assertThat(Run.of("fit", Fixtures.EXAMPLE, "--options=" + options).out().strip())
        .isEqualTo(Fixtures.train(options, Fixtures.example()).toString().strip());
  }

  @Test
  void awkwardFilesGiveTheEffectsThatTheyWereMadeWith() {
    assertThat(
            Run.of("fit", Run.TABLES.resolve("thousands.tsv"), "-alpha", "0", "-lambda", "0").out())
        .containsPattern("area +0\\.09[789]");
    assertThat(Run.of("fit", Run.TABLES.resolve("dates.csv"), "-alpha", "0", "-lambda", "0").out())
        .containsPattern("measured +0\\.010");
    assertThat(
            Run.of("fit", Run.TABLES.resolve("row-numbers.csv"), "-alpha", "1", "-lambda", "0.15")
                .out())
        .contains("1 of 10 attributes", " g1 ");
  }

  @Test
  void aCodedTargetIsNotedAndCanBeTakenAsClasses() {
    Path file = Run.TABLES.resolve("coded-class.csv");
    assertThat(Run.of("fit", file, "-alpha", "1", "-lambda", "0.1").err())
        .contains("only 1, 2", "--classes");
    assertThat(Run.of("fit", file, "-alpha", "1", "-lambda", "0.1", "--classes").out())
        .contains("logistic regression", "class = 2");
  }

  @Test
  void helpListsEveryOptionOfTheLearnerAndTheReader() {
    List<String> listed =
        Collections.list(new IILasso().listOptions()).stream().map(weka.core.Option::name).toList();
    Run help = Run.of("fit", "--help");
    assertThat(help.code()).isZero();
    assertThat(help.out())
        .contains(
            Arrays.stream(Option.values())
                .map(Option::flag)
                .filter(listed::contains)
                .map(flag -> " -" + flag)
                .toList())
        .contains(Arrays.stream(TableOption.values()).map(option -> " -" + option.flag()).toList())
        .contains(" -alpha", " -S");
  }

  @Test
  void aMistakeGetsItsCauseAndAnExitCodeButNoStackTrace() {
    Map<Run, String> usage =
        Map.of(
            Run.of("fit"), "FILE",
            Run.of("fit", "absent.csv", "-alpha", "-1"), "Option alpha: '-1'",
            Run.of("fit", "absent.csv", "-alhpa", "1"), "-alhpa",
            Run.of("predict", "m", "t", "-separator", "x"), "Option separator",
            Run.of("fit", "absent.csv", "-S", "x"), "Option S",
            Run.of("fit", "absent.csv", "-penalty", "mcp"), "-penalty",
            Run.of("fti"), "'fti'");
    Map<Run, String> failures =
        Map.of(
            Run.of("fit", folder.resolve("absent.csv")), "no file",
            Run.of("fit", Fixtures.EXAMPLE, "--target", "nothing"), "no column named 'nothing'",
            Run.of("fit", Fixtures.EXAMPLE, "-penalty-factors", "nothing=1"), "nothing",
            Run.of("fit", Fixtures.EXAMPLE, "--model", folder.resolve("no/model")),
                "folder does not exist");
    Map.of(2, usage, 1, failures)
        .forEach(
            (code, runs) ->
                runs.forEach(
                    (run, cause) -> {
                      assertThat(run.err()).contains(cause).doesNotContain("Exception", "\tat ");
                      assertThat(run.code()).as(run.err()).isEqualTo(code);
                      assertThat(run.out()).isEmpty();
                    }));
  }

  @Test
  void aFailedRunLeavesEarlierFilesWholeAndNoRunReplacesItsInput() throws IOException {
    Path model = Files.writeString(folder.resolve("model"), "earlier");
    Path data = Files.writeString(folder.resolve("data.csv"), "x,y\n1,2\n3,-5\n4,1\n");
    assertThat(Run.of("fit", data, "--model", model, "-family", "poisson").code()).isEqualTo(1);
    assertThat(Run.of("fit", data, "--model", data).code()).isEqualTo(1);
    assertThatThrownBy(
            () ->
                OutputFiles.write(
                    new TreeMap<>(
                        Map.of(model, new byte[1], folder.resolve("no/page"), new byte[1]))))
        .isInstanceOf(IOException.class);
    assertThat(model).hasContent("earlier");
    assertThat(data).content().startsWith("x,y");
    assertThat(folder.toFile().list()).containsExactlyInAnyOrder("model", "data.csv");
  }

  @Test
  void aTerminalGetsAProgressLineThatIsThenErased() {
    StringWriter err = new StringWriter();
    Main.run(
        new Streams(new StringWriter(), err, true),
        "fit",
        Run.TABLES.resolve("thousands.tsv").toString());
    assertThat(err.toString()).contains("\rReading thousands.tsv", "\rIILasso: ").endsWith("   \r");
  }
}
