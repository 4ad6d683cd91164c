package pcndb.integers.table;

import java.math.BigInteger;
import java.util.List;
import java.util.Set;
import pcndb.integers.CyclotomicBatch;
import pcndb.integers.CyclotomicValue;
import pcndb.integers.GroupOrder;

/**
 * How far the orders of one degree are factored.
 *
 * @param n the degree
 * @param pairs the number of orders q^n − 1
 * @param factored those that are split into probable primes
 * @param cofactors the composites left in the others
 * @param largestBits the size of the largest of them, or 0
 */
public record DegreeStatus(int n, long pairs, long factored, long cofactors, int largestBits) {
  static DegreeStatus empty(int n) {
    return new DegreeStatus(n, 0, 0, 0, 0);
  }

  /** Counts in some more orders. */
  DegreeStatus plus(List<GroupOrder> orders, CyclotomicBatch batch) {
    Set<CyclotomicValue> open = Set.copyOf(batch.open());
    List<BigInteger> composites =
        open.stream().flatMap(v -> batch.state(v).composites().stream().distinct()).toList();
    return new DegreeStatus(
        n,
        pairs + orders.size(),
        factored + orders.size() - Surveys.countHolding(orders, open),
        cofactors + composites.size(),
        composites.stream().mapToInt(BigInteger::bitLength).reduce(largestBits, Math::max));
  }
}
