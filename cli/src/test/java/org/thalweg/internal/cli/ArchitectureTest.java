package org.thalweg.internal.cli;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;

import com.tngtech.archunit.ArchConfiguration;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Data goes one way: files, basin, evaluator, series, scores, search, results, report. */
class ArchitectureTest {
  private static final String ROOT = "org.thalweg.internal.";

  private static JavaClasses classes;

  @BeforeAll
  static void readClasses() {
    ArchConfiguration.get().setResolveMissingDependenciesFromClassPath(false);
    classes =
        new ClassFileImporter()
            .withImportOption(new ImportOption.DoNotIncludeTests())
            .importPackages("org.thalweg");
  }

  @ParameterizedTest(name = "{0} knows nothing of {1}")
  @CsvSource({
    "formats, objectives model calibration report cli cluster",
    "objectives, formats model calibration report cli cluster java.io java.nio.file",
    "model, objectives calibration report cli cluster vectoriser",
    "calibration, report cli cluster model.cwatm model.engine model.lanes",
    "report, model calibration cli cluster",
    "cli, cluster model.cwatm model.watergap model.engine model.lanes",
    "model.settings, model.basin model.engine model.output model.cwatm model.watergap",
    "model.basin, model.engine model.output model.cwatm model.watergap",
    "model.lanes, formats model.settings model.basin model.engine model.cwatm model.watergap",
    "model.engine, model.output model.cwatm model.watergap java.nio.file",
    "model.output, model.engine model.cwatm model.watergap",
    "model.cwatm, model.watergap model.output java.nio.file",
    "model.watergap, model.cwatm model.output",
    "calibration.search, model calibration.results calibration.campaign java.nio.file"
  })
  void arrowsPointOneWay(String part, String unknown) {
    noClasses()
        .that()
        .resideInAPackage(pattern(part))
        .should()
        .dependOnClassesThat()
        .resideInAnyPackage(
            Stream.of(unknown.split(" ")).map(ArchitectureTest::pattern).toArray(String[]::new))
        .check(classes);
  }

  private static String pattern(String name) {
    return (name.startsWith("java.") ? "" : ROOT) + name + "..";
  }
}
