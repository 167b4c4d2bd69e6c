package org.iilasso.weka.options;

import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.TreeMap;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.iilasso.InvalidOptionException;
import org.iilasso.Option;
import org.iilasso.Options;
import org.iilasso.Role;

/**
 * The options that give roles, applied to some data. The solver checks them; this class adds what
 * only Weka knows, which is what its filters did to the data.
 */
public final class AttributeRoles {
  /** A filter appends its class to the relation's name, which is the only trace it leaves. */
  private static final String FILTER_MARK = "-weka.filters.";

  private static final Pattern RESCALING =
      Pattern.compile(
          "-weka\\.filters\\.unsupervised\\.attribute\\.(Standardize|Normalize|Center)\\b");

  private final DataHeader data;
  private final Map<Integer, Role> roleOf = new TreeMap<>();

  AttributeRoles(OptionValues values, DataHeader data) {
    this.data = data;
    for (Role role : Role.values()) {
      String text = values.text(role.option());
      if (role == Role.IGNORE) {
        Options.builder()
            .set(role.option(), text)
            .build()
            .ignore()
            .forEach(name -> assign(role, name));
      } else if (!text.isEmpty()) {
        assign(role, text);
      }
    }
  }

  /** Returns the role of an attribute, by Weka's index. The class has none. */
  public Optional<Role> of(int attribute) {
    return Optional.ofNullable(roleOf.get(attribute));
  }

  /** Finds the attribute as the solver does: by its name, or else without the spaces around it. */
  private void assign(Role role, String name) {
    OptionalInt exact = first(name::equals);
    OptionalInt found = exact.isPresent() ? exact : first(other -> other.strip().equals(name));
    if (found.isPresent()) {
      roleOf.putIfAbsent(found.getAsInt(), role);
    } else if (!data.names().contains(name)) {
      refuseAbsent(role.option(), name);
    }
  }

  private OptionalInt first(Predicate<String> name) {
    return IntStream.range(0, data.names().size())
        .filter(a -> a != data.classIndex() && name.test(data.names().get(a)))
        .findFirst();
  }

  /** Comes before the check of types, which would blame the string attribute that was meant. */
  private void refuseAbsent(Option role, String name) {
    OptionalInt close = first(name::equalsIgnoreCase);
    String hint =
        close.isPresent()
            ? "did you mean '" + data.names().get(close.getAsInt()) + "'"
            : data.relation().contains(FILTER_MARK)
                ? "it is misspelt, or a filter, attribute selection or RandomSubSpace has removed"
                    + " or renamed it. To limit the attributes of a model with roles, use"
                    + " -max-features"
                : name.matches("[\\d-]+|first|last")
                    ? "give its name, not its position"
                    : "check the spelling";
    throw new InvalidOptionException(role, name, "no input attribute has that name (" + hint + ")");
  }

  /** Returns a line for the report on each offset that a filter may have changed. */
  String notes() {
    Matcher filter = RESCALING.matcher(data.relation());
    StringBuilder notes = new StringBuilder();
    if (filter.find()) {
      roleOf.forEach(
          (attribute, role) -> {
            if (role.isOffset()) {
              notes.append(
                  "\nWarning: the data went through the filter "
                      + filter.group(1)
                      + ". If that changed the "
                      + role.option().flag()
                      + " '"
                      + data.names().get(attribute)
                      + "', the model is wrong. Leave the filter out: predictors are standardised"
                      + " anyway.\n");
            }
          });
    }
    return notes.toString();
  }
}
