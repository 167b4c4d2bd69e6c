package org.iilasso;

/**
 * The help text of each option, as constants that an adapter's annotations can name. The wording
 * may change between releases. Weka shows the first sentence alone as a tooltip.
 */
public final class OptionHelp {
  public static final String ALPHA =
      "How strongly to avoid selecting correlated attributes together. 0 is the plain Lasso; larger"
          + " values give attributes that are less alike. Give a number, a comma list to choose"
          + " from, or auto. This is not the alpha of glmnet or scikit-learn.";
  public static final String LAMBDA =
      "How strongly to shrink the model: larger values select fewer attributes. Give a number, a"
          + " comma list to choose from, or auto.";
  public static final String SELECT =
      "Which of the tried models to keep. independent: the one with the least alike attributes"
          + " among those that predict about as well as the best. min: the one that predicts best."
          + " 1se: a smaller one that predicts almost as well.";
  public static final String MAX_FEATURES =
      "The most attributes that the model may use, as for a marker panel of fixed size. 0 means no"
          + " limit.";
  public static final String MAX_CORRELATION =
      "The largest correlation that two selected attributes may have. Only models within it are"
          + " chosen from; 1 means no limit.";
  public static final String POSITIVE =
      "For two classes: the label whose odds the model gives, so that a positive coefficient speaks"
          + " for it. If empty, it is the last label. For family cox, it is the label or number"
          + " that marks the event.";
  public static final String PENALTY_FACTORS =
      "Makes named attributes easier or harder to select, as in age=0,dose=2. 0 keeps an attribute"
          + " in every model, 1 is the usual, and larger values ask for more evidence.";
  public static final String NON_NEGATIVE =
      "Allows only coefficients of zero or more, as for amounts in a mixture.";
  public static final String RELAX =
      "Refits the selected attributes without any penalty, so that their coefficients are not"
          + " shrunk.";
  public static final String FAMILY =
      "The kind of a numeric target: gaussian for measurements, poisson for counts, cox for times"
          + " to an event.";
  public static final String FOLDS =
      "Into how many parts the rows are split to test models while alpha and lambda are chosen. 0"
          + " does no testing, and keeps the last model of the path.";
  public static final String CV_LOSS =
      "How models are scored on held-out rows. deviance: squared error, or the quality of the"
          + " probabilities. error: the share of wrong classes. auc: how well classes are ranked."
          + " mae: absolute error.";
  public static final String SIMILARITY =
      "What counts as alike. ratio, absolute and squared go by correlation, from the strictest to"
          + " the mildest. groups uses the groups that you name, and threshold finds groups of"
          + " correlated attributes. identity gives the Elastic Net. matrix reads your own values"
          + " from a file.";
  public static final String GROUPS =
      "For similarity groups: which attributes belong together. The model prefers few from each"
          + " group.";
  public static final String GROUP_THRESHOLD =
      "For similarity threshold: attributes correlated more than this join one group.";
  public static final String SIMILARITY_FILE =
      "For similarity matrix: a CSV file of how alike each two attributes are, with their names in"
          + " the first row and the first column. Values are symmetric and not negative.";
  public static final String NUM_LAMBDAS =
      "How many values of lambda span the usual range when lambda is auto.";
  public static final String LAMBDA_MIN_RATIO =
      "When lambda is auto: the smallest lambda, as a share of the largest. With auto, the search"
          + " goes on for as long as predictions improve.";
  public static final String PRUNE =
      "Cuts the model down to one attribute for each signal that is more likely real than not, and"
          + " refits it. auto does so if alpha and lambda are auto, and the pruned model predicts"
          + " about as well.";
  public static final String TRANSFORM =
      "What is done to every numeric predictor, in training and in prediction. log is log2(x + 1)."
          + " rank is its place among the training values, from 0 to 1. Both help with skewed"
          + " values, such as raw intensities.";
  public static final String START =
      "Where the search for each model begins. ladder raises alpha step by step and usually finds"
          + " the best model. previous, lasso and zero are the starts of the original paper.";
  public static final String RESTARTS =
      "How many more times to search for each model from a random beginning, keeping the best."
          + " Slow.";
  public static final String TOLERANCE =
      "How exactly each tried model is computed: the largest violation of the conditions for a"
          + " minimum, relative to the spread of a numeric target. The final model is refined"
          + " further.";
  public static final String MAX_ITERATIONS =
      "The most passes over the coefficients for one model. A model that needs more says so.";
  public static final String THREADS =
      "How many processor cores to use; 0 means all. The model is the same for any number.";
  public static final String SEED =
      "The seed of the random split into folds, and of random restarts.";
  public static final String PENALTY =
      "The kind of penalty. lasso shrinks every coefficient. mcp and scad leave large coefficients"
          + " alone. ulasso adds a term on correlated attributes that takes their signs into"
          + " account.";
  public static final String GAMMA =
      "For mcp (above 1) and scad (above 2): the larger, the more like the Lasso. For ulasso: the"
          + " weight of its extra term. Give a number, a comma list to choose from, or auto.";

  public static final String NO_SIGNALS =
      "Skips working out how strongly the data supports each selected attribute, and which others"
          + " could be the true one. The model is then not pruned, unless prune is yes.";
  public static final String POOL =
      "Predicts from a weighted mean of up to so many alike attributes for each selected one. That"
          + " is often more accurate, but there are more attributes to measure. 1 is off.";
  public static final String SUBJECT =
      "The attribute that says which rows are from the same patient, animal or batch. Such rows"
          + " stay in one fold, and are not taken as independent in standard errors and support. A"
          + " column of fold numbers gives exactly those folds.";
  public static final String TIME =
      "The attribute that puts the rows in time order. Each block of rows is then predicted from"
          + " earlier rows only.";
  public static final String OFFSET =
      "An attribute that is added to the equation with coefficient 1, such as the score of an"
          + " earlier model.";
  public static final String EXPOSURE =
      "For family poisson: the attribute that says over how much time, area or population each"
          + " count was taken. The model then describes rates.";
  public static final String EVENT =
      "For family cox: the attribute that says whether a time ended in the event or was censored: 1"
          + " and 0, 2 and 1, or words such as dead and alive. For anything else, name the event's"
          + " value in positive.";
  public static final String ENTRY =
      "For family cox: the attribute with the time after which a row is at risk, for late entry and"
          + " for rows with a start and a stop.";
  public static final String STRATA =
      "For family cox: an attribute each of whose values has its own baseline hazard.";
  public static final String IGNORE =
      "Attributes that are only carried along, with commas between their names. They are not"
          + " predictors.";

  private OptionHelp() {}
}
