/** The solver's options as Weka flags and bean properties. */
@NullMarked
package org.iilasso.weka.options;

import org.jspecify.annotations.NullMarked;
