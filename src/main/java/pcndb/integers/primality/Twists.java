package pcndb.integers.primality;

import java.math.BigInteger;
import java.util.HashSet;
import java.util.Optional;
import java.util.Set;
import pcndb.integers.primality.EllipticSearch.Descent;

/**
 * Finds the twist with a given order among the curves of one j-invariant. It picks a point first
 * and then the twist through it, which needs no square root.
 */
final class Twists {
  private static final int ATTEMPTS = 200;

  private Twists() {}

  /** A point whose order divides the descent's next prime. */
  static Optional<CurvePoint> pointOfOrder(Residues ring, BigInteger j, Descent descent) {
    int d = descent.discriminant();
    int twists = d == -3 ? 6 : d == -4 ? 4 : 2;
    BigInteger characterExponent = ring.modulus().divide(BigInteger.valueOf(twists));
    BigInteger cofactor = descent.order().divide(descent.next());
    Set<BigInteger> wrongTwists = new HashSet<>();
    for (int k = 2; k < ATTEMPTS && wrongTwists.size() < twists; k++) {
      Twist twist = twists == 2 ? quadraticTwist(ring, j, k) : twistThroughOneAnd(k, ring, d);
      BigInteger character = ring.value(ring.power(twist.parameter, characterExponent));
      if (wrongTwists.contains(character)) {
        continue;
      }
      Optional<CurvePoint> point = twist.point.times(cofactor);
      if (point.isPresent()) {
        if (point.get().isKilledBy(descent.next())) {
          return point;
        }
        wrongTwists.add(character);
      }
    }
    return Optional.empty();
  }

  /** A point, and the number whose power residue character tells which twist it lies on. */
  private static final class Twist {
    final CurvePoint point;
    final long[] parameter;

    Twist(CurvePoint point, long[] parameter) {
      this.point = point;
      this.parameter = parameter;
    }
  }

  /** (1, k) lies on y² = x³ + c, with D = −3, and on y² = x³ + cx, with D = −4, for c = k² − 1. */
  private static Twist twistThroughOneAnd(long k, Residues ring, int d) {
    long[] c = ring.of(k * k - 1);
    return new Twist(new CurvePoint(ring, d == -3 ? ring.zero() : c, ring.of(1), ring.of(k)), c);
  }

  /**
   * With m = 1728 − j, y² = x³ + 3jm·x + 2jm² has invariant j. If its right side is c at x = k,
   * then (ck, c²) lies on its twist by c.
   */
  private static Twist quadraticTwist(Residues ring, BigInteger j, long k) {
    BigInteger m = BigInteger.valueOf(1728).subtract(j);
    BigInteger jm = j.multiply(m);
    BigInteger linear = jm.multiply(BigInteger.valueOf(3));
    BigInteger x = BigInteger.valueOf(k);
    long[] c = ring.of(x.multiply(x).add(linear).multiply(x).add(jm.multiply(m).shiftLeft(1)));
    long[] square = ring.product(c, c);
    long[] a = ring.product(ring.of(linear), square);
    return new Twist(new CurvePoint(ring, a, ring.product(c, ring.of(x)), square), c);
  }
}
