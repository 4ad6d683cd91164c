package pcndb.integers.primality;

import static java.math.BigInteger.ONE;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;
import pcndb.integers.Primes;
import pcndb.integers.ecm.Ecm;
import pcndb.integers.ecm.LaneRing;
import pcndb.integers.ecm.Ring;
import pcndb.integers.small.Modular;
import pcndb.integers.small.Processor;
import pcndb.support.Workers;

/**
 * One curve of the elliptic curve method, for factors of 20 to 45 bits.
 *
 * <p>It shares its arithmetic with the factoring engine {@link Ecm}, but not its formulas. Which
 * divisor a curve finds decides which proof a prime gets, and so the published digests; the
 * engine's shorter chains find other divisors. The formulas here are the same on one number and in
 * lanes, so both give the same divisor. The lanes save 8 % of {@code pcn prove}.
 */
final class SmallEcm<E> {
  private static final int GIANT_STEP = 210;
  private static final int[] BABY_STEPS =
      IntStream.range(1, GIANT_STEP / 2).filter(j -> Primes.gcd(j, GIANT_STEP) == 1).toArray();

  /** Three for each baby step, and the working space. */
  private static final int ELEMENTS = (3 * BABY_STEPS.length) + 21;

  /** A pass through all lanes costs as much as about this many single curves. */
  private static final int LEAST_LANES = 20;

  /** The bounds of the two stages, with what can be prepared from them. */
  static final class Bounds {
    private final BigInteger multiplier;

    /** For each giant step g ≥ 1, the indices of the j for which 210g ± j is a stage-2 prime. */
    private final int[][] pairs;

    Bounds(int first, int second) {
      BigInteger product = ONE;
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

  /** Suyama's curve modulo a number: its constant (A + 2)/4, and the abscissa of its point. */
  private record Suyama(BigInteger a24, BigInteger x) {
    static Suyama of(long sigma, BigInteger number) {
      long u = (sigma * sigma) - 5;
      long v = 4 * sigma;
      return new Suyama(
          fraction(cube(v - u) * ((3 * u) + v), 16 * cube(u) * v, number),
          fraction(cube(u), cube(v), number));
    }

    private static long cube(long k) {
      return k * k * k;
    }

    /** Adds the multiple of the number that makes the division exact. */
    private static BigInteger fraction(long top, long bottom, BigInteger number) {
      BigInteger divisor = BigInteger.valueOf(bottom);
      BigInteger inverse =
          BigInteger.valueOf(Modular.inverse(number.mod(divisor).longValue(), bottom));
      BigInteger times = BigInteger.valueOf(-top).multiply(inverse).mod(divisor);
      return number.multiply(times).add(BigInteger.valueOf(top)).divide(divisor);
    }
  }

  /** A point (x : z) of a Montgomery curve, up to sign. */
  private final class Point {
    final E x = ring.zero();
    final E z = ring.zero();

    Point set(Point other) {
      ring.copy(other.x, x);
      ring.copy(other.z, z);
      return this;
    }
  }

  private final Ring<E> ring;
  private final E a24;
  private final E s;
  private final E t;
  private final E u;
  private final E v;

  /** Vanishes modulo the primes that stage 1 catches. */
  private final E early;

  /** Vanishes modulo the primes that either stage catches. */
  private final E late;

  private SmallEcm(Ring<E> ring, E a24, E x, E one, Bounds bounds) {
    this.ring = ring;
    this.a24 = a24;
    s = ring.zero();
    t = ring.zero();
    u = ring.zero();
    v = ring.zero();
    Point point = ladder(x, one, bounds.multiplier);
    early = point.z;
    late = secondStage(point, bounds.pairs);
  }

  /**
   * Runs Suyama's curve for 6 ≤ sigma ≤ 32 on numbers with no prime factor below 2^10, and returns
   * a divisor of each, which may be trivial. It is fastest if the numbers come by falling size.
   */
  static List<BigInteger> divisors(List<BigInteger> numbers, int sigma, Bounds bounds) {
    List<BigInteger> divisors = new ArrayList<>();
    for (List<BigInteger> pass : Workers.slices(numbers, Ecm.LANES)) {
      if (pass.size() >= LEAST_LANES && Processor.FUSES) {
        divisors.addAll(inLanes(pass, sigma, bounds));
      } else {
        pass.forEach(number -> divisors.add(divisor(number, sigma, bounds)));
      }
    }
    return divisors;
  }

  static BigInteger divisor(BigInteger number, int sigma, Bounds bounds) {
    Residues ring = Residues.modulo(number);
    Suyama start = Suyama.of(sigma, number);
    SmallEcm<long[]> curve =
        new SmallEcm<>(ring, ring.of(start.a24), ring.of(start.x), ring.of(1), bounds);
    BigInteger divisor = ring.gcd(curve.late);
    return divisor.equals(number) ? ring.gcd(curve.early) : divisor;
  }

  static List<BigInteger> inLanes(List<BigInteger> numbers, int sigma, Bounds bounds) {
    LaneRing ring = LaneRing.modulo(numbers, ELEMENTS);
    double[][] a24 = ring.zero();
    double[][] x = ring.zero();
    double[][] one = ring.zero();
    for (int lane = 0; lane < numbers.size(); lane++) {
      Suyama start = Suyama.of(sigma, numbers.get(lane));
      ring.setResidue(a24, lane, start.a24, numbers.get(lane));
      ring.setResidue(x, lane, start.x, numbers.get(lane));
      ring.setResidue(one, lane, ONE, numbers.get(lane));
    }
    SmallEcm<double[][]> curve = new SmallEcm<>(ring, a24, x, one, bounds);
    List<BigInteger> divisors = new ArrayList<>();
    for (int lane = 0; lane < numbers.size(); lane++) {
      BigInteger number = numbers.get(lane);
      BigInteger divisor = Euclid.gcd(number, ring.get(curve.late, lane));
      divisors.add(
          divisor.equals(number) ? Euclid.gcd(number, ring.get(curve.early, lane)) : divisor);
    }
    return divisors;
  }

  private Point ladder(E x, E one, BigInteger multiplier) {
    Point low = new Point();
    ring.copy(x, low.x);
    ring.copy(one, low.z);
    Point high = new Point();
    twice(low, high);
    for (int bit = multiplier.bitLength() - 2; bit >= 0; bit--) {
      Point added = multiplier.testBit(bit) ? low : high;
      Point doubled = added == low ? high : low;
      addUnscaled(doubled, added, added);
      ring.multiply(added.z, x, added.z);
      finishDoubling(doubled);
    }
    return low;
  }

  /** The product of x(G)z(B) − x(B)z(G) over the pairs of a giant step G and a baby step B. */
  private E secondStage(Point point, int[][] pairs) {
    List<Point> babies = new ArrayList<>();
    List<E> babyProducts = new ArrayList<>();
    Point step = new Point();
    twice(point, step);
    Point previous = new Point().set(point);
    Point current = new Point().set(point);
    Point spare = new Point();
    for (int j = 1; j < GIANT_STEP / 2; j += 2) {
      if (Primes.gcd(j, GIANT_STEP) == 1) {
        babies.add(new Point().set(current));
        E product = ring.zero();
        ring.multiply(current.x, current.z, product);
        babyProducts.add(product);
      }
      Point next = sum(current, step, previous, spare);
      spare = previous;
      previous = current;
      current = next;
    }
    twice(current, step);
    previous.set(step);
    twice(step, current);
    E product = ring.zero();
    ring.copy(point.z, product);
    for (int[] row : pairs) {
      ring.multiply(previous.x, previous.z, u);
      for (int j : row) {
        ring.subtract(previous.x, babies.get(j).x, s);
        ring.add(previous.z, babies.get(j).z, t);
        ring.multiply(s, t, s);
        ring.subtract(babyProducts.get(j), u, t);
        ring.add(s, t, s);
        ring.multiply(product, s, product);
      }
      Point next = sum(current, step, previous, spare);
      spare = previous;
      previous = current;
      current = next;
    }
    return product;
  }

  private Point sum(Point p, Point q, Point difference, Point out) {
    addUnscaled(p, q, out);
    ring.multiply(out.x, difference.z, out.x);
    ring.multiply(out.z, difference.x, out.z);
    return out;
  }

  /**
   * P + Q, but for the factors z(P − Q) in x and x(P − Q) in z. Leaves P's x + z in s and its x − z
   * in t.
   */
  private void addUnscaled(Point p, Point q, Point out) {
    ring.sumAndDifference(p.x, p.z, s, t);
    ring.sumAndDifference(q.x, q.z, u, v);
    ring.multiply(t, u, u);
    ring.multiply(s, v, v);
    ring.sumAndDifference(u, v, out.x, out.z);
    ring.multiply(out.x, out.x, out.x);
    ring.multiply(out.z, out.z, out.z);
  }

  private void twice(Point p, Point out) {
    ring.sumAndDifference(p.x, p.z, s, t);
    finishDoubling(out);
  }

  /** Doubles the point whose x + z is in s and whose x − z is in t. */
  private void finishDoubling(Point out) {
    ring.multiply(s, s, s);
    ring.multiply(t, t, t);
    ring.subtract(s, t, u);
    ring.multiply(s, t, out.x);
    ring.multiply(a24, u, s);
    ring.add(s, t, s);
    ring.multiply(s, u, out.z);
  }
}
