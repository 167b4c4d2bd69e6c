package org.iilasso;

/** Every option, with its name, its default and its help text. Later releases may add constants. */
public enum Option {
  ALPHA(
      "alpha",
      "auto",
      "How strongly to avoid selecting correlated attributes together. 0 is the plain Lasso; larger values give attributes that are less alike. Give a number, a comma list to choose from, or auto. This is not the alpha of glmnet or scikit-learn."),
  LAMBDA(
      "lambda",
      "auto",
      "How strongly to shrink the model: larger values select fewer attributes. Give a number, a comma list to choose from, or auto."),
  SELECT(
      "select",
      "independent",
      "Which of the tried models to keep. independent: the one with the least alike attributes among those that predict about as well as the best. min: the one that predicts best. 1se: a smaller one that predicts almost as well."),
  MAX_FEATURES(
      "max-features",
      "0",
      "The most attributes that the model may use, as for a marker panel of fixed size. 0 means no limit."),
  PENALTY_FACTORS(
      "penalty-factors",
      "",
      "Makes named attributes easier or harder to select, as in age=0,dose=2. 0 keeps an attribute in every model, 1 is the usual, and larger values ask for more evidence."),
  NON_NEGATIVE(
      "non-negative",
      "false",
      "Allows only coefficients of zero or more, as for amounts in a mixture."),
  RELAX(
      "relax",
      "false",
      "Refits the selected attributes without any penalty, so that their coefficients are not shrunk."),
  FAMILY(
      "family",
      "gaussian",
      "The kind of a numeric target: gaussian for measurements, poisson for counts."),
  FOLDS(
      "folds",
      "10",
      "Into how many parts the rows are split to test models while alpha and lambda are chosen. 0 does no testing, and keeps the last model of the path."),
  CV_LOSS(
      "cv-loss",
      "deviance",
      "How models are scored on held-out rows. deviance: squared error, or the quality of the probabilities. error: the share of wrong classes. auc: how well classes are ranked. mae: absolute error."),
  SIMILARITY(
      "similarity",
      "ratio",
      "What counts as alike. ratio, absolute and squared go by correlation, from the strictest to the mildest. groups uses the groups that you name, and threshold finds groups of correlated attributes. identity gives the Elastic Net. matrix reads your own values from a file."),
  GROUPS(
      "groups",
      "",
      "For similarity groups: which attributes belong together. The model prefers few from each group."),
  GROUP_THRESHOLD(
      "group-threshold",
      "0.9",
      "For similarity threshold: attributes correlated more than this join one group."),
  SIMILARITY_FILE(
      "similarity-file",
      "",
      "For similarity matrix: a CSV file of how alike each two attributes are, with their names in the first row and the first column. Values are symmetric and not negative."),
  NUM_LAMBDAS(
      "num-lambdas", "100", "How many values of lambda span the usual range when lambda is auto."),
  LAMBDA_MIN_RATIO(
      "lambda-min-ratio",
      "auto",
      "When lambda is auto: the smallest lambda, as a share of the largest. With auto, the search goes on for as long as predictions improve."),
  START(
      "start",
      "ladder",
      "Where the search for each model begins. ladder raises alpha step by step and usually finds the best model. previous, lasso and zero are the starts of the original paper."),
  RESTARTS(
      "restarts",
      "0",
      "How many more times to search for each model from a random beginning, keeping the best. Slow."),
  TOLERANCE(
      "tolerance",
      "1e-7",
      "How exactly each tried model is computed: the largest violation of the conditions for a minimum, relative to the spread of a numeric target. The final model is refined further."),
  MAX_ITERATIONS(
      "max-iterations",
      "100000",
      "The most passes over the coefficients for one model. A model that needs more says so."),
  THREADS(
      "num-slots",
      "0",
      "How many processor cores to use; 0 means all. The model is the same for any number."),
  SEED("seed", "1", "The seed of the random split into folds, and of random restarts."),
  PENALTY(
      "penalty",
      "iilasso",
      "The kind of penalty. lasso shrinks every coefficient. mcp and scad leave large coefficients alone. ulasso adds a term on correlated attributes that takes their signs into account."),
  GAMMA(
      "gamma",
      "auto",
      "For mcp (above 1) and scad (above 2): the larger, the more like the Lasso. For ulasso: the weight of its extra term. Give a number, a comma list to choose from, or auto.");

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

  /** Returns an explanation for people who are not statisticians. */
  public String help() {
    return help;
  }
}
