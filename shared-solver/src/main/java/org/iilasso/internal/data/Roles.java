package org.iilasso.internal.data;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.iilasso.Attribute;
import org.iilasso.InvalidOptionException;
import org.iilasso.Option;
import org.iilasso.internal.options.Settings;
import org.iilasso.internal.text.Text;

/** Finds the columns that the options give a role, and takes them out of the predictors. */
public final class Roles {
  private static final List<Option> SINGLE =
      List.of(Option.SUBJECT, Option.TIME, Option.OFFSET, Option.EXPOSURE, Option.EVENT);

  private final Observations data;
  private final Settings settings;
  private final Map<String, Integer> positions = new HashMap<>();
  private final Map<Integer, Option> roleOf = new HashMap<>();

  private Roles(Observations data, Settings settings) {
    this.data = data;
    this.settings = settings;
    // Options lose the spaces around a name, so those of an attribute's count only to tell two
    // apart.
    for (int a = 0; a < attributes().size(); a++) {
      positions.putIfAbsent(attributes().get(a).name().strip(), a);
      positions.put(attributes().get(a).name(), a);
    }
    SINGLE.stream().filter(settings::isGiven).forEach(role -> assign(role, settings.text(role)));
    settings.names(Option.IGNORE).forEach(name -> assign(Option.IGNORE, name));
  }

  /** Returns the predictors alone, stored as if the other columns had never been there. */
  public static Observations apply(Observations data, Settings settings) {
    return count(settings) == 0
        ? data
        : data.restrictedTo(new Study(new Roles(data, settings), settings));
  }

  private void assign(Option role, String name) {
    Option other = roleOf.put(find(role, name), role);
    if (other != null) {
      throw new InvalidOptionException(
          role,
          name,
          "that column is given for " + other.flag() + " too, and a column can have one role");
    }
  }

  private int find(Option role, String name) {
    Integer at = positions.get(name);
    if (at == null) {
      throw data.unknownName(role, name);
    }
    return at;
  }

  List<Attribute> attributes() {
    return data.schema.attributes();
  }

  int[] predictors() {
    return IntStream.range(0, attributes().size()).filter(a -> !roleOf.containsKey(a)).toArray();
  }

  int index(Option role) {
    return find(role, settings.text(role));
  }

  Attribute attribute(Option role) {
    return attributes().get(index(role));
  }

  int rows() {
    return data.rows();
  }

  /** Returns how an error begins that is about a row. */
  String row(int index) {
    return "Row " + (data.sourceRows[index] + 1);
  }

  /** Returns the column that has a role, which must be complete; empty if there is none. */
  double[] values(Option role, boolean mustBeNumeric) {
    if (!settings.isGiven(role)) {
      return new double[0];
    }
    if (mustBeNumeric && attribute(role).isNominal()) {
      throw settings.invalid(
          role,
          "that column has labels such as "
              + Text.quote(attribute(role).labels().get(0))
              + ", but must hold numbers"
              + (role == Option.TIME ? " or dates" : ""));
    }
    double[] values = data.values(index(role));
    for (int i = 0; i < values.length; i++) {
      if (Double.isNaN(values[i])) {
        throw new IllegalArgumentException(
            row(i)
                + " has no value for the "
                + role.flag()
                + " "
                + Text.quote(attribute(role).name())
                + "; fill it in, or remove the row.");
      }
    }
    return values;
  }

  /** Returns how many columns the options give a role. */
  public static int count(Settings settings) {
    return (int) SINGLE.stream().filter(settings::isGiven).count()
        + settings.names(Option.IGNORE).size();
  }
}
