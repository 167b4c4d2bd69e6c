/** Reading and checking options, and the similarity file. */
@NullMarked
package org.iilasso.internal.options;

import org.jspecify.annotations.NullMarked;
