package org.iilasso;

/** Which of the cross-validated models is chosen. */
public enum Selection {
  /**
   * Of each alpha's best model, those within one standard error of the lowest loss and no larger
   * than the smallest such alpha's; of these the least correlated, then the smallest, then the
   * lowest loss.
   */
  INDEPENDENT,
  /** The lowest loss. */
  MIN,
  /**
   * At the alpha of the lowest loss, the largest lambda within one standard error. Written {@code
   * 1se}.
   */
  ONE_SE
}
