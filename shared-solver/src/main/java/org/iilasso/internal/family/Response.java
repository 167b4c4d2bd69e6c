package org.iilasso.internal.family;

/** The checked target of a fit, with the family that models it. */
public final class Response {
  public final ModelFamily family;

  /** Those of all rows. */
  public final Targets targets;

  /** A predictor in the user's units is {@code centre + scale * predictor}. */
  public final double centre;

  /** The user's lambda is the solver's times this. */
  public final double scale;

  /** What the tolerance is relative to, in the solver's units. */
  public final double spread;

  Response(ModelFamily family, Targets targets, double centre, double scale, double spread) {
    this.family = family;
    this.targets = targets;
    this.centre = centre;
    this.scale = scale;
    this.spread = spread;
  }
}
