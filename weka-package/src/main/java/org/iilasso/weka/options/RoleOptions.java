package org.iilasso.weka.options;

import org.iilasso.Option;
import org.iilasso.OptionHelp;
import weka.core.OptionMetadata;

/** The bean properties that give an attribute a role, by its name. It is then no predictor. */
public interface RoleOptions {
  /** Returns the values behind the properties. */
  OptionValues optionValues();

  @OptionMetadata(displayName = "event", description = OptionHelp.EVENT, displayOrder = 15)
  default String getEvent() {
    return optionValues().text(Option.EVENT);
  }

  default void setEvent(String value) {
    optionValues().put(Option.EVENT, value);
  }

  @OptionMetadata(displayName = "entry", description = OptionHelp.ENTRY, displayOrder = 16)
  default String getEntry() {
    return optionValues().text(Option.ENTRY);
  }

  default void setEntry(String value) {
    optionValues().put(Option.ENTRY, value);
  }

  @OptionMetadata(displayName = "strata", description = OptionHelp.STRATA, displayOrder = 17)
  default String getStrata() {
    return optionValues().text(Option.STRATA);
  }

  default void setStrata(String value) {
    optionValues().put(Option.STRATA, value);
  }

  @OptionMetadata(displayName = "exposure", description = OptionHelp.EXPOSURE, displayOrder = 18)
  default String getExposure() {
    return optionValues().text(Option.EXPOSURE);
  }

  default void setExposure(String value) {
    optionValues().put(Option.EXPOSURE, value);
  }

  @OptionMetadata(displayName = "offset", description = OptionHelp.OFFSET, displayOrder = 19)
  default String getOffset() {
    return optionValues().text(Option.OFFSET);
  }

  default void setOffset(String value) {
    optionValues().put(Option.OFFSET, value);
  }

  @OptionMetadata(displayName = "subject", description = OptionHelp.SUBJECT, displayOrder = 20)
  default String getSubject() {
    return optionValues().text(Option.SUBJECT);
  }

  default void setSubject(String value) {
    optionValues().put(Option.SUBJECT, value);
  }

  @OptionMetadata(displayName = "time", description = OptionHelp.TIME, displayOrder = 21)
  default String getTime() {
    return optionValues().text(Option.TIME);
  }

  default void setTime(String value) {
    optionValues().put(Option.TIME, value);
  }

  @OptionMetadata(displayName = "ignore", description = OptionHelp.IGNORE, displayOrder = 22)
  default String getIgnore() {
    return optionValues().text(Option.IGNORE);
  }

  default void setIgnore(String value) {
    optionValues().put(Option.IGNORE, value);
  }
}
