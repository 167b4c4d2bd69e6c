/** Where Weka looks for the entries of a result's Plugins menu. */
@NullMarked
package weka.gui.visualize.plugins;

import org.jspecify.annotations.NullMarked;
