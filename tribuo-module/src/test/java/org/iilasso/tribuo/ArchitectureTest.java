package org.iilasso.tribuo;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.domain.JavaModifier;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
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

  /** The help texts are constants, which the compiler copies in. */
  @Test
  void onlyTheSolversPublicApiIsUsed() {
    noClasses()
        .should()
        .dependOnClassesThat()
        .resideInAPackage("org.iilasso.internal..")
        .check(MODULE);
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
            "IILassoFeatureSelector");
  }
}
