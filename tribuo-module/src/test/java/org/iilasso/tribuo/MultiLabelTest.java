package org.iilasso.tribuo;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.tribuo.Dataset;
import org.tribuo.Example;
import org.tribuo.Model;
import org.tribuo.classification.Label;
import org.tribuo.dataset.DatasetView;
import org.tribuo.multilabel.MultiLabel;
import org.tribuo.multilabel.MultiLabelFactory;
import org.tribuo.multilabel.baseline.ClassifierChainTrainer;
import org.tribuo.multilabel.baseline.IndependentMultiLabelModel;
import org.tribuo.multilabel.baseline.IndependentMultiLabelTrainer;

/**
 * As the feature goes from 0 to 1, the share of rows with the label "Art" rises from 1/4 to 3/4,
 * and that with "sport" falls from 3/4 to 1/4. "Art" sorts before ML##NEGATIVE, and "sport" after
 * it.
 */
class MultiLabelTest {
  private final Dataset<MultiLabel> data =
      Data.of(
          new MultiLabelFactory(), IntStream.range(0, 8).mapToObj(MultiLabelTest::row).toList());

  private static Example<MultiLabel> row(int i) {
    Set<Label> labels = new HashSet<>();
    if (i == 0 || i > 4) {
      labels.add(new Label("Art"));
    }
    if (i < 3 || i == 7) {
      labels.add(new Label("sport"));
    }
    return Data.example(new MultiLabel(labels), i < 4 ? 0 : 1);
  }

  private static void assertPredicts(Model<?> model, int row, String label) {
    MultiLabel predicted = model.castModel(MultiLabel.class).predict(row(row)).getOutput();
    assertThat(predicted.getNameSet()).containsExactly(label);
    assertThat(predicted.getLabelScore(new Label(label)).orElseThrow())
        .isCloseTo(0.75, within(1e-6));
  }

  @Test
  void independentModelsLoad() {
    var model = new IndependentMultiLabelTrainer(Data.classifier(0, 0).build()).train(data);
    var loaded = Model.deserialize(model.serialize());
    assertPredicts(loaded, 0, "sport");
    assertPredicts(loaded, 7, "Art");
  }

  @Test
  void aChainLoads() {
    var chain = new ClassifierChainTrainer(Data.classifier(0, 0).build(), List.of("Art", "sport"));
    var model = chain.train(data);
    var loaded = Model.deserialize(model.serialize()).castModel(MultiLabel.class);
    MultiLabel predicted = loaded.predict(row(7)).getOutput();
    assertThat(predicted.getLabelScore(new Label("Art")).orElseThrow())
        .isCloseTo(0.75, within(1e-6));
    assertThat(predicted.fullEquals(model.predict(row(7)).getOutput())).isTrue();
  }

  /** Release 1.0.0 wrote this sample from the same rows, with a stale label in its second fit. */
  @Test
  void aStoredModelWithStaleLabelsLoads() throws IOException {
    var loaded =
        Model.deserializeFromStream(
            new ByteArrayInputStream(Data.bytes("stored/v1/multilabel.tribuo")));
    assertPredicts(loaded, 0, "sport");
    assertPredicts(loaded, 7, "Art");
  }

  @Test
  void nonNegativeKeepsOnlyWhatSpeaksForALabel() {
    var trainer = Data.classifier(0, 0).nonNegative(true).build();
    var model = (IndependentMultiLabelModel) new IndependentMultiLabelTrainer(trainer).train(data);
    Map<String, Double> slopes = new HashMap<>();
    for (Model<Label> member : model.getModels()) {
      ((IILassoClassificationModel) member)
          .getWeights()
          .forEach((label, weights) -> slopes.put(label, weights.get(0)));
    }
    assertThat(slopes).containsOnlyKeys("Art", "sport").containsEntry("sport", 0.0);
    assertThat(slopes.get("Art")).isCloseTo(Math.log(9), within(1e-6));
  }

  @Test
  void aLabelOnEveryRowOrOnNoneHasNoTopFeatures() {
    var trainer = new IndependentMultiLabelTrainer(Data.classifier(0, 0).build());
    var always = Data.of(new MultiLabelFactory(), List.of(row(5), row(6), row(6)));
    assertThat(trainer.train(always).getTopFeatures(1)).isEqualTo(Map.of("Art", List.of()));
    var never = new DatasetView<>(data, new int[] {1, 2, 3, 4}, "without Art");
    assertThat(trainer.train(never).getTopFeatures(1)).containsEntry("Art", List.of());
  }

  @Test
  void topFeaturesAreSignedForEachLabel() {
    var top =
        new IndependentMultiLabelTrainer(Data.classifier(0, 0).build())
            .train(data)
            .getTopFeatures(1);
    assertThat(top.get("Art").get(0).getB()).isCloseTo(Math.log(9) / 2, within(1e-6));
    assertThat(top.get("sport").get(0).getB()).isCloseTo(-Math.log(9) / 2, within(1e-6));
  }
}
