package org.iilasso.internal.data;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;
import org.iilasso.Attribute;
import org.iilasso.Offset;
import org.iilasso.Option;
import org.iilasso.Role;
import org.iilasso.internal.math.Vectors;
import org.iilasso.internal.options.Settings;
import org.jspecify.annotations.Nullable;

/** What the columns with a role say of each row. An array is empty if no column has its role. */
public final class Study {
  /** All the caller's attributes, as a model may keep them. */
  public final List<Attribute> attributes;

  /** The position among those of each attribute that is a predictor. */
  public final int[] predictors;

  public final double[] subjects;
  public final double[] times;

  /** The offset plus the logarithm of the exposure. */
  public final double[] offsets;

  public final List<Offset> offsetColumns;

  /** 1 for an event, and 0 for a censored time. */
  public final double[] events;

  /** The time after which each row is at risk. */
  public final double[] entries;

  public final double[] strata;

  /** The position among all attributes of the one that gives the strata, or -1. */
  public final int strataColumn;

  /** How the events were read, if there are any. */
  public final @Nullable EventCoding coding;

  /** The columns that are ignored; none in the study of some rows. */
  public final List<SideColumn> ignored;

  /** Makes the study in which every attribute is a predictor. */
  Study(List<Attribute> attributes) {
    this.attributes = attributes;
    predictors = IntStream.range(0, attributes.size()).toArray();
    subjects = new double[0];
    times = subjects;
    offsets = subjects;
    events = subjects;
    offsetColumns = List.of();
    entries = subjects;
    strata = subjects;
    strataColumn = -1;
    coding = null;
    ignored = List.of();
  }

  /** Makes the study of some rows of another. */
  Study(Study whole, int[] rows) {
    attributes = whole.attributes;
    predictors = whole.predictors;
    subjects = Vectors.gather(whole.subjects, rows);
    times = Vectors.gather(whole.times, rows);
    offsets = Vectors.gather(whole.offsets, rows);
    events = Vectors.gather(whole.events, rows);
    offsetColumns = whole.offsetColumns;
    entries = Vectors.gather(whole.entries, rows);
    strata = Vectors.gather(whole.strata, rows);
    strataColumn = whole.strataColumn;
    coding = whole.coding;
    ignored = List.of();
  }

  /** Reads and checks the columns that have a role. */
  Study(Roles roles, Observations data, Settings settings) {
    attributes = roles.publicAttributes();
    predictors = roles.predictors();
    subjects = roles.values(Role.SUBJECT);
    if (subjects.length > 0
        && Arrays.stream(subjects).allMatch(subject -> subject == subjects[0])) {
      throw settings.invalid(
          Option.SUBJECT,
          "every row, from "
              + roles.row(0).toLowerCase(Locale.ROOT)
              + " on, has the same subject, so none can be held out");
    }
    times = roles.values(Role.TIME);
    List<Role> added =
        Arrays.stream(Role.values())
            .filter(role -> role.isOffset() && settings.isGiven(role.option()))
            .toList();
    List<Offset> columns = new ArrayList<>();
    offsets = new double[added.isEmpty() ? 0 : roles.rows()];
    for (Role role : added) {
      OffsetColumn column = new OffsetColumn(roles.attribute(role).name(), roles.index(role), role);
      double[] values = roles.values(role);
      Arrays.setAll(offsets, i -> offsets[i] + column.of(values[i], () -> roles.row(i)));
      columns.add(column);
    }
    offsetColumns = List.copyOf(columns);
    coding = settings.isGiven(Option.EVENT) ? new EventCoding(roles, data, settings) : null;
    events = coding == null ? new double[0] : coding.events;
    entries = roles.values(Role.ENTRY);
    strata = roles.values(Role.STRATA);
    strataColumn = strata.length == 0 ? -1 : roles.index(Role.STRATA);
    if (strata.length > 1 && Arrays.stream(strata).distinct().count() == strata.length) {
      throw settings.invalid(
          Option.STRATA, "every row has its own value, so none has another to be compared with");
    }
    ignored = roles.ignored();
  }

  /** Returns whether an attribute has a role. */
  public boolean hasRole(String name) {
    return IntStream.range(0, attributes.size())
        .anyMatch(
            a -> attributes.get(a).name().equals(name) && Arrays.binarySearch(predictors, a) < 0);
  }
}
