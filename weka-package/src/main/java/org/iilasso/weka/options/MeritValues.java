package org.iilasso.weka.options;

import java.io.Serializable;
import java.util.List;
import java.util.stream.Stream;
import weka.core.Option;
import weka.core.SelectedTag;
import weka.core.Tag;
import weka.core.Utils;

/**
 * The options that only the attribute evaluator has. They are saved with it, by these names.
 *
 * @param stability whether merit is stability
 * @param support whether merit is support; with neither, it is the size of a coefficient
 * @param samples the number of half-samples for stability
 */
public record MeritValues(boolean stability, boolean support, int samples) implements Serializable {
  private static final long serialVersionUID = 1L;

  public static final MeritValues DEFAULTS = new MeritValues(false, false, 100);
  public static final String MERIT_HELP =
      "What an attribute's score measures. coefficient: its largest absolute standardised"
          + " coefficient, which is 0 unless it is selected. stability: the share of random halves"
          + " of the rows in which it is selected. support: the probability that it is the"
          + " attribute behind a real signal, which near-copies share even if they are not"
          + " selected.";
  public static final String SAMPLES_HELP =
      "For merit stability: how many random halves of the rows to fit.";

  private static final String COEFFICIENT = "coefficient";
  private static final String STABILITY = "stability";
  private static final String SUPPORT = "support";
  private static final Tag[] TAGS = {
    new Tag(0, COEFFICIENT, COEFFICIENT, false),
    new Tag(1, STABILITY, STABILITY, false),
    new Tag(2, SUPPORT, SUPPORT, false)
  };

  /** Describes the flags for Weka's help. */
  public static List<Option> describe() {
    return List.of(
        OptionValues.flag("merit", " <coefficient|stability|support>", MERIT_HELP, COEFFICIENT),
        OptionValues.flag("samples", " <value>", SAMPLES_HELP, Integer.toString(DEFAULTS.samples)));
  }

  /** Takes the flags out of the arguments. A bad value fails. */
  public static MeritValues parse(String[] arguments) throws Exception {
    String word = take("merit", arguments, COEFFICIENT);
    if (Stream.of(COEFFICIENT, STABILITY, SUPPORT).noneMatch(word::equalsIgnoreCase)) {
      throw refusal("merit", word, "one of coefficient, stability, support");
    }
    String count = take("samples", arguments, Integer.toString(DEFAULTS.samples));
    return of(word, samples(count));
  }

  private static MeritValues of(String word, int samples) {
    return new MeritValues(
        word.equalsIgnoreCase(STABILITY), word.equalsIgnoreCase(SUPPORT), samples);
  }

  private static String take(String flag, String[] arguments, String otherwise) throws Exception {
    return Utils.getOptionPos(flag, arguments) < 0
        ? otherwise
        : Utils.getOption(flag, arguments).strip();
  }

  private static int samples(String text) {
    if (!text.matches("0*[1-9]\\d{0,5}")) {
      throw refusal("samples", text, "a whole number from 1 to 999999");
    }
    return Integer.parseInt(text);
  }

  private static IllegalArgumentException refusal(String flag, String text, String allowed) {
    return new IllegalArgumentException(
        "Option " + flag + ": '" + text + "' cannot be used: give " + allowed + ".");
  }

  /** Checks what the editor has set. */
  public void check() {
    samples(Integer.toString(samples));
  }

  /** Returns the flags; the number of samples only where it matters or was changed. */
  public List<String> arguments() {
    String word = tag().getSelectedTag().getReadable();
    return stability || samples != DEFAULTS.samples
        ? List.of("-merit", word, "-samples", Integer.toString(samples))
        : List.of("-merit", word);
  }

  public SelectedTag tag() {
    return new SelectedTag(stability ? 1 : support ? 2 : 0, TAGS);
  }

  public MeritValues with(SelectedTag merit) {
    return of(merit.getSelectedTag().getReadable(), samples);
  }

  public MeritValues withSamples(int count) {
    return new MeritValues(stability, support, count);
  }
}
