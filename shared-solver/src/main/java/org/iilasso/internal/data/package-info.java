/** The checked training data: attributes encoded as columns, in dense or sparse storage. */
@NullMarked
package org.iilasso.internal.data;

import org.jspecify.annotations.NullMarked;
