package weka.experiment;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.iilasso.weka.Fixtures;
import org.iilasso.weka.StudySplits;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import weka.classifiers.AbstractClassifier;
import weka.core.Instances;
import weka.core.Utils;

class StudyResultProducerTest {
  @TempDir Path folder;

  /**
   * Twenty patients of three nearly equal rows, whose class has nothing to do with their values.
   */
  private static Instances replicates() throws IOException {
    Random random = new Random(3);
    StringBuilder arff =
        new StringBuilder("@relation r\n@attribute patient string\n@attribute day numeric\n");
    IntStream.range(0, 8).forEach(j -> arff.append("@attribute x" + j + " numeric\n"));
    arff.append("@attribute y {a,b}\n@data\n");
    for (int p = 0; p < 20; p++) {
      double[] own = random.doubles(8).toArray();
      for (int visit = 0; visit < 3; visit++) {
        arff.append(
            "p"
                + p
                + ","
                + (19 - p) / 4
                + ","
                + Arrays.stream(own)
                    .mapToObj(x -> x + 0.01 * random.nextDouble() + ",")
                    .collect(joining())
                + "ab".charAt(p % 2)
                + "\n");
      }
    }
    return Fixtures.arff(arff.toString());
  }

  private Instances run(String options, String learner, Instances data) throws Exception {
    StudyResultProducer producer = new StudyResultProducer();
    producer.setOptions(
        Utils.splitOptions(
            options
                + " -W weka.experiment.ClassifierSplitEvaluator -- -W"
                + " weka.classifiers.rules.ZeroR"));
    String[] words = Utils.splitOptions(learner);
    ((ClassifierSplitEvaluator) producer.getSplitEvaluator())
        .setClassifier(
            AbstractClassifier.forName(
                "weka.classifiers." + words[0], Arrays.copyOfRange(words, 1, words.length)));
    InstancesResultListener listener = new InstancesResultListener();
    Path results = folder.resolve("results.arff");
    listener.setOutputFile(results.toFile());
    producer.setResultListener(listener);
    producer.setInstances(data);
    producer.preProcess();
    producer.doRun(1);
    producer.postProcess();
    return Fixtures.arff(Files.readString(results));
  }

  private static double[] column(Instances results, String name) {
    return results.attributeToDoubleArray(results.attribute(name).index());
  }

  @Test
  void aNearestNeighbourNoLongerRecognisesThePatient() throws Exception {
    Instances data = replicates();
    Instances grouped = run("-subject patient -X 5", "lazy.IBk", data);
    assertThat(column(grouped, "Number_of_testing_instances")).containsExactly(12, 12, 12, 12, 12);
    assertThat(Utils.mean(column(grouped, "Percent_correct"))).isLessThan(70);
    data.deleteAttributeAt(0);
    assertThat(Utils.mean(column(run("-X 5", "lazy.IBk", data), "Percent_correct")))
        .isGreaterThan(95);
  }

  @Test
  void underATimeOnlyEarlierRowsAreTrainedOn() throws Exception {
    Instances results = run("-time day", "rules.ZeroR", replicates());
    assertThat(column(results, "Number_of_training_instances")).containsExactly(24, 36, 48);
    assertThat(column(results, "Number_of_testing_instances")).containsOnly(12);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "functions.IILasso -subject patient -alpha 1 -lambda 0.1,0.2",
        "meta.Vote -B \"weka.classifiers.functions.IILasso -subject patient -alpha 1 -lambda"
            + " 0.1,0.2\"",
        "meta.FilteredClassifier -F \"weka.filters.unsupervised.attribute.Remove -R 1-10\" -W"
            + " weka.classifiers.rules.ZeroR"
      })
  void aLearnerThatNamesTheSubjectOrItsPositionFindsIt(String learner) throws Exception {
    assertThat(run("-subject patient -X 2", learner, replicates())).hasSize(2);
  }

  @ParameterizedTest
  @CsvSource({
    "'-ignore day,patient', 19",
    "-subject patient -relax, 19",
    "-subject patients, 0",
    "-P patient, 0",
    "-ignore \"old patient\", 0",
    "-ignore day -P patient, 0"
  })
  void otherLearnersSeeAConstant(String learner, double largest) throws Exception {
    Instances data = replicates();
    StudySplits splits = new StudySplits(data, "patient", "", 2, 1, Utils.splitOptions(learner));
    assertThat(
            Stream.concat(splits.training(0).stream(), splits.test(0).stream())
                .mapToDouble(row -> row.value(0))
                .max())
        .hasValue(largest);
  }

  @Test
  void aMisspeltSubjectIsRefused() {
    assertThatThrownBy(() -> run("-subject Patient", "rules.ZeroR", replicates()))
        .hasMessageContaining("did you mean 'patient'");
  }

  @Test
  void theShippedExperimentIsBySubject() throws Exception {
    Experiment experiment = Experiment.read("../examples/subjects.exp");
    assertThat(((StudyResultProducer) experiment.getResultProducer()).getSubject())
        .isEqualTo("patient");
    assertThat(experiment.getPropertyArrayLength()).isEqualTo(3);
  }
}
