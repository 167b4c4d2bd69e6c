package org.iilasso.internal.family;

import org.iilasso.Family;
import org.iilasso.ModelKind;
import org.iilasso.Option;
import org.iilasso.internal.data.Observations;
import org.iilasso.internal.options.Settings;

/** The list of families. */
public final class Families {
  private Families() {}

  /** Returns the family that the options ask for on some data. */
  public static ModelFamily of(Observations data, Settings settings) {
    return switch (settings.get(Option.FAMILY, Family.class)) {
      case GAUSSIAN ->
          data.target.isNominal() ? ClassFamily.of(data, settings) : new GaussianFamily();
      case POISSON -> new PoissonFamily();
      case COX -> new CoxFamily();
    };
  }

  /** Returns the family of a fitted model. */
  public static ModelFamily of(ModelKind kind) {
    return switch (kind) {
      case LINEAR -> new GaussianFamily();
      case LOGISTIC -> new LogisticFamily(-1);
      case MULTINOMIAL -> new MultinomialFamily();
      case POISSON -> new PoissonFamily();
      case COX -> new CoxFamily();
    };
  }
}
