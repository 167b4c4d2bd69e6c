package weka.classifiers.functions;

import weka.classifiers.Classifier;

public class PenalizedRegressionTest extends Conformance {
  public PenalizedRegressionTest(String name) {
    super(name);
  }

  @Override
  public Classifier getClassifier() {
    return new PenalizedRegression();
  }
}
