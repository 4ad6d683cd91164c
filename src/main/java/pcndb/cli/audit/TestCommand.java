package pcndb.cli.audit;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.Callable;
import pcndb.audit.AuditOptions;
import pcndb.audit.Examiner;
import pcndb.audit.Judgement;
import pcndb.cli.options.JsonOption;
import pcndb.cli.options.SizeOption;
import pcndb.cli.terminal.Terminal;
import pcndb.support.InputException;
import pcndb.tables.read.Claim;
import pcndb.tables.read.ClaimParser;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

@Command(
    name = "test",
    description = {
      "Test whether one polynomial that you type is PCN.",
      "Says whether it is irreducible and primitive, and over which subfields it is normal. For a"
          + " table of polynomials use 'pcn audit', and for a file of certificates 'pcn check'.",
      "The exit status is 0 only if the polynomial is PCN or, with --claim, has that" + " property."
    },
    footer = {
      "  pcn test --q 2 \"x^6 + x^5 + 1\"",
      "  pcn test --q 2 --claim primitive --notation integer 0x11d",
      "  pcn test --q 7 --minimal \"x**6 + 3x^5 + 3x^3 - 4\"",
      "  pcn test --q 9 --modulus \"a^2 + 1\" \"x^2 + x + a + 2\"",
      "  pcn test --q 2 --element \"x^3 + x^2\" \"x^6 + x^5 + x^4 + x^2 + 1\""
    })
public final class TestCommand implements Callable<Integer> {
  @Mixin private SizeOption field;

  @Parameters(
      arity = "1..*",
      paramLabel = "POLYNOMIAL",
      description =
          "As Sage, PARI, GAP, Magma, galois, FLINT, NTL or LaTeX writes it, or as a list of"
              + " coefficients or of exponents.")
  private List<String> words;

  @Option(
      names = "--element",
      paramLabel = "W",
      description =
          "Test the class of W in F_p[x]/(POLYNOMIAL) instead of a root. For q = p^r, write"
              + " both over F_p; the polynomial then has degree rn.")
  private String element = "";

  @Option(
      names = "--factorization",
      paramLabel = "F",
      description = "The factors of q^n - 1, as \"3^2 * 7\". They are verified, then used.")
  private String factorization = "";

  @Mixin private ClaimOptions claims;
  @Mixin private JsonOption json;
  @Mixin private Terminal terminal;

  @Override
  public Integer call() {
    AuditOptions options = claims.options();
    if (options.minimal() && !element.isBlank()) {
      throw new InputException("--minimal compares polynomials, so it does not go with --element");
    }
    List<String> warnings = new ArrayList<>();
    var description =
        claims.description(Optional.of(field.get()), Optional.empty(), Optional.empty());
    Claim claim =
        new ClaimParser("", description).parse(polynomial(), element, factorization, warnings::add);
    warnings.forEach(warning -> terminal.err().println("pcn: warning: " + warning));
    print(PolynomialReport.input(claim));
    Judgement judgement =
        new Examiner(options)
            .examineInSteps(claim, first -> print(new PolynomialReport(first).withoutFactors()));
    PolynomialReport report = new PolynomialReport(judgement);
    print(report.conclusion());
    if (json.enabled()) {
      var values = report.values();
      values.put("warnings", warnings);
      JsonOption.print(terminal.out(), values);
    }
    return report.status();
  }

  /** Factoring may take long, so each part of the text appears as soon as it is known. */
  private void print(List<String> lines) {
    if (!json.enabled()) {
      lines.forEach(terminal.out()::println);
      terminal.out().flush();
    }
  }

  /** A polynomial typed without quotes arrives in pieces. */
  private String polynomial() {
    for (String word : words) {
      if (word.startsWith("--")) {
        throw new InputException("Unknown option: '" + word + "' (see 'pcn test --help')");
      }
    }
    return String.join(" ", words);
  }

  /** Keeps "-x^2 + 1" from being taken for an option. */
  @Spec
  void allowLeadingMinus(CommandSpec command) {
    command.parser().unmatchedOptionsArePositionalParams(true);
  }
}
