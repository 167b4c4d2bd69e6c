/** A model as text: Java source, CSV, and the carrier that takes it to the plots. */
@NullMarked
package org.iilasso.weka.export;

import org.jspecify.annotations.NullMarked;
