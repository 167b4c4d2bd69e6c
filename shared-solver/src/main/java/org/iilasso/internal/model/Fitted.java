package org.iilasso.internal.model;

import org.iilasso.internal.family.Families;
import org.iilasso.internal.family.ModelFamily;
import org.iilasso.internal.options.Settings;
import org.jspecify.annotations.Nullable;

/**
 * Everything that a model holds.
 *
 * @param settings the options that made it, if they are known
 */
public record Fitted(Core core, @Nullable Settings settings) {
  public ModelFamily family() {
    return Families.of(core.link());
  }
}
