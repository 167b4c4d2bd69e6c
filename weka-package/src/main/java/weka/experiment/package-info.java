/** The result producer, in the package where Weka's Experimenter looks for one. */
@NullMarked
package weka.experiment;

import org.jspecify.annotations.NullMarked;
