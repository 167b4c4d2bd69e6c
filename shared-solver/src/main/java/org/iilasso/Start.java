package org.iilasso;

/** Where descent starts at each alpha and lambda, which decides the local minimum that it finds. */
public enum Start {
  /** From the Lasso, raising alpha rung by rung, with exchanges of correlated features. */
  LADDER,
  /** From the solution at the previous lambda. */
  PREVIOUS,
  /** From the Lasso at this lambda. */
  LASSO,
  /** From zero. */
  ZERO
}
