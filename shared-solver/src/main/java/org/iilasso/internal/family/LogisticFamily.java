package org.iilasso.internal.family;

import org.iilasso.Attribute;
import org.iilasso.Link;
import org.iilasso.ModelKind;

/** Logistic regression: one equation gives the log-odds of the second of two classes. */
final class LogisticFamily extends ClassFamily {
  /** The label to model, or -1 for the last. */
  private final int positive;

  LogisticFamily(int positive) {
    this.positive = positive;
  }

  @Override
  public ModelKind kind() {
    return ModelKind.LOGISTIC;
  }

  @Override
  public Link link() {
    return Link.LOGIT;
  }

  @Override
  public Wording wording() {
    return wording(
        "logistic", "Models the log-odds of %1$s = %3$s (against %2$s)", "Odds ratio", "");
  }

  @Override
  public int[] classes(Targets rows) {
    int[] classes = super.classes(rows);
    return classes.length == 2 && classes[0] == positive
        ? new int[] {classes[1], classes[0]}
        : classes;
  }

  /** A single class has a softmax over itself. */
  @Override
  public ModelFamily withClasses(int classes) {
    return classes == 2 ? this : new MultinomialFamily();
  }

  @Override
  Loss loss(Targets positions, int classes) {
    return new LogisticLoss(positions);
  }

  @Override
  public String equationName(Attribute target, int[] classes, int vector) {
    return target.labels().get(classes[1]);
  }

  @Override
  public double[] means(double[] predictors) {
    return softmax(0, predictors[0]);
  }
}
