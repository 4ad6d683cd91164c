package pcndb.integers.primality;

import static java.math.BigInteger.ONE;
import static java.math.BigInteger.TWO;

import java.math.BigInteger;
import java.util.Comparator;
import java.util.Iterator;
import java.util.List;
import java.util.Optional;
import java.util.PriorityQueue;
import java.util.Queue;
import pcndb.integers.PrimalityProof;
import pcndb.integers.primality.Discriminants.Discriminant;
import pcndb.integers.small.Roots;

/** Lists the ways for ECPP to reduce N to a smaller prime, in an order that depends on N alone. */
final class EllipticSearch {
  /**
   * A curve that is known by its order and has not been built yet.
   *
   * @param discriminant its complex multiplication
   * @param order its number of points
   * @param next what trial division leaves of the order
   */
  record Descent(int discriminant, BigInteger order, BigInteger next) {}

  private final BigInteger n;
  private final Effort effort;
  private final BigInteger smoothPart;
  private final Runnable checkDeadline;
  private final Residues ring;
  private final ModularRoots roots;
  private final CurveOrders orders;
  private final BigInteger leastNext;

  /** The key is total, since equal orders give equal descents, so no tie is left to the JDK. */
  private final Queue<Descent> batch =
      new PriorityQueue<>(
          Comparator.comparing(Descent::next)
              .thenComparing(Descent::order)
              .thenComparingInt(Descent::discriminant));

  private int tiersBegun;
  private Iterator<Discriminant> discriminants = List.<Discriminant>of().iterator();

  /** Takes the part of N − 1 that trial division factors. */
  EllipticSearch(BigInteger n, BigInteger smoothPart, Runnable checkDeadline) {
    this.n = n;
    effort = Effort.on(n);
    this.smoothPart = smoothPart;
    this.checkDeadline = checkDeadline;
    ring = Residues.modulo(n);
    roots = new ModularRoots(ring);
    orders = new CurveOrders(ring, roots);
    leastNext = Roots.floor(n, 4).add(TWO).pow(2);
  }

  /** The next descent to a probable prime, or nothing once so many tiers are used up. */
  Optional<Descent> next(int tiers) {
    while (!batch.isEmpty() || discriminants.hasNext() || tiersBegun < tiers) {
      checkDeadline.run();
      Descent best = batch.poll();
      if (best == null) {
        fillBatch();
      } else if (ProbablePrimes.isProbablePrime(best.next())) {
        return Optional.of(best);
      }
    }
    return Optional.empty();
  }

  /** A batch stays within one tier, so a dearer class polynomial is used only when needed. */
  private void fillBatch() {
    if (!discriminants.hasNext()) {
      discriminants = Discriminants.tier(tiersBegun++).iterator();
    }
    while (batch.size() < effort.ordersPerBatch() && discriminants.hasNext()) {
      checkDeadline.run();
      Discriminant discriminant = discriminants.next();
      for (BigInteger order : orders.of(discriminant)) {
        BigInteger next = roughPart(order, discriminant);
        if (next.compareTo(leastNext) >= 0 && next.compareTo(n) < 0) {
          batch.add(new Descent(discriminant.value(), order, next));
        }
      }
    }
  }

  /** Only the few discriminants of the first tier come often enough to repay their own primes. */
  private BigInteger roughPart(BigInteger order, Discriminant discriminant) {
    return tiersBegun == 1
        ? effort.trialDivision().roughPartOfOrder(order, discriminant.value(), smoothPart)
        : effort.trialDivision().roughPart(order);
  }

  /** Builds the curve and its point. The step proves N prime if the descent's next number is. */
  Optional<PrimalityProof> step(Descent descent) {
    return PolynomialRoot.find(
            ClassPolynomial.of(descent.discriminant()), ring, roots, checkDeadline)
        .flatMap(j -> Twists.pointOfOrder(ring, ring.value(j), descent))
        .flatMap(point -> stepFrom(point, descent.next()));
  }

  private Optional<PrimalityProof> stepFrom(CurvePoint point, BigInteger order) {
    BigInteger a = point.a();
    BigInteger b = point.b();
    BigInteger singular = a.pow(3).shiftLeft(2).add(b.pow(2).multiply(BigInteger.valueOf(27)));
    if (!ring.gcd(ring.of(singular.multiply(BigInteger.valueOf(6)))).equals(ONE)) {
      return Optional.empty();
    }
    BigInteger y = point.y().min(n.subtract(point.y()));
    return Optional.of(new PrimalityProof.Elliptic(n, a, b, point.x(), y, order));
  }
}
