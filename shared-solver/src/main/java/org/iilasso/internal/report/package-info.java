/** What the report of a model says. Layouts elsewhere turn it into text or a page. */
@NullMarked
package org.iilasso.internal.report;

import org.jspecify.annotations.NullMarked;
