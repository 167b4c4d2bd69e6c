package org.iilasso.tribuo;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalStateException;
import static org.assertj.core.api.Assertions.within;

import ai.onnxruntime.OnnxTensor;
import ai.onnxruntime.OrtEnvironment;
import ai.onnxruntime.OrtException;
import ai.onnxruntime.OrtSession;
import com.oracle.labs.mlrg.olcut.util.Pair;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.iilasso.Family;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.tribuo.Dataset;
import org.tribuo.Feature;
import org.tribuo.Model;
import org.tribuo.ONNXExportable;
import org.tribuo.Output;
import org.tribuo.Prediction;
import org.tribuo.classification.Label;
import org.tribuo.dataset.DatasetView;
import org.tribuo.ensemble.BaggingTrainer;
import org.tribuo.regression.Regressor;
import org.tribuo.regression.ensemble.AveragingCombiner;

class OnnxTest {
  @ParameterizedTest
  @CsvSource({"linear, GAUSSIAN, 0.2", "linear, GAUSSIAN, 100", "counts, POISSON, 0.1"})
  void runtimeScoresARegressionAsWeDo(String file, Family family, double lambda)
      throws OrtException {
    var data = Data.regression(file);
    assertSameScores(Data.regressor(1, lambda).family(family).build().train(data), data);
  }

  @ParameterizedTest
  @CsvSource({"logistic, 0.03", "multinomial, 0.03", "multinomial, 100"})
  void runtimeScoresAClassifierAsWeDo(String file, double lambda) throws OrtException {
    var data = Data.classification(file);
    assertSameScores(Data.classifier(1, lambda).build().train(data), data);
  }

  @Test
  void outputsFollowTheirIds() throws OrtException {
    var data =
        Data.mapOutputs(
            Data.regression("linear"),
            e ->
                new Regressor(
                    new String[] {"z", "b2", "b10"},
                    new double[] {Data.value(e, "x02"), e.getOutput().getValues()[0], 7}));
    assertSameScores(Data.regressor(1, 0.2).build().train(data), data);
  }

  @ParameterizedTest
  @ValueSource(ints = {2, 4, 6})
  void labelsInHashOrderAndWithoutRowsKeepTheirColumns(int rows) throws OrtException {
    var data = Data.labels("p", "p", "a", "a", "q", "q", "b");
    assertSameScores(
        Data.classifier(1, 0.05)
            .build()
            .train(new DatasetView<>(data, IntStream.range(0, rows).toArray(), "some")),
        data);
  }

  @Test
  void missingValuesAreImputedAsWeDo() throws OrtException {
    var data = Data.regression("linear");
    var model = Data.regressor(0, 0.02).build().train(data);
    for (int j = 0; j < 24; j++) {
      data.getExample(j).set(new Feature(Data.name(j), Double.NaN));
    }
    assertSameScores(model, data);
  }

  @Test
  void anEnsembleExportsItsMembers() throws OrtException {
    var data = Data.regression("linear");
    assertSameScores(
        new BaggingTrainer<>(Data.regressor(1, 0.2).build(), new AveragingCombiner(), 2)
            .train(data),
        data);
  }

  @ParameterizedTest
  @ValueSource(doubles = {1e-60, 1e60})
  void numbersBeyondFloatsAreRefused(double scale) {
    var model =
        Data.regressor(0, 0.5)
            .build()
            .train(
                Data.mapFeatures(
                    Data.orthogonal(),
                    f -> Stream.of(new Feature(f.getName(), f.getValue() * scale))));
    assertThatIllegalStateException()
        .isThrownBy(() -> model.exportONNXModel("test", 1))
        .withMessageContainingAll("'a'", "range of a float");
  }

  private static <T extends Output<T>> void assertSameScores(Model<T> model, Dataset<T> data)
      throws OrtException {
    float[][] inputs = new float[data.size()][model.getFeatureIDMap().size()];
    for (int i = 0; i < inputs.length; i++) {
      for (Feature feature : data.getExample(i)) {
        inputs[i][model.getFeatureIDMap().getID(feature.getName())] = (float) feature.getValue();
      }
    }
    float[][] outputs =
        run(((ONNXExportable) model).exportONNXModel("test", 1).toByteArray(), inputs);
    assertThat(outputs).hasDimensions(data.size(), model.getOutputIDInfo().size());
    for (int i = 0; i < inputs.length; i++) {
      Prediction<T> ours = model.predict(data.getExample(i));
      for (Pair<Integer, T> output : model.getOutputIDInfo()) {
        double expected = score(ours, output.getB());
        assertThat((double) outputs[i][output.getA()])
            .isCloseTo(expected, within(1e-5 * (1 + Math.abs(expected))));
      }
    }
  }

  private static double score(Prediction<?> prediction, Output<?> output) {
    return output instanceof Label label
        ? ((Label) prediction.getOutputScores().get(label.getLabel())).getScore()
        : ((Regressor) prediction.getOutput())
            .getDimension(((Regressor) output).getNames()[0])
            .orElseThrow()
            .getValue();
  }

  private static float[][] run(byte[] model, float[][] inputs) throws OrtException {
    OrtEnvironment runtime = OrtEnvironment.getEnvironment();
    try (var options = new OrtSession.SessionOptions()) {
      options.setIntraOpNumThreads(1);
      try (var session = runtime.createSession(model, options);
          var tensor = OnnxTensor.createTensor(runtime, inputs);
          var result = session.run(Map.of("input", tensor))) {
        return (float[][]) result.get("output").orElseThrow().getValue();
      }
    }
  }

  @Test
  void thePositiveLabelKeepsItsColumn() throws OrtException {
    assertSameScores(
        Data.classifier(0, 0).positive("a").build().train(Data.quarters()), Data.quarters());
  }

  /** Floats hold these even dates exactly, but not their mean, 20240105. */
  @Test
  void aMeanThatIsNoFloatShiftsNoPrediction() throws OrtException {
    var data =
        Data.numbers(
            IntStream.rangeClosed(1, 4)
                .mapToObj(i -> new double[] {i, 20240100 + 2 * i})
                .toArray(double[][]::new));
    byte[] graph =
        Data.regressor(0, 0).build().train(data).exportONNXModel("test", 1).toByteArray();
    float[][] outputs = run(graph, new float[][] {{20240102f}, {20240120f}, {Float.NaN}});
    assertThat(new float[] {outputs[0][0], outputs[1][0], outputs[2][0]})
        .containsExactly(new float[] {1, 10, 2.5f}, within(1e-5f));
  }
}
