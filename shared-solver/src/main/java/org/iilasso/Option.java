package org.iilasso;

import java.util.List;
import org.iilasso.internal.options.OptionParser;

/** Every option, with its name, its default and its help text. Later releases may add constants. */
public enum Option {
  ALPHA("alpha", "auto", OptionHelp.ALPHA),
  LAMBDA("lambda", "auto", OptionHelp.LAMBDA),
  SELECT("select", "independent", OptionHelp.SELECT),
  MAX_FEATURES("max-features", "0", OptionHelp.MAX_FEATURES),
  PENALTY_FACTORS("penalty-factors", "", OptionHelp.PENALTY_FACTORS),
  NON_NEGATIVE("non-negative", "false", OptionHelp.NON_NEGATIVE),
  RELAX("relax", "false", OptionHelp.RELAX),
  FAMILY("family", "gaussian", OptionHelp.FAMILY),
  FOLDS("folds", "10", OptionHelp.FOLDS),
  CV_LOSS("cv-loss", "deviance", OptionHelp.CV_LOSS),
  SIMILARITY("similarity", "ratio", OptionHelp.SIMILARITY),
  GROUPS("groups", "", OptionHelp.GROUPS),
  GROUP_THRESHOLD("group-threshold", "0.9", OptionHelp.GROUP_THRESHOLD),
  SIMILARITY_FILE("similarity-file", "", OptionHelp.SIMILARITY_FILE),
  NUM_LAMBDAS("num-lambdas", "100", OptionHelp.NUM_LAMBDAS),
  LAMBDA_MIN_RATIO("lambda-min-ratio", "auto", OptionHelp.LAMBDA_MIN_RATIO),
  START("start", "ladder", OptionHelp.START),
  RESTARTS("restarts", "0", OptionHelp.RESTARTS),
  TOLERANCE("tolerance", "1e-7", OptionHelp.TOLERANCE),
  MAX_ITERATIONS("max-iterations", "100000", OptionHelp.MAX_ITERATIONS),
  THREADS("num-slots", "0", OptionHelp.THREADS),
  SEED("seed", "1", OptionHelp.SEED),
  PENALTY("penalty", "iilasso", OptionHelp.PENALTY),
  GAMMA("gamma", "auto", OptionHelp.GAMMA),
  MAX_CORRELATION("max-correlation", "1", OptionHelp.MAX_CORRELATION),
  POSITIVE("positive", "", OptionHelp.POSITIVE),
  NO_SIGNALS("no-signals", "false", OptionHelp.NO_SIGNALS),
  POOL("pool", "1", OptionHelp.POOL),
  SUBJECT("subject", "", OptionHelp.SUBJECT),
  TIME("time", "", OptionHelp.TIME),
  OFFSET("offset", "", OptionHelp.OFFSET),
  EXPOSURE("exposure", "", OptionHelp.EXPOSURE),
  EVENT("event", "", OptionHelp.EVENT),
  IGNORE("ignore", "", OptionHelp.IGNORE),
  ENTRY("entry", "", OptionHelp.ENTRY),
  STRATA("strata", "", OptionHelp.STRATA),
  PRUNE("prune", "auto", OptionHelp.PRUNE),
  TRANSFORM("transform", "none", OptionHelp.TRANSFORM);

  private final String flag;
  private final String defaultText;
  private final String help;

  Option(String flag, String defaultText, String help) {
    this.flag = flag;
    this.defaultText = defaultText;
    this.help = help;
  }

  /** Returns the name on a command line, without its leading dash. */
  public String flag() {
    return flag;
  }

  /** Returns the default, as {@link Options.Builder#set} takes it. */
  public String defaultText() {
    return defaultText;
  }

  /** Returns the words that the option takes, or none if it takes other text. */
  public List<String> choices() {
    return OptionParser.constants(this).stream().map(OptionParser::word).toList();
  }

  /** Returns whether it is only on or off, so that a command line gives it no value. */
  public boolean isSwitch() {
    return defaultText.equals("false");
  }

  /** Returns an explanation for people who are not statisticians. */
  public String help() {
    return help;
  }
}
