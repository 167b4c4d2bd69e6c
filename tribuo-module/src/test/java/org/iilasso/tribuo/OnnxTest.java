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

  @ParameterizedTest
  @CsvSource({"survival, 0.06, 1", "survival, 100, 1", "tied, 0.02, 4"})
  void runtimeGivesTheRestrictedMean(String file, double lambda, int pool) throws OrtException {
    var data = Data.regression(file);
    assertSameScores(Data.cox(1, lambda).pool(pool).build().train(data), data);
    assertSameScores(Data.cox(1, lambda).offset("x01").build().train(data), data);
  }

  @ParameterizedTest
  @ValueSource(strings = {"yes", "no"})
  void anOffsetShiftsOnlyTheModelledLabel(String positive) throws OrtException {
    var data = Data.classification("offset");
    assertSameScores(
        Data.classifier(1, 0.03).offset("prior").positive(positive).build().train(data), data);
  }

  @Test
  void anOffsetAndAnExposureAddUpAlsoInAnEnsemble() throws OrtException {
    var data = Data.regression("exposure");
    var trainer =
        Data.regressor(1, 0.3).family(Family.POISSON).exposure("years").offset("x07").build();
    assertSameScores(new BaggingTrainer<>(trainer, new AveragingCombiner(), 2).train(data), data);
  }

  @Test
  void poolsExport() throws OrtException {
    var data = Data.regression("linear");
    var model = Data.regressor(10, 0.2).pool(4).build().train(data);
    assertThat(model.getFit().pools()).anyMatch(pool -> pool.members().size() > 1);
    assertSameScores(model, data);
  }

  @Test
  void anOffsetThatPredictRefusesGivesNaN() throws OrtException {
    var rates =
        Data.regressor(1, 0.3)
            .family(Family.POISSON)
            .exposure("years")
            .build()
            .train(Data.regression("exposure"));
    assertThat(scoresAt(rates, 0, 0, -1, Float.NaN, Float.POSITIVE_INFINITY))
        .allMatch(score -> score.isNaN());
    var odds =
        Data.classifier(1, 0.03).offset("prior").build().train(Data.classification("offset"));
    assertThat(scoresAt(odds, 0, Float.NaN, Float.NEGATIVE_INFINITY))
        .allMatch(score -> score.isNaN());
    var times = Data.cox(1, 0.06).offset("x01").build().train(Data.regression("tied"));
    assertThat(scoresAt(times, 1, Float.NaN)).allMatch(score -> score.isNaN());
  }

  private static Stream<Float> scoresAt(IILassoModel<?> model, int id, float... values)
      throws OrtException {
    float[][] inputs = new float[values.length][model.getFeatureIDMap().size()];
    for (int i = 0; i < values.length; i++) {
      inputs[i][id] = values[i];
    }
    return Stream.of(run(model.exportONNXModel("test", 1).toByteArray(), inputs))
        .flatMap(row -> IntStream.range(0, row.length).mapToObj(c -> row[c]));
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
    assertSameScores(Data.regressor(1, 0.2).offset("x05").build().train(data), data);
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
