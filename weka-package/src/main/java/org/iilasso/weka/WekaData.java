package org.iilasso.weka;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.iilasso.Attribute;
import org.iilasso.Dataset;
import org.iilasso.Row;
import weka.core.Capabilities;
import weka.core.Capabilities.Capability;
import weka.core.CapabilitiesHandler;
import weka.core.Instance;
import weka.core.Instances;
import weka.core.SparseInstance;

/** Converts Weka's instances for the solver, whose attributes are Weka's without the class. */
public final class WekaData {
  private WekaData() {}

  /** Returns what the solver can handle. */
  public static Capabilities capabilities(CapabilitiesHandler owner) {
    Capabilities capabilities = new Capabilities(owner);
    capabilities.disableAll();
    Stream.of(
            Capability.NUMERIC_ATTRIBUTES,
            Capability.NOMINAL_ATTRIBUTES,
            Capability.DATE_ATTRIBUTES,
            Capability.MISSING_VALUES,
            Capability.NUMERIC_CLASS,
            Capability.DATE_CLASS,
            Capability.NOMINAL_CLASS,
            Capability.UNARY_CLASS,
            Capability.MISSING_CLASS_VALUES)
        .forEach(capabilities::enable);
    return capabilities;
  }

  public static Dataset dataset(Instances data) {
    List<Attribute> attributes =
        IntStream.range(0, data.numAttributes())
            .filter(a -> a != data.classIndex())
            .mapToObj(a -> attribute(data.attribute(a)))
            .toList();
    return Dataset.of(
            attributes,
            attribute(data.classAttribute()),
            i -> row(data.instance(i), data.classIndex()),
            data.attributeToDoubleArray(data.classIndex()),
            data.stream().mapToDouble(Instance::weight).toArray())
        .in(new WekaToolkit());
  }

  private static Attribute attribute(weka.core.Attribute attribute) {
    // Capabilities refuse these too, but users and meta-classifiers can turn that check off.
    if (attribute.isString() || attribute.isRelationValued()) {
      throw new IllegalArgumentException(
          "Cannot use the "
              + weka.core.Attribute.typeToString(attribute)
              + " attribute '"
              + attribute.name()
              + "': only numeric, date and nominal attributes can be fitted. Remove it"
              + (attribute.isString()
                  ? ", or convert it with StringToNominal or StringToWordVector."
                  : "."));
    }
    return attribute.isNominal()
        ? Attribute.nominal(
            attribute.name(),
            IntStream.range(0, attribute.numValues()).mapToObj(attribute::value).toList())
        : Attribute.numeric(attribute.name());
  }

  /** Returns Weka's index of one of the solver's attributes. */
  public static int wekaIndex(int attribute, int classIndex) {
    return attribute < classIndex ? attribute : attribute + 1;
  }

  static Row row(Instance instance, int classIndex) {
    if (!(instance instanceof SparseInstance)) {
      double[] values = new double[instance.numAttributes() - 1];
      for (int a = 0; a < values.length; a++) {
        values[a] = instance.value(wekaIndex(a, classIndex));
      }
      return Row.dense(values);
    }
    int[] indices = new int[instance.numValues()];
    double[] values = new double[indices.length];
    int count = 0;
    for (int t = 0; t < indices.length; t++) {
      int a = instance.index(t);
      if (a != classIndex) {
        indices[count] = a < classIndex ? a : a - 1;
        values[count++] = instance.valueSparse(t);
      }
    }
    return Row.sparse(Arrays.copyOf(indices, count), Arrays.copyOf(values, count));
  }
}
