package pcndb.integers;

import java.math.BigInteger;
import pcndb.support.UndecidedException;

/** The time ran out on a factorization. The number is {@code partial().product() · cofactor()}. */
public final class UnfactoredException extends UndecidedException {
  private static final long serialVersionUID = 1L;

  private final transient Factorization partial;
  private final BigInteger cofactor;

  UnfactoredException(String subject, Factorization partial, BigInteger cofactor) {
    super(
        "the time budget ran out while factoring "
            + subject
            + "; unfactored cofactor ("
            + cofactor.bitLength()
            + " bits): "
            + cofactor);
    this.partial = partial;
    this.cofactor = cofactor;
  }

  /** The primes found in time. */
  public Factorization partial() {
    return partial;
  }

  /** The product of the parts that are not factored. */
  public BigInteger cofactor() {
    return cofactor;
  }
}
