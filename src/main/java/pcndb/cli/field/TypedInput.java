package pcndb.cli.field;

import pcndb.cli.options.NotationOptions;
import pcndb.fields.FiniteField;
import pcndb.fields.Polynomial;
import pcndb.tables.syntax.Context;
import pcndb.tables.syntax.Conventions;
import pcndb.tables.syntax.Notation;
import pcndb.tables.syntax.PolynomialParser;
import pcndb.tables.syntax.Role;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Spec;

/** Reads what is typed for a field tool, and prints the warnings. */
final class TypedInput {
  @Mixin private NotationOptions options;
  @Spec private CommandSpec command;

  Polynomial polynomial(FiniteField base, String text, Role role) {
    return Polynomial.of(
        base, parser(base, options.conventions()).parse(text, Context.typed(role, 0, this::warn)));
  }

  /** A polynomial that defines a field, whose degree is expected to be the given one if not 0. */
  Polynomial modulus(FiniteField base, String text, int degree) {
    return Polynomial.of(
        base,
        parser(base, options.conventions())
            .parse(text, Context.typed(Role.MODULUS, degree, this::warn)));
  }

  /** Something that should be an element of F_q itself, so that a number stands for no more. */
  Polynomial constant(FiniteField base, String text) {
    Conventions plain = options.conventions().or(Conventions.UNSTATED.with(Notation.COEFFICIENTS));
    return Polynomial.of(
        base, parser(base, plain).parse(text, Context.typed(Role.ELEMENT, 0, this::warn)));
  }

  private static PolynomialParser parser(FiniteField base, Conventions conventions) {
    return PolynomialParser.over(base.size(), conventions);
  }

  private void warn(String warning) {
    command.commandLine().getErr().println("pcn: warning: " + warning);
  }
}
