package pcndb.integers;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import pcndb.integers.primality.ProbablePrimes;
import pcndb.integers.small.PerfectPower;
import pcndb.support.Deadline;

/**
 * A factorization in progress, for one thread at a time. The product of the pieces never changes,
 * and a piece is only ever split by a gcd. So a false divisor from any source does no harm.
 */
final class Pieces {
  /** Every prime below this is divided out before anything else is tried. */
  static final int TRIAL_LIMIT = 1 << 12;

  /** Testing a larger piece for primality takes so long that it must watch a deadline. */
  private static final int QUICK_TEST_BITS = 4096;

  private final List<BigInteger> primes = new ArrayList<>();
  private final List<Cofactor> cofactors = new ArrayList<>();

  /** Large pieces that wait for {@link #testLargePieces}. Until then they count as open. */
  private final List<Cofactor> untested = new ArrayList<>();

  private Pieces() {}

  /**
   * Starts on n.
   *
   * @param smallPrimes primes to divide out, among them all of n's below {@link #TRIAL_LIMIT}
   * @param hints any numbers that may share a factor with n
   */
  static Pieces of(BigInteger n, int[] smallPrimes, Collection<BigInteger> hints) {
    Pieces pieces = new Pieces();
    BigInteger rest = n;
    for (int small : smallPrimes) {
      BigInteger prime = BigInteger.valueOf(small);
      for (BigInteger[] division = rest.divideAndRemainder(prime);
          division[1].signum() == 0;
          division = rest.divideAndRemainder(prime)) {
        pieces.primes.add(prime);
        rest = division[0];
      }
    }
    for (BigInteger part : separate(rest, hints)) {
      pieces.add(new Cofactor(part, 1, 0, 0));
    }
    return pieces;
  }

  Pieces copy() {
    Pieces copy = new Pieces();
    copy.primes.addAll(primes);
    copy.cofactors.addAll(cofactors);
    copy.untested.addAll(untested);
    return copy;
  }

  boolean complete() {
    return cofactors.isEmpty() && untested.isEmpty();
  }

  Stream<BigInteger> primes() {
    return primes.stream();
  }

  /** A snapshot of the pieces that are known to be composite. */
  List<Cofactor> cofactors() {
    return List.copyOf(cofactors);
  }

  /** Splits every cofactor by numbers that may share a factor with it. */
  void refine(Collection<BigInteger> hints) {
    for (Cofactor piece : open().toList()) {
      replace(piece, separate(piece.n(), hints));
    }
  }

  /** Settles whether the large pieces are prime, as far as the deadline allows. */
  void testLargePieces(Deadline deadline) {
    for (Cofactor piece : List.copyOf(untested)) {
      Optional<Boolean> passes = FermatTest.passes(piece.n(), deadline);
      if (passes.isPresent()) {
        untested.remove(piece);
        file(piece, passes.get() && ProbablePrimes.isProbablePrime(piece.n()));
      }
    }
  }

  /** Records curves that were tried on a cofactor, and the divisors that they found. */
  void recordCurves(Cofactor cofactor, int curves, int bound, Collection<BigInteger> divisors) {
    Cofactor tried = cofactor.after(curves, bound);
    cofactors.remove(cofactor);
    if (divisors.isEmpty()) {
      cofactors.add(tried);
      return;
    }
    for (BigInteger part : separate(cofactor.n(), divisors)) {
      // Primes that one curve caught together are small, and larger bounds would never part them.
      boolean caught = divisors.stream().anyMatch(divisor -> divisor.mod(part).signum() == 0);
      add(caught ? tried.part(part).restarted() : tried.part(part));
    }
  }

  PartialFactorization result() {
    List<BigInteger> composites = new ArrayList<>();
    open().forEach(c -> composites.addAll(Collections.nCopies(c.exponent(), c.n())));
    return new PartialFactorization(Factorization.ofPrimes(primes), composites);
  }

  /**
   * The factorization of the product of all parts.
   *
   * @param subject names that product in the exception
   * @throws UnfactoredException if a cofactor is left
   */
  static Factorization combine(List<Pieces> parts, Object subject) {
    Factorization known =
        Factorization.ofPrimes(parts.stream().flatMap(part -> part.primes.stream()).toList());
    List<Cofactor> open = parts.stream().flatMap(Pieces::open).toList();
    if (!open.isEmpty()) {
      throw new UnfactoredException(subject, known, open);
    }
    return known;
  }

  Stream<Cofactor> open() {
    return Stream.concat(cofactors.stream(), untested.stream());
  }

  private void replace(Cofactor cofactor, List<BigInteger> parts) {
    if (parts.size() > 1) {
      cofactors.remove(cofactor);
      untested.remove(cofactor);
      parts.forEach(part -> add(cofactor.part(part)));
    }
  }

  private void add(Cofactor piece) {
    if (piece.bits() > QUICK_TEST_BITS) {
      untested.add(piece);
    } else if (!piece.n().equals(BigInteger.ONE)) {
      file(piece, ProbablePrimes.isProbablePrime(piece.n()));
    }
  }

  private void file(Cofactor piece, boolean prime) {
    BigInteger n = piece.n();
    if (prime) {
      primes.addAll(Collections.nCopies(piece.exponent(), n));
    } else if (piece.bits() <= WordRho.MAX_BITS) {
      BigInteger divisor = BigInteger.valueOf(WordRho.divisor(n.longValueExact()));
      add(piece.part(divisor));
      add(piece.part(n.divide(divisor)));
    } else {
      // Neither elliptic curves nor sieves can split a prime's power.
      PerfectPower power = PerfectPower.of(n, Integer.numberOfTrailingZeros(TRIAL_LIMIT));
      if (power.exponent() == 1) {
        cofactors.add(piece);
      } else {
        add(new Cofactor(power.root(), piece.exponent() * power.exponent(), 0, 0));
      }
    }
  }

  /** Numbers with product n, parted wherever a hint shares some but not all of a number. */
  private static List<BigInteger> separate(BigInteger n, Collection<BigInteger> hints) {
    List<BigInteger> parts = new ArrayList<>(List.of(n));
    for (BigInteger hint : hints) {
      for (int i = parts.size() - 1; i >= 0; i--) {
        BigInteger rest = parts.get(i);
        for (BigInteger common = rest.gcd(hint);
            !common.equals(BigInteger.ONE) && !common.equals(rest);
            common = rest.gcd(common)) {
          parts.add(common);
          rest = rest.divide(common);
        }
        parts.set(i, rest);
      }
    }
    return parts;
  }
}
