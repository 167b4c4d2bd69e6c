package org.iilasso.internal.signals;

import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.concurrent.CancellationException;
import org.iilasso.Frame;
import org.iilasso.ModelKind;
import org.iilasso.Options;
import org.junit.jupiter.api.Test;

/** The long loops notice an interrupt. */
class CancellationTest {
  private static void assertCancelled(Runnable work) {
    Thread.currentThread().interrupt();
    try {
      assertThatThrownBy(work::run).isInstanceOf(CancellationException.class);
    } finally {
      Thread.interrupted();
    }
  }

  @Test
  void fittingScoringAndPoolingStop() {
    Frame frame = new Frame(1, 40).normal("a").like("b", "a", 0.9);
    Scales scales =
        new Scales(
            frame.target(ModelKind.LOGISTIC, i -> frame.at("a", i)), Options.builder().pool(2));
    Baseline none = scales.given();
    Runnable pooling =
        () -> new Pooling(scales.weighing.training, scales.selecting("a"), scales.clusters).pools();
    pooling.run();
    assertCancelled(pooling);
    assertCancelled(() -> scales.given("a"));
    assertCancelled(() -> none.with(scales.block("a")));
    assertCancelled(() -> none.projection.scores(scales.blocks("a")));
  }
}
