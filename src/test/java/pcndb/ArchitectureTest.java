package pcndb;

import static com.tngtech.archunit.base.DescribedPredicate.not;
import static com.tngtech.archunit.core.domain.JavaCall.Predicates.target;
import static com.tngtech.archunit.core.domain.JavaClass.Predicates.belongToAnyOf;
import static com.tngtech.archunit.core.domain.JavaClass.Predicates.equivalentTo;
import static com.tngtech.archunit.core.domain.JavaClass.Predicates.resideInAPackage;
import static com.tngtech.archunit.core.domain.JavaClass.Predicates.resideInAnyPackage;
import static com.tngtech.archunit.core.domain.JavaClass.Predicates.resideOutsideOfPackage;
import static com.tngtech.archunit.core.domain.JavaClass.Predicates.simpleNameEndingWith;
import static com.tngtech.archunit.core.domain.properties.HasOwner.Predicates.With.owner;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.classes;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;
import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.base.DescribedPredicate;
import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.domain.JavaPackage;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import java.io.Console;
import java.io.PrintStream;
import java.io.PrintWriter;
import java.sql.ResultSet;
import java.util.List;
import org.jspecify.annotations.NullMarked;
import org.junit.jupiter.api.Test;
import pcndb.checker.CheckOptions;
import pcndb.checker.CheckProgress;
import pcndb.checker.CheckedPair;
import pcndb.checker.CheckerException;
import pcndb.checker.Claim;
import pcndb.checker.DegreeSummary;
import pcndb.checker.Failure;
import pcndb.checker.PairCollection;
import pcndb.checker.Scope;
import pcndb.checker.Selection;
import pcndb.checker.SignedFiles;
import pcndb.checker.Status;
import pcndb.checker.algebra.Notation;
import pcndb.checker.read.EvidenceReader;
import pcndb.checker.verify.CertificateCheck;
import pcndb.checker.verify.Digests;
import pcndb.checker.verify.Findings;
import pcndb.checker.verify.ProofLedger;
import pcndb.cli.Main;

class ArchitectureTest {
  private static final JavaClasses PRODUCT =
      new ClassFileImporter()
          .importUrl(Main.class.getProtectionDomain().getCodeSource().getLocation());

  /** The folders that a referee has to read: every verdict is decided in them. */
  private static final String[] DECIDING = {
    "pcndb.checker.algebra",
    "pcndb.checker.existence",
    "pcndb.checker.read",
    "pcndb.checker.verify",
    "pcndb.checker.signing"
  };

  /**
   * The plain values in pcndb.checker, which its folders share. The rest of it calls the folders.
   */
  private static final DescribedPredicate<JavaClass> VALUES =
      belongToAnyOf(
              CheckedPair.class,
              CheckerException.class,
              CheckOptions.class,
              CheckProgress.class,
              Claim.class,
              DegreeSummary.class,
              Failure.class,
              PairCollection.class,
              Scope.class,
              Selection.class,
              SignedFiles.class,
              Status.class)
          .onResultOf(JavaClass::getBaseComponentType);

  private static final DescribedPredicate<JavaClass> FRONTS =
      resideInAPackage("pcndb.checker").and(not(VALUES));

  private static final DescribedPredicate<JavaClass> PRINTERS =
      belongToAnyOf(PrintWriter.class, PrintStream.class, Console.class);

  @Test
  void theCheckerUsesNothingElseOfOurs() {
    noClasses()
        .that()
        .resideInAPackage("pcndb.checker..")
        .should()
        .dependOnClassesThat(
            resideInAPackage("pcndb..").and(resideOutsideOfPackage("pcndb.checker..")))
        .check(PRODUCT);
  }

  @Test
  void theCheckerUsesOnlyTheLibrariesInItsJar() {
    classes()
        .that()
        .resideInAPackage("pcndb.checker..")
        .should()
        .onlyDependOnClassesThat()
        .resideInAnyPackage(
            "pcndb.checker..",
            "",
            "java..",
            "org.sqlite..",
            "org.bouncycastle.crypto..",
            "org.bouncycastle.math..",
            "org.bouncycastle.util..",
            "com.fasterxml.jackson.core..",
            "picocli..",
            "org.jspecify..")
        .check(PRODUCT);
  }

  @Test
  void onlyCommandsAuditAndPublishedUseTheChecker() {
    noClasses()
        .that()
        .resideOutsideOfPackages(
            "pcndb.checker..", "pcndb.cli..", "pcndb.audit..", "pcndb.published..")
        .should()
        .dependOnClassesThat()
        .resideInAPackage("pcndb.checker..")
        .check(PRODUCT);
  }

  @Test
  void theMathematicsKnowsNeitherDatabaseNorCommandLine() {
    noClasses()
        .that()
        .resideInAnyPackage(
            "pcndb.support..",
            "pcndb.integers..",
            "pcndb.fields..",
            "pcndb.normal..",
            "pcndb.producer..")
        .should()
        .dependOnClassesThat()
        .resideInAnyPackage("pcndb.store..", "pcndb.cli..", "java.sql..", "org.jooq..", "picocli..")
        .check(PRODUCT);
  }

  @Test
  void theFoldersThatDecideNeedNothingElseOfOursAndNeitherParseArgumentsNorPrint() {
    noClasses()
        .that(resideInAnyPackage(DECIDING).or(VALUES))
        .should()
        .dependOnClassesThat(
            resideInAPackage("pcndb..")
                .and(not(resideInAnyPackage(DECIDING).or(VALUES)))
                .or(resideInAPackage("picocli.."))
                .or(PRINTERS))
        .check(PRODUCT);
  }

  /** Otherwise a front could reach a verdict of its own, outside the folders that decide. */
  @Test
  void theFrontsAndTheConsoleNeitherJudgeNorReadCertificates() {
    noClasses()
        .that(FRONTS.or(resideInAPackage("pcndb.checker.console")))
        .should()
        .dependOnClassesThat(
            belongToAnyOf(
                    CertificateCheck.class, ProofLedger.class, EvidenceReader.class, Digests.class)
                .or(
                    resideInAPackage("pcndb.checker.algebra")
                        .and(not(belongToAnyOf(Notation.class))))
                .or(belongToAnyOf(ResultSet.class)))
        .check(PRODUCT);
  }

  /** Every report, manifest and exit status of a check is drawn from these. */
  @Test
  void onlyTheFolderVerifyMakesFindings() {
    noClasses()
        .that()
        .resideOutsideOfPackage("pcndb.checker.verify")
        .should()
        .callConstructorWhere(target(owner(equivalentTo(Findings.class))))
        .check(PRODUCT);
  }

  /** A public type here is a promise to users, and new work belongs in one of the folders. */
  @Test
  void theCheckersOwnPackageHoldsOnlyTheValuesAndTheseFronts() {
    assertThat(PRODUCT.that(FRONTS))
        .filteredOn(JavaClass::isTopLevelClass)
        .map(JavaClass::getSimpleName)
        .containsExactlyInAnyOrder(
            """
            Checker CheckPlan CheckReport ExistenceCheck ExistenceReport
            Manifest Minisign SignatureCheck Signers SigningKey
            CheckerMain CheckerCommand CheckCommand ExistenceCommand KeygenCommand SignCommand
            VerifySignatureCommand package-info"""
                .split("\\s"));
  }

  /** The values lie below all the folders, and the fronts above them. */
  @Test
  void theCheckersFoldersFormNoCycle() {
    assertThat(PRODUCT.getPackage("pcndb.checker").getSubpackages())
        .map(JavaPackage::getName)
        .containsOnlyOnce(DECIDING)
        .contains("pcndb.checker.console", "pcndb.checker.judge")
        .hasSize(DECIDING.length + 2);
    slices().matching("pcndb.checker.(*)..").should().beFreeOfCycles().check(PRODUCT);
    noClasses()
        .that(resideInAPackage("pcndb.checker..").and(not(FRONTS)))
        .should()
        .dependOnClassesThat(FRONTS)
        .check(PRODUCT);
    noClasses()
        .that(VALUES)
        .should()
        .dependOnClassesThat(resideInAPackage("pcndb..").and(not(VALUES)))
        .check(PRODUCT);
  }

  @Test
  void nothingSignedDependsOnTheJudge() {
    noClasses()
        .that(resideInAPackage("pcndb.checker..").and(resideOutsideOfPackage("..judge..")))
        .should()
        .dependOnClassesThat(resideInAPackage("pcndb.checker.judge.."))
        .check(PRODUCT);
  }

  @Test
  void onlyCommandsParseArgumentsAndPrint() {
    noClasses()
        .that()
        .resideOutsideOfPackages("pcndb.cli..", "pcndb.checker", "pcndb.checker.console")
        .should()
        .dependOnClassesThat(resideInAnyPackage("picocli..", "pcndb.cli..").or(PRINTERS))
        .check(PRODUCT);
  }

  @Test
  void everyCommandIsInTheFolderOfItsFamily() {
    classes()
        .that(resideInAPackage("pcndb.cli..").and(simpleNameEndingWith("Command")))
        .should()
        .resideInAnyPackage(
            "pcndb.cli.dataset",
            "pcndb.cli.lookup",
            "pcndb.cli.audit",
            "pcndb.cli.factors",
            "pcndb.cli.count",
            "pcndb.cli.field")
        .check(PRODUCT);
  }

  @Test
  void theTopLevelIsThatOfTheManual() {
    assertThat(PRODUCT.getPackage("pcndb").getSubpackages())
        .map(JavaPackage::getRelativeName)
        .containsExactlyInAnyOrder(
            "support integers fields normal producer store tables published audit cluster checker cli"
                .split(" "));
  }

  @Test
  void packagesFormNoCycle() {
    slices().matching("pcndb.(*)..").should().beFreeOfCycles().check(PRODUCT);
    slices().matching("pcndb.cli.(*)..").should().beFreeOfCycles().check(PRODUCT);
  }

  /** NullAway passes over a package without the mark. */
  @Test
  void everyPackageIsNullMarked() {
    List<String> unmarked =
        PRODUCT.stream()
            .filter(type -> !type.getPackage().isAnnotatedWith(NullMarked.class))
            .map(JavaClass::getPackageName)
            .filter(name -> !name.startsWith("pcndb.store.jooq"))
            .distinct()
            .toList();
    assertThat(unmarked).isEmpty();
  }
}
