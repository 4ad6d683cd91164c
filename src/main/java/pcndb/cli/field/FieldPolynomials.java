package pcndb.cli.field;

import java.util.Locale;
import org.jspecify.annotations.Nullable;
import pcndb.cli.options.SizeOption;
import pcndb.fields.Conway;
import pcndb.fields.CyclotomicPolynomials;
import pcndb.fields.FactoringMethod;
import pcndb.fields.FiniteField;
import pcndb.fields.Polynomial;
import pcndb.fields.PolynomialFactorization;
import pcndb.integers.PrimePower;
import pcndb.support.Deadline;
import pcndb.support.InputException;
import pcndb.tables.syntax.Excerpt;
import pcndb.tables.syntax.Role;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** The {@code pcn field} tools for polynomials. */
final class FieldPolynomials {
  private FieldPolynomials() {}

  @Command(
      name = "factor",
      description = "Factor a polynomial over F_q.",
      footer = "  pcn field factor --q 9 \"x^12 - 1\"")
  static final class Factor extends FieldCommand.Tool {
    @Mixin private SizeOption size;

    @Option(
        names = "--method",
        paramLabel = "METHOD",
        description = "cantor-zassenhaus (the default) or berlekamp. Both give the same factors.")
    private String method = "cantor-zassenhaus";

    @Mixin private TypedInput input;
    @Mixin private SeedOption seed;

    @Parameters(paramLabel = "POLYNOMIAL", description = "Any nonzero polynomial.")
    private String polynomial;

    @Override
    Facts compute(Deadline deadline) {
      FiniteField base = FiniteField.of(size.get());
      Polynomial f = input.polynomial(base, polynomial, Role.ANY, 0);
      PolynomialFactorization found = method().factor(f, seed.random(), deadline);
      return new Facts()
          .with("factorization", found)
          .with("polynomial", f)
          .onlyInJson("unit", found.unit().toString())
          .onlyInJson("factors", found.factors().stream().map(FactorJson::new).toList())
          .over(base);
    }

    private FactoringMethod method() {
      return switch (method.toLowerCase(Locale.ROOT)) {
        case "cantor-zassenhaus" -> FactoringMethod.CANTOR_ZASSENHAUS;
        case "berlekamp" -> FactoringMethod.BERLEKAMP;
        default ->
            throw new InputException(
                "--method " + Excerpt.of(method) + ": it must be cantor-zassenhaus or berlekamp");
      };
    }
  }

  record FactorJson(String polynomial, int multiplicity) {
    FactorJson(PolynomialFactorization.Factor factor) {
      this(factor.polynomial().toString(), factor.multiplicity());
    }
  }

  @Command(
      name = "cyclotomic",
      description = "The cyclotomic polynomial Phi_M, over the integers or over F_q.",
      footer = {"  pcn field cyclotomic 105", "  pcn field cyclotomic --q 2 15"})
  static final class Cyclotomic extends FieldCommand.Tool {
    @Option(
        names = {"--q", "-q"},
        paramLabel = "Q",
        description = "Reduce to the field of this size.")
    private @Nullable PrimePower size;

    @Parameters(paramLabel = "M", description = "The index, from 1 to 1000000.")
    private int index;

    @Override
    Facts compute(Deadline deadline) {
      return new Facts()
          .with(
              "polynomial",
              size == null
                  ? monicText(CyclotomicPolynomials.coefficients(index))
                  : CyclotomicPolynomials.over(FiniteField.of(size.p()), index));
    }

    private static String monicText(long[] coefficients) {
      int degree = coefficients.length - 1;
      StringBuilder text = new StringBuilder(term(1, degree));
      for (int e = degree - 1; e >= 0; e--) {
        if (coefficients[e] != 0) {
          text.append(coefficients[e] < 0 ? " - " : " + ")
              .append(term(Math.abs(coefficients[e]), e));
        }
      }
      return text.toString();
    }

    private static String term(long coefficient, int e) {
      if (e == 0) {
        return Long.toString(coefficient);
      }
      return (coefficient == 1 ? "" : coefficient + "*") + (e == 1 ? "x" : "x^" + e);
    }
  }

  @Command(
      name = "conway",
      description = "The Conway polynomial of F_q, found from its definition.",
      footer = "  pcn field conway --q 3^5")
  static final class ConwayPolynomial extends FieldCommand.Tool {
    @Mixin private SizeOption size;

    @Override
    Facts compute(Deadline deadline) {
      return new Facts().with("polynomial", Conway.polynomial(size.get()).toString("a"));
    }
  }
}
