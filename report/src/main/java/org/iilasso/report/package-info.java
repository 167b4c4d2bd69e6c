/**
 * Shows a fitted model from any toolkit: {@link org.iilasso.report.Page} as one HTML file, {@link
 * org.iilasso.report.Plots} as pictures, and {@link org.iilasso.report.Exports} as CSV or Java.
 */
@NullMarked
package org.iilasso.report;

import org.jspecify.annotations.NullMarked;
