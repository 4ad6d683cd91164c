package pcndb.producer;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import pcndb.fields.FiniteField;
import pcndb.fields.QuotientRing;
import pcndb.integers.Factorization;
import pcndb.integers.Primes;
import pcndb.producer.Certificate.NormalityWitness;
import pcndb.support.Deadline;

/**
 * Tries candidates over any F_q. The winner needs all its determinants anyway, so they are also the
 * test of normality.
 */
final class GeneralTrial implements Trial {
  private final QuotientRing ring;
  private final Primitivity primitivity;
  private final Deadline deadline;
  private final int[] divisors;

  GeneralTrial(Pair pair, Factorization order, Deadline deadline) {
    this.deadline = deadline;
    ring = new QuotientRing(FiniteField.of(pair.field()), pair.n(), deadline);
    primitivity = new Primitivity(pair, order);
    divisors = Primes.divisors(pair.n());
  }

  @Override
  public Optional<Evidence> evidenceFor(int[] f) {
    ring.setModulus(f);
    if (!ring.isField(deadline)) {
      return Optional.empty();
    }
    Root root = new Root(ring, deadline);
    List<NormalityWitness> normality = new ArrayList<>();
    if (!addWitness(root, 1, normality)) {
      return Optional.empty();
    }
    return primitivity
        .witnesses(root)
        .filter(factors -> addOtherWitnesses(root, normality))
        .map(factors -> new Evidence(factors, normality));
  }

  /** Needs a primitive root: only then does a zero determinant show that it is not normal. */
  private boolean addOtherWitnesses(Root root, List<NormalityWitness> normality) {
    return Arrays.stream(divisors).skip(1).allMatch(d -> addWitness(root, d, normality));
  }

  private static boolean addWitness(Root root, int d, List<NormalityWitness> normality) {
    int determinant = NormalityWitnesses.determinant(root, d);
    normality.add(new NormalityWitness(d, determinant));
    return determinant != 0;
  }
}
