package org.iilasso.weka.options;

import java.util.List;
import java.util.stream.IntStream;
import weka.core.Instances;

/**
 * What the options need to know of some data, whether Weka holds it or the command has read it.
 *
 * @param relation the name of the data, in which Weka's filters record what they did
 * @param names the names of all attributes, the class among them
 */
public record DataHeader(String relation, List<String> names, int classIndex) {
  public static DataHeader of(Instances data) {
    return new DataHeader(
        data.relationName(),
        IntStream.range(0, data.numAttributes()).mapToObj(a -> data.attribute(a).name()).toList(),
        data.classIndex());
  }
}
