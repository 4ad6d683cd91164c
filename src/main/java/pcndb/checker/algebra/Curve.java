package pcndb.checker.algebra;

import static java.math.BigInteger.ONE;
import static java.math.BigInteger.TWO;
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
final class Curve {
  /**
   * Residues, with w = aZ⁴. Products are within 2n of 0, so no coordinate or sum below gets beyond
   * 36n.
   */
  @SuppressWarnings("ArrayRecordComponent") // Points are never compared.
  private record Point(long[] x, long[] y, long[] z, long[] w) {}

  private final BigInteger n;
  private final BigInteger a;
  private final BigInteger b;
  private final Residues residues;

  Curve(BigInteger n, BigInteger a, BigInteger b) {
    require(BigInteger.valueOf(6).gcd(n).equals(ONE), "N is not prime to 6");
    this.n = n;
    this.a = a;
    this.b = b;
    residues = new Residues(n);
  }

  /** Checks the conditions of the method ecpp for the point (x, y) and the prime s &lt; n. */
  void verify(BigInteger x, BigInteger y, BigInteger s, Budget budget) {
    require(a.max(b).max(x).max(y.shiftLeft(1)).compareTo(n) < 0, "a, b, x or 2y is not below N");
    BigInteger discriminant = a.pow(3).shiftLeft(2).add(b.pow(2).multiply(BigInteger.valueOf(27)));
    require(discriminant.gcd(n).equals(ONE), "the curve is singular");
    BigInteger right = x.pow(2).add(a).multiply(x).add(b).mod(n);
    require(y.pow(2).mod(n).equals(right), "the point is not on the curve");
    boolean ample = s.bitLength() > n.bitLength() / 2 + 2; // Then s > 2√n, with no slow roots.
    require(ample || n.sqrt().sqrt().add(TWO).pow(2).compareTo(s) <= 0, "s is too small");

    // sP is the point at infinity exactly when (s − 1)P = −P. If y = 0, the first Z is 0.
    // The bits of 3k less those of k are digits of 2k, and only a third of them are not 0.
    BigInteger k = s.subtract(ONE);
    BigInteger triple = k.add(k.shiftLeft(1));
    Point start = new Point(residues.of(x), residues.of(y), residues.of(ONE), residues.of(a));
    long[] minusY = residues.of(y.negate());
    Point point = start;
    for (int bit = triple.bitLength() - 2; bit > 0; bit--) {
      if (bit % 32 == 1) {
        budget.poll();
      }
      point = twice(point);
      if (triple.testBit(bit) != k.testBit(bit)) {
        point = add(point, start.x, k.testBit(bit) ? minusY : start.y);
      }
    }
    long[] zz = product(point.z, point.z);
    require(
        residues.scaled(point.z).gcd(n).equals(ONE)
            && isZero(sum(1, point.x, -1, product(start.x, zz)))
            && isZero(sum(1, point.y, 1, product(start.y, product(zz, point.z)))),
        "the point does not have order s");
  }

  private Point twice(Point point) {
    long[] yy = product(point.y, point.y);
    long[] yyyy = product(yy, yy);
    long[] slope = sum(3, product(point.x, point.x), 1, point.w);
    long[] xyy = product(point.x, yy);
    long[] newX = sum(1, product(slope, slope), -8, xyy);
    long[] newY = sum(1, product(slope, sum(4, xyy, -1, newX)), -8, yyyy);
    long[] newZ = product(sum(1, point.y, 1, point.y), point.z);
    return new Point(newX, newY, newZ, product(sum(8, yyyy, 8, yyyy), point.w));
  }

  private Point add(Point point, long[] x, long[] y) {
    long[] zz = product(point.z, point.z);
    long[] run = sum(1, product(x, zz), -1, point.x);
    long[] rise = sum(1, product(y, product(zz, point.z)), -1, point.y);
    long[] runSquared = product(run, run);
    long[] runCubed = product(runSquared, run);
    long[] oldX = product(point.x, runSquared);
    long[] newX = sum(1, product(rise, rise), -1, sum(1, runCubed, 2, oldX));
    long[] newY = sum(1, product(rise, sum(1, oldX, -1, newX)), -1, product(point.y, runCubed));
    long[] newW = product(point.w, product(runCubed, run));
    return new Point(newX, newY, product(point.z, run), newW);
  }

  private long[] product(long[] left, long[] right) {
    return residues.product(left, right);
  }

  private long[] sum(int j, long[] left, int k, long[] right) {
    return residues.sum(j, left, k, right);
  }

  private boolean isZero(long[] value) {
    return residues.scaled(value).signum() == 0;
  }
}
