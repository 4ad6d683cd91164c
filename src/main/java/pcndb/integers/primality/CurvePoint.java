package pcndb.integers.primality;

import java.math.BigInteger;
import java.util.Arrays;
import java.util.Optional;

/**
 * An affine point of y² = x³ + ax + b, where b is whatever puts the point on the curve.
 *
 * <p>Multiples are formed in Jacobian coordinates, with no special cases. If one arises modulo a
 * prime factor of the modulus, z becomes 0 there and stays 0. So a result whose z is a unit is
 * right modulo every prime factor.
 */
final class CurvePoint {
  private final Residues ring;
  private final long[] a;
  private final long[] x;
  private final long[] y;

  CurvePoint(Residues ring, long[] a, long[] x, long[] y) {
    this.ring = ring;
    this.a = a;
    this.x = x;
    this.y = y;
  }

  BigInteger a() {
    return ring.value(a);
  }

  BigInteger b() {
    return y().pow(2).subtract(x().pow(2).add(a()).multiply(x())).mod(ring.modulus());
  }

  BigInteger x() {
    return ring.value(x);
  }

  BigInteger y() {
    return ring.value(y);
  }

  /** A positive multiple, or nothing if it or a multiple on the way is at infinity. */
  Optional<CurvePoint> times(BigInteger multiplier) {
    if (multiplier.equals(BigInteger.ONE)) {
      return Optional.of(this);
    }
    Multiple multiple = new Multiple(multiplier);
    if (Residues.isZero(multiple.pz)) {
      return Optional.empty();
    }
    long[] inverse = ring.inverse(multiple.pz);
    long[] square = ring.product(inverse, inverse);
    long[] cube = ring.product(square, inverse);
    return Optional.of(
        new CurvePoint(
            ring, a, ring.product(multiple.px, square), ring.product(multiple.py, cube)));
  }

  /** Whether (order − 1)·P = −P modulo every prime factor of the modulus. */
  boolean isKilledBy(BigInteger order) {
    Multiple multiple = new Multiple(order.subtract(BigInteger.ONE));
    long[] square = ring.product(multiple.pz, multiple.pz);
    long[] sum = ring.product(y, ring.product(square, multiple.pz));
    ring.add(sum, multiple.py, sum);
    return Residues.isZero(sum)
        && Arrays.equals(multiple.px, ring.product(x, square))
        && ring.gcd(multiple.pz).equals(BigInteger.ONE);
  }

  /** The point (px/pz², py/pz³). */
  private final class Multiple {
    final long[] px = x.clone();
    final long[] py = y.clone();
    final long[] pz = ring.of(1);
    private final boolean hasLinearTerm = !Residues.isZero(a);
    private final long[] s = ring.zero();
    private final long[] t = ring.zero();
    private final long[] u = ring.zero();
    private final long[] v = ring.zero();

    /** Follows the non-adjacent form of k, whose digit i is bit i + 1 of 3k minus that of k. */
    Multiple(BigInteger k) {
      long[] negatedY = ring.zero();
      ring.subtract(negatedY, y, negatedY);
      BigInteger triple = k.add(k.shiftLeft(1));
      for (int bit = triple.bitLength() - 2; bit > 0; bit--) {
        twice();
        if (triple.testBit(bit) != k.testBit(bit)) {
          add(triple.testBit(bit) ? y : negatedY);
        }
      }
    }

    private void twice() {
      ring.multiply(px, px, s);
      ring.add(s, s, t);
      ring.add(s, t, s);
      if (hasLinearTerm) {
        ring.multiply(pz, pz, t);
        ring.multiply(t, t, t);
        ring.multiply(t, a, t);
        ring.add(s, t, s);
      }
      ring.add(py, py, t); // The slope is s/(t·z).
      ring.multiply(pz, t, pz);
      ring.multiply(py, t, u);
      ring.add(u, u, v);
      ring.multiply(u, v, u); // 8y⁴
      ring.multiply(px, v, v); // 4xy²
      ring.multiply(s, s, px);
      finish();
    }

    private void add(long[] otherY) {
      ring.multiply(pz, pz, u);
      ring.multiply(u, x, t);
      ring.subtract(t, px, t);
      ring.multiply(u, pz, u);
      ring.multiply(u, otherY, s);
      ring.subtract(s, py, s); // The slope is s/(t·z).
      ring.multiply(pz, t, pz);
      ring.multiply(t, t, v);
      ring.multiply(t, v, t);
      ring.multiply(px, v, v);
      ring.multiply(py, t, u);
      ring.multiply(s, s, px);
      ring.subtract(px, t, px);
      finish();
    }

    /** The common end of both formulas. (v, u) is the old point, scaled to the new z. */
    private void finish() {
      ring.subtract(px, v, px);
      ring.subtract(px, v, px);
      ring.subtract(v, px, v);
      ring.multiply(s, v, py);
      ring.subtract(py, u, py);
    }
  }
}
