package org.iilasso.report.internal.plot;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Locale;
import org.iilasso.Form;
import org.iilasso.Model;
import org.iilasso.Penalty;
import org.iilasso.TuningRow;

/**
 * The words and numbers on charts. Swing reads text that starts with an html tag as markup, so no
 * tooltip, list entry or message starts with a user's name.
 */
final class Captions {
  static final String NOT_VALIDATED =
      "This model was not cross-validated: it has fixed settings, folds 0 or too few rows.";

  private static final int LONGEST_LABEL = 24;

  private Captions() {}

  /** Returns a name on one line. */
  static String plain(String name) {
    return name.replaceAll("\\p{Cc}", " ");
  }

  /** Returns a name short enough for a label. Its end stays, as that often tells names apart. */
  static String brief(String name) {
    int[] letters = plain(name).codePoints().toArray();
    int half = LONGEST_LABEL / 2;
    return letters.length <= LONGEST_LABEL
        ? plain(name)
        : new String(letters, 0, half)
            + "…"
            + new String(letters, letters.length - half + 1, half - 1);
  }

  static String number(double value) {
    return number(value, 3);
  }

  /** Returns so many significant digits, in any locale. */
  static String number(double value, int digits) {
    if (!Double.isFinite(value)) {
      return Double.toString(value);
    }
    BigDecimal rounded = new BigDecimal(value).round(new MathContext(digits)).stripTrailingZeros();
    return Math.abs(value) < 1e7
        ? (rounded.scale() < 0 ? rounded.toPlainString() : rounded.toString())
        : rounded.toString();
  }

  static String correlation(double value) {
    return String.format(Locale.ROOT, "%.2f", value).replace("-0.00", "0.00");
  }

  static String count(int count, String noun) {
    return String.format(Locale.ROOT, "%,d %s%s", count, noun, count == 1 ? "" : "s");
  }

  /** Names a row of the tuning table by its alpha or gamma, or by its form. */
  static String strength(Model model, TuningRow row) {
    return model.form(row) == Form.SHRUNK
        ? source(model, row)
        : model.form(row).name().toLowerCase(Locale.ROOT);
  }

  /** Names the path that a row's model is from, or was made from. */
  static String source(Model model, TuningRow row) {
    return row.strength() == 0
        ? "Lasso"
        : (model.penalty() == Penalty.IILASSO ? "alpha " : "gamma ") + number(row.strength());
  }

  /** The same, and whether it is the fitted model's. */
  static String choice(Model model, TuningRow row) {
    return strength(model, row) + (row.chosen() ? " (chosen)" : "");
  }

  static String method(Model model, TuningRow row) {
    String name = model.penalty() == Penalty.IILASSO ? "IILasso" : model.penalty().name();
    return row.strength() == 0 && model.form(row) == Form.SHRUNK
        ? "Lasso"
        : name + ", " + strength(model, row);
  }

  static String equation(Model model, int equation) {
    return (model.target().isNominal() ? "class " : "target ")
        + brief(model.equations().get(equation).name());
  }

  static String lossAxis(Model model) {
    return "cross-validated " + model.cvLossName();
  }

  static String loss(Model model, double loss, double standardError) {
    return model.cvLossName() + " " + number(loss) + " ± " + number(standardError, 2);
  }
}
