package org.iilasso;

/** IILasso, or one of the penalties that its paper compares it with. */
public enum Penalty {
  /** The Independently Interpretable Lasso, with alpha and a similarity. */
  IILASSO,
  /** The Lasso. */
  LASSO,
  /** The minimax concave penalty, with gamma above 1. */
  MCP,
  /** The smoothly clipped absolute deviation, with gamma above 2. */
  SCAD,
  /**
   * The Uncorrelated Lasso, which adds {@code lambda * gamma / 2 * b'Rb} for squared correlations
   * R.
   */
  ULASSO
}
