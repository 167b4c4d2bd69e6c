package org.iilasso.internal.model;

import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import org.iilasso.ModelKind;
import org.iilasso.Offset;
import org.iilasso.Pool;
import org.iilasso.Role;
import org.iilasso.Survival;
import org.iilasso.internal.data.Roles;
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
    return Families.of(kind());
  }

  public ModelKind kind() {
    return switch (core.link()) {
      case IDENTITY -> ModelKind.LINEAR;
      case LOG -> survival == null ? ModelKind.POISSON : ModelKind.COX;
      case LOGIT -> ModelKind.LOGISTIC;
      case SOFTMAX -> ModelKind.MULTINOMIAL;
    };
  }

  /** Returns the role of each attribute that is no predictor, by its index. */
  public Map<Integer, Role> roles() {
    Map<Integer, Role> roles = new TreeMap<>();
    offsets.forEach(offset -> roles.put(offset.attribute(), offset.role()));
    if (settings != null && !settings.roles().isEmpty()) {
      Map<String, Integer> positions = Roles.positions(core.attributes());
      settings
          .roles()
          .forEach(
              (name, role) ->
                  Optional.ofNullable(positions.get(name)).ifPresent(a -> roles.put(a, role)));
    }
    return Collections.unmodifiableMap(roles);
  }
}
