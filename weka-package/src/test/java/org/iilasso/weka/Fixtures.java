package org.iilasso.weka;

import java.io.IOException;
import java.io.InputStream;
import java.io.StringReader;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import weka.classifiers.functions.IILasso;
import weka.core.Instances;
import weka.core.Utils;

/** Data and classifiers for tests. */
public final class Fixtures {
  public static final Path EXAMPLE = Path.of("../examples/markers.arff");

  private Fixtures() {}

  public static String resource(String name) throws IOException {
    try (InputStream in = Fixtures.class.getResourceAsStream(name)) {
      return new String(in.readAllBytes(), StandardCharsets.UTF_8);
    }
  }

  /** Parses ARFF text, whose last attribute is the class. */
  public static Instances arff(String text) throws IOException {
    Instances data = new Instances(new StringReader(text));
    data.setClassIndex(data.numAttributes() - 1);
    return data;
  }

  public static Instances reference(String name) throws IOException {
    return arff(resource("/reference/" + name + ".arff"));
  }

  public static Instances example() throws IOException {
    return arff(Files.readString(EXAMPLE));
  }

  public static <T extends PathClassifier> T train(T classifier, String options, Instances data)
      throws Exception {
    classifier.setOptions(Utils.splitOptions(options));
    classifier.buildClassifier(data);
    return classifier;
  }

  public static IILasso train(String options, Instances data) throws Exception {
    return train(new IILasso(), options, data);
  }
}
