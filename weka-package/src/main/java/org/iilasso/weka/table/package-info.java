/**
 * Reads tables as people save them. {@link org.iilasso.weka.table.TableReader} is the entry point.
 *
 * <p>A file passes through four stages. {@code Lines} splits text or a worksheet into cells. {@code
 * Head} and {@code Body} find the table among the lines. A {@code Grid} presents it with samples as
 * rows, however it was stored. {@code Values} decides each column's type from all of its cells, and
 * converts them. Each stage reads the file anew, so that only the numbers are held in memory.
 */
@NullMarked
package org.iilasso.weka.table;

import org.jspecify.annotations.NullMarked;
