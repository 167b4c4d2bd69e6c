package org.iilasso.tribuo;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.domain.JavaModifier;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class ArchitectureTest {
  private static final JavaClasses MODULE =
      new ClassFileImporter()
          .withImportOption(new ImportOption.DoNotIncludeTests())
          .importPackages("org.iilasso.tribuo");

  @Test
  void nothingDependsOnWeka() {
    noClasses().should().dependOnClassesThat().resideInAPackage("weka..").check(MODULE);
    assertThatThrownBy(() -> Class.forName("weka.core.Instances"))
        .isInstanceOf(ClassNotFoundException.class);
  }

  @Test
  void onlyThePublicApiOfTheSolverAndTheReaderIsUsed() {
    noClasses()
        .should()
        .dependOnClassesThat()
        .resideInAnyPackage("org.iilasso.internal..", "org.iilasso.tables.internal..")
        .check(MODULE);
  }

  /** The compiler copies constants in, so class files do not show every use. */
  @Test
  void noSourceNamesTheSolversInternals() throws IOException {
    try (Stream<Path> files = Files.walk(Path.of("src/main/java"))) {
      assertThat(files.filter(Files::isRegularFile))
          .isNotEmpty()
          .allSatisfy(
              file ->
                  assertThat(file)
                      .content(StandardCharsets.UTF_8)
                      .doesNotContain("org.iilasso.internal"));
    }
  }

  @Test
  void thePublicTypesAreTheDocumentedOnes() {
    assertThat(
            MODULE.stream()
                .filter(
                    type ->
                        type.getPackageName().equals("org.iilasso.tribuo")
                            && type.getModifiers().contains(JavaModifier.PUBLIC))
                .map(type -> type.getSimpleName()))
        .containsExactlyInAnyOrder(
            "IILassoTrainer",
            "IILassoTrainerBuilder",
            "IILassoRegressionTrainer",
            "IILassoClassificationTrainer",
            "IILassoModel",
            "IILassoRegressionModel",
            "IILassoClassificationModel",
            "IILassoFeatureSelector",
            "TableDataSource",
            "Builder",
            "TableProvenance");
  }
}
