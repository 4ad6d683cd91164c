package pcndb.cli.audit;

import java.util.Arrays;
import java.util.Locale;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import pcndb.audit.AuditOptions;
import pcndb.checker.judge.Property;
import pcndb.cli.options.NotationOptions;
import pcndb.cli.options.ProducerOptions;
import pcndb.integers.PrimePower;
import pcndb.support.InputException;
import pcndb.tables.read.Columns;
import pcndb.tables.read.Description;
import pcndb.tables.read.RowPattern;
import pcndb.tables.syntax.Excerpt;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** The options that audit and test share. */
final class ClaimOptions {
  private static final String CLAIMS =
      "irreducible, primitive, normal, primitive-normal, completely-normal or pcn";

  @Option(
      names = "--claim",
      paramLabel = "CLAIM",
      description = "What a polynomial is claimed to be: " + CLAIMS + " (the default).")
  private String claim = "pcn";

  @Option(
      names = "--minimal",
      description =
          "Also test whether a polynomial is the smallest PCN polynomial for its q and n.")
  private boolean minimal;

  @Option(
      names = "--modulus",
      paramLabel = "M",
      description =
          "The minimal polynomial of a, the generator of F_q in which coefficients are written"
              + " (default: the Conway polynomial).")
  private String modulus = "";

  @Option(
      names = {"--n", "-n"},
      paramLabel = "N",
      description = "The degree, where it is not stated. --notation crc and sobol need it.")
  private @Nullable Integer degree;

  @Mixin private NotationOptions notation;
  @Mixin private ProducerOptions producer;

  /** The value of --claim that stands for a property. */
  static String nameOf(Property property) {
    return property.name().toLowerCase(Locale.ROOT).replace('_', '-');
  }

  AuditOptions options() {
    Property property =
        Arrays.stream(Property.values())
            .filter(known -> nameOf(known).equalsIgnoreCase(claim.replace('_', '-')))
            .findFirst()
            .orElseThrow(
                () ->
                    new InputException("--claim " + Excerpt.of(claim) + ": it must be " + CLAIMS));
    if (minimal && property != Property.PCN) {
      throw new InputException(
          "--minimal compares PCN polynomials, so it goes only with --claim pcn");
    }
    return new AuditOptions(property, minimal, producer.hints(), producer.budget());
  }

  Description description(
      Optional<PrimePower> field, Optional<Columns> columns, Optional<RowPattern> pattern) {
    if (degree != null && degree < 1) {
      throw new InputException("--n " + degree + " is out of range: it must be at least 1");
    }
    if (field.isEmpty() && !modulus.isBlank()) {
      throw new InputException("--modulus defines F_q, so it needs --q");
    }
    Optional<Integer> n = Optional.ofNullable(degree);
    return new Description(field, n, modulus, notation.conventions(), columns, pattern);
  }
}
