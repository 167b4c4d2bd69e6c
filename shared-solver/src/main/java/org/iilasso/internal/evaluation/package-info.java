/** Nested cross-validation: whole fits on outer folds, scored on the rows that they never saw. */
@NullMarked
package org.iilasso.internal.evaluation;

import org.jspecify.annotations.NullMarked;
