package pcndb.checker.algebra;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.PriorityQueue;

/** The conjugates a^(q^i) of an element, and the large powers that they give. Not thread-safe. */
final class Powers {
  /** Stands for base^exponent. */
  private static final class Factor {
    int[] base;
    int exponent;

    Factor(int[] base, int exponent) {
      this.base = base;
      this.exponent = exponent;
    }
  }

  private final Ring ring;
  private final List<int[]> conjugates = new ArrayList<>();

  /** Whether a is x, whose conjugates the ring keeps. */
  final boolean isRoot;

  Powers(Ring ring, int[] a) {
    this.ring = ring;
    this.isRoot = Arrays.equals(a, ring.x());
    conjugates.add(a);
  }

  /** a^(q^i). */
  int[] conjugate(int i) {
    for (int k = conjugates.size(); k <= i; k++) {
      conjugates.add(isRoot ? ring.imageOfX(k) : ring.frobenius(conjugates.get(k - 1)));
    }
    return conjugates.get(i);
  }

  /**
   * a^e for e ≥ 0: the product of the conjugates raised to the digits of e in base q. The two
   * largest exponents are made smaller by b^(jk + r) c^k = b^r (b^j c)^k, after Bos and Coster.
   */
  int[] to(BigInteger e) {
    PriorityQueue<Factor> factors = new PriorityQueue<>((b, c) -> c.exponent - b.exponent);
    BigInteger rest = e;
    for (int i = 0; rest.signum() != 0; i++) {
      BigInteger[] split = rest.divideAndRemainder(BigInteger.valueOf(ring.field.q));
      if (split[1].signum() != 0) {
        factors.add(new Factor(conjugate(i), split[1].intValue()));
      }
      rest = split[0];
    }
    while (factors.size() > 1) {
      Factor b = factors.remove();
      Factor c = factors.element();
      c.base =
          ring.multiply(ring.power(b.base, BigInteger.valueOf(b.exponent / c.exponent)), c.base);
      b.exponent %= c.exponent;
      if (b.exponent != 0) {
        factors.add(b);
      }
    }
    Factor last = factors.poll();
    return last == null
        ? ring.constant(1)
        : ring.power(last.base, BigInteger.valueOf(last.exponent));
  }
}
