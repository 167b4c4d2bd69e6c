package weka.classifiers.functions;

import java.io.File;
import weka.classifiers.AbstractClassifierTest;

/**
 * Weka's own tests of a classifier, which include CheckClassifier, CheckOptionHandler and CheckGOE.
 */
public abstract class Conformance extends AbstractClassifierTest {
  protected Conformance(String name) {
    super(name);
  }

  /** Weka writes a missing reference and passes, so its presence is checked first. */
  @Override
  public void testRegression() throws Exception {
    assertTrue(
        "The reference output must be committed.",
        new File(weka.test.Regression.getRoot(), getClass().getName().replace('.', '/') + ".ref")
            .isFile());
    super.testRegression();
  }
}
