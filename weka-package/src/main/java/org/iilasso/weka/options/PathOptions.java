package org.iilasso.weka.options;

import org.iilasso.Option;
import org.iilasso.OptionHelp;
import weka.core.OptionMetadata;
import weka.core.SelectedTag;

/**
 * The bean properties that every penalty has. Weka's editor calls a setter on each keystroke, so
 * setters take any text, and training checks it.
 */
public interface PathOptions extends RoleOptions {
  @Override
  OptionValues optionValues();

  @OptionMetadata(displayName = "lambda", description = OptionHelp.LAMBDA, displayOrder = 3)
  default String getLambda() {
    return optionValues().text(Option.LAMBDA);
  }

  default void setLambda(String value) {
    optionValues().put(Option.LAMBDA, value);
  }

  @OptionMetadata(displayName = "select", description = OptionHelp.SELECT, displayOrder = 4)
  default SelectedTag getSelect() {
    return Words.tag(Option.SELECT, optionValues().text(Option.SELECT));
  }

  default void setSelect(SelectedTag value) {
    optionValues().put(Option.SELECT, value.getSelectedTag().getReadable());
  }

  @OptionMetadata(
      displayName = "maxFeatures",
      description = OptionHelp.MAX_FEATURES,
      displayOrder = 5)
  default int getMaxFeatures() {
    return Integer.parseInt(optionValues().text(Option.MAX_FEATURES));
  }

  default void setMaxFeatures(int value) {
    optionValues().put(Option.MAX_FEATURES, Integer.toString(value));
  }

  @OptionMetadata(
      displayName = "maxCorrelation",
      description = OptionHelp.MAX_CORRELATION,
      displayOrder = 6)
  default double getMaxCorrelation() {
    return Double.parseDouble(optionValues().text(Option.MAX_CORRELATION));
  }

  default void setMaxCorrelation(double value) {
    optionValues().put(Option.MAX_CORRELATION, Double.toString(value));
  }

  @OptionMetadata(displayName = "transform", description = OptionHelp.TRANSFORM, displayOrder = 8)
  default SelectedTag getTransform() {
    return Words.tag(Option.TRANSFORM, optionValues().text(Option.TRANSFORM));
  }

  default void setTransform(SelectedTag value) {
    optionValues().put(Option.TRANSFORM, value.getSelectedTag().getReadable());
  }

  @OptionMetadata(displayName = "pool", description = OptionHelp.POOL, displayOrder = 9)
  default int getPool() {
    return Integer.parseInt(optionValues().text(Option.POOL));
  }

  default void setPool(int value) {
    optionValues().put(Option.POOL, Integer.toString(value));
  }

  @OptionMetadata(
      displayName = "penaltyFactors",
      description = OptionHelp.PENALTY_FACTORS,
      displayOrder = 10)
  default String getPenaltyFactors() {
    return optionValues().text(Option.PENALTY_FACTORS);
  }

  default void setPenaltyFactors(String value) {
    optionValues().put(Option.PENALTY_FACTORS, value);
  }

  @OptionMetadata(displayName = "positive", description = OptionHelp.POSITIVE, displayOrder = 11)
  default String getPositive() {
    return optionValues().text(Option.POSITIVE);
  }

  default void setPositive(String value) {
    optionValues().put(Option.POSITIVE, value);
  }

  @OptionMetadata(
      displayName = "nonNegative",
      description = OptionHelp.NON_NEGATIVE,
      displayOrder = 12)
  default boolean getNonNegative() {
    return Boolean.parseBoolean(optionValues().text(Option.NON_NEGATIVE));
  }

  default void setNonNegative(boolean value) {
    optionValues().put(Option.NON_NEGATIVE, Boolean.toString(value));
  }

  @OptionMetadata(displayName = "relax", description = OptionHelp.RELAX, displayOrder = 13)
  default boolean getRelax() {
    return Boolean.parseBoolean(optionValues().text(Option.RELAX));
  }

  default void setRelax(boolean value) {
    optionValues().put(Option.RELAX, Boolean.toString(value));
  }

  @OptionMetadata(displayName = "family", description = OptionHelp.FAMILY, displayOrder = 14)
  default SelectedTag getFamily() {
    return Words.tag(Option.FAMILY, optionValues().text(Option.FAMILY));
  }

  default void setFamily(SelectedTag value) {
    optionValues().put(Option.FAMILY, value.getSelectedTag().getReadable());
  }

  @OptionMetadata(displayName = "folds", description = OptionHelp.FOLDS, displayOrder = 23)
  default int getFolds() {
    return Integer.parseInt(optionValues().text(Option.FOLDS));
  }

  default void setFolds(int value) {
    optionValues().put(Option.FOLDS, Integer.toString(value));
  }

  @OptionMetadata(displayName = "cvLoss", description = OptionHelp.CV_LOSS, displayOrder = 24)
  default SelectedTag getCvLoss() {
    return Words.tag(Option.CV_LOSS, optionValues().text(Option.CV_LOSS));
  }

  default void setCvLoss(SelectedTag value) {
    optionValues().put(Option.CV_LOSS, value.getSelectedTag().getReadable());
  }

  @OptionMetadata(displayName = "noSignals", description = OptionHelp.NO_SIGNALS, displayOrder = 25)
  default boolean getNoSignals() {
    return Boolean.parseBoolean(optionValues().text(Option.NO_SIGNALS));
  }

  default void setNoSignals(boolean value) {
    optionValues().put(Option.NO_SIGNALS, Boolean.toString(value));
  }

  @OptionMetadata(
      displayName = "numLambdas",
      description = OptionHelp.NUM_LAMBDAS,
      displayOrder = 30)
  default int getNumLambdas() {
    return Integer.parseInt(optionValues().text(Option.NUM_LAMBDAS));
  }

  default void setNumLambdas(int value) {
    optionValues().put(Option.NUM_LAMBDAS, Integer.toString(value));
  }

  @OptionMetadata(
      displayName = "lambdaMinRatio",
      description = OptionHelp.LAMBDA_MIN_RATIO,
      displayOrder = 31)
  default String getLambdaMinRatio() {
    return optionValues().text(Option.LAMBDA_MIN_RATIO);
  }

  default void setLambdaMinRatio(String value) {
    optionValues().put(Option.LAMBDA_MIN_RATIO, value);
  }

  @OptionMetadata(displayName = "tolerance", description = OptionHelp.TOLERANCE, displayOrder = 34)
  default double getTolerance() {
    return Double.parseDouble(optionValues().text(Option.TOLERANCE));
  }

  default void setTolerance(double value) {
    optionValues().put(Option.TOLERANCE, Double.toString(value));
  }

  @OptionMetadata(
      displayName = "maxIterations",
      description = OptionHelp.MAX_ITERATIONS,
      displayOrder = 35)
  default int getMaxIterations() {
    return Integer.parseInt(optionValues().text(Option.MAX_ITERATIONS));
  }

  default void setMaxIterations(int value) {
    optionValues().put(Option.MAX_ITERATIONS, Integer.toString(value));
  }

  @OptionMetadata(displayName = "numSlots", description = OptionHelp.THREADS, displayOrder = 36)
  default int getNumSlots() {
    return Integer.parseInt(optionValues().text(Option.THREADS));
  }

  default void setNumSlots(int value) {
    optionValues().put(Option.THREADS, Integer.toString(value));
  }
}
