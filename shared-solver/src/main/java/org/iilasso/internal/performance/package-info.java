/** Judges held-out predictions: figures with intervals, calibration and prediction intervals. */
@NullMarked
package org.iilasso.internal.performance;

import org.jspecify.annotations.NullMarked;
