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

  /** The degree is the one that is expected, or 0. */
  Polynomial polynomial(FiniteField base, String text, Role role, int degree) {
    return read(base, text, options.conventions(), Context.typed(role, degree, this::warn));
  }

  /** Something that should be an element of F_q itself, so that a number stands for no more. */
  Polynomial constant(FiniteField base, String text) {
    Conventions plain = options.conventions().or(Conventions.UNSTATED.with(Notation.COEFFICIENTS));
    return read(base, text, plain, Context.typed(Role.ELEMENT, 0, this::warn));
  }

  private static Polynomial read(FiniteField base, String text, Conventions how, Context context) {
    return Polynomial.of(base, PolynomialParser.over(base.size(), how).parse(text, context));
  }

  private void warn(String warning) {
    command.commandLine().getErr().println("pcn: warning: " + warning);
  }
}
