package org.iilasso.benchmarks;

import ai.onnxruntime.OnnxTensor;
import ai.onnxruntime.OrtEnvironment;
import ai.onnxruntime.OrtException;
import ai.onnxruntime.OrtSession;
import com.oracle.labs.mlrg.olcut.config.ConfigurationData;
import com.oracle.labs.mlrg.olcut.config.ConfigurationManager;
import com.oracle.labs.mlrg.olcut.config.property.MapProperty;
import com.oracle.labs.mlrg.olcut.config.property.Property;
import com.oracle.labs.mlrg.olcut.config.property.SimpleProperty;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.iilasso.Model;
import org.iilasso.ModelKind;
import org.iilasso.Option;
import org.iilasso.tribuo.IILassoClassificationModel;
import org.iilasso.tribuo.IILassoClassificationTrainer;
import org.iilasso.tribuo.IILassoModel;
import org.iilasso.tribuo.IILassoRegressionModel;
import org.iilasso.tribuo.IILassoRegressionTrainer;
import org.iilasso.tribuo.IILassoTrainer;
import org.iilasso.tribuo.TableDataSource;
import org.tribuo.MutableDataset;
import org.tribuo.Output;
import org.tribuo.OutputFactory;
import org.tribuo.classification.LabelFactory;
import org.tribuo.regression.RegressionFactory;
import org.tribuo.regression.Regressor;

/**
 * What Tribuo makes of a combination: its fit, and the predictions for the training rows, with
 * classes in the order of their names.
 */
final class TribuoRun {
  final Model fit;
  final double[] predictions;
  final double[] onnxPredictions;

  static TribuoRun of(Combination combination, Path file) throws IOException, OrtException {
    return combination.kind() == ModelKind.LOGISTIC || combination.kind() == ModelKind.MULTINOMIAL
        ? new TribuoRun(
            trainer(IILassoClassificationTrainer.class, combination), new LabelFactory(), file)
        : new TribuoRun(
            trainer(IILassoRegressionTrainer.class, combination), new RegressionFactory(), file);
  }

  /** Configures a trainer by the names of its properties, as a file does. */
  private static <T> T trainer(Class<T> type, Combination combination) {
    Map<String, Property> properties = new HashMap<>();
    combination
        .settings()
        .forEach(
            (option, text) ->
                properties.put(
                    option == Option.THREADS
                        ? "numThreads"
                        : Pattern.compile("-(.)")
                            .matcher(option.flag())
                            .replaceAll(match -> match.group(1).toUpperCase(Locale.ROOT)),
                    option == Option.PENALTY_FACTORS
                        ? new MapProperty(
                            Stream.of(text.split(",", -1))
                                .map(pair -> pair.split("=", -1))
                                .collect(
                                    Collectors.toMap(
                                        pair -> pair[0], pair -> new SimpleProperty(pair[1]))))
                        : new SimpleProperty(text)));
    try (ConfigurationManager manager = new ConfigurationManager()) {
      ConfigurationData data = new ConfigurationData("trainer", type.getName());
      properties.forEach(data::add);
      manager.addConfiguration(data);
      return type.cast(manager.lookup("trainer"));
    }
  }

  private <T extends Output<T>> TribuoRun(
      IILassoTrainer<T> trainer, OutputFactory<T> outputs, Path file)
      throws IOException, OrtException {
    MutableDataset<T> data =
        new MutableDataset<>(TableDataSource.from(file, outputs).rolesOf(trainer).load());
    IILassoModel<T> model = (IILassoModel<T>) trainer.train(data);
    fit =
        model instanceof IILassoRegressionModel numbers
            ? numbers.getFit()
            : ((IILassoClassificationModel) model).getFit();
    predictions =
        model.predict(data).stream()
            .flatMapToDouble(
                prediction ->
                    prediction.getOutput() instanceof Regressor number
                        ? DoubleStream.of(number.getValues())
                        : new TreeMap<>(prediction.getOutputScores())
                            .values().stream()
                                .mapToDouble(
                                    label -> ((org.tribuo.classification.Label) label).getScore()))
            .toArray();
    float[][] inputs = new float[data.size()][model.getFeatureIDMap().size()];
    for (int i = 0; i < inputs.length; i++) {
      float[] row = inputs[i];
      data.getExample(i)
          .forEach(
              feature ->
                  row[model.getFeatureIDMap().getID(feature.getName())] =
                      (float) feature.getValue());
    }
    int[] byName =
        IntStream.range(0, model.getOutputIDInfo().size())
            .boxed()
            .sorted(Comparator.comparing(id -> model.getOutputIDInfo().getOutput(id).toString()))
            .mapToInt(id -> id)
            .toArray();
    OrtEnvironment runtime = OrtEnvironment.getEnvironment();
    try (OrtSession session =
            runtime.createSession(model.exportONNXModel("test", 1).toByteArray());
        OnnxTensor input = OnnxTensor.createTensor(runtime, inputs);
        OrtSession.Result result = session.run(Map.of("input", input))) {
      onnxPredictions =
          Stream.of((float[][]) result.get(0).getValue())
              .flatMapToDouble(row -> IntStream.of(byName).mapToDouble(id -> row[id]))
              .toArray();
    }
  }
}
