package org.iilasso.tables;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.domain.JavaModifier;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ArchitectureTest {
  private static final JavaClasses MODULE = new ClassFileImporter().importPath("target/classes");

  @ParameterizedTest
  @ValueSource(strings = {"weka.core.Instances", "org.tribuo.Dataset"})
  void noToolkitIsOnTheClassPath(String type) {
    assertThatThrownBy(() -> Class.forName(type)).isInstanceOf(ClassNotFoundException.class);
  }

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
                .filter(type -> type.getPackageName().equals("org.iilasso.tables"))
                .filter(type -> type.getModifiers().contains(JavaModifier.PUBLIC))
                .map(JavaClass::getSimpleName))
        .containsExactlyInAnyOrder(
            "TableReader", "TableOptions", "TableOption", "Table", "TableColumn");
  }
}
