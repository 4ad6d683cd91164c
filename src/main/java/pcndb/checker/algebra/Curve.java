package pcndb.checker.algebra;

import static java.math.BigInteger.ONE;
import static pcndb.checker.algebra.PrimeStep.require;

import java.math.BigInteger;

/**
 * The curve y² = x³ + ax + b modulo an integer n that is not yet known to be prime.
 *
 * <p>A point (X : Y : Z) stands for (X/Z², Y/Z³). Modulo a prime factor of n, the formulas below
 * are right unless they double a point of order 2, or add two points with the same x. In those
 * cases Z becomes 0 and stays 0, since each new Z is a multiple of the last. So one gcd of the
 * final Z with n shows that every denominator on the way was prime to n.
 */
record Curve(BigInteger n, BigInteger a, BigInteger b) {
  private record Point(BigInteger x, BigInteger y, BigInteger z) {}

  /** Checks the conditions of the method ecpp for the point (x, y) and the prime s &lt; n. */
  void verify(BigInteger x, BigInteger y, BigInteger s, Budget budget) {
    require(isUnit(BigInteger.valueOf(6)), "N is not prime to 6");
    require(a.max(b).max(x).max(y.shiftLeft(1)).compareTo(n) < 0, "a, b, x or 2y is not below N");
    require(isUnit(a.pow(3).shiftLeft(2).add(times(27, b.pow(2)))), "the curve is singular");
    BigInteger right = x.pow(2).add(a).multiply(x).add(b).mod(n);
    require(product(y, y).equals(right), "the point is not on the curve");
    require(n.sqrt().sqrt().add(BigInteger.TWO).pow(2).compareTo(s) <= 0, "s is too small");

    // sP is the point at infinity exactly when (s − 1)P = −P. If y = 0, the first Z is 0.
    BigInteger k = s.subtract(ONE);
    Point point = new Point(x, y, ONE);
    for (int bit = k.bitLength() - 2; bit >= 0; bit--) {
      budget.poll();
      point = k.testBit(bit) ? add(twice(point), x, y) : twice(point);
    }
    BigInteger zz = product(point.z, point.z);
    require(
        isUnit(point.z)
            && point.x.equals(product(x, zz))
            && point.y.equals(product(y.negate(), product(zz, point.z))),
        "the point does not have order s");
  }

  private Point twice(Point point) {
    BigInteger yy = product(point.y, point.y);
    BigInteger zz = product(point.z, point.z);
    BigInteger slope = times(3, point.x.pow(2)).add(a.multiply(zz.pow(2))).mod(n);
    BigInteger oldX = product(point.x.shiftLeft(2), yy);
    BigInteger newX = slope.pow(2).subtract(oldX.shiftLeft(1)).mod(n);
    BigInteger newY = slope.multiply(oldX.subtract(newX)).subtract(yy.pow(2).shiftLeft(3)).mod(n);
    return new Point(newX, newY, product(point.y.shiftLeft(1), point.z));
  }

  private Point add(Point point, BigInteger x, BigInteger y) {
    BigInteger zz = product(point.z, point.z);
    BigInteger run = x.multiply(zz).subtract(point.x).mod(n);
    BigInteger rise = y.multiply(zz).multiply(point.z).subtract(point.y).mod(n);
    BigInteger runSquared = product(run, run);
    BigInteger runCubed = product(runSquared, run);
    BigInteger oldX = product(point.x, runSquared);
    BigInteger newX = rise.pow(2).subtract(runCubed).subtract(oldX.shiftLeft(1)).mod(n);
    BigInteger newY =
        rise.multiply(oldX.subtract(newX)).subtract(point.y.multiply(runCubed)).mod(n);
    return new Point(newX, newY, product(point.z, run));
  }

  private BigInteger product(BigInteger left, BigInteger right) {
    return left.multiply(right).mod(n);
  }

  private static BigInteger times(int factor, BigInteger value) {
    return BigInteger.valueOf(factor).multiply(value);
  }

  private boolean isUnit(BigInteger value) {
    return value.gcd(n).equals(ONE);
  }
}
