package org.iilasso.internal.design;

import java.util.Arrays;
import java.util.SplittableRandom;

/** Recognises features that are copies of each other, by their product with one random vector. */
public final class DuplicateColumns {
  /** Features whose absolute correlation is above this are copies of each other. */
  public static final double CORRELATION = 1 - 1e-10;

  /** The fingerprints of copies differ by less than this. */
  public static final double FINGERPRINT_WIDTH = 1e-5;

  private final Design design;
  private double[] probe = new double[0];
  private float[] fingerprints = new float[0];

  DuplicateColumns(Design design) {
    this.design = design;
  }

  /**
   * Returns a number below 1 that copies of a feature share, even negated or rescaled, and others
   * hardly do.
   */
  public double fingerprint(int feature) {
    if (probe.length == 0) {
      SplittableRandom random = new SplittableRandom(0);
      probe = new double[design.data().rows()];
      design.spread(
          Arrays.stream(design.weights())
              .map(w -> Math.sqrt(w) * (random.nextDouble() - 0.5))
              .toArray(),
          probe);
      fingerprints = new float[design.features()];
    }
    if (fingerprints[feature] == 0) {
      fingerprints[feature] = (float) Math.abs(design.product(feature, probe));
    }
    return fingerprints[feature];
  }

  /** Returns whether two features are copies of each other, perhaps negated or rescaled. */
  public boolean areCopies(int j, int k) {
    return Math.abs(fingerprint(j) - fingerprint(k)) < FINGERPRINT_WIDTH
        && Math.abs(
                design
                    .training()
                    .column(j)
                    .correlation(design.training().column(k), design.weights()))
            > CORRELATION;
  }
}
