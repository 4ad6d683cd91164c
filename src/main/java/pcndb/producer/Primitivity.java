package pcndb.producer;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.UnaryOperator;
import pcndb.integers.Cyclotomic;
import pcndb.integers.Factorization;
import pcndb.integers.Factorization.Factor;
import pcndb.integers.Primes;
import pcndb.producer.Certificate.WitnessedFactor;

/**
 * Tests roots for primitivity. The powers u^((q^n−1)/ℓ) that decide it are also the witnesses.
 *
 * <p>Each ℓ belongs to the least d with ℓ | q^d − 1, and so divides Φ_d(q). Its witness is the
 * power (q^d − 1)/ℓ of the norm γ of u to F_{q^d}, and is computed in that smaller field. The
 * primes of one d share γ^((q^d−1)/Φ_d(q)). From there they are peeled off largest first, so that
 * the exponents shrink quickly. The smaller fields and the shared power each save 2 % of the
 * search.
 */
final class Primitivity {
  /**
   * The primes of one d.
   *
   * @param value Φ_d(q)
   * @param factors the primes, falling
   */
  private record Group(int d, BigInteger value, List<Factor> factors) {}

  private final List<Group> groups = new ArrayList<>();

  /** The factors multiply to q^n − 1. */
  Primitivity(Pair pair, Factorization order) {
    List<Factor> unassigned = new ArrayList<>(order.factors());
    for (int d : Primes.divisors(pair.n())) {
      BigInteger value = Cyclotomic.value(d, pair.q());
      groups.add(new Group(d, value, takeDivisors(value, unassigned)));
    }
    if (!unassigned.isEmpty()) {
      throw new IllegalArgumentException(unassigned.get(0).prime() + " is not a prime");
    }
  }

  /** Moves the factors whose prime divides the value to a new list, in reverse order. */
  private static List<Factor> takeDivisors(BigInteger value, List<Factor> factors) {
    List<Factor> taken = new ArrayList<>();
    for (int i = factors.size() - 1; i >= 0; i--) {
      if (value.mod(factors.get(i).prime()).signum() == 0) {
        taken.add(factors.remove(i));
      }
    }
    return taken;
  }

  /** The witnesses by rising prime, or empty if the root is not primitive. */
  Optional<List<WitnessedFactor>> witnesses(Root root) {
    List<WitnessedFactor> witnesses = new ArrayList<>();
    for (Group group : groups) {
      if (!witness(root, group, witnesses)) {
        return Optional.empty();
      }
    }
    witnesses.sort(Comparator.comparing(WitnessedFactor::prime));
    return Optional.of(witnesses);
  }

  private static boolean witness(Root root, Group group, List<WitnessedFactor> witnesses) {
    if (group.d() == 1) {
      return witnessByNorm(root, group, witnesses);
    }
    if (group.d() == root.degree()) {
      return peel(root, group, UnaryOperator.identity(), witnesses);
    }
    return root.subfield(group.d())
        .filter(subfield -> peel(subfield.root(), group, subfield::embed, witnesses))
        .isPresent();
  }

  /** For ℓ | q − 1, the power of u is the power (q − 1)/ℓ of its norm. */
  private static boolean witnessByNorm(Root root, Group group, List<WitnessedFactor> witnesses) {
    for (Factor factor : group.factors()) {
      long e = group.value().longValueExact() / factor.prime().longValueExact();
      if (!addWitness(factor, new int[] {root.field().power(root.norm(), e)}, witnesses)) {
        return false;
      }
    }
    return true;
  }

  private static boolean peel(
      Root root, Group group, UnaryOperator<int[]> embedding, List<WitnessedFactor> witnesses) {
    // Invariant: base^rest = γ^(q^d − 1) as exponents, and the primes still to come divide rest.
    int[] base = root.cyclotomicPart();
    BigInteger rest = group.value();
    for (int i = 0; i < group.factors().size(); i++) {
      Factor factor = group.factors().get(i);
      rest = rest.divide(factor.prime());
      if (!addWitness(factor, embedding.apply(Powers.of(root.ring(), base, rest)), witnesses)) {
        return false;
      }
      if (i + 1 < group.factors().size()) {
        base = Powers.of(root.ring(), base, factor.prime());
      }
    }
    return true;
  }

  /** Records where the power first differs from 1, or returns false if it is 1. */
  private static boolean addWitness(Factor factor, int[] power, List<WitnessedFactor> witnesses) {
    for (int i = 0; i < power.length; i++) {
      if (power[i] != (i == 0 ? 1 : 0)) {
        witnesses.add(new WitnessedFactor(factor.prime(), factor.exponent(), i, power[i]));
        return true;
      }
    }
    return false;
  }
}
