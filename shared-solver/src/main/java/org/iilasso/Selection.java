package org.iilasso;

/** Which of the cross-validated models is chosen. */
public enum Selection {
  /** The largest alpha whose best lambda is within one standard error of the lowest loss. */
  INDEPENDENT,
  /** The lowest loss. */
  MIN,
  /**
   * At the alpha of the lowest loss, the largest lambda within one standard error. Written {@code
   * 1se}.
   */
  ONE_SE
}
