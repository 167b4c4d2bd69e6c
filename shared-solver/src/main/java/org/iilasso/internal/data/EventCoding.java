package org.iilasso.internal.data;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.iilasso.Attribute;
import org.iilasso.Option;
import org.iilasso.Role;
import org.iilasso.internal.options.OptionParser;
import org.iilasso.internal.options.Settings;
import org.iilasso.internal.text.Text;

/** Reads which rows ended in the event. It asks wherever it would have to guess. */
public final class EventCoding {
  /** More values than this are no causes of an event. */
  private static final int MOST_CAUSES = 10;

  /** The column and the value that marks the event, as a report names them. */
  public final String description;

  /** The value alone. */
  public final String value;

  /** Whether the value is not simply the number 1, and was not given. */
  public final boolean wasInferred;

  /** The values that count as censored. */
  public final List<String> others;

  /** The share of censored rows among those without a time, or NaN if it is unknown. */
  public final double censoredAmongUnlabelled;

  final double[] events;

  private final Attribute column;
  private final Settings settings;
  private final String positive;

  /** The number of rows with each value. */
  private final Map<Double, Integer> counts = new TreeMap<>();

  EventCoding(Roles roles, Observations data, Settings settings) {
    this.settings = settings;
    column = roles.attribute(Role.EVENT);
    positive = data.origin.toolkit().name(Option.POSITIVE);
    double[] values = roles.values(Role.EVENT);
    Arrays.stream(values).forEach(each -> counts.merge(each + 0.0, 1, Integer::sum));
    List<Double> codes = List.copyOf(counts.keySet());
    double skipped =
        data.origin.unlabelled() == 0
            ? Double.NaN
            : data.origin.unlabelledMeans().get(roles.index(Role.EVENT));
    if (codes.size() == 1 && Math.abs(skipped - codes.get(0)) > 1e-9) {
      throw oneKindLacksTimes(data, codes.get(0));
    }
    double event = settings.isGiven(Option.POSITIVE) ? given() : inferred(codes);
    if (!counts.containsKey(event)) {
      throw settings.invalid(
          Option.EVENT, "no row has an event, so there is nothing to learn from or to score");
    }
    events = Arrays.stream(values).map(each -> each == event ? 1 : 0).toArray();
    value = text(event);
    description = column.name() + " = " + value;
    wasInferred = !settings.isGiven(Option.POSITIVE) && !value.equals("1");
    others = codes.stream().filter(code -> code != event).map(this::text).toList();
    censoredAmongUnlabelled =
        codes.size() == 2
            ? (skipped - event) / (codes.get(0) + codes.get(1) - 2 * event)
            : Double.NaN;
  }

  private String text(double code) {
    return column.isNominal() ? column.labels().get((int) code) : Text.brief(code, 7);
  }

  private String listed() {
    return Text.first(
        MOST_CAUSES,
        counts.entrySet().stream()
            .map(
                entry ->
                    Text.quote(text(entry.getKey()))
                        + " ("
                        + Text.count(entry.getValue(), "row")
                        + ")")
            .toList());
  }

  private IllegalArgumentException oneKindLacksTimes(Observations data, double code) {
    return new IllegalArgumentException(
        "Every row with a value of "
            + Text.quote(data.target.name())
            + " has "
            + Text.quote(text(code))
            + " for "
            + Text.quote(column.name())
            + ", and all other rows lack it ("
            + Text.count(data.origin.unlabelled(), "row")
            + "). A missing time is no missing target: a censored row needs the time of its last"
            + " follow-up, and an event its own time. Put both in one column, and make that the"
            + " target.");
  }

  private double given() {
    String text = settings.text(Option.POSITIVE);
    int label = column.labels().stream().map(String::strip).toList().indexOf(text);
    double code =
        column.isNominal()
            ? label
            : OptionParser.isNumber(text) ? Double.parseDouble(text) + 0.0 : Double.NaN;
    if (label < 0 && !counts.containsKey(code)) {
      throw settings.invalid(
          Option.POSITIVE,
          "the event " + Text.quote(column.name()) + " has no such value, but " + listed());
    }
    return code;
  }

  private double inferred(List<Double> codes) {
    String has =
        "The event "
            + Text.quote(column.name())
            + " has the "
            + (codes.size() == 1 ? "value " : "values ")
            + listed();
    if (codes.size() > MOST_CAUSES) {
      throw new IllegalArgumentException(
          has + "; it must have one for an event, and one for a censored time.");
    }
    if (codes.size() > 2) {
      throw new IllegalArgumentException(
          has
              + ". If these are competing events, analyse one cause at a time: name it with "
              + positive
              + ", and the others count as censored. To join several causes into one event, recode"
              + " the column.");
    }
    int at =
        EventWords.event(column.name(), codes.stream().map(this::text).toList())
            .orElseThrow(
                () ->
                    new IllegalArgumentException(
                        has
                            + ", and files code such a column both ways. Say with "
                            + positive
                            + " which value means that the event happened, and not that the time is"
                            + " censored."));
    return at < 0 ? Double.NaN : codes.get(at);
  }
}
