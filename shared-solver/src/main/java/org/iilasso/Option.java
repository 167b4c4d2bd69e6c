package org.iilasso;

import java.util.List;
import org.iilasso.internal.options.Help;
import org.iilasso.internal.options.OptionParser;

/** Every option, with its name, its default and its help text. Later releases may add constants. */
public enum Option {
  ALPHA("alpha", "auto", Help.ALPHA),
  LAMBDA("lambda", "auto", Help.LAMBDA),
  SELECT("select", "independent", Help.SELECT),
  MAX_FEATURES("max-features", "0", Help.MAX_FEATURES),
  PENALTY_FACTORS("penalty-factors", "", Help.PENALTY_FACTORS),
  NON_NEGATIVE("non-negative", "false", Help.NON_NEGATIVE),
  RELAX("relax", "false", Help.RELAX),
  FAMILY("family", "gaussian", Help.FAMILY),
  FOLDS("folds", "10", Help.FOLDS),
  CV_LOSS("cv-loss", "deviance", Help.CV_LOSS),
  SIMILARITY("similarity", "ratio", Help.SIMILARITY),
  GROUPS("groups", "", Help.GROUPS),
  GROUP_THRESHOLD("group-threshold", "0.9", Help.GROUP_THRESHOLD),
  SIMILARITY_FILE("similarity-file", "", Help.SIMILARITY_FILE),
  NUM_LAMBDAS("num-lambdas", "100", Help.NUM_LAMBDAS),
  LAMBDA_MIN_RATIO("lambda-min-ratio", "auto", Help.LAMBDA_MIN_RATIO),
  START("start", "ladder", Help.START),
  RESTARTS("restarts", "0", Help.RESTARTS),
  TOLERANCE("tolerance", "1e-7", Help.TOLERANCE),
  MAX_ITERATIONS("max-iterations", "100000", Help.MAX_ITERATIONS),
  THREADS("num-slots", "0", Help.THREADS),
  SEED("seed", "1", Help.SEED),
  PENALTY("penalty", "iilasso", Help.PENALTY),
  GAMMA("gamma", "auto", Help.GAMMA),
  MAX_CORRELATION("max-correlation", "1", Help.MAX_CORRELATION),
  POSITIVE("positive", "", Help.POSITIVE);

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

  /** Returns an explanation for people who are not statisticians. */
  public String help() {
    return help;
  }
}
