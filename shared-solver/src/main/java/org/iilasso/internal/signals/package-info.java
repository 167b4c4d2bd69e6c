/** What is done with a fitted model: the support and candidates of its signals, and pooling. */
@NullMarked
package org.iilasso.internal.signals;

import org.jspecify.annotations.NullMarked;
