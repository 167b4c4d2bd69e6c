package org.iilasso.weka;

import static com.tngtech.archunit.core.domain.JavaClass.Predicates.resideInAPackage;
import static com.tngtech.archunit.core.domain.JavaClass.Predicates.resideOutsideOfPackage;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;

import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import org.junit.jupiter.api.Test;

class ArchitectureTest {
  private static final JavaClasses MODULE = new ClassFileImporter().importPath("target/classes");

  @Test
  void theModuleKnowsNoTribuo() {
    noClasses()
        .should()
        .dependOnClassesThat()
        .resideInAnyPackage("org.tribuo..", "org.iilasso.tribuo..")
        .check(MODULE);
  }

  @Test
  void onlyTheSolversPublicApiAndItsOptionTextAreUsed() {
    noClasses()
        .should()
        .dependOnClassesThat(
            resideInAPackage("org.iilasso.internal..")
                .and(resideOutsideOfPackage("org.iilasso.internal.options")))
        .check(MODULE);
  }

  @Test
  void plotsAndExportsNeedAModelButNoWeka() {
    noClasses()
        .that()
        .resideInAnyPackage("org.iilasso.weka.plot", "org.iilasso.weka.export")
        .should()
        .dependOnClassesThat()
        .resideInAPackage("weka..")
        .check(MODULE);
  }

  @Test
  void onlyThePlotsLoadTheChartLibrary() {
    noClasses()
        .that()
        .resideOutsideOfPackage("org.iilasso.weka.plot")
        .should()
        .dependOnClassesThat()
        .resideInAPackage("org.jfree..")
        .check(MODULE);
  }
}
