/** The page: a layout of the solver's report, which adds no finding of its own. */
@NullMarked
package org.iilasso.report.internal.page;

import org.jspecify.annotations.NullMarked;
