package org.iilasso.weka;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.iilasso.Attribute;
import org.iilasso.Dataset;
import org.iilasso.Model;
import org.iilasso.Row;
import org.iilasso.Survival;
import org.iilasso.weka.options.AttributeRoles;
import org.iilasso.weka.options.DataHeader;
import org.iilasso.weka.options.OptionValues;
import weka.core.Capabilities;
import weka.core.Capabilities.Capability;
import weka.core.CapabilitiesHandler;
import weka.core.Instance;
import weka.core.Instances;
import weka.core.SparseInstance;
import weka.core.UnsupportedAttributeTypeException;

/** Converts Weka's instances for the solver, whose attributes are Weka's without the class. */
public final class WekaData {
  private final Instances data;

  private WekaData(Instances data) {
    this.data = data;
  }

  /**
   * Checks the attributes' types and roles. Capabilities cannot tell which strings have a role, do
   * not name the attribute that they refuse, and can be turned off.
   */
  public static WekaData of(Instances data, OptionValues values)
      throws UnsupportedAttributeTypeException {
    AttributeRoles roles = values.roles(DataHeader.of(data));
    for (int a = 0; a < data.numAttributes(); a++) {
      weka.core.Attribute attribute = data.attribute(a);
      if (attribute.isRelationValued() || (attribute.isString() && roles.of(a).isEmpty())) {
        throw new UnsupportedAttributeTypeException(
            "Cannot use the "
                + weka.core.Attribute.typeToString(attribute)
                + " attribute '"
                + attribute.name()
                + "': only numeric, date and nominal attributes can be fitted. "
                + remedy(attribute, a == data.classIndex()));
      }
    }
    return new WekaData(data);
  }

  private static String remedy(weka.core.Attribute attribute, boolean isClass) {
    if (!attribute.isString()) {
      return isClass ? "Choose another class." : "Remove it.";
    }
    return isClass
        ? "Convert the class with StringToNominal."
        : "Name it in -ignore or -subject, or convert it with StringToNominal or"
            + " StringToWordVector.";
  }

  /** Returns what the solver can handle under some options. */
  public static Capabilities capabilities(CapabilitiesHandler owner, OptionValues values) {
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
    // The dependency lets the Explorer offer the scheme before a role is set.
    capabilities.enableDependency(Capability.STRING_ATTRIBUTES);
    if (values.givesRoles()) {
      capabilities.enable(Capability.STRING_ATTRIBUTES);
    }
    return capabilities;
  }

  /** Copies the rows for the solver. */
  public Dataset dataset() {
    List<Attribute> attributes = new ArrayList<>();
    List<StringColumn> strings = new ArrayList<>();
    for (int a = 0; a < data.numAttributes(); a++) {
      if (data.attribute(a).isString()) {
        StringColumn column = new StringColumn(data, a);
        strings.add(column);
        attributes.add(column.attribute());
      } else if (a != data.classIndex()) {
        attributes.add(attribute(data.attribute(a)));
      }
    }
    Dataset dataset =
        Dataset.of(
                attributes,
                attribute(data.classAttribute()),
                i -> row(recoded(data.instance(i), strings), data.classIndex()),
                data.attributeToDoubleArray(data.classIndex()),
                data.stream().mapToDouble(Instance::weight).toArray())
            .in(new WekaToolkit());
    return data.classAttribute().isDate() ? dataset.withDateTarget() : dataset;
  }

  private static Instance recoded(Instance instance, List<StringColumn> strings) {
    if (strings.isEmpty()) {
      return instance;
    }
    Instance copy = (Instance) instance.copy();
    strings.forEach(column -> column.recode(copy));
    return copy;
  }

  private static Attribute attribute(weka.core.Attribute attribute) {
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

  /**
   * Returns a row for prediction. Of string attributes a model reads only its strata, which are
   * found by their text.
   */
  static Row row(Instance instance, int classIndex, Model model) {
    int strata =
        model.survival().flatMap(Survival::strata).map(Survival.Strata::attribute).orElse(-1);
    int at = wekaIndex(strata, classIndex);
    if (strata < 0
        || instance.dataset() == null
        || !instance.attribute(at).isString()
        || instance.isMissing(at)) {
      return row(instance, classIndex);
    }
    Instance copy = (Instance) instance.copy();
    copy.setValue(at, model.attributes().get(strata).labels().indexOf(instance.stringValue(at)));
    return row(copy, classIndex);
  }

  private static Row row(Instance instance, int classIndex) {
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
