package org.iilasso.weka.options;

import org.iilasso.Option;
import org.iilasso.OptionHelp;
import weka.core.OptionMetadata;
import weka.core.SelectedTag;

/** The bean properties of the penalties that IILasso is compared with. */
public interface BaselineOptions extends PathOptions {
  @OptionMetadata(displayName = "penalty", description = OptionHelp.PENALTY, displayOrder = 1)
  default SelectedTag getPenalty() {
    return Words.tag(Option.PENALTY, optionValues().text(Option.PENALTY));
  }

  default void setPenalty(SelectedTag value) {
    optionValues().put(Option.PENALTY, value.getSelectedTag().getReadable());
  }

  @OptionMetadata(displayName = "gamma", description = OptionHelp.GAMMA, displayOrder = 2)
  default String getGamma() {
    return optionValues().text(Option.GAMMA);
  }

  default void setGamma(String value) {
    optionValues().put(Option.GAMMA, value);
  }
}
