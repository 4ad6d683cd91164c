package pcndb.normal;

import java.math.BigInteger;
import java.util.Optional;
import pcndb.integers.PrimePower;
import pcndb.integers.small.Modular;
import pcndb.integers.small.PerfectPower;
import pcndb.support.InputException;
import pcndb.support.TypedNumbers;

/**
 * A prime power q = p^r for the closed formulas, which need no arithmetic in F_q and so reach far
 * beyond {@link PrimePower}. That p is prime is the caller's premise: a probable-prime test guards
 * against mistakes, but nothing here proves it.
 *
 * @param p the characteristic
 * @param r the degree over the prime field
 */
public record FieldSize(BigInteger p, int r) {
  /** The most bits that q may have. */
  public static final int MAX_BITS = 4096;

  private static final int CERTAINTY = 64;

  /** Throws {@link InputException} unless p is prime and p^r is within the limit. */
  public FieldSize {
    if (r < 1) {
      throw new InputException("r = " + r + " is not positive");
    }
    boundedPower(p, r);
    if (p.signum() < 0 || !p.isProbablePrime(CERTAINTY)) {
      throw new InputException("p = " + p + " is not a prime");
    }
  }

  /** The same size as {@code q}. */
  public static FieldSize of(PrimePower q) {
    return new FieldSize(BigInteger.valueOf(q.p()), q.r());
  }

  /** Splits q into p and r, or throws {@link InputException} with the reason. */
  public static FieldSize of(long q) {
    return split(BigInteger.valueOf(q));
  }

  /** Reads {@code 343} or {@code 7^3}, or throws {@link InputException} with the reason. */
  public static FieldSize parse(String text) {
    return split(parseNumber(text));
  }

  /**
   * Reads {@code 1000}, {@code 10^3} or {@code 2^31-1}, a bound on q that need not be a prime
   * power.
   */
  public static BigInteger parseNumber(String text) {
    return boundedPower(TypedNumbers.parse("q =", text), 1);
  }

  /** Splits q into p and r, if it is a prime power. */
  public static Optional<FieldSize> ifPrimePower(BigInteger q) {
    if (q.compareTo(BigInteger.TWO) < 0) {
      return Optional.empty();
    }
    PerfectPower power = PerfectPower.of(q, 1);
    return power.root().isProbablePrime(CERTAINTY)
        ? Optional.of(new FieldSize(power.root(), power.exponent()))
        : Optional.empty();
  }

  /** The field's size. */
  public BigInteger q() {
    return p.pow(r);
  }

  /** This size, if the field arithmetic supports it. */
  public Optional<PrimePower> withArithmetic() {
    int limit = r == 1 ? Integer.MAX_VALUE : PrimePower.MAX_NON_PRIME;
    return q().compareTo(BigInteger.valueOf(limit)) <= 0
        ? Optional.of(new PrimePower(p.intValueExact(), r))
        : Optional.empty();
  }

  /** The number n without its factors p, the n' of the literature. */
  int primeToP(int n) {
    int rest = n;
    while (p.bitLength() < Integer.SIZE && rest % p.intValue() == 0) {
      rest /= p.intValue();
    }
    return rest;
  }

  /** The order of q modulo k, for k prime to p. */
  int orderModulo(int k) {
    return (int) Modular.order(q().mod(BigInteger.valueOf(k)).longValue(), k);
  }

  @Override
  public String toString() {
    return r == 1 ? p.toString() : p + "^" + r;
  }

  private static FieldSize split(BigInteger q) {
    return ifPrimePower(q)
        .orElseThrow(() -> new InputException("q = " + q + " is not a prime power"));
  }

  private static BigInteger boundedPower(BigInteger base, int exponent) {
    if ((base.bitLength() - 1L) * exponent < MAX_BITS) {
      BigInteger power = base.pow(exponent);
      if (power.bitLength() <= MAX_BITS) {
        return power;
      }
    }
    throw new InputException("q is too large: it must be below 2^" + MAX_BITS);
  }
}
