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
          "What bare numbers stand for: coefficients, exponents, taps, integer, koopman, crc,"
              + " sobol, flint or ntl (default: the one sensible reading).")
  private Notation notation = Notation.AUTO;

  @Option(
      names = "--list-order",
      paramLabel = "ORDER",
      description =
          "How to read coefficient lists: ascending (constant first) or descending"
              + " (default: the one way that is monic).")
  private ListOrder order = ListOrder.UNSTATED;

  @Option(
      names = "--integers",
      paramLabel = "MEANING",
      description =
          "What an integer coefficient is if q is not prime: codes of elements (as in galois) or"
              + " residues modulo p (as in Sage; the default, with a warning).")
  private IntegerMeaning integers = IntegerMeaning.UNSTATED;

  @Option(
      names = "--radix",
      paramLabel = "BASE",
      description =
          "2, 8, 10 or 16, for a polynomial written as one integer without a prefix such as 0x.")
  private @Nullable Integer radix;

  public Conventions conventions() {
    return new Conventions(
        notation, order, integers, radix == null ? Radix.UNSTATED : Radix.of(radix));
  }
}
