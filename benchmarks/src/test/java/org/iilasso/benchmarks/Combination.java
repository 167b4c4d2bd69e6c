package org.iilasso.benchmarks;

import static java.util.stream.Collectors.joining;
import static org.iilasso.ModelKind.COX;
import static org.iilasso.ModelKind.LINEAR;
import static org.iilasso.ModelKind.LOGISTIC;
import static org.iilasso.ModelKind.MULTINOMIAL;
import static org.iilasso.ModelKind.POISSON;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.EnumMap;
import java.util.Iterator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Random;
import java.util.TreeMap;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.iilasso.ModelKind;
import org.iilasso.Option;
import org.iilasso.Options;

/** A kind of model with some options, and a table that has the columns which they name. */
record Combination(ModelKind kind, Map<Option, String> settings, long seed) {
  /**
   * Every setting is tried with every kind that it lists, or else with all. A new option needs one
   * line here.
   */
  static final List<Setting> SETTINGS =
      List.of(
          setting("alpha 0,8"),
          setting("lambda 2,0.2,0.05"),
          setting("select min"),
          setting("max-features 3"),
          setting("max-correlation 0.3"),
          setting("penalty-factors x05=0,x01=2"),
          setting("non-negative", LINEAR, LOGISTIC, POISSON, COX),
          setting("relax"),
          setting("cv-loss mae", LINEAR, POISSON),
          setting("cv-loss auc", LOGISTIC),
          setting("cv-loss error", MULTINOMIAL),
          setting("similarity absolute"),
          setting("similarity threshold group-threshold 0.5"),
          setting("lambda-min-ratio 0.1"),
          setting("start lasso"),
          setting("restarts 2"),
          setting("num-slots 2"),
          setting("positive a", LOGISTIC),
          setting("no-signals"),
          setting("pool 3"),
          setting("subject patient"),
          setting("time day"),
          setting("offset prior", LINEAR, LOGISTIC, POISSON, COX),
          setting("exposure years", POISSON),
          setting("entry start", COX),
          setting("strata site", COX),
          setting("prune yes"),
          setting("transform rank"),
          setting("transform log"),
          setting("ignore x12"));

  private static final int TOGETHER = 6;
  private static final int ROUNDS = 2;
  private static final int ROWS = 90;
  private static final int FEATURES = 12;

  record Setting(Map<Option, String> values, List<ModelKind> kinds) {}

  private static Setting setting(String text, ModelKind... kinds) {
    Map<Option, String> values = new EnumMap<>(Option.class);
    for (Iterator<String> words = List.of(text.split(" ", -1)).iterator(); words.hasNext(); ) {
      String flag = words.next();
      Option option =
          Stream.of(Option.values())
              .filter(each -> each.flag().equals(flag))
              .findFirst()
              .orElseThrow();
      values.put(option, option.isSwitch() ? "true" : words.next());
    }
    return new Setting(values, List.of(kinds.length == 0 ? ModelKind.values() : kinds));
  }

  /** Deals each kind's settings into hands, in several seeded rounds. */
  static List<Combination> all() {
    Random random = new Random(1);
    List<Combination> all = new ArrayList<>();
    for (ModelKind kind : ModelKind.values()) {
      List<Setting> deck =
          new ArrayList<>(
              SETTINGS.stream().filter(setting -> setting.kinds.contains(kind)).toList());
      for (int round = 0; round < ROUNDS; round++) {
        Collections.shuffle(deck, random);
        for (int from = 0; from < deck.size(); from += TOGETHER) {
          Map<Option, String> settings = new EnumMap<>(Option.class);
          settings.putAll(
              setting(
                      "folds 3 num-lambdas 25 tolerance 1e-10"
                          + (kind == COX
                              ? " family cox event status"
                              : kind == POISSON ? " family poisson" : ""))
                  .values);
          deck.subList(from, Math.min(deck.size(), from + TOGETHER))
              .forEach(setting -> settings.putAll(setting.values));
          // Rows in time order have no support to prune by.
          settings
              .keySet()
              .removeIf(option -> option == Option.PRUNE && settings.containsKey(Option.TIME));
          all.add(new Combination(kind, settings, random.nextInt(1000)));
        }
      }
    }
    return all;
  }

  Combination with(Option option, String text) {
    Map<Option, String> changed = new EnumMap<>(settings);
    changed.put(option, text);
    return new Combination(kind, changed, seed);
  }

  Options options() {
    Options.Builder builder = Options.builder();
    settings.forEach(builder::set);
    return builder.build();
  }

  String flags() {
    return settings.entrySet().stream()
        .map(
            entry ->
                "-"
                    + entry.getKey().flag()
                    + (entry.getKey().isSwitch() ? "" : " " + entry.getValue()))
        .collect(joining(" "));
  }

  /**
   * Writes blocks of correlated features with a few missing values. The columns are in the order of
   * their names, as Tribuo has them.
   *
   * @param shift is added to the column "prior", which is otherwise 0 unless it varies
   */
  Path write(Path file, boolean priorVaries, double shift) throws IOException {
    Random random = new Random(seed);
    List<String> lines = new ArrayList<>();
    for (int i = 0; i < ROWS; i++) {
      double[] blocks = DoubleStream.generate(random::nextGaussian).limit(FEATURES / 3).toArray();
      double[] x =
          IntStream.range(0, FEATURES)
              .mapToDouble(j -> blocks[j / 3] + 0.5 * random.nextGaussian())
              .toArray();
      double prior = random.nextInt(5) / (priorVaries ? 4.0 : Double.POSITIVE_INFINITY);
      double score = x[0] - 0.7 * x[3] + 0.5 * x[6] + 0.6 * random.nextGaussian();
      Map<String, Object> cells =
          new TreeMap<>(
              Map.of(
                  "patient",
                  i / 2,
                  "day",
                  i / 10,
                  "prior",
                  prior + shift,
                  "years",
                  1 + i % 3,
                  "status",
                  i % 4 == 0 ? 0 : 1,
                  "site",
                  i % 3 == 0 ? "north" : "south",
                  "start",
                  Math.exp(-score) * random.nextDouble() / 2));
      cells.keySet().retainAll(settings.values());
      for (int j = 0; j < FEATURES; j++) {
        double value = settings.containsValue("log") ? Math.exp(x[j]) : x[j];
        cells.put(String.format(Locale.ROOT, "x%02d", j + 1), (i + 7 * j) % 41 == 0 ? "NA" : value);
      }
      if (i == 0) {
        lines.add(String.join(",", cells.keySet()) + ",y");
      }
      lines.add(
          cells.values().stream().map(Object::toString).collect(joining(","))
              + ","
              + target(score));
    }
    return Files.write(file, lines);
  }

  private Object target(double score) {
    return switch (kind) {
      case LINEAR -> score;
      case LOGISTIC -> score > 0 ? "b" : "a";
      case MULTINOMIAL -> score > 0.6 ? "c" : score > -0.6 ? "b" : "a";
      case POISSON -> (int) (3 * Math.exp(score / 2));
      case COX -> Math.exp(-score);
    };
  }

  @Override
  public String toString() {
    return kind + " " + flags();
  }
}
