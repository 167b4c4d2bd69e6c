package weka.classifiers.functions;

import weka.classifiers.Classifier;

public class IILassoTest extends Conformance {
  public IILassoTest(String name) {
    super(name);
  }

  @Override
  public Classifier getClassifier() {
    return new IILasso();
  }
}
