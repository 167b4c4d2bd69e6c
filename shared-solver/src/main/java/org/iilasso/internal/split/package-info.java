/** Divides the rows into training and held-out parts. It knows nothing of models. */
@NullMarked
package org.iilasso.internal.split;

import org.jspecify.annotations.NullMarked;
