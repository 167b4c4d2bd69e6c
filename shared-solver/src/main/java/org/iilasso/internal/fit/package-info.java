/** Runs a whole fit, and turns its result into a model in the user's units. */
@NullMarked
package org.iilasso.internal.fit;

import org.jspecify.annotations.NullMarked;
