package pcndb.integers.primality;

import java.math.BigInteger;
import java.util.BitSet;
import java.util.stream.IntStream;
import pcndb.integers.Primes;

/**
 * One curve of the elliptic curve method, for factors of 20 to 45 bits. It stands apart from the
 * factoring engine because its exact outcome decides which proof a prime gets.
 */
final class SmallEcm {
  private static final int GIANT_STEP = 210;
  private static final int[] BABY_STEPS =
      IntStream.range(1, GIANT_STEP / 2).filter(j -> Primes.gcd(j, GIANT_STEP) == 1).toArray();

  /** The bounds of the two stages, with what can be prepared from them. */
  static final class Bounds {
    private final BigInteger multiplier;

    /** For each giant step g ≥ 1, the indices of the j for which 210g ± j is a stage-2 prime. */
    private final int[][] pairs;

    Bounds(int first, int second) {
      BigInteger product = BigInteger.ONE;
      BitSet later = new BitSet();
      for (int prime : Primes.upTo(second)) {
        later.set(prime, prime > first);
        for (long power = prime; power <= first; power *= prime) {
          product = product.multiply(BigInteger.valueOf(prime));
        }
      }
      multiplier = product;
      pairs = new int[second / GIANT_STEP][];
      for (int g = 0; g < pairs.length; g++) {
        int centre = (g + 1) * GIANT_STEP;
        pairs[g] =
            IntStream.range(0, BABY_STEPS.length)
                .filter(j -> later.get(centre - BABY_STEPS[j]) || later.get(centre + BABY_STEPS[j]))
                .toArray();
      }
    }
  }

  /** A point (x : z) of a Montgomery curve, up to sign. */
  private final class Point {
    final long[] x = ring.zero();
    final long[] z = ring.zero();
  }

  private final Residues ring;
  private final long[] a24;
  private final long[] s;
  private final long[] t;
  private final long[] u;

  private SmallEcm(Residues ring, long[] a24) {
    this.ring = ring;
    this.a24 = a24;
    s = ring.zero();
    t = ring.zero();
    u = ring.zero();
  }

  /**
   * Runs Suyama's curve for 6 ≤ sigma < 1000 on a number with no prime factor below 2^10, and
   * returns a divisor, which may be trivial.
   */
  static BigInteger divisor(BigInteger number, int sigma, Bounds bounds) {
    BigInteger u = BigInteger.valueOf((long) sigma * sigma - 5);
    BigInteger v = BigInteger.valueOf(4L * sigma);
    BigInteger denominator = u.multiply(v).pow(3).shiftLeft(4);
    if (!u.gcd(number).equals(BigInteger.ONE)) {
      return u.gcd(number);
    }
    BigInteger inverse = denominator.modInverse(number);
    BigInteger a24 = v.subtract(u).pow(3).multiply(u.add(u).add(u).add(v)).multiply(v.pow(2));
    Residues ring = Residues.modulo(number);
    SmallEcm curve = new SmallEcm(ring, ring.of(a24.multiply(inverse)));
    Point point = curve.ladder(ring.of(u.pow(6).shiftLeft(4).multiply(inverse)), bounds.multiplier);
    BigInteger divisor = ring.gcd(curve.secondStage(point, bounds.pairs));
    return divisor.equals(number) ? ring.gcd(point.z) : divisor;
  }

  private Point ladder(long[] x, BigInteger multiplier) {
    Point low = new Point();
    ring.copy(x, low.x);
    ring.copy(ring.of(1), low.z);
    Point high = twice(low);
    for (int bit = multiplier.bitLength() - 2; bit >= 0; bit--) {
      Point added = multiplier.testBit(bit) ? low : high;
      Point doubled = added == low ? high : low;
      addUnscaled(low, high, added);
      ring.multiply(added.z, x, added.z);
      twice(doubled, doubled);
    }
    return low;
  }

  /** The product of x(G)z(B) − x(B)z(G) over the pairs of a giant step G and a baby step B. */
  private long[] secondStage(Point point, int[][] pairs) {
    Point[] odd = oddMultiples(point);
    Point[] babies = new Point[BABY_STEPS.length];
    long[][] babyProducts = new long[babies.length][];
    for (int j = 0; j < babies.length; j++) {
      babies[j] = odd[BABY_STEPS[j] / 2];
      babyProducts[j] = ring.product(babies[j].x, babies[j].z);
    }
    Point step = twice(odd[odd.length - 1]);
    Point giant = step;
    Point next = twice(step);
    long[] product = point.z.clone();
    for (int[] row : pairs) {
      ring.multiply(giant.x, giant.z, u);
      for (int j : row) {
        ring.subtract(giant.x, babies[j].x, s);
        ring.add(giant.z, babies[j].z, t);
        ring.multiply(s, t, s);
        ring.subtract(babyProducts[j], u, t);
        ring.add(s, t, s);
        ring.multiply(product, s, product);
      }
      Point afterNext = sum(next, step, giant);
      giant = next;
      next = afterNext;
    }
    return product;
  }

  /** P, 3P, …, 105P. */
  private Point[] oddMultiples(Point point) {
    Point[] odd = new Point[GIANT_STEP / 4 + 1];
    Point doubled = twice(point);
    odd[0] = point;
    for (int i = 1; i < odd.length; i++) {
      odd[i] = sum(odd[i - 1], doubled, odd[Math.max(0, i - 2)]);
    }
    return odd;
  }

  private Point sum(Point p, Point q, Point difference) {
    Point sum = new Point();
    addUnscaled(p, q, sum);
    ring.multiply(sum.x, difference.z, sum.x);
    ring.multiply(sum.z, difference.x, sum.z);
    return sum;
  }

  /** P + Q, but for the factors z(P − Q) in x and x(P − Q) in z. */
  private void addUnscaled(Point p, Point q, Point out) {
    ring.subtract(p.x, p.z, s);
    ring.add(q.x, q.z, t);
    ring.multiply(s, t, u);
    ring.add(p.x, p.z, s);
    ring.subtract(q.x, q.z, t);
    ring.multiply(s, t, t);
    ring.add(u, t, s);
    ring.subtract(u, t, t);
    ring.multiply(s, s, out.x);
    ring.multiply(t, t, out.z);
  }

  private Point twice(Point p) {
    Point doubled = new Point();
    twice(p, doubled);
    return doubled;
  }

  private void twice(Point p, Point out) {
    ring.add(p.x, p.z, s);
    ring.subtract(p.x, p.z, t);
    ring.multiply(s, s, s);
    ring.multiply(t, t, t);
    ring.subtract(s, t, u);
    ring.multiply(s, t, out.x);
    ring.multiply(a24, u, s);
    ring.add(s, t, s);
    ring.multiply(s, u, out.z);
  }
}
