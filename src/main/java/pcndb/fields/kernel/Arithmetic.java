package pcndb.fields.kernel;

import org.jspecify.annotations.Nullable;
import pcndb.integers.PrimePower;
import pcndb.integers.Primes;

/**
 * The operations on the codes of F_q, as {@code FiniteField} describes them. Every such field is
 * one.
 */
public abstract class Arithmetic {
  private final PrimePower size;
  private final int q;
  private volatile long @Nullable [] groupPrimes;

  Arithmetic(PrimePower size) {
    this.size = size;
    q = size.q();
  }

  public final PrimePower size() {
    return size;
  }

  public final int q() {
    return q;
  }

  public abstract int add(int a, int b);

  public abstract int negate(int a);

  public abstract int multiply(int a, int b);

  public abstract int inverse(int a);

  public abstract int dot(int[] a, int aFrom, int[] b, int bFrom, int length);

  public abstract boolean isSquare(int a);

  public void addMultiple(
      int[] target, int targetFrom, int scalar, int[] source, int sourceFrom, int length) {
    for (int i = 0; i < length; i++) {
      target[targetFrom + i] =
          add(target[targetFrom + i], multiply(scalar, source[sourceFrom + i]));
    }
  }

  public int subtract(int a, int b) {
    return add(a, negate(b));
  }

  public int power(int a, long e) {
    int result = 1;
    int square = e < 0 ? inverse(a) : a;
    for (long rest = e < 0 ? -e : e; rest != 0; rest >>>= 1) {
      if ((rest & 1) != 0) {
        result = multiply(result, square);
      }
      square = multiply(square, square);
    }
    return result;
  }

  public final boolean isPrimitive(int a) {
    long[] primes = groupPrimes;
    if (primes == null) {
      primes = Primes.factorsOf(q - 1L);
      groupPrimes = primes;
    }
    for (long prime : primes) {
      if (prime == 2 ? isSquare(a) : power(a, (q - 1) / prime) == 1) {
        return false;
      }
    }
    return a != 0;
  }

  /** The code of a, which generates the group of a field that is not prime. */
  public int primitiveElement() {
    return size.p();
  }

  @Override
  public final boolean equals(@Nullable Object other) {
    return other instanceof Arithmetic field && field.q == q;
  }

  @Override
  public final int hashCode() {
    return q;
  }

  @Override
  public final String toString() {
    return "F_" + q;
  }
}
