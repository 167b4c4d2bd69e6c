/**
 * The report as one HTML file that fetches nothing. Each part of it is a {@code Section}, and
 * {@link org.iilasso.weka.page.Page} lists them in order.
 */
@NullMarked
package org.iilasso.weka.page;

import org.jspecify.annotations.NullMarked;
