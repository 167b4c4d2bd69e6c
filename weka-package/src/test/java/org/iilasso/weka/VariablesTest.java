package org.iilasso.weka;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import weka.attributeSelection.IILassoAttributeEval;
import weka.classifiers.functions.IILasso;
import weka.core.Environment;
import weka.core.Instances;
import weka.core.ResourceUtils;

class VariablesTest {
  private static final String MATRIX = ",x01,x02\nx01,0,5\nx02,5,0\n";
  private static final String OPTIONS =
      "-alpha 1 -lambda 0.05 -similarity matrix -similarity-file ";

  @Test
  void wekaHomeIsExpandedAtTrainingAndKeptInTheOptions() throws Exception {
    Path file =
        Files.writeString(ResourceUtils.getWekaHome().toPath().resolve("alike.csv"), MATRIX);
    Instances data = Fixtures.reference("linear");
    IILasso classifier = Fixtures.train(OPTIONS + "${WEKA_HOME}/alike.csv", data);
    assertThat(classifier.getOptions()).anyMatch(option -> option.startsWith("${WEKA_HOME}"));
    IILassoAttributeEval evaluator = new IILassoAttributeEval();
    evaluator.setOptions(classifier.getOptions());
    evaluator.buildEvaluator(data);

    classifier.setSimilarityFile(file.toFile());
    String expanded = classifier.toString();
    classifier.buildClassifier(data);
    assertThat(expanded).isEqualTo(classifier.toString());
    assertThat(evaluator.toString()).contains(classifier.toString());
  }

  @Test
  void aVariableFailsUntilTheFlowSetsIt(@TempDir Path folder) throws Exception {
    Files.writeString(folder.resolve("alike.csv"), MATRIX);
    Instances data = Fixtures.reference("linear");
    IILasso classifier = new IILasso();
    assertThatThrownBy(() -> Fixtures.train(classifier, OPTIONS + "${study}/alike.csv", data))
        .hasMessageContainingAll("similarity-file", "Variable study");
    Environment flow = new Environment();
    flow.addVariable("study", folder.toString());
    classifier.setEnvironment(flow);
    classifier.buildClassifier(data);
    assertThat(classifier.model().size()).isPositive();
  }
}
