package org.iilasso.tables.internal;

/** Why a table is read. */
enum Purpose {
  /** There must be a target and a predictor. */
  TRAINING,
  /** The user may choose the target later. */
  BROWSING,
  /** Only the columns of a model are needed. */
  PREDICTION
}
