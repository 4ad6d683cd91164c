package pcndb.normal;

import java.math.BigInteger;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import pcndb.integers.Factorization;
import pcndb.integers.primality.ProbablePrimes;
import pcndb.support.Deadline;
import pcndb.support.Progress;
import pcndb.support.UndecidedException;

/**
 * A planned count of PN and PCN, whose cost is known before it runs.
 *
 * <p>Normality is constant on the classes of E* / F*, and each class that generates this group
 * holds the same number of primitive elements. So it is enough to count generating classes, which
 * inclusion–exclusion reduces to walks through proper subgroups.
 */
public final class PrimitiveCounter {
  /** Beyond this size, even proving (q^n − 1)/(q − 1) prime is a long job. */
  private static final int MAX_BITS = 2048;

  private final NormalCounts counts;
  private final Decomposition pair;
  private final Factorization groupOrder;
  private final Optional<Enumeration> enumeration;

  private PrimitiveCounter(NormalCounts counts, Deadline deadline) {
    this.counts = counts;
    pair = counts.pair();
    groupOrder = GroupOrders.factor(pair.base(), pair.n(), deadline);
    List<Subgroup> subgroups =
        pair.n() <= 2 ? List.of() : SubgroupPlanner.plan(pair, groupOrder.primes());
    enumeration =
        subgroups.isEmpty()
            ? Optional.empty()
            : Optional.of(new Enumeration(pair, groupOrder, subgroups, deadline));
  }

  /**
   * Factors q^n − 1 and plans the count.
   *
   * @throws UndecidedException if the count is out of reach, or the deadline passes
   */
  public static PrimitiveCounter plan(NormalCounts counts, Deadline deadline) {
    Decomposition pair = counts.pair();
    if ((pair.base().q().bitLength() - 1L) * pair.n() > MAX_BITS) {
      throw new UndecidedException("q^n has more than " + MAX_BITS + " bits");
    }
    // A group of composite order has a proper subgroup at least as large as the order's root.
    BigInteger classes = SubgroupPlanner.classes(pair.base(), pair.n());
    if (pair.n() > 2
        && classes.bitLength() > 2 * SubgroupPlanner.MAX_ORDER_BITS
        && !ProbablePrimes.isProbablePrime(classes)) {
      throw SubgroupPlanner.tooLarge();
    }
    return new PrimitiveCounter(counts, deadline);
  }

  /** The number of elements that the count will visit. */
  public long steps() {
    return enumeration.map(Enumeration::steps).orElse(0L);
  }

  /** The time on one core, usually right to within a factor of three. */
  public Duration estimate() {
    return enumeration.map(Enumeration::estimate).orElse(Duration.ZERO);
  }

  /**
   * Runs the count. The result does not depend on the number of threads.
   *
   * @throws UndecidedException if the deadline passes first
   */
  public PrimitiveCounts count(int threads, Progress progress, Deadline deadline) {
    BigInteger primitive = GroupOrders.totient(groupOrder.product(), groupOrder.primes());
    if (pair.n() <= 2) {
      // An element that is not normal has u^q = ±u, so its order divides 2(q − 1) < q² − 1.
      return new PrimitiveCounts(primitive, primitive, "formula");
    }
    BigInteger classes = SubgroupPlanner.classes(pair.base(), pair.n());
    BigInteger perClass = primitive.divide(GroupOrders.totient(classes, groupOrder.primes()));
    Tally proper = enumeration.map(e -> e.run(threads, progress, deadline)).orElse(Tally.NONE);
    return new PrimitiveCounts(
        generatingClasses(counts.normal(), proper.normal()).multiply(perClass),
        generatingClasses(counts.completelyNormal(), proper.completelyNormal()).multiply(perClass),
        enumeration.isEmpty() ? "formula" : "subgroup walk");
  }

  private BigInteger generatingClasses(BigInteger elements, long signedSubgroupSum) {
    BigInteger scalars = pair.base().q().subtract(BigInteger.ONE);
    return elements.divide(scalars).add(BigInteger.valueOf(signedSubgroupSum));
  }
}
