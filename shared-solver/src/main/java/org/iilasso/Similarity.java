package org.iilasso;

/**
 * How alike two features are, which is what selecting both costs. Below, r is their absolute
 * correlation.
 */
public enum Similarity {
  /** r / (1 - r), the paper's choice. Not convex. */
  RATIO,
  /** r itself. Not always convex. */
  ABSOLUTE,
  /** The square of r. Convex. */
  SQUARED,
  /** 1 inside a group that the user names: the Exclusive Group Lasso. Convex. */
  GROUPS,
  /** 1 inside a connected component of r above a threshold. Convex. */
  THRESHOLD,
  /** 1 with itself alone: the Elastic Net. Convex. */
  IDENTITY,
  /** The user's own {@link SimilarityMatrix}. */
  MATRIX
}
