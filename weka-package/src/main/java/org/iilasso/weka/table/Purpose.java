package org.iilasso.weka.table;

/** Why a table is read. */
enum Purpose {
  /** There must be a target, and dates become days so that their coefficients can be read. */
  TRAINING,
  /** The user may choose the target later, and dates become Weka's date attributes. */
  LOADER,
  /** Only the columns of a model are needed. */
  PREDICTION
}
