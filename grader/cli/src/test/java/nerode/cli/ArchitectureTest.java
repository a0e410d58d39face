package nerode.cli;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.classes;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.domain.JavaModifier;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import com.tngtech.archunit.library.dependencies.SlicesRuleDefinition;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class ArchitectureTest {
  private static final List<String> ORDER =
      Stream.of(
              "automata",
              "regex",
              "text",
              "yaml",
              "arithmetic",
              "document",
              "answer",
              "notation",
              "format.*",
              "format",
              "language.set",
              "language",
              "repair",
              "exercise",
              "exercise.*",
              "assignment",
              "intake",
              "grading",
              "feedback",
              "diagram",
              "page",
              "submissions",
              "gradebook",
              "lms",
              "review",
              "similar",
              "report",
              "desk",
              "toolbox",
              "cli",
              "web")
          .map(name -> "nerode." + name)
          .toList();
  private static final JavaClasses ALL =
      new ClassFileImporter()
          .withImportOption(new ImportOption.DoNotIncludeTests())
          .importPackages("nerode");

  private static String[] packages(int from, int to) {
    return ORDER.subList(from, to).toArray(String[]::new);
  }

  @Test
  void aPackageUsesOnlyThoseBeforeIt() {
    classes().should().resideInAnyPackage(packages(0, ORDER.size())).check(ALL);
    for (int i = 0; i + 1 < ORDER.size(); i++) {
      noClasses()
          .that()
          .resideInAPackage(ORDER.get(i))
          .should()
          .dependOnClassesThat()
          .resideInAnyPackage(packages(i + 1, ORDER.size()))
          .check(ALL);
    }
  }

  @Test
  void theCoreHasNoFilesThreadsOrReflection() {
    noClasses()
        .that()
        .resideInAnyPackage(packages(0, ORDER.indexOf("nerode.submissions")))
        .should()
        .dependOnClassesThat()
        .haveNameMatching(
            "java\\.(nio\\.file|util\\.concurrent|lang\\.reflect|net|security)\\..*|java\\.io\\.File.*|java\\.lang\\.Thread.*|javax\\..*")
        .check(ALL);
    classes()
        .that()
        .resideInAPackage("nerode.automata")
        .should()
        .onlyDependOnClassesThat()
        .resideInAnyPackage("nerode.automata", "java..", "org.jspecify..", "")
        .check(ALL);
  }

  @Test
  void aTypeIsPublicOnlyIfAnotherPackageNeedsIt() {
    Predicate<JavaClass> needed =
        type ->
            ALL.stream()
                .filter(user -> !user.getPackageName().equals(type.getPackageName()))
                .flatMap(user -> user.getDirectDependenciesFromSelf().stream())
                .anyMatch(
                    use ->
                        use.getTargetClass().getName().equals(type.getName())
                            || use.getTargetClass().getName().startsWith(type.getName() + "$"));
    assertThat(
            ALL.stream()
                .filter(
                    type ->
                        type.isTopLevelClass()
                            && type.getModifiers().contains(JavaModifier.PUBLIC)
                            && !needed.test(type))
                .map(JavaClass::getSimpleName))
        .containsExactlyInAnyOrder("Main", "SelfCheck");
  }

  @Test
  void kindsKnowNothingOfEachOtherAndOnlyTheListKnowsThem() {
    SlicesRuleDefinition.slices()
        .matching("nerode.exercise.(*)")
        .should()
        .notDependOnEachOther()
        .check(ALL);
    noClasses()
        .that()
        .resideOutsideOfPackage("nerode.exercise.*")
        .and()
        .doNotHaveSimpleName("Kinds")
        .should()
        .dependOnClassesThat()
        .resideInAPackage("nerode.exercise.*")
        .check(ALL);
  }

  @Test
  void noPackageGrowsPastOneJob() {
    assertThat(
            ALL.stream()
                .filter(
                    type -> type.isTopLevelClass() && !type.getSimpleName().equals("package-info"))
                .collect(Collectors.groupingBy(JavaClass::getPackageName, Collectors.counting())))
        .allSatisfy((name, files) -> assertThat(files).as(name).isLessThanOrEqualTo(26));
  }

  @Test
  void theCoreAvoidsTheJoiningThatTheBrowserBuildGetsWrong() {
    noClasses()
        .that()
        .resideInAnyPackage(
            packages(ORDER.indexOf("nerode.text"), ORDER.indexOf("nerode.submissions")))
        .should()
        .callMethod(Collectors.class, "joining", CharSequence.class)
        .check(ALL);
  }
}
