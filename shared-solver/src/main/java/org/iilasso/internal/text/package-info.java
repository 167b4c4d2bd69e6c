/** Numbers, names and tables as reports and notes write them. */
@NullMarked
package org.iilasso.internal.text;

import org.jspecify.annotations.NullMarked;
