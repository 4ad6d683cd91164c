package pcndb.integers.primality;

import java.math.BigInteger;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;

/**
 * Finds one root of a monic polynomial that splits modulo a prime, after Cantor and Zassenhaus.
 * Polynomials are arrays of residues from the constant term up.
 */
final class PolynomialRoot {
  /** Each attempt halves the degree with probability at least 1/2. */
  private static final int ATTEMPTS = 100;

  private final Residues ring;
  private final long[] term;
  private final Runnable checkDeadline;

  private PolynomialRoot(Residues ring, Runnable checkDeadline) {
    this.ring = ring;
    this.checkDeadline = checkDeadline;
    term = ring.zero();
  }

  static Optional<long[]> find(
      List<BigInteger> polynomial, Residues ring, ModularRoots roots, Runnable checkDeadline) {
    PolynomialRoot search = new PolynomialRoot(ring, checkDeadline);
    long[][] f = polynomial.stream().map(ring::of).toArray(long[][]::new);
    for (int shift = 0; f.length > 3 && shift < ATTEMPTS; shift++) {
      f = search.split(f, shift);
    }
    return switch (f.length) {
      case 2 -> Optional.of(search.difference(ring.zero(), f[0]));
      case 3 -> Optional.of(search.quadraticRoot(f, roots));
      default -> Optional.empty();
    };
  }

  private long[] quadraticRoot(long[][] f, ModularRoots roots) {
    long[] half = ring.of(ring.modulus().add(BigInteger.ONE).shiftRight(1));
    long[] centre = ring.product(f[1], half);
    return difference(roots.squareRoot(difference(ring.product(centre, centre), f[0])), centre);
  }

  /** The smaller factor of f that the quadratic character of x + shift cuts out, or else f. */
  private long[][] split(long[][] f, int shift) {
    long[][] character = power(ring.of(shift), ring.modulus().shiftRight(1), f);
    ring.subtract(character[0], ring.of(1), character[0]);
    long[][] factor = gcd(f, trimmed(character));
    if (factor.length == 1 || factor.length == f.length) {
      return f;
    }
    long[][] cofactor = divide(copy(f), factor);
    return factor.length <= cofactor.length ? factor : cofactor;
  }

  /** (x + constant)^exponent modulo f. */
  private long[][] power(long[] constant, BigInteger exponent, long[][] f) {
    int degree = f.length - 1;
    long[][] power = zeros(2 * degree);
    long[][] next = zeros(2 * degree);
    power[0] = ring.of(1);
    for (int bit = exponent.bitLength() - 1; bit >= 0; bit--) {
      checkDeadline.run();
      square(power, degree, next);
      reduce(next, 2 * degree - 2, f);
      if (exponent.testBit(bit)) {
        multiplyByLinear(next, degree, constant);
        reduce(next, degree, f);
      }
      long[][] spare = power;
      power = next;
      next = spare;
    }
    return Arrays.copyOf(power, degree);
  }

  private void square(long[][] g, int length, long[][] out) {
    for (int k = 0; k <= 2 * length - 2; k++) {
      long[] sum = out[k];
      Arrays.fill(sum, 0);
      for (int i = Math.max(0, k - length + 1); 2 * i < k; i++) {
        ring.multiply(g[i], g[k - i], term);
        ring.add(sum, term, sum);
      }
      ring.add(sum, sum, sum);
      if (k % 2 == 0) {
        ring.multiply(g[k / 2], g[k / 2], term);
        ring.add(sum, term, sum);
      }
    }
  }

  private void multiplyByLinear(long[][] g, int length, long[] constant) {
    ring.copy(g[length - 1], g[length]);
    for (int i = length - 1; i > 0; i--) {
      ring.multiply(g[i], constant, term);
      ring.add(g[i - 1], term, g[i]);
    }
    ring.multiply(g[0], constant, g[0]);
  }

  /** Divides by monic f in place: the remainder ends up below f's degree, the quotient above. */
  private void reduce(long[][] g, int degree, long[][] f) {
    int divisorDegree = f.length - 1;
    for (int top = degree; top >= divisorDegree; top--) {
      for (int i = 0; i < divisorDegree; i++) {
        long[] target = g[top - divisorDegree + i];
        ring.multiply(g[top], f[i], term);
        ring.subtract(target, term, target);
      }
    }
  }

  /** Returns the quotient, and leaves the remainder in the low coefficients of g. */
  private long[][] divide(long[][] g, long[][] monic) {
    reduce(g, g.length - 1, monic);
    return Arrays.copyOfRange(g, monic.length - 1, g.length);
  }

  private long[][] gcd(long[][] monic, long[][] lower) {
    if (lower.length == 0) {
      return monic;
    }
    long[] inverse = ring.inverse(lower[lower.length - 1]);
    long[][] divisor =
        Arrays.stream(lower).map(c -> ring.product(c, inverse)).toArray(long[][]::new);
    long[][] rest = copy(monic);
    reduce(rest, rest.length - 1, divisor);
    return gcd(divisor, trimmed(Arrays.copyOf(rest, divisor.length - 1)));
  }

  private long[] difference(long[] a, long[] b) {
    long[] difference = ring.zero();
    ring.subtract(a, b, difference);
    return difference;
  }

  private long[][] zeros(int length) {
    long[][] zeros = new long[length][];
    Arrays.setAll(zeros, i -> ring.zero());
    return zeros;
  }

  private static long[][] copy(long[][] g) {
    return Arrays.stream(g).map(long[]::clone).toArray(long[][]::new);
  }

  private static long[][] trimmed(long[][] g) {
    int length = g.length;
    while (length > 0 && Residues.isZero(g[length - 1])) {
      length--;
    }
    return Arrays.copyOf(g, length);
  }
}
