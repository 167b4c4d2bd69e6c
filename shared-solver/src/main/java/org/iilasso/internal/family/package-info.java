/** All that depends on the kind of target: its checks, loss, predictions, scores and words. */
@NullMarked
package org.iilasso.internal.family;

import org.jspecify.annotations.NullMarked;
