package org.iilasso.internal.signals;

/** Coefficients that are weighed together: some features of one attribute, in some vectors. */
final class Block {
  final int attribute;
  final int[] features;
  final int[] vectors;
  final int[] coordinates;

  /** The prior deviation of the attribute's whole effect on a linear predictor. */
  final double deviation;

  Block(Coordinates space, int attribute, int[] features, int[] vectors, double deviation) {
    this.attribute = attribute;
    this.features = features;
    this.vectors = vectors;
    this.deviation = deviation;
    coordinates = new int[features.length * vectors.length];
    for (int t = 0; t < coordinates.length; t++) {
      coordinates[t] = space.of(features[t % features.length], vectors[t / features.length]);
    }
  }

  /** Returns the prior variance of each coefficient. The features share the attribute's. */
  double variance() {
    return deviation * deviation / features.length;
  }
}
