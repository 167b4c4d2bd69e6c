/** The pictures of a model, and the window that shows them. */
@NullMarked
package org.iilasso.report.internal.plot;

import org.jspecify.annotations.NullMarked;
