package pcndb.producer;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import pcndb.fields.binary.BinaryRing;
import pcndb.fields.binary.Bits;
import pcndb.integers.Factorization;
import pcndb.integers.Factorization.Factor;
import pcndb.integers.Primes;
import pcndb.producer.Certificate.NormalityWitness;
import pcndb.producer.Certificate.WitnessedFactor;
import pcndb.support.Deadline;
import pcndb.support.UndecidedException;

/**
 * Tries candidates over F_2, on packed bits, many times as fast as {@link GeneralTrial}.
 *
 * <p>Irreducibility needs no test of its own: if u^(2^n) = u and no u^((2^n−1)/ℓ) is 1, then the
 * unit u has order 2^n − 1, and a ring of 2^n elements with such a unit is a field.
 */
final class BinaryTrial implements Trial {
  private final int n;
  private final Factorization order;
  private final BigInteger groupOrder;
  private final BinaryNormality normality;
  private final BinarySieve sieve;
  private final Deadline deadline;
  private final int[] scratch;

  BinaryTrial(Pair pair, Factorization order, Deadline deadline) {
    this.n = pair.n();
    this.order = order;
    this.deadline = deadline;
    groupOrder = order.product();
    normality = new BinaryNormality(pair);
    scratch = new int[n];
    sieve = new BinarySieve(n);
  }

  @Override
  public Optional<Evidence> evidenceFor(int[] f) {
    int[] exponents = exponents(f);
    if (sieve.findsFactor(exponents)) {
      return Optional.empty();
    }
    BinaryRing ring = new BinaryRing(n, exponents);
    long[] conjugate = ring.x();
    for (int i = 0; i < n; i++) {
      ring.square(conjugate);
    }
    if (!Arrays.equals(ring.canonical(conjugate), ring.x()) || !normality.holds(ring)) {
      return Optional.empty();
    }
    return witnesses(ring).map(factors -> new Evidence(factors, determinants()));
  }

  private int[] exponents(int[] f) {
    int weight = 0;
    for (int e = 0; e < n; e++) {
      scratch[weight] = e;
      weight += f[e];
    }
    return Arrays.copyOf(scratch, weight);
  }

  private Optional<List<WitnessedFactor>> witnesses(BinaryRing ring) {
    List<WitnessedFactor> witnesses = new ArrayList<>();
    for (Factor factor : order.factors()) {
      if (deadline.expired()) {
        throw new UndecidedException("the time budget ran out while testing a candidate");
      }
      long[] power = ring.canonical(ring.powerOfX(groupOrder.divide(factor.prime())));
      if (Bits.degree(power) == 0) {
        return Optional.empty();
      }
      int index = 0;
      while (Bits.coefficient(power, index) == (index == 0 ? 1 : 0)) {
        index++;
      }
      witnesses.add(
          new WitnessedFactor(
              factor.prime(), factor.exponent(), index, Bits.coefficient(power, index)));
    }
    return Optional.of(witnesses);
  }

  /** No determinant of a PCN polynomial is 0, which over F_2 leaves only 1. */
  private List<NormalityWitness> determinants() {
    return Arrays.stream(Primes.divisors(n)).mapToObj(d -> new NormalityWitness(d, 1)).toList();
  }
}
