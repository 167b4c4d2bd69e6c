package org.iilasso.weka;

import static org.assertj.core.api.Assertions.assertThat;

import java.net.InetAddress;
import java.net.ServerSocket;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.concurrent.TimeUnit;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import weka.classifiers.Classifier;
import weka.core.Instances;
import weka.core.Range;
import weka.core.Utils;
import weka.experiment.CrossValidationResultProducer;
import weka.experiment.Experiment;
import weka.experiment.InstancesResultListener;
import weka.experiment.PairedCorrectedTTester;
import weka.experiment.PairedStats;

class ExperimentIT {
  private static final String SHIPPED = "../examples/comparison.xml";

  @TempDir Path folder;

  /** Returns the shipped experiment with fewer folds and a coarser grid. */
  private String shortened() throws Exception {
    Experiment experiment = Experiment.read(SHIPPED);
    ((CrossValidationResultProducer) experiment.getResultProducer()).setNumFolds(2);
    ((InstancesResultListener) experiment.getResultListener())
        .setOutputFile(folder.resolve("results.arff").toFile());
    for (Classifier learner : (Classifier[]) experiment.getPropertyArray()) {
      if (learner instanceof PathClassifier ours) {
        ours.setLambda("0.1,0.05");
        ours.setFolds(3);
      }
    }
    String file = folder.resolve("short.xml").toString();
    Experiment.write(file, experiment);
    return file;
  }

  @Test
  void theShippedExperimentHoldsEveryMethod() throws Exception {
    Experiment experiment = Experiment.read(SHIPPED);
    assertThat(experiment.getNotes()).contains("version 1");
    assertThat(
            Arrays.stream((Classifier[]) experiment.getPropertyArray()).map(Utils::toCommandLine))
        .satisfiesExactly(
            lasso -> assertThat(lasso).contains("-penalty lasso"),
            ours ->
                assertThat(ours)
                    .isEqualTo(Utils.toCommandLine(new weka.classifiers.functions.IILasso())),
            mcp -> assertThat(mcp).contains("-penalty mcp"),
            scad -> assertThat(scad).contains("-penalty scad"),
            exclusive -> assertThat(exclusive).contains("-similarity threshold"),
            linear -> assertThat(linear).contains("SimpleLogistic"));
  }

  @Test
  void aStockWekaRunsItAndTheTesterReadsOurMeasures() throws Exception {
    StockWeka weka = new StockWeka(Files.createDirectory(folder.resolve("home")), true);
    assertThat(weka.run("weka.experiment.Experiment", "-l", shortened(), "-r"))
        .doesNotContain("Exception");
    Instances results = Fixtures.arff(Files.readString(folder.resolve("results.arff")));
    assertThat(results).hasSize(6 * 2 * 2);
    assertThat(results.firstInstance().stringValue(results.attribute("Summary")))
        .contains("attributes selected")
        .hasLineCount(1);

    PairedCorrectedTTester tester = new PairedCorrectedTTester();
    tester.setInstances(results);
    tester.setDatasetKeyColumns(new Range("1"));
    tester.setRunColumn(results.attribute("Key_Run").index());
    tester.setFoldColumn(results.attribute("Key_Fold").index());
    tester.setResultsetKeyColumns(new Range("4-6"));
    assertThat(tester.getNumResultsets()).isEqualTo(6);
    PairedStats correlation =
        tester.calculateStatistics(
            results.firstInstance(), 0, 1, results.attribute("measureMaxCorrelation").index());
    assertThat(correlation.count).isEqualTo(4);
    assertThat(correlation.xStats.mean).as("the Lasso selects near-copies").isGreaterThan(0.7);
    assertThat(correlation.yStats.mean).isBetween(0.0, 1.0);
    assertThat(tester.multiResultsetFull(0, results.attribute("Percent_correct").index()))
        .contains("markers", "(v/ /*)");
  }

  @Test
  void aStockWekaRunsAnExperimentBySubject() throws Exception {
    Experiment experiment = Experiment.read("../examples/subjects.exp");
    experiment.setRunUpper(1);
    ((InstancesResultListener) experiment.getResultListener())
        .setOutputFile(folder.resolve("results.arff").toFile());
    String file = folder.resolve("short.exp").toString();
    Experiment.write(file, experiment);
    StockWeka weka = new StockWeka(Files.createDirectory(folder.resolve("home")), true);
    assertThat(weka.run("weka.experiment.Experiment", "-l", file, "-r"))
        .doesNotContain("Exception");
    Instances results = Fixtures.arff(Files.readString(folder.resolve("results.arff")));
    assertThat(
            results.attributeToDoubleArray(
                results.attribute("Number_of_testing_instances").index()))
        .hasSize(3 * 5)
        .containsOnly(24);
  }

  @Test
  @DisabledOnOs(value = OS.WINDOWS, disabledReason = "The set-up is a bash script.")
  void twoEnginesGiveTheLocalResults() throws Exception {
    Path log = folder.resolve("script.log");
    ProcessBuilder script =
        new ProcessBuilder(
                "bash", "../examples/remote/run", shortened(), folder.resolve("remote").toString())
            .redirectErrorStream(true)
            .redirectOutput(log.toFile());
    InetAddress loopback = InetAddress.getLoopbackAddress();
    try (ServerSocket database = new ServerSocket(0, 1, loopback);
        ServerSocket first = new ServerSocket(0, 1, loopback);
        ServerSocket second = new ServerSocket(0, 1, loopback)) {
      script.environment().put("DATABASE_PORT", Integer.toString(database.getLocalPort()));
      script.environment().put("ENGINE_PORTS", first.getLocalPort() + " " + second.getLocalPort());
    }
    script.environment().put("JAVA_HOME", System.getProperty("java.home"));
    Process process = script.start();
    if (!process.waitFor(5, TimeUnit.MINUTES)) {
      process.descendants().forEach(ProcessHandle::destroy);
      process.destroy();
    }
    assertThat(Files.readString(log)).contains("All 24 remote results equal the local ones.");
    for (String port : script.environment().get("ENGINE_PORTS").split(" ", -1)) {
      assertThat(folder.resolve("remote/engine-" + port + ".log"))
          .content()
          .contains("Postprocessing");
    }
  }
}
