/** Numerical kernels on primitive arrays, shaped so that HotSpot vectorises them. */
@NullMarked
package org.iilasso.internal.math;

import org.jspecify.annotations.NullMarked;
