package pcndb.integers;

import java.math.BigInteger;
import java.util.Optional;
import pcndb.support.Deadline;

/** A test that exposes nearly every composite, and can stop in the middle of a huge power. */
final class FermatTest {
  /** No p is this large. The cofactors of Φ_d(p) all pass the test to base p. */
  private static final BigInteger BASE = BigInteger.valueOf(4_294_967_311L);

  private static final int BITS_PER_STEP = 256;

  private FermatTest() {}

  /** Whether base^n ≡ base (mod n), as for every prime n. Empty if the deadline passes. */
  static Optional<Boolean> passes(BigInteger n, Deadline deadline) {
    BigInteger shift = BigInteger.ONE.shiftLeft(BITS_PER_STEP);
    BigInteger power = BigInteger.ONE;
    for (int step = n.bitLength() / BITS_PER_STEP; step >= 0; step--) {
      if (deadline.expired()) {
        return Optional.empty();
      }
      BigInteger digit = n.shiftRight(step * BITS_PER_STEP).mod(shift);
      power = power.modPow(shift, n).multiply(BASE.modPow(digit, n)).mod(n);
    }
    return Optional.of(power.equals(BASE.mod(n)));
  }
}
