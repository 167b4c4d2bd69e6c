/** The stored form of a model and of its options. */
@NullMarked
package org.iilasso.internal.format;

import org.jspecify.annotations.NullMarked;
