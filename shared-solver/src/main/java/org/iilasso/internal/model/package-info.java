/** The content of a fitted model, and its report. */
@NullMarked
package org.iilasso.internal.model;

import org.jspecify.annotations.NullMarked;
