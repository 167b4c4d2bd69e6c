package org.iilasso.internal.family;

import java.util.Arrays;
import org.iilasso.Attribute;
import org.iilasso.Link;
import org.iilasso.ModelKind;
import org.iilasso.Option;
import org.iilasso.internal.data.Observations;
import org.iilasso.internal.math.Vectors;
import org.iilasso.internal.options.Settings;

/** Multinomial regression: a softmax over one equation for each class. */
final class MultinomialFamily extends ClassFamily {
  @Override
  public ModelKind kind() {
    return ModelKind.MULTINOMIAL;
  }

  @Override
  public Link link() {
    return Link.SOFTMAX;
  }

  @Override
  public Wording wording() {
    return wording("multinomial", "Models %s with one equation for each class", "", "Class");
  }

  @Override
  public Response respond(Observations data, double[] weights, Settings settings) {
    if (settings.isGiven(Option.OFFSET) && present(data.targets).length > 2) {
      throw settings.invalid(
          Option.OFFSET,
          theTarget(data)
              + " has more than two classes, and one offset for all of them would change nothing");
    }
    return super.respond(data, weights, settings);
  }

  @Override
  public int vectors(int classes) {
    return classes;
  }

  @Override
  Loss loss(Targets positions, int classes) {
    return new MultinomialLoss(positions.y, positions.weights, classes);
  }

  /** A softmax does not change when all intercepts shift, so they are made to sum to zero. */
  @Override
  public double[] baselines(double[] intercepts) {
    double mean = Vectors.sum(intercepts) / intercepts.length;
    return Arrays.stream(intercepts).map(intercept -> intercept - mean).toArray();
  }

  @Override
  public String equationName(Attribute target, int[] classes, int vector) {
    return target.labels().get(classes[vector]);
  }

  @Override
  public double[] means(double[] predictors) {
    return softmax(predictors.clone());
  }

  @Override
  public boolean isIdentified() {
    return false;
  }
}
