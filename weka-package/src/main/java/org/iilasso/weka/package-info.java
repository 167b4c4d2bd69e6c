/**
 * Adapts the solver to Weka. Programs should use the classes in {@code weka.classifiers.functions}
 * and {@code weka.attributeSelection}, with what they inherit; nothing else in these packages is
 * API.
 */
@NullMarked
package org.iilasso.weka;

import org.jspecify.annotations.NullMarked;
