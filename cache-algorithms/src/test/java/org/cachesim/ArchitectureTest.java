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
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ArchitectureTest {
  /** The packages under {@code internal}. Each may use only those before it. */
  private static final List<String> WINGS =
      List.of("support", "trace", "model", "policy", "simulation", "experiment");

  private static final JavaClasses CODE =
      new ClassFileImporter()
          .withImportOption(ImportOption.Predefined.DO_NOT_INCLUDE_TESTS)
          .importPackages("org.cachesim");

  @Test
  void aWingUsesOnlyThoseBelowIt() {
    List<String> backwards = new ArrayList<>();
    for (JavaClass user : CODE) {
      for (Dependency use : user.getDirectDependenciesFromSelf()) {
        if (wing(use.getTargetClass()) > wing(user)) {
          backwards.add(use.getDescription());
        }
      }
    }
    assertThat(backwards).isEmpty();
  }

  private static int wing(JavaClass type) {
    String[] path = type.getPackageName().split("\\.", -1);
    if (type.getPackageName().equals("org.cachesim")) {
      return WINGS.size();
    }
    if (!type.getPackageName().startsWith("org.cachesim.internal.")) {
      return -1;
    }
    assertThat(WINGS).contains(path[3]);
    return WINGS.indexOf(path[3]);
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

  @ParameterizedTest
  @ValueSource(
      strings = {"cache-algorithms", "cachesim-maven-plugin", "cachesim-spark", "benchmarks"})
  void foldersAreSmallAndNoClassNameOccursTwice(String module) throws IOException {
    List<Path> sources;
    try (Stream<Path> files = Files.walk(Path.of("..", module, "src"))) {
      sources = files.filter(file -> file.toString().endsWith(".java")).toList();
    }
    assertThat(
            sources.stream().collect(Collectors.groupingBy(Path::getParent, Collectors.counting())))
        .isNotEmpty()
        .allSatisfy((folder, files) -> assertThat(files).as("%s", folder).isLessThanOrEqualTo(20));
    assertThat(sources.stream().map(file -> file.getFileName().toString()))
        .filteredOn(name -> !name.equals("package-info.java"))
        .doesNotHaveDuplicates();
  }

  @Test
  void theManualNamesEachWingsFolders() throws IOException {
    List<String> page = Files.readAllLines(Path.of("..", "docs", "architecture.md"));
    for (JavaClass type : CODE) {
      String[] path = type.getPackageName().split("\\.", -1);
      if (path.length > 4) {
        assertThat(page)
            .as(type.getPackageName())
            .anyMatch(row -> row.startsWith("| `" + path[3]) && row.contains("`" + path[4] + "`"));
      }
    }
  }
}
