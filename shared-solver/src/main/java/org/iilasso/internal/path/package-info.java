/** The path over lambda and the ladder over alpha, on one set of training rows. */
@NullMarked
package org.iilasso.internal.path;

import org.jspecify.annotations.NullMarked;
