package org.iilasso.weka;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import org.iilasso.Fold;
import org.iilasso.IILasso;
import org.iilasso.Option;
import org.iilasso.Options;
import org.iilasso.Role;
import org.iilasso.weka.options.AttributeRoles;
import org.iilasso.weka.options.DataHeader;
import org.iilasso.weka.options.OptionValues;
import weka.core.Attribute;
import weka.core.Instances;
import weka.core.UnsupportedAttributeTypeException;
import weka.core.Utils;

/** The solver's folds of some instances, as any learner may be given them. */
public final class StudySplits {
  private final Instances data;
  private final List<Fold> folds;
  private final long seed;

  /**
   * Draws the folds. An empty name gives no attribute that role.
   *
   * @param learner the options of the learner, which sees the subject and the time only if it names
   *     them itself
   */
  public StudySplits(
      Instances all, String subject, String time, int count, int seed, String[] learner)
      throws UnsupportedAttributeTypeException {
    OptionValues values = OptionValues.forIILasso();
    values.putChecked(Option.SUBJECT, subject);
    values.putChecked(Option.TIME, time);
    AttributeRoles roles = values.roles(DataHeader.of(all));
    data = new Instances(all);
    Instances readable = new Instances(all);
    for (int a = all.numAttributes() - 1; a >= 0; a--) {
      Attribute attribute = all.attribute(a);
      if (roles.of(a).isEmpty()) {
        if (a != all.classIndex() && (attribute.isString() || attribute.isRelationValued())) {
          readable.deleteAttributeAt(a);
        }
      } else if (!namesIt(learner, attribute.name())) {
        blank(attribute);
      }
    }
    Options options = Options.builder().subject(subject).time(time).seed(seed).build();
    folds = IILasso.folds(WekaData.of(readable, values).dataset(), options, count);
    this.seed = seed;
  }

  /**
   * A wrapper holds the options of the learner inside it as one word, which is searched in turn.
   */
  private static boolean namesIt(String[] learner, String name) {
    for (int w = 1; w < learner.length; w++) {
      String word = learner[w];
      String flag = learner[w - 1];
      boolean named =
          flag.equals("-" + Option.IGNORE.flag())
              ? Options.builder().set(Option.IGNORE, word).build().ignore().contains(name.strip())
              : word.strip().equals(name.strip())
                  && Arrays.stream(Role.values())
                      .anyMatch(role -> flag.equals("-" + role.option().flag()));
      if (named || (word.contains(" -") && namesIt(words(word), name))) {
        return true;
      }
    }
    return false;
  }

  private static String[] words(String options) {
    try {
      String[] words = Utils.splitOptions(options);
      return words.length > 1 ? words : new String[0];
    } catch (Exception notOptions) {
      return new String[0];
    }
  }

  /**
   * A constant keeps the place of the attribute, as a filter may count on the others' positions.
   */
  private void blank(Attribute attribute) {
    if (!attribute.isNominal()) {
      data.replaceAttributeAt(new Attribute(attribute.name()), attribute.index());
    }
    data.forEach(row -> row.setValue(attribute.index(), 0));
  }

  public int count() {
    return folds.size();
  }

  /** Returns the training rows of a fold, shuffled as Weka's own cross-validation has them. */
  public Instances training(int fold) {
    Instances rows = rows(folds.get(fold).training());
    rows.randomize(new Random(seed + fold));
    return rows;
  }

  public Instances test(int fold) {
    return rows(folds.get(fold).heldOut());
  }

  private Instances rows(int[] indices) {
    Instances rows = new Instances(data, indices.length);
    Arrays.stream(indices).forEach(i -> rows.add(data.get(i)));
    return rows;
  }
}
