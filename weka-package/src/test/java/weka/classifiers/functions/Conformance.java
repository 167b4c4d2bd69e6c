package weka.classifiers.functions;

import org.iilasso.weka.Fixtures;
import weka.classifiers.AbstractClassifierTest;

/**
 * Weka's own tests of a classifier, which include CheckClassifier, CheckOptionHandler and CheckGOE.
 */
public abstract class Conformance extends AbstractClassifierTest {
  protected Conformance(String name) {
    super(name);
  }

  @Override
  public void testRegression() throws Exception {
    Fixtures.requireReferenceOutput(getClass());
    super.testRegression();
  }
}
