package org.chordbench;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.classes;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;

import com.tngtech.archunit.ArchConfiguration;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import java.util.List;
import org.chordbench.core.Progress;
import org.junit.jupiter.api.Test;

/** Holds the rules of docs/architecture.md. */
class ArchitectureTest {
  private static final List<String> ORDER =
      List.of(
          "core",
          "theory",
          "dsp",
          "audio",
          "transcription",
          "analysis",
          "leadsheet",
          "format",
          "evaluation",
          "playback",
          "api",
          "ui",
          "cli");

  private static final JavaClasses PRODUCT = importProduct();

  @Test
  void everyClassIsInAListedPackage() {
    classes().should().resideInAnyPackage(packages(ORDER)).check(PRODUCT);
  }

  @Test
  void aPackageUsesOnlyThoseListedBeforeIt() {
    for (int i = 1; i < ORDER.size(); i++) {
      noClasses()
          .that()
          .resideInAnyPackage(packages(ORDER.subList(i - 1, i)))
          .should()
          .dependOnClassesThat()
          .resideInAnyPackage(packages(ORDER.subList(i, ORDER.size())))
          .check(PRODUCT);
    }
  }

  @Test
  void signalProcessingKnowsNoMusic() {
    noClasses()
        .that()
        .resideInAnyPackage(packages(List.of("dsp", "audio")))
        .should()
        .dependOnClassesThat()
        .resideInAPackage("org.chordbench.theory..")
        .check(PRODUCT);
  }

  @Test
  void onlyTheWindowUsesSwing() {
    assertOnlyUser("ui", "javax.swing..", "net.miginfocom..");
  }

  @Test
  void onlyTheCommandLineUsesPicocli() {
    assertOnlyUser("cli", "picocli..");
  }

  private static void assertOnlyUser(String user, String... libraries) {
    noClasses()
        .that()
        .resideOutsideOfPackages(packages(List.of(user)))
        .should()
        .dependOnClassesThat()
        .resideInAnyPackage(libraries)
        .check(PRODUCT);
  }

  private static String[] packages(List<String> names) {
    return names.stream().map(name -> "org.chordbench." + name + "..").toArray(String[]::new);
  }

  private static JavaClasses importProduct() {
    // The rules need only the names of the libraries' classes, and reading those takes seconds.
    ArchConfiguration.get().setResolveMissingDependenciesFromClassPath(false);
    return new ClassFileImporter()
        .importUrl(Progress.class.getProtectionDomain().getCodeSource().getLocation());
  }
}
