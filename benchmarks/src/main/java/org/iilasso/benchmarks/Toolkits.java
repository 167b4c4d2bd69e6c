package org.iilasso.benchmarks;

import java.util.Arrays;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.tribuo.Example;
import org.tribuo.MutableDataset;
import org.tribuo.Output;
import org.tribuo.OutputFactory;
import org.tribuo.classification.Label;
import org.tribuo.classification.LabelFactory;
import org.tribuo.impl.ArrayExample;
import org.tribuo.provenance.SimpleDataSourceProvenance;
import org.tribuo.regression.RegressionFactory;
import org.tribuo.regression.Regressor;
import weka.core.Instance;
import weka.core.Instances;

/** Gives Tribuo the numeric rows that Weka has read, whose last attribute is the target. */
final class Toolkits {
  private Toolkits() {}

  static MutableDataset<Label> labelled(Instances data) {
    return convert(data, new LabelFactory(), row -> new Label(row.stringValue(row.classIndex())));
  }

  static MutableDataset<Regressor> numeric(Instances data) {
    return convert(
        data,
        new RegressionFactory(),
        row -> new Regressor(data.classAttribute().name(), row.classValue()));
  }

  private static <T extends Output<T>> MutableDataset<T> convert(
      Instances data, OutputFactory<T> factory, Function<Instance, T> output) {
    String[] names =
        IntStream.range(0, data.classIndex())
            .mapToObj(j -> data.attribute(j).name())
            .toArray(String[]::new);
    MutableDataset<T> dataset =
        new MutableDataset<>(new SimpleDataSourceProvenance(data.relationName(), factory), factory);
    for (Instance row : data) {
      Example<T> example =
          new ArrayExample<>(
              output.apply(row), names, Arrays.copyOf(row.toDoubleArray(), names.length));
      example.setWeight((float) row.weight());
      dataset.add(example);
    }
    return dataset;
  }
}
