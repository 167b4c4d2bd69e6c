/** Weka's function classifiers, to which this package adds IILasso and PenalizedRegression. */
@NullMarked
package weka.classifiers.functions;

import org.jspecify.annotations.NullMarked;
