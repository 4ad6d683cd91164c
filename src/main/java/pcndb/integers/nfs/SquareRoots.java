package pcndb.integers.nfs;

import java.math.BigInteger;
import java.util.Arrays;
import java.util.function.IntFunction;

/** The two square roots, modulo N, of a product of relations whose exponents are all even. */
final class SquareRoots {
  /** Elements whose conjugates are below 2^56 have coefficients that fit a long. */
  private static final double MAX_CONJUGATE_BITS = 56;

  private final RationalBase rational;
  private final IdealBase algebraic;
  private final BigInteger x;
  private final BigInteger modulus;
  private final BigInteger[] thetaPowers;

  SquareRoots(RationalBase rational, IdealBase algebraic, int x, BigInteger modulus) {
    this.rational = rational;
    this.algebraic = algebraic;
    this.x = BigInteger.valueOf(x);
    this.modulus = modulus;
    BigInteger theta = this.x.add(this.x.modInverse(modulus));
    thetaPowers = new BigInteger[algebraic.ring.degree()];
    Arrays.setAll(thetaPowers, i -> theta.pow(i).mod(modulus));
  }

  /** The root that the integers give. */
  BigInteger rational(Relations.Exponents square) {
    return halfPower(square.primes, bit -> primesWith(bit, square.primes));
  }

  /** The root that the ring gives. */
  BigInteger algebraic(Relations.Exponents square) {
    BigInteger root = halfPower(square.ideals, bit -> generatorsWith(bit, square.ideals));
    for (int i = 0; i < square.units.length; i++) {
      BigInteger unit = image(algebraic.units.basis().get(i).element);
      root = times(root, unit.modPow(BigInteger.valueOf(square.units[i] / 2), modulus));
    }
    return times(root, x.modPow(BigInteger.valueOf(square.relations / 2), modulus));
  }

  /** Π base^(exponent/2), given the product of the bases whose exponent has a given bit set. */
  private BigInteger halfPower(int[] exponents, IntFunction<BigInteger> basesWith) {
    BigInteger power = BigInteger.ONE;
    int largest = Arrays.stream(exponents).max().orElse(0);
    for (int bit = Integer.highestOneBit(largest); bit > 1; bit >>= 1) {
      power = times(power.pow(2), basesWith.apply(bit));
    }
    return power;
  }

  private BigInteger primesWith(int bit, int[] exponents) {
    BigInteger product = BigInteger.ONE;
    long pending = 1;
    for (int j = 0; j < exponents.length; j++) {
      if ((exponents[j] & bit) != 0) {
        if (pending > Long.MAX_VALUE / rational.primes[j]) {
          product = times(product, BigInteger.valueOf(pending));
          pending = 1;
        }
        pending *= rational.primes[j];
      }
    }
    return times(product, BigInteger.valueOf(pending));
  }

  private BigInteger generatorsWith(int bit, int[] exponents) {
    BigInteger product = BigInteger.ONE;
    long[] pending = algebraic.ring.one();
    double pendingBits = 0;
    for (int j = 0; j < exponents.length; j++) {
      if ((exponents[j] & bit) != 0) {
        Generator generator = algebraic.ideals.get(j).generator();
        if (pendingBits + generator.bits > MAX_CONJUGATE_BITS) {
          product = times(product, image(pending));
          pending = algebraic.ring.one();
          pendingBits = 0;
        }
        pending = algebraic.ring.multiply(pending, generator.element);
        pendingBits += generator.bits;
      }
    }
    return times(product, image(pending));
  }

  private BigInteger image(long[] element) {
    BigInteger sum = BigInteger.ZERO;
    for (int i = 0; i < element.length; i++) {
      sum = sum.add(thetaPowers[i].multiply(BigInteger.valueOf(element[i])));
    }
    return sum;
  }

  private BigInteger times(BigInteger left, BigInteger right) {
    return left.multiply(right).mod(modulus);
  }
}
