package pcndb.cli.options;

import java.math.BigInteger;
import pcndb.support.TypedNumbers;
import picocli.CommandLine.Option;

/** The required options {@code --q} and {@code --n}, each one number of any size. */
public final class OnePairOptions {
  @Option(
      names = {"--q", "-q"},
      required = true,
      paramLabel = "Q",
      description = "The base field has Q elements, as in 343 or 7^3.")
  private String size;

  @Option(
      names = {"--n", "-n"},
      required = true,
      paramLabel = "N",
      description = "The extension has degree N.")
  private String degree;

  public BigInteger q() {
    return TypedNumbers.parse("q =", size);
  }

  public BigInteger n() {
    return TypedNumbers.parse("n =", degree);
  }
}
