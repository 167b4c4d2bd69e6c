package org.iilasso.benchmarks;

import com.oracle.labs.mlrg.olcut.config.Config;
import java.lang.reflect.Field;
import java.util.Collections;
import java.util.List;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.iilasso.tribuo.IILassoClassificationTrainer;
import org.iilasso.tribuo.IILassoFeatureSelector;
import org.iilasso.tribuo.IILassoRegressionTrainer;
import org.iilasso.tribuo.TableDataSource;
import weka.attributeSelection.IILassoAttributeEval;
import weka.attributeSelection.NonZeroRanker;
import weka.classifiers.functions.IILasso;
import weka.classifiers.functions.PenalizedRegression;
import weka.core.AdditionalMeasureProducer;
import weka.core.Option;
import weka.core.OptionHandler;
import weka.core.converters.TableLoader;
import weka.experiment.StudyResultProducer;

/**
 * Lists the names that users keep in commands and configuration files: Weka's flags and measures,
 * and Tribuo's properties. Each line is one promise, so a compatible release only adds lines.
 *
 * <p>{@code .ci/baseline} runs this class against a release's jars.
 */
public final class PublicNames {
  private static final Pattern WORDS = Pattern.compile("<(.+\\|.+)>");

  private PublicNames() {}

  /** Prints the lines for the classes on the class path. */
  public static void main(String[] arguments) {
    lines().forEach(System.out::println);
  }

  static SortedSet<String> lines() {
    SortedSet<String> lines = new TreeSet<>();
    List.<OptionHandler>of(
            new IILasso(),
            new PenalizedRegression(),
            new IILassoAttributeEval(),
            new NonZeroRanker(),
            new TableLoader(),
            new StudyResultProducer())
        .forEach(scheme -> addWekaNames(scheme, lines));
    List.of(
            IILassoRegressionTrainer.class,
            IILassoClassificationTrainer.class,
            IILassoFeatureSelector.class,
            TableDataSource.class)
        .forEach(component -> addTribuoNames(component, lines));
    return lines;
  }

  private static void addWekaNames(OptionHandler scheme, SortedSet<String> lines) {
    String owner = scheme.getClass().getSimpleName();
    for (Option option : Collections.list(scheme.listOptions())) {
      // Weka's own entries sometimes have a dash in the name, so the synopsis is the surer source.
      String flag = owner + " flag " + option.synopsis().split(" ", 2)[0];
      lines.add(flag + " takes " + option.numArguments());
      Matcher words = WORDS.matcher(option.synopsis());
      if (words.find()) {
        for (String word : words.group(1).split("\\|", -1)) {
          lines.add(flag + " allows " + word);
        }
      }
    }
    if (scheme instanceof AdditionalMeasureProducer producer) {
      Collections.list(producer.enumerateMeasures())
          .forEach(measure -> lines.add(owner + " measure " + measure));
    }
  }

  private static void addTribuoNames(Class<?> component, SortedSet<String> lines) {
    String owner = component.getSimpleName();
    SortedSet<String> mandatory = new TreeSet<>();
    for (Class<?> type = component; type != null; type = type.getSuperclass()) {
      for (Field field : type.getDeclaredFields()) {
        Config config = field.getAnnotation(Config.class);
        if (config != null) {
          lines.add(
              owner
                  + " property "
                  + field.getName()
                  + " is "
                  + field.getGenericType().getTypeName());
          if (config.mandatory()) {
            mandatory.add(field.getName());
          }
        }
      }
    }
    // One line for them all, because a new mandatory property breaks every older configuration.
    lines.add(owner + " requires " + mandatory);
  }
}
