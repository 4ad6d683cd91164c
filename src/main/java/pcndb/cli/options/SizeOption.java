package pcndb.cli.options;

import pcndb.integers.PrimePower;
import picocli.CommandLine.Option;

/** The required option {@code --q}, for one field to compute in. */
public final class SizeOption {
  @Option(
      names = {"--q", "-q"},
      required = true,
      paramLabel = "Q",
      description =
          "The base field has Q elements, as in 343 or 7^3. Q is a prime below 2^31, or a prime power up to 2^22.")
  private PrimePower size;

  public PrimePower get() {
    return size;
  }
}
