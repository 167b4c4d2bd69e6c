package org.iilasso.tribuo;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import java.util.stream.StreamSupport;
import org.iilasso.Family;
import org.tribuo.Dataset;
import org.tribuo.Example;
import org.tribuo.Feature;
import org.tribuo.Model;
import org.tribuo.MutableDataset;
import org.tribuo.Output;
import org.tribuo.OutputFactory;
import org.tribuo.classification.Label;
import org.tribuo.classification.LabelFactory;
import org.tribuo.impl.ArrayExample;
import org.tribuo.provenance.SimpleDataSourceProvenance;
import org.tribuo.regression.RegressionFactory;
import org.tribuo.regression.Regressor;

/** Builds Tribuo datasets from arrays and from the reference files. */
final class Data {
  private Data() {}

  static <T extends Output<T>> MutableDataset<T> of(
      OutputFactory<T> factory, List<Example<T>> examples) {
    return new MutableDataset<>(examples, new SimpleDataSourceProvenance("test", factory), factory);
  }

  /** Names the features a, b, c and so on. */
  static <T extends Output<T>> Example<T> example(T output, double... values) {
    String[] names = new String[values.length];
    Arrays.setAll(names, j -> Character.toString('a' + j));
    return new ArrayExample<>(output, names, values);
  }

  static Example<Regressor> query(double... values) {
    return example(RegressionFactory.UNKNOWN_REGRESSOR, values);
  }

  /** Each row is the target y, then the features a, b, c and so on. */
  static MutableDataset<Regressor> numbers(double[]... rows) {
    return of(
        new RegressionFactory(),
        Arrays.stream(rows)
            .map(row -> example(new Regressor("y", row[0]), Arrays.copyOfRange(row, 1, row.length)))
            .toList());
  }

  /**
   * Returns y = 10 + 3a - b exactly, where a, b and c are orthogonal with mean 0 and variance 1.
   */
  static MutableDataset<Regressor> orthogonal() {
    double[][] rows = new double[8][];
    for (int i = 0; i < rows.length; i++) {
      double a = i % 2 * 2 - 1;
      double b = (i >> 1) % 2 * 2 - 1;
      rows[i] = new double[] {10 + 3 * a - b, a, b, (i >> 2) * 2 - 1};
    }
    return numbers(rows);
  }

  /** Each label goes with the feature a at its position. */
  static MutableDataset<Label> labels(String... labels) {
    return of(
        new LabelFactory(),
        IntStream.range(0, labels.length).mapToObj(i -> example(new Label(labels[i]), i)).toList());
  }

  /** A quarter of the rows at a = 0 and three quarters at a = 1 are "p"; the others are "a". */
  static MutableDataset<Label> quarters() {
    return of(
        new LabelFactory(),
        IntStream.range(0, 8)
            .mapToObj(i -> example(new Label(i == 0 || i > 4 ? "p" : "a"), i < 4 ? 0 : 1))
            .toList());
  }

  static MutableDataset<Regressor> regression(String file) {
    return arff(
        file, new RegressionFactory(), text -> new Regressor("y", Double.parseDouble(text)));
  }

  static MutableDataset<Label> classification(String file) {
    return arff(file, new LabelFactory(), Label::new);
  }

  static <T extends Output<T>> MutableDataset<T> map(
      Dataset<T> data, UnaryOperator<Example<T>> change) {
    return of(
        data.getOutputFactory(), data.getData().stream().map(Example::copy).map(change).toList());
  }

  static <T extends Output<T>> MutableDataset<T> mapFeatures(
      Dataset<T> data, Function<Feature, Stream<Feature>> change) {
    return map(
        data,
        example ->
            new ArrayExample<>(
                example.getOutput(),
                StreamSupport.stream(example.spliterator(), false).flatMap(change).toList()));
  }

  static MutableDataset<Regressor> mapOutputs(
      Dataset<Regressor> data, Function<Example<Regressor>, Regressor> output) {
    return map(data, example -> new ArrayExample<>(output.apply(example), example, 1f));
  }

  static double value(Example<?> example, String feature) {
    return example.lookup(feature).getValue();
  }

  static double predict(Model<Regressor> model, Example<Regressor> example) {
    return model.predict(example).getOutput().getValues()[0];
  }

  static double probability(Model<Label> model, Example<Label> example, String label) {
    return model.predict(example).getOutputScores().get(label).getScore();
  }

  /** Returns an equation's coefficients by feature id. */
  static double[] weights(IILassoModel<?> model, String equation) {
    return model.getWeights().get(equation).toArray();
  }

  static IILassoTrainerBuilder<IILassoRegressionTrainer> regressor(double alpha, double lambda) {
    return IILassoRegressionTrainer.builder().alpha(alpha).lambda(lambda);
  }

  static IILassoTrainerBuilder<IILassoClassificationTrainer> classifier(
      double alpha, double lambda) {
    return IILassoClassificationTrainer.builder().alpha(alpha).lambda(lambda);
  }

  static IILassoTrainerBuilder<IILassoRegressionTrainer> cox(double alpha, double lambda) {
    return regressor(alpha, lambda).family(Family.COX).event("event");
  }

  static byte[] bytes(String resource) {
    try (InputStream in = Data.class.getResourceAsStream("/" + resource)) {
      return in.readAllBytes();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  static List<String> lines(String resource) {
    return new String(bytes(resource), StandardCharsets.UTF_8).lines().toList();
  }

  /** The reference files have the features, the target, and perhaps a weight in braces. */
  private static <T extends Output<T>> MutableDataset<T> arff(
      String file, OutputFactory<T> factory, Function<String, T> output) {
    List<String> lines = lines("reference/" + file + ".arff");
    List<String> names =
        lines.stream()
            .filter(line -> line.startsWith("@attribute"))
            .map(line -> line.split(" ", -1)[1])
            .toList();
    int target = names.size() - 1;
    List<Example<T>> examples = new ArrayList<>();
    for (String line : lines.subList(lines.indexOf("@data") + 1, lines.size())) {
      String[] cells = line.split(",", -1);
      float weight =
          cells.length > target + 1
              ? Float.parseFloat(cells[target + 1].replaceAll("[{}]", ""))
              : 1;
      Example<T> example = new ArrayExample<>(output.apply(cells[target]), weight);
      for (int j = 0; j < target; j++) {
        example.add(new Feature(names.get(j), Double.parseDouble(cells[j])));
      }
      examples.add(example);
    }
    return of(factory, examples);
  }

  static String name(int id) {
    return String.format(Locale.ROOT, "x%02d", id + 1);
  }
}
