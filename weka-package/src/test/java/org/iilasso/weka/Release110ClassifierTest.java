package org.iilasso.weka;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;

import java.util.List;
import org.iilasso.Model;
import org.iilasso.Pool;
import org.iilasso.Signal;
import org.junit.jupiter.api.Test;
import weka.classifiers.functions.IILasso;
import weka.core.SerializationHelper;

/** The expected values are those that release 1.1.0 gave, and are never replaced. */
class Release110ClassifierTest {
  @Test
  void aSavedCoxClassifierKeepsItsSignalsAndPools() throws Exception {
    Model model =
        ((IILasso) SerializationHelper.read("src/test/resources/formats/study-v1.model")).model();
    assertThat(model.signals())
        .extracting(Signal::name, Signal::support)
        .containsExactly(
            tuple("D3", 0.9999999998036073),
            tuple("A3", 0.9999997843167202),
            tuple("C5", 0.9997840384814595),
            tuple("age", 0.03798051909119665));
    assertThat(model.pools())
        .extracting(Pool::members, Pool::weights)
        .containsExactly(
            tuple(List.of("D3", "D2"), List.of(0.9527596319145638, 0.04724036808543618)),
            tuple(List.of("A3"), List.of(1.0)),
            tuple(
                List.of("C5", "C2", "C1"),
                List.of(0.5031165340147506, 0.3752918456050847, 0.12159162038016458)),
            tuple(List.of("age"), List.of(1.0)));
  }
}
