package org.iilasso;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.classes;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;

import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class ArchitectureTest {
  private static final JavaClasses CLASSES =
      new ClassFileImporter()
          .withImportOption(new ImportOption.DoNotIncludeTests())
          .importPackages("org.iilasso");

  /** Data flows from left to right. */
  private static final List<String> LAYERS =
      Stream.of(
              "math",
              "text",
              "options",
              "data",
              "split",
              "family",
              "performance",
              "design",
              "state",
              "datafit",
              "penalty",
              "descent",
              "path",
              "tuning",
              "signals",
              "model",
              "report",
              "format",
              "fit",
              "evaluation")
          .map(name -> "org.iilasso.internal." + name)
          .toList();

  @Test
  void noLayerKnowsALaterOne() {
    for (int layer = 0; layer < LAYERS.size() - 1; layer++) {
      noClasses()
          .that()
          .resideInAPackage(LAYERS.get(layer))
          .should()
          .dependOnClassesThat()
          .resideInAnyPackage(LAYERS.subList(layer + 1, LAYERS.size()).toArray(String[]::new))
          .check(CLASSES);
    }
  }

  @Test
  void theSolverNeedsOnlyJava() {
    classes()
        .should()
        .onlyDependOnClassesThat()
        .resideInAnyPackage("org.iilasso..", "java..", "org.jspecify..")
        .check(CLASSES);
  }
}
