package weka.attributeSelection;

import org.iilasso.weka.Fixtures;
import weka.core.Instances;

/** Weka's own tests of a search method. */
public class NonZeroRankerTest extends AbstractSearchTest {
  public NonZeroRankerTest(String name) {
    super(name);
  }

  @Override
  public ASEvaluation getEvaluator() {
    return IILassoAttributeEvalTest.fixed();
  }

  @Override
  public ASSearch getSearch() {
    return new NonZeroRanker();
  }

  @Override
  protected String useScheme(Instances data) throws Exception {
    return IILassoAttributeEvalTest.ranking(super.useScheme(data));
  }

  @Override
  public void testRegression() throws Exception {
    Fixtures.requireReferenceOutput(getClass());
    super.testRegression();
  }
}
