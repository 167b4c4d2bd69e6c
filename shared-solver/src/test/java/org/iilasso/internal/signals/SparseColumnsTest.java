package org.iilasso.internal.signals;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import org.iilasso.Frame;
import org.iilasso.ModelKind;
import org.iilasso.Options;
import org.junit.jupiter.api.Test;

/** Sparse columns are stored without being centred, which must change no result. */
class SparseColumnsTest {
  /** A shift of every feature makes the same data dense. */
  private static Scales scales(double shift) {
    Frame frame = new Frame(1, 200);
    frame.add("a", i -> i < 16 ? 2 + frame.random.nextGaussian() : 0);
    frame.add("b", i -> i < 16 ? frame.at("a", i) + 0.5 * frame.random.nextGaussian() : 0);
    frame.add("id", i -> Math.floorDiv(i, 4));
    frame.target(
        ModelKind.LINEAR, i -> frame.at("a", i) + frame.at("b", i) + Math.sin(frame.at("id", i)));
    for (String name : List.of("a", "b")) {
      Arrays.setAll(frame.column(name), i -> frame.at(name, i) + shift);
    }
    return new Scales(frame, Options.builder().subject("id").pool(2));
  }

  private static void assertSame(Function<Scales, double[]> result) {
    Scales sparse = scales(0);
    assertThat(sparse.weighing.design.training().column(0).isFull()).isFalse();
    assertThat(result.apply(sparse)).containsExactly(result.apply(scales(5)), within(1e-9));
  }

  @Test
  void fitsAndDesignEffectsAreThoseOfDenseColumns() {
    assertSame(scales -> scales.given("a").rows().predictor[0]);
    assertSame(scales -> new double[] {scales.given().independentRows(scales.block("a"))});
  }

  @Test
  void poolsAreThoseOfDenseColumns() {
    assertSame(
        scales ->
            new Pooling(scales.weighing.training, scales.selecting("a"), scales.clusters)
                .pools()
                .get(0)
                .weights);
  }
}
