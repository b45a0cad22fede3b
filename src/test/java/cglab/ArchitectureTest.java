package cglab;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.classes;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;
import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.domain.JavaModifier;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.Location;
import com.tngtech.archunit.library.dependencies.SliceAssignment;
import com.tngtech.archunit.library.dependencies.SliceIdentifier;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.NullMarked;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** What each package may import. */
class ArchitectureTest {
  private static final JavaClasses CODE =
      new ClassFileImporter().withImportOption(ArchitectureTest::isProduct).importPackages("cglab");

  @ParameterizedTest(name = "{0}")
  @CsvSource({
    "cglab.internal.., jdk.incubator.vector com.sun.management",
    "cglab.methods.., cglab.internal..",
    "cglab.linesearch.., org.apache.commons.math3..",
    "cglab, cglab.linesearch.. cglab.methods.. cglab.internal.. org.apache.commons.math3..",
    "cglab.problems.., cglab cglab.internal..",
    "cglab.plot.., cglab.internal.. tech.tablesaw.. org.knowm.xchart.. com.fasterxml.jackson.."
        + " org.apache.pdfbox..",
  })
  void aPackageImportsOnlyWhatItMay(String name, String imports) {
    List<String> allowed = new ArrayList<>(List.of(name, "java..", "javax..", "org.jspecify.."));
    allowed.addAll(List.of(imports.split(" ")));
    classes()
        .that()
        .resideInAPackage(name)
        .should()
        .onlyDependOnClassesThat()
        .resideInAnyPackage(allowed.toArray(String[]::new))
        .check(CODE);
  }

  @ParameterizedTest(name = "{0}")
  @CsvSource({
    "picocli.., cglab.cli..",
    "org.dflib.., cglab.jupyter..",
    "io.github.spencerpark.., cglab.jupyter..",
    "cglab.cli.., cglab.cli..",
    "cglab.jupyter.., cglab.jupyter.. cglab.cli..",
  })
  void aFrontEndStaysOutOfTheLibrary(String frontEnd, String users) {
    noClasses()
        .that()
        .resideOutsideOfPackages(users.split(" "))
        .should()
        .dependOnClassesThat()
        .resideInAPackage(frontEnd)
        .check(CODE);
  }

  @Test
  void problemsKnowOnlyObjectiveOfTheSolver() {
    Stream<JavaClass> used =
        CODE.stream()
            .filter(type -> type.getPackageName().startsWith("cglab.problems"))
            .flatMap(type -> type.getDirectDependenciesFromSelf().stream())
            .map(dependency -> dependency.getTargetClass().getBaseComponentType())
            .filter(type -> type.getPackageName().equals("cglab"));
    assertThat(used.map(JavaClass::getSimpleName)).containsOnly("Objective");
  }

  @Test
  void oneClassUsesTheIncubatorModuleAndNoneNamesIt() {
    noClasses()
        .that()
        .haveNameNotMatching("cglab\\.internal\\.VectorKernels(\\$.*)?")
        .should()
        .dependOnClassesThat()
        .haveNameMatching("jdk\\.incubator\\..*|cglab\\.internal\\.VectorKernels")
        .check(CODE);
  }

  @Test
  void packagesFormNoCycle() {
    slices().assignedFrom(new Packages()).should().beFreeOfCycles().check(CODE);
  }

  @Test
  void everyPackageIsNullMarked() {
    assertThat(CODE.stream().map(JavaClass::getPackage).distinct())
        .allMatch(each -> each.isAnnotatedWith(NullMarked.class));
  }

  @Test
  void noPublicSignatureShowsAnInternalType() {
    Stream<String> leaks =
        CODE.stream()
            .filter(type -> isVisible(type) && !isInternal(type))
            .flatMap(type -> type.getMembers().stream())
            .filter(member -> member.getModifiers().contains(JavaModifier.PUBLIC))
            .filter(m -> m.getAllInvolvedRawTypes().stream().anyMatch(t -> isInternal(t)))
            .map(member -> member.getFullName());
    assertThat(leaks).isEmpty();
  }

  /** By its source file, since not every IDE keeps the tests' classes in a folder of their own. */
  private static boolean isProduct(Location location) {
    String source =
        location.asURI().toString().replaceFirst(".*/(cglab/[\\w/-]+).*\\.class$", "$1.java");
    return Files.exists(Path.of("src/main/java", source));
  }

  private static boolean isVisible(JavaClass type) {
    return type.getModifiers().contains(JavaModifier.PUBLIC)
        && type.getEnclosingClass().map(ArchitectureTest::isVisible).orElse(true);
  }

  private static boolean isInternal(JavaClass type) {
    return type.getPackageName().matches("cglab.*\\.internal(\\..*)?");
  }

  /** A package and those below it count as one, but the root package stands alone. */
  private static final class Packages implements SliceAssignment {
    @Override
    public SliceIdentifier getIdentifierOf(JavaClass type) {
      String name = type.getPackageName();
      return name.startsWith("cglab")
          ? SliceIdentifier.of(name.replaceFirst("^(cglab\\.\\w+).*", "$1"))
          : SliceIdentifier.ignore();
    }

    @Override
    public String getDescription() {
      return "cglab's packages";
    }
  }
}
