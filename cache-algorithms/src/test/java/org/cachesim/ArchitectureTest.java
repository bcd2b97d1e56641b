package org.cachesim;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.classes;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.fields;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;
import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.core.domain.Dependency;
import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.domain.JavaModifier;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;

class ArchitectureTest {
  /** The packages under {@code internal}. Each may use only those before it. */
  private static final List<String> FLOW =
      List.of(
          "input",
          "work",
          "storage",
          "trace",
          "model",
          "generate",
          "log",
          "compile",
          "learn",
          "mining",
          "horizon",
          "policy",
          "prefetch",
          "replay",
          "bound",
          "workload",
          "catalog",
          "result",
          "experiment",
          "gate",
          "output",
          "run");

  private static final JavaClasses CODE =
      new ClassFileImporter()
          .withImportOption(ImportOption.Predefined.DO_NOT_INCLUDE_TESTS)
          .importPackages("org.cachesim");

  @Test
  void dataFlowsOneWay() {
    List<String> backwards = new ArrayList<>();
    for (JavaClass user : CODE) {
      for (Dependency use : user.getDirectDependenciesFromSelf()) {
        if (stage(use.getTargetClass()) > stage(user)) {
          backwards.add(use.getDescription());
        }
      }
    }
    assertThat(backwards).isEmpty();
  }

  private static int stage(JavaClass type) {
    String[] path = type.getPackageName().split("\\.", -1);
    if (type.getPackageName().equals("org.cachesim")) {
      return FLOW.size();
    }
    if (!type.getPackageName().startsWith("org.cachesim.internal.")) {
      return -1;
    }
    assertThat(FLOW).contains(path[3]);
    return FLOW.indexOf(path[3]);
  }

  @Test
  void packagesHaveNoCycles() {
    slices().matching("org.(**)").should().beFreeOfCycles().check(CODE);
  }

  @Test
  void theSpiNeedsOnlyTheJdk() {
    classes()
        .that()
        .resideInAPackage("org.cachesim.spi")
        .should()
        .onlyDependOnClassesThat()
        .resideInAnyPackage("org.cachesim.spi", "java..", "org.jspecify..")
        .check(CODE);
  }

  @Test
  void noStaticFieldCanBeReassigned() {
    fields()
        .that()
        .areStatic()
        .and()
        .doNotHaveModifier(JavaModifier.SYNTHETIC)
        .should()
        .beFinal()
        .check(CODE);
  }
}
