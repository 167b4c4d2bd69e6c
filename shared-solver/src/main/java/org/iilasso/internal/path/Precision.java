package org.iilasso.internal.path;

/**
 * How exactly the models of a path are solved. Only the one that is handed out needs the full
 * tolerance; for the others a violation that is small beside lambda is enough.
 */
public enum Precision {
  /** Every model meets the tolerance, and only the ladder's rungs between them are loose. */
  EXACT,
  /** The Lasso meets the tolerance, and every step up from it is loose. */
  PATH,
  /**
   * The same, for a path that is only drawn: between climbs of the ladder, each model starts from
   * the last.
   */
  CURVE,
  /** All are loose, as only their held-out loss is needed. */
  FOLD,
  /** The same, and not relaxed: the scout needs only the trend. */
  SCOUT;

  /** A loose solution may violate stationarity by this share of lambda. */
  static final double LOOSE = 0.01;

  boolean isLoose(int strength) {
    return this != EXACT && (strength > 0 || (this != PATH && this != CURVE));
  }
}
