package org.iilasso.weka.options;

import java.io.File;
import javax.swing.JFileChooser;
import org.iilasso.Option;
import org.iilasso.OptionHelp;
import weka.core.OptionMetadata;
import weka.core.SelectedTag;
import weka.gui.FilePropertyMetadata;

/** The bean properties of IILasso, which the classifier and the attribute evaluator share. */
public interface IILassoOptions extends PathOptions {
  /** How groups are written in Weka. */
  String GROUP_SYNTAX =
      " Write attribute names or ranges of numbers, with semicolons between groups, as in"
          + " age,dose;x1,x2 or 1-4;5-8;9,12. Put a name in single quotes if it reads as a number"
          + " or holds a comma or semicolon. Use names where a filter or RandomSubSpace moves the"
          + " attributes.";

  @OptionMetadata(displayName = "alpha", description = OptionHelp.ALPHA, displayOrder = 1)
  default String getAlpha() {
    return optionValues().text(Option.ALPHA);
  }

  default void setAlpha(String value) {
    optionValues().put(Option.ALPHA, value);
  }

  @OptionMetadata(
      displayName = "similarity",
      description = OptionHelp.SIMILARITY,
      displayOrder = 26)
  default SelectedTag getSimilarity() {
    return Words.tag(Option.SIMILARITY, optionValues().text(Option.SIMILARITY));
  }

  default void setSimilarity(SelectedTag value) {
    optionValues().put(Option.SIMILARITY, value.getSelectedTag().getReadable());
  }

  @OptionMetadata(
      displayName = "groups",
      description = OptionHelp.GROUPS + GROUP_SYNTAX,
      displayOrder = 27)
  default String getGroups() {
    return optionValues().text(Option.GROUPS);
  }

  default void setGroups(String value) {
    optionValues().put(Option.GROUPS, value);
  }

  @OptionMetadata(
      displayName = "groupThreshold",
      description = OptionHelp.GROUP_THRESHOLD,
      displayOrder = 28)
  default double getGroupThreshold() {
    return Double.parseDouble(optionValues().text(Option.GROUP_THRESHOLD));
  }

  default void setGroupThreshold(double value) {
    optionValues().put(Option.GROUP_THRESHOLD, Double.toString(value));
  }

  @OptionMetadata(
      displayName = "similarityFile",
      description = OptionHelp.SIMILARITY_FILE,
      displayOrder = 29)
  @FilePropertyMetadata(fileChooserDialogType = JFileChooser.OPEN_DIALOG, directoriesOnly = false)
  default File getSimilarityFile() {
    return new File(optionValues().text(Option.SIMILARITY_FILE));
  }

  default void setSimilarityFile(File value) {
    optionValues().put(Option.SIMILARITY_FILE, value.isDirectory() ? "" : value.getPath());
  }

  @OptionMetadata(displayName = "prune", description = OptionHelp.PRUNE, displayOrder = 7)
  default SelectedTag getPrune() {
    return Words.tag(Option.PRUNE, optionValues().text(Option.PRUNE));
  }

  default void setPrune(SelectedTag value) {
    optionValues().put(Option.PRUNE, value.getSelectedTag().getReadable());
  }

  @OptionMetadata(displayName = "start", description = OptionHelp.START, displayOrder = 32)
  default SelectedTag getStart() {
    return Words.tag(Option.START, optionValues().text(Option.START));
  }

  default void setStart(SelectedTag value) {
    optionValues().put(Option.START, value.getSelectedTag().getReadable());
  }

  @OptionMetadata(displayName = "restarts", description = OptionHelp.RESTARTS, displayOrder = 33)
  default int getRestarts() {
    return Integer.parseInt(optionValues().text(Option.RESTARTS));
  }

  default void setRestarts(int value) {
    optionValues().put(Option.RESTARTS, Integer.toString(value));
  }
}
