package org.iilasso.report;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;

import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import org.junit.jupiter.api.Test;

class ArchitectureTest {
  private static final JavaClasses MODULE = new ClassFileImporter().importPath("target/classes");

  @Test
  void onlyTheSolversPublicApiIsUsed() {
    noClasses()
        .should()
        .dependOnClassesThat()
        .resideInAPackage("org.iilasso.internal..")
        .check(MODULE);
  }

  @Test
  void onlyThePlotsLoadTheDrawingLibraries() {
    noClasses()
        .that()
        .resideOutsideOfPackage("..internal.plot")
        .should()
        .dependOnClassesThat()
        .resideInAnyPackage("org.jfree..", "org.apache.batik..")
        .check(MODULE);
  }
}
