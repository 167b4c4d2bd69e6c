/** The loader that opens tables as people save them. */
@NullMarked
package weka.core.converters;

import org.jspecify.annotations.NullMarked;
