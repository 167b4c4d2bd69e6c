/** The commands behind the figures in docs/performance.md and docs/evaluation.md. */
@NullMarked
package org.iilasso.benchmarks;

import org.jspecify.annotations.NullMarked;
