/** A model as text: Java source and CSV. */
@NullMarked
package org.iilasso.report.internal.export;

import org.jspecify.annotations.NullMarked;
