/** The tabbed editor of the schemes' options. */
@NullMarked
package org.iilasso.weka.editor;

import org.jspecify.annotations.NullMarked;
