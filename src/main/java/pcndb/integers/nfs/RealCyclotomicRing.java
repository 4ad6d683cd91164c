package pcndb.integers.nfs;

import java.util.Arrays;
import java.util.stream.IntStream;
import pcndb.integers.Primes;

/**
 * Z[θ] for θ = ζ + 1/ζ, the integers of a real cyclotomic field. An element is its coefficients in
 * the basis 1, θ, θ², …
 */
final class RealCyclotomicRing {
  private final int conductor;
  private final double[] conjugates;
  private final long[] minimalPolynomial;

  RealCyclotomicRing(int conductor) {
    this.conductor = conductor;
    conjugates =
        exponents(conductor).mapToDouble(k -> 2 * Math.cos(2 * Math.PI * k / conductor)).toArray();
    double[] product = new double[conjugates.length + 1];
    product[0] = 1;
    for (double root : conjugates) {
      for (int i = product.length - 1; i >= 0; i--) {
        product[i] = (i > 0 ? product[i - 1] : 0) - root * product[i];
      }
    }
    minimalPolynomial = Arrays.stream(product).mapToLong(Math::round).toArray();
  }

  int degree() {
    return conjugates.length;
  }

  long[] one() {
    long[] one = new long[degree()];
    one[0] = 1;
    return one;
  }

  /** The element's images under the real embeddings. */
  double[] embed(long[] element) {
    double[] images = new double[degree()];
    for (int i = 0; i < images.length; i++) {
      for (int j = element.length - 1; j >= 0; j--) {
        images[i] = images[i] * conjugates[i] + element[j];
      }
    }
    return images;
  }

  /** The norm's absolute value, to double precision. */
  double absoluteNorm(long... element) {
    double norm = 1;
    for (double image : embed(element)) {
      norm *= image;
    }
    return Math.abs(norm);
  }

  /** The product. Intermediate overflow is harmless if the result's coefficients fit. */
  long[] multiply(long[] left, long[] right) {
    int degree = degree();
    long[] product = new long[2 * degree - 1];
    for (int i = 0; i < degree; i++) {
      for (int j = 0; j < degree; j++) {
        product[i + j] += left[i] * right[j];
      }
    }
    for (int top = 2 * degree - 2; top >= degree; top--) {
      for (int j = 0; j < degree; j++) {
        product[top - degree + j] -= product[top] * minimalPolynomial[j];
      }
    }
    return Arrays.copyOf(product, degree);
  }

  /** The residues r for which (prime, θ − r) is an ideal of norm {@code prime}. */
  int[] rootsModulo(int prime) {
    int residue = prime % conductor;
    if (residue != 1 && residue != conductor - 1 && conductor % prime != 0) {
      return new int[0];
    }
    if (conductor % prime == 0) {
      return IntStream.range(0, prime).filter(r -> isRoot(r, prime)).toArray();
    }
    // A start t is g + 1/g for some g in F_prime². If g's order divides `order`, as it does half
    // the
    // time, then g^(order/conductor) is a root of unity, and with luck a primitive one.
    int order = residue == 1 ? prime - 1 : prime + 1;
    for (int start = 0; ; start++) {
      int root = traceOfPower(start, order / conductor, prime);
      if (isRoot(root, prime)) {
        return exponents(conductor).map(k -> traceOfPower(root, k, prime)).toArray();
      }
    }
  }

  /** The k for which ζ^k + ζ^−k runs through the conjugates of θ. */
  private static IntStream exponents(int conductor) {
    return IntStream.rangeClosed(1, conductor / 2).filter(k -> Primes.gcd(k, conductor) == 1);
  }

  private boolean isRoot(int residue, int prime) {
    long value = 0;
    for (int j = degree(); j >= 0; j--) {
      value = (value * residue + minimalPolynomial[j]) % prime;
    }
    return value == 0;
  }

  /** g^k + g^−k from g + 1/g, by Lucas's ladder. */
  private static int traceOfPower(long trace, int k, int prime) {
    long low = 2;
    long high = trace;
    for (int bit = Integer.highestOneBit(k); bit != 0; bit >>= 1) {
      long between = (low * high - trace) % prime;
      boolean set = (k & bit) != 0;
      low = set ? between : (low * low - 2) % prime;
      high = set ? (high * high - 2) % prime : between;
    }
    return Math.floorMod(low, prime);
  }
}
