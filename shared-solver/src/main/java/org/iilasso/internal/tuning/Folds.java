package org.iilasso.internal.tuning;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.iilasso.CvLoss;
import org.iilasso.Option;
import org.iilasso.internal.data.Table;
import org.iilasso.internal.path.Task;

/**
 * Seeded, stratified splits of the rows. They do not depend on the order of labels or of columns.
 */
public final class Folds {
  private static final int FEWEST_FOR_SMALL_CLASSES = 3;

  private Folds() {}

  /** Returns how many folds the rows allow, which is 0 if they allow no cross-validation. */
  public static int feasible(Task task) {
    int folds = Math.min(task.settings.count(Option.FOLDS), task.table().rows());
    int[] sizes = classSizes(task.table());
    Arrays.sort(sizes);
    if (sizes.length > 1) {
      // Each fold should be able to test two classes; for the AUC it must.
      boolean auc = task.settings.get(Option.CV_LOSS, CvLoss.class) == CvLoss.AUC;
      folds =
          Math.min(folds, Math.max(auc ? 2 : FEWEST_FOR_SMALL_CLASSES, sizes[sizes.length - 2]));
    }
    return folds < 2 ? 0 : folds;
  }

  /** Returns the number of rows of each declared class. */
  public static int[] classSizes(Table table) {
    int[] sizes = new int[table.target.labels().size()];
    for (int i = 0; i < table.rows() && sizes.length > 0; i++) {
      sizes[(int) table.targets[i]]++;
    }
    return sizes;
  }

  /**
   * Returns each row's fold. Every fold gets its share of each class, or of each stretch of a
   * numeric target.
   */
  public static int[] assign(Table table, int folds, long seed) {
    Random random = new Random(new SplittableRandom(seed).nextLong());
    List<Integer> order = new ArrayList<>(IntStream.range(0, table.rows()).boxed().toList());
    Collections.shuffle(order, random);
    if (table.target.isNominal()) {
      Map<Double, Integer> firstSeen = new HashMap<>();
      order.forEach(i -> firstSeen.putIfAbsent(table.targets[i], firstSeen.size()));
      order.sort(Comparator.comparing(i -> firstSeen.getOrDefault(table.targets[i], 0)));
    } else {
      order.sort(Comparator.comparingDouble(i -> table.targets[i]));
      for (int from = 0; from < order.size(); from += folds) {
        Collections.shuffle(order.subList(from, Math.min(order.size(), from + folds)), random);
      }
    }
    int[] fold = new int[table.rows()];
    for (int position = 0; position < fold.length; position++) {
      fold[order.get(position)] = position % folds;
    }
    return fold;
  }

  /** Returns the rows inside or outside one fold, ascending. */
  public static int[] rows(int[] assignment, int fold, boolean inside) {
    return IntStream.range(0, assignment.length)
        .filter(i -> (assignment[i] == fold) == inside)
        .toArray();
  }
}
