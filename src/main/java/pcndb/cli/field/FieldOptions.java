package pcndb.cli.field;

import org.jspecify.annotations.Nullable;
import pcndb.cli.options.SizeOption;
import pcndb.fields.FiniteField;
import pcndb.fields.Polynomial;
import pcndb.normal.CyclotomicModule;
import pcndb.normal.GaloisField;
import pcndb.support.Deadline;
import pcndb.support.InputException;
import pcndb.tables.syntax.Excerpt;
import pcndb.tables.syntax.Role;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** The options that name a field F_{q^n}, and the reading of what is typed about it. */
final class FieldOptions {
  static final String ELEMENT_HELP = "A polynomial in x, the root of the modulus.";

  @Mixin private SizeOption size;

  @Option(
      names = {"--n", "-n"},
      paramLabel = "N",
      description = "The degree, from 1 to 1024. The modulus is then chosen for you, and printed.")
  private @Nullable Integer degree;

  @Option(
      names = "--modulus",
      paramLabel = "F",
      description = "An irreducible polynomial over F_q that defines the field, in place of --n.")
  private @Nullable String modulus;

  @Mixin private TypedInput input;

  boolean hasModulus() {
    return modulus != null;
  }

  /** The field, which must be named by --n or --modulus. */
  GaloisField field(Deadline deadline) {
    if (degree == null && modulus == null) {
      throw new InputException("name the field with --n or --modulus");
    }
    return fieldOrBase(deadline);
  }

  /** The field, which is F_q itself if only --q is given. */
  GaloisField fieldOrBase(Deadline deadline) {
    FiniteField base = FiniteField.of(size.get());
    if (modulus == null) {
      return GaloisField.of(base, degree == null ? 1 : degree, deadline);
    }
    Polynomial f = input.polynomial(base, modulus, Role.MODULUS, degree == null ? 0 : degree);
    if (degree != null && degree != f.degree()) {
      throw new InputException("--n is " + degree + ", but the modulus has degree " + f.degree());
    }
    try {
      return GaloisField.modulo(f, deadline);
    } catch (InputException e) {
      throw new InputException(e.getMessage() + " [read as " + f + "]", e);
    }
  }

  Polynomial element(GaloisField field, String text) {
    boolean inBase = field.degree() == 1 && modulus == null;
    Polynomial typed =
        inBase
            ? input.constant(field.base(), text)
            : input.polynomial(field.base(), text, Role.ELEMENT, 0);
    if (inBase && typed.degree() > 0) {
      throw new InputException(
          Excerpt.of(text)
              + " is not in "
              + field.base()
              + ": name its field with --n or --modulus");
    }
    return field.extension().reduce(typed);
  }

  Polynomial monicPolynomial(GaloisField field, String text) {
    return input.polynomial(field.base(), text, Role.DEFINING, 0);
  }

  static CyclotomicModule module(String text) {
    String[] parts = text.replaceAll("^C?\\(|\\)$|\\s", "").split(",", -1);
    if (parts.length != 2 || !parts[0].matches("\\d{1,9}") || !parts[1].matches("\\d{1,9}")) {
      throw new InputException("--module " + Excerpt.of(text) + " is not a pair K,T such as 3,4");
    }
    return new CyclotomicModule(Integer.parseInt(parts[0]), Integer.parseInt(parts[1]));
  }
}
