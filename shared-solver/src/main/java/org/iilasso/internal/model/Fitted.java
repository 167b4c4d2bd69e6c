package org.iilasso.internal.model;

import java.util.List;
import org.iilasso.Offset;
import org.iilasso.Pool;
import org.iilasso.Survival;
import org.iilasso.internal.family.Families;
import org.iilasso.internal.family.ModelFamily;
import org.iilasso.internal.options.Settings;
import org.jspecify.annotations.Nullable;

/**
 * Everything that a model holds. Its lists are immutable.
 *
 * @param settings the options that made it, if they are known
 * @param signals null if support was not worked out
 * @param pools none unless the model is pooled
 * @param survival null unless it is a Cox model
 */
public record Fitted(
    Core core,
    @Nullable Settings settings,
    @Nullable List<SignalValue> signals,
    List<Pool> pools,
    List<Offset> offsets,
    @Nullable Survival survival) {
  /** Returns a model that has only what format version 1 stores. */
  public static Fitted of(Core core) {
    return new Fitted(core, null, null, List.of(), List.of(), null);
  }

  public ModelFamily family() {
    return Families.of(core.link(), survival != null);
  }
}
