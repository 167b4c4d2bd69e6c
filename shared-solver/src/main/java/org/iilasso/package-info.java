/**
 * The Independently Interpretable Lasso. Start at {@link org.iilasso.IILasso}. Packages under
 * {@code org.iilasso.internal} are not API and change without notice.
 */
@NullMarked
package org.iilasso;

import org.jspecify.annotations.NullMarked;
