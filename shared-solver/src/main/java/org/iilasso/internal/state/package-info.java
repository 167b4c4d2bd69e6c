/** The coefficients being solved for, which the loss, the penalty and the descent all read. */
@NullMarked
package org.iilasso.internal.state;

import org.jspecify.annotations.NullMarked;
