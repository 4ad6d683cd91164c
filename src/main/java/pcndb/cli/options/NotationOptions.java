package pcndb.cli.options;

import org.jspecify.annotations.Nullable;
import pcndb.tables.syntax.Conventions;
import pcndb.tables.syntax.IntegerMeaning;
import pcndb.tables.syntax.ListOrder;
import pcndb.tables.syntax.Notation;
import pcndb.tables.syntax.Radix;
import picocli.CommandLine.Option;

/** The options of every command that reads a polynomial or an element. */
public final class NotationOptions {
  @Option(
      names = "--notation",
      paramLabel = "NAME",
      description =
          "Say how a polynomial is written if it is only numbers: coefficients, exponents, taps, integer, koopman, crc, sobol, flint or ntl, which docs/audit.md explains. Without this, it is read only if just one reading makes sense.")
  private Notation notation = Notation.AUTO;

  @Option(
      names = "--list-order",
      paramLabel = "ORDER",
      description =
          "Read lists of coefficients in ascending order (constant first) or descending order. The default is the order that makes the polynomial monic, if only one does.")
  private ListOrder order = ListOrder.UNSTATED;

  @Option(
      names = "--integers",
      paramLabel = "MEANING",
      description =
          "If q is not prime, read integer coefficients as residues modulo p, as Sage does, or as codes, whose digits in base p give an element, as Python's galois does. The default is residues, with a warning.")
  private IntegerMeaning integers = IntegerMeaning.UNSTATED;

  @Option(
      names = "--radix",
      paramLabel = "BASE",
      description =
          "If a polynomial is one integer with no prefix such as 0x, read it in base 2, 8, 10 or 16.")
  private @Nullable Integer radix;

  public Conventions conventions() {
    return new Conventions(
        notation, order, integers, radix == null ? Radix.UNSTATED : Radix.of(radix));
  }
}
