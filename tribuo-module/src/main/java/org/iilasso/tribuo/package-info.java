/**
 * The Independently Interpretable Lasso for Tribuo. Start at {@link
 * org.iilasso.tribuo.IILassoRegressionTrainer} or {@link
 * org.iilasso.tribuo.IILassoClassificationTrainer}. {@link org.iilasso.tribuo.TableDataSource}
 * loads their data.
 */
@NullMarked
package org.iilasso.tribuo;

import org.jspecify.annotations.NullMarked;
