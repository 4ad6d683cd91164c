package pcndb.producer;

import java.util.List;
import java.util.Optional;
import pcndb.fields.FiniteField;
import pcndb.fields.Polynomial;
import pcndb.fields.QuotientRing;
import pcndb.integers.Factorization;
import pcndb.integers.PrimalityProof;
import pcndb.producer.Certificate.WitnessedFactor;
import pcndb.support.Deadline;
import pcndb.support.UndecidedException;

/** The search for the smallest PCN polynomial of a pair, given the factorization of q^n − 1. */
public final class SmallestPcn {
  private record Winner(Root root, List<WitnessedFactor> factors) {}

  private final Pair pair;
  private final Deadline deadline;
  private final QuotientRing ring;
  private final CompleteNormality normality;
  private final Primitivity primitivity;

  private SmallestPcn(Pair pair, Factorization order, Deadline deadline) {
    FiniteField field = FiniteField.of(pair.field());
    this.pair = pair;
    this.deadline = deadline;
    ring = new QuotientRing(field, pair.n());
    normality = new CompleteNormality(field, pair.n());
    primitivity = new Primitivity(pair, order);
  }

  /**
   * The smallest PCN polynomial.
   *
   * @param order the factorization of q^n − 1, whose primes are taken on trust
   * @throws UndecidedException once the deadline has passed
   */
  public static Polynomial find(Pair pair, Factorization order, Deadline deadline) {
    return new SmallestPcn(pair, order, deadline).search().root().ring().modulus();
  }

  /**
   * As {@link #find}, with all the witnesses.
   *
   * @param proofs the primality proofs of the factors, which are copied into the certificate
   */
  public static Certificate certify(
      Pair pair, Factorization order, List<PrimalityProof> proofs, Deadline deadline) {
    Winner winner = new SmallestPcn(pair, order, deadline).search();
    Polynomial f = winner.root().ring().modulus();
    return new Certificate(
        pair,
        f.field().modulus().map(modulus -> modulus.toString("a")).orElse(null),
        f.toString(),
        f.weight(),
        winner.factors(),
        NormalityWitnesses.of(winner.root()),
        proofs);
  }

  private Winner search() {
    try {
      return new Candidates<>(pair, deadline, this::test)
          .firstPassing()
          .orElseThrow(() -> new IllegalStateException(pair + " has no PCN polynomial"));
    } catch (UndecidedException e) {
      throw new UndecidedException(
          "the time budget ran out while searching " + pair + ", at " + ring.modulus());
    }
  }

  private Optional<Winner> test(int[] f) {
    ring.setModulus(f);
    if (!ring.isField(deadline)) {
      return Optional.empty();
    }
    Root root = new Root(ring, deadline);
    // Over all but small fields it is primitivity that fails, so that test goes first.
    return primitivity
        .witnesses(root)
        .filter(factors -> normality.holds(root))
        .map(factors -> new Winner(root, factors));
  }
}
