package org.iilasso.tribuo;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.oracle.labs.mlrg.olcut.config.ConfigurationManager;
import com.oracle.labs.mlrg.olcut.provenance.Provenance;
import com.oracle.labs.mlrg.olcut.provenance.ProvenanceUtil;
import com.oracle.labs.mlrg.olcut.provenance.primitives.DoubleProvenance;
import com.oracle.labs.mlrg.olcut.provenance.primitives.StringProvenance;
import java.util.Map;
import java.util.concurrent.CancellationException;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.atomic.AtomicLong;
import java.util.stream.IntStream;
import org.iilasso.Selection;
import org.junit.jupiter.api.Test;
import org.tribuo.Dataset;
import org.tribuo.Model;
import org.tribuo.regression.Regressor;

class TrainerTest {
  private final Dataset<Regressor> data = Data.regression("linear");

  private static IILassoRegressionTrainer tuned() {
    return IILassoRegressionTrainer.builder()
        .alpha(0.3, 1)
        .numLambdas(12)
        .folds(3)
        .seed(5)
        .select(Selection.ONE_SE)
        .penaltyFactors(Map.of("x01", 0.5))
        .build();
  }

  @Test
  void provenanceRecordsTheChoiceBesideTheCallersValues() {
    var model =
        Data.regressor(0.3, 0.2)
            .build()
            .train(data, Map.of("run", new StringProvenance("run", "first")));
    assertThat(
            Map.<String, Provenance>copyOf(model.getProvenance().getInstanceProvenance().getMap()))
        .isEqualTo(
            Map.of(
                "run", new StringProvenance("run", "first"),
                "chosen-alpha:y", new DoubleProvenance("chosen-alpha:y", 0.3),
                "chosen-lambda:y", new DoubleProvenance("chosen-lambda:y", 0.2)));
    var classifier = Data.classifier(3, 0.1).build().train(Data.classification("logistic"));
    assertThat(classifier.getProvenance().getInstanceProvenance().getMap().get("chosen-alpha"))
        .isEqualTo(new DoubleProvenance("chosen-alpha", 3));
  }

  @Test
  void aTrainerRebuiltFromProvenanceReproducesTheModel() {
    var trainer = tuned();
    var first = trainer.train(data);
    var second = trainer.train(data);
    assertThat(second.getFit().cvLoss()).isNotEqualTo(first.getFit().cvLoss());

    var provenance = Model.deserialize(second.serialize()).getProvenance().getTrainerProvenance();
    var configuration = ProvenanceUtil.extractConfiguration(provenance);
    try (ConfigurationManager manager = new ConfigurationManager()) {
      manager.addConfiguration(configuration);
      var rebuilt = (IILassoRegressionTrainer) manager.lookup(configuration.get(0).getName());
      rebuilt.setInvocationCount(
          (Integer) provenance.getInstanceValues().get("train-invocation-count").getValue());
      assertThat(rebuilt.train(data).getFit().toBytes()).isEqualTo(second.getFit().toBytes());
    }
  }

  @Test
  void anExplicitInvocationCountRepeatsThatInvocation() {
    var trainer = tuned();
    var first = trainer.train(data);
    assertThat(trainer.train(data, Map.of(), 0).getFit()).isEqualTo(first.getFit());
    assertThat(trainer.getInvocationCount()).isEqualTo(1);
    assertThatIllegalArgumentException()
        .isThrownBy(() -> trainer.setInvocationCount(-2))
        .withMessageContaining("-2");
  }

  @Test
  void concurrentCallsGiveTheModelsOfConsecutiveOnes() {
    var alone = tuned();
    var expected = IntStream.range(0, 4).mapToObj(i -> alone.train(data).getFit()).toList();
    var shared = tuned();
    var calls =
        IntStream.range(0, 4)
            .mapToObj(
                i ->
                    CompletableFuture.supplyAsync(
                        () -> shared.train(data).getFit(), task -> new Thread(task).start()))
            .toList();
    assertThat(calls).map(CompletableFuture::join).containsExactlyInAnyOrderElementsOf(expected);
    assertThat(shared.getInvocationCount()).isEqualTo(4);
  }

  @Test
  void anInterruptStopsTraining() {
    Thread.currentThread().interrupt();
    try {
      assertThatThrownBy(() -> tuned().train(data)).isInstanceOf(CancellationException.class);
    } finally {
      assertThat(Thread.interrupted()).isTrue();
    }
  }

  @Test
  void progressIsLoggedAtMostEveryTenSeconds() {
    AtomicLong clock = new AtomicLong();
    try (LogCapture log = new LogCapture()) {
      FitLog progress = new FitLog("y", clock::get);
      for (int second = 1; second <= 25; second++) {
        clock.addAndGet(1_000_000_000L);
        progress.report("step " + second);
      }
      assertThat(log.lines)
          .containsExactly("INFO IILasso for 'y': step 10", "INFO IILasso for 'y': step 20");
    }
  }

  @Test
  void aFitThatDoesNotConvergeLogsAWarning() {
    try (LogCapture log = new LogCapture()) {
      var model =
          Data.classifier(1, 0.005).maxIterations(1).build().train(Data.classification("logistic"));
      assertThat(model.getFit().converged()).isFalse();
      assertThat(log.lines)
          .anyMatch(line -> line.startsWith("WARNING") && line.contains("did not converge"));
    }
  }
}
