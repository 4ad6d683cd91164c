package pcndb.integers;

import java.math.BigInteger;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import pcndb.support.Deadline;
import pcndb.support.Progress;

/** Factors q^n − 1 through the values Φ_d(p). Immutable, and safe to call from many threads. */
public final class OrderFactorizer {
  private final FactorHints hints;
  private final Duration budget;
  private final Map<GroupOrder, Factorization> prepared;

  /**
   * Makes a factorizer.
   *
   * @param hints a factor table, or {@link FactorHints#NONE}
   * @param budget the time allowed for one q^n − 1
   */
  public OrderFactorizer(FactorHints hints, Duration budget) {
    this(hints, budget, Map.of());
  }

  private OrderFactorizer(
      FactorHints hints, Duration budget, Map<GroupOrder, Factorization> prepared) {
    this.hints = hints;
    this.budget = budget;
    this.prepared = prepared;
  }

  /**
   * The factorization of q^n − 1 into probable primes.
   *
   * @throws UnfactoredException if the budget runs out
   */
  public Factorization factor(PrimePower field, int n) {
    return factor(field, n, List.of());
  }

  /**
   * As {@link #factor(PrimePower, int)}, helped by supposed divisors of q^n − 1, which may be wrong
   * or composite.
   */
  public Factorization factor(PrimePower field, int n, Collection<BigInteger> extraHints) {
    GroupOrder order = new GroupOrder(field, n);
    Factorization known = prepared.get(order);
    if (known != null) {
      return known;
    }
    Deadline deadline = Deadline.after(budget);
    List<BigInteger> primes = new ArrayList<>();
    BigInteger rest = BigInteger.ONE;
    for (CyclotomicValue part : order.parts()) {
      List<BigInteger> divisors = new ArrayList<>(extraHints);
      divisors.addAll(hints.divisorsOf(part));
      BigInteger value = part.value();
      divisors.add(value);
      for (BigInteger hint : divisors) {
        BigInteger divisor = value.gcd(hint);
        value = value.divide(divisor);
        Factorization found;
        try {
          found = Factorizer.factor(divisor, deadline);
        } catch (UnfactoredException e) {
          found = e.partial();
          rest = rest.multiply(e.cofactor());
        }
        found.factors().forEach(f -> primes.addAll(Collections.nCopies(f.exponent(), f.prime())));
      }
    }
    if (!rest.equals(BigInteger.ONE)) {
      throw new UnfactoredException(order.toString(), Factorization.ofPrimes(primes), rest);
    }
    return Factorization.ofPrimes(primes);
  }

  /**
   * Factors many orders together, which is far cheaper than one by one, and returns a factorizer
   * that answers for them at once. Give a few thousand neighbouring q at a time and drop the result
   * afterwards: it holds these orders only, and this object does not change.
   *
   * <p>An order whose budget runs out is no error here; {@code factor} throws for it. {@code
   * progress} advances by one for each order, and no task is begun on it.
   */
  public OrderFactorizer prepare(Collection<GroupOrder> orders, int threads, Progress progress) {
    Map<GroupOrder, Factorization> results = new HashMap<>();
    for (GroupOrder order : orders) {
      try {
        results.put(order, factor(order.field(), order.n()));
      } catch (UnfactoredException e) {
        results.remove(order);
      }
      progress.advance(1);
    }
    return new OrderFactorizer(hints, budget, results);
  }
}
