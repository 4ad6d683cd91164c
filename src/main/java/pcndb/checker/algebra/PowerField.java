package pcndb.checker.algebra;

import java.math.BigInteger;
import java.util.Arrays;
import java.util.List;

/**
 * F_p[a]/(modulus) for any irreducible modulus.
 *
 * <p>Addition is that of coefficient vectors: a sum holds the r coefficients side by side in lanes
 * of one long. Products are looked up in the list of powers of a generator.
 */
final class PowerField extends Field {
  /** Bits in a lane: for odd p one more than a coefficient needs, so that two can be added. */
  private final int width;

  private final long lowestBits;
  private final long bias;

  /** The powers of the generator, as sums, and then 0. */
  private final long[] powers;

  /** For each code, its place in {@link #powers}. That of 0 is so high that products end at 0. */
  private final int[] places;

  PowerField(int p, int[] modulus) {
    super(p, modulus.length - 1);
    width = p == 2 ? 1 : 33 - Integer.numberOfLeadingZeros(p);
    lowestBits = pack(digits((q - 1) / (p - 1))); // That code is 1 + p + … + p^(r−1).
    bias = lowestBits * ((1L << (width - 1)) - p);
    powers = new long[q];
    places = new int[q];
    places[0] = 2 * q;
    listPowers(new Ring(Field.prime(p), modulus, Budget.unlimited()));
  }

  /**
   * Multiplication by the generator is linear, so it is the sum of its effects on the low and the
   * high coefficients, and each of these takes only about √q values. That replaces q products in
   * the ring, for each certificate. Without it a check takes 5 % longer.
   */
  private void listPowers(Ring ring) {
    int[] generator = findGenerator(ring);
    int split = (int) size(p, r / 2);
    long[] low = new long[split];
    long[] high = new long[q / split];
    Arrays.setAll(low, i -> pack(ring.multiply(generator, digits(i))));
    Arrays.setAll(high, i -> pack(ring.multiply(generator, digits(i * split))));
    long element = 1;
    for (int i = 0; i < q - 1; i++) {
      int code = value(element);
      powers[i] = element;
      places[code] = i;
      element = plus(low[code % split], high[code / split]);
    }
  }

  private int[] findGenerator(Ring ring) {
    List<BigInteger> primes = Orbit.primesOfUnits(q);
    for (int code = p; code < q; code++) {
      if (ring.hasOrder(digits(code), BigInteger.valueOf(q - 1L), primes)) {
        return digits(code);
      }
    }
    throw new IllegalArgumentException("the modulus is reducible");
  }

  private long pack(int[] digits) {
    long sum = 0;
    for (int i = 0; i < r; i++) {
      sum |= (long) digits[i] << (i * width);
    }
    return sum;
  }

  private long plus(long a, long b) {
    if (p == 2) {
      return a ^ b;
    }
    // The bias sets the top bit of exactly those lanes that have reached p.
    long total = a + b;
    return total - (((total + bias) >>> (width - 1)) & lowestBits) * p;
  }

  /** The product of the elements at two places. */
  private long product(int place, int otherPlace) {
    int excess = place + otherPlace - (q - 1);
    return powers[Math.min(excess + ((excess >> 31) & (q - 1)), q - 1)];
  }

  @Override
  public int power(int a, int e) {
    if (a == 0) {
      return e == 0 ? 1 : 0;
    }
    return value(powers[(int) ((long) places[a] * e % (q - 1))]);
  }

  @Override
  long addProduct(long sum, int a, int b) {
    return plus(sum, product(places[a], places[b]));
  }

  @Override
  int value(long sum) {
    if (p == 2 || sum == 0) {
      return (int) sum;
    }
    int code = 0;
    for (int shift = (r - 1) * width; shift >= 0; shift -= width) {
      code = code * p + ((int) (sum >>> shift) & ((1 << width) - 1));
    }
    return code;
  }

  @Override
  void addMultiple(long[] sums, int offset, int c, int[] v, int from) {
    if (c != 0) {
      int place = places[c];
      for (int j = from; j < v.length; j++) {
        sums[offset + j] = plus(sums[offset + j], product(place, places[v[j]]));
      }
    }
  }
}
