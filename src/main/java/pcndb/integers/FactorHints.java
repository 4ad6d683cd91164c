package pcndb.integers;

import java.math.BigInteger;
import java.util.List;

/**
 * Numbers that are said to divide cyclotomic values. Nothing said here is trusted: a hint that is
 * wrong or composite only costs time. Implementations are safe to call from many threads.
 */
@FunctionalInterface
public interface FactorHints {
  /** Knows nothing, so that all is factored from scratch. */
  FactorHints NONE = value -> List.of();

  /** Supposed divisors of the value. */
  List<BigInteger> divisorsOf(CyclotomicValue value);
}
