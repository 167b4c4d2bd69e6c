/**
 * Weka's attribute selection, to which this package adds IILassoAttributeEval and NonZeroRanker.
 */
@NullMarked
package weka.attributeSelection;

import org.jspecify.annotations.NullMarked;
