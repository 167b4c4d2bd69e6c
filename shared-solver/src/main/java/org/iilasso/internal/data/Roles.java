package org.iilasso.internal.data;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.iilasso.Attribute;
import org.iilasso.InvalidOptionException;
import org.iilasso.Role;
import org.iilasso.internal.options.Settings;
import org.iilasso.internal.text.Text;

/** Finds the columns that the options give a role, and takes them out of the predictors. */
public final class Roles {
  /** What a model keeps of the labels of a subject or an ignored column. */
  private static final List<String> WITHHELD = List.of("(not kept)");

  private final Observations data;
  private final Settings settings;
  private final Map<String, Integer> positions;
  private final Map<Integer, Role> roleOf = new HashMap<>();

  private Roles(Observations data, Settings settings) {
    this.data = data;
    this.settings = settings;
    positions = positions(data.schema.attributes());
    for (Role role : Role.values()) {
      settings.columns(role).forEach(name -> assign(role, name));
    }
  }

  /**
   * Returns the index of the attribute that each name in an option stands for. Options lose the
   * spaces around a name, so those of an attribute's count only to tell two apart.
   */
  public static Map<String, Integer> positions(List<Attribute> attributes) {
    Map<String, Integer> positions = new HashMap<>();
    for (int a = 0; a < attributes.size(); a++) {
      positions.putIfAbsent(attributes.get(a).name().strip(), a);
      positions.put(attributes.get(a).name(), a);
    }
    return positions;
  }

  /** Returns the predictors alone, stored as if the other columns had never been there. */
  public static Observations apply(Observations data, Settings settings) {
    return settings.roles().isEmpty()
        ? data
        : data.restrictedTo(new Study(new Roles(data, settings), data, settings));
  }

  private void assign(Role role, String name) {
    Role other = roleOf.put(find(role, name), role);
    if (other != null) {
      throw new InvalidOptionException(
          role.option(),
          name,
          "that column is given for "
              + other.option().flag()
              + " too, and a column can have one role");
    }
  }

  private int find(Role role, String name) {
    Integer at = positions.get(name);
    if (at == null) {
      throw data.unknownName(role.option(), name);
    }
    return at;
  }

  /** Returns all attributes as a model may keep them, without labels that could name a person. */
  List<Attribute> publicAttributes() {
    List<Attribute> attributes = new ArrayList<>(data.schema.attributes());
    roleOf.forEach(
        (a, role) -> {
          if (role.isPrivate() && attributes.get(a).isNominal()) {
            attributes.set(a, Attribute.nominal(attributes.get(a).name(), WITHHELD));
          }
        });
    return List.copyOf(attributes);
  }

  /** The values are copied only when they are asked for. */
  List<SideColumn> ignored() {
    List<Attribute> all = data.schema.attributes();
    return roleOf.keySet().stream()
        .filter(a -> roleOf.get(a) == Role.IGNORE)
        .sorted()
        .map(a -> new SideColumn(all.get(a).name(), all.get(a).isNominal(), () -> data.values(a)))
        .toList();
  }

  int[] predictors() {
    return IntStream.range(0, data.schema.attributes().size())
        .filter(a -> !roleOf.containsKey(a))
        .toArray();
  }

  int index(Role role) {
    return find(role, settings.text(role.option()));
  }

  Attribute attribute(Role role) {
    return data.schema.attributes().get(index(role));
  }

  int rows() {
    return data.rows();
  }

  /** Returns how an error begins that is about a row. */
  String row(int index) {
    return "Row " + (data.sourceRows[index] + 1);
  }

  /** Returns the column that has a role, which must be complete; empty if there is none. */
  double[] values(Role role) {
    if (!settings.isGiven(role.option())) {
      return new double[0];
    }
    if (role.isNumeric() && attribute(role).isNominal()) {
      throw settings.invalid(
          role.option(),
          "that column has labels such as "
              + Text.quote(attribute(role).labels().get(0))
              + ", but must hold numbers"
              + (role == Role.TIME ? " or dates" : ""));
    }
    double[] values = data.values(index(role));
    for (int i = 0; i < values.length; i++) {
      if (Double.isNaN(values[i])) {
        throw new IllegalArgumentException(
            row(i)
                + " has no value for the "
                + role.option().flag()
                + " "
                + Text.quote(attribute(role).name())
                + "; fill it in, or remove the row.");
      }
    }
    return values;
  }
}
