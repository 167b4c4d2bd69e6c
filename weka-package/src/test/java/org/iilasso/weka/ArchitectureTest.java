package org.iilasso.weka;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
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
  void onlyThePublicApiOfTheSolverAndTheReaderIsUsed() throws IOException {
    noClasses()
        .should()
        .dependOnClassesThat()
        .resideInAPackage("org.iilasso..internal..")
        .check(MODULE);
    // The compiler copies constants, so a use of one shows only in the source.
    try (Stream<Path> files = Files.walk(Path.of("src/main/java"))) {
      assertThat(files.filter(Files::isRegularFile))
          .isNotEmpty()
          .allSatisfy(
              file -> assertThat(file).content(UTF_8).doesNotContain("org.iilasso.internal"));
    }
  }

  @Test
  void fitAndPredictReachTheSolverWithoutWekasDataOrSchemes() {
    noClasses()
        .that()
        .haveNameMatching(".*\\.cli\\.(FitCommand|PredictCommand|Training.*|.*Flags|SavedModel)")
        .should()
        .dependOnClassesThat()
        .haveNameMatching("weka\\.classifiers\\..*|weka\\.core\\.Instances?")
        .check(MODULE);
  }
}
