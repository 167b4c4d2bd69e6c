/**
 * The reader behind {@link org.iilasso.tables.TableReader}. Nothing here is API, and {@code
 * TableFile} is the entry point.
 *
 * <p>A file passes through four stages. {@code Lines} splits text or a worksheet into cells. {@code
 * Head} and {@code Body} find the table among the lines. A {@code Grid} presents it with samples as
 * rows, however it was stored. {@code Values} decides each column's type from all of its cells, and
 * converts them. Each stage reads the file anew, so that only the numbers are held in memory. An
 * ARFF file declares its layout and types, and so has a parser of its own.
 */
@NullMarked
package org.iilasso.tables.internal;

import org.jspecify.annotations.NullMarked;
