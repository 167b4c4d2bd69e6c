/**
 * Reads tables as people save them, for the solver. Start at {@link
 * org.iilasso.tables.TableReader}.
 */
@NullMarked
package org.iilasso.tables;

import org.jspecify.annotations.NullMarked;
