package pcndb.integers.primality;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import pcndb.integers.PrimalityProof;
import pcndb.integers.primality.EllipticSearch.Descent;

/**
 * The start of the search for one prime's step: the n−1 attempt, and ECPP as far as it has gone.
 * Many openings together share their curves' passes, and each is the same as if made alone.
 */
final class Opening {
  private final BigInteger n;
  private final Runnable checkDeadline;
  private final BigInteger smoothPart;
  private final Optional<PrimalityProof> nMinusOne;
  private @Nullable EllipticSearch elliptic;
  private Optional<Descent> foreseen = Optional.empty();

  private Opening(BigInteger n, NMinusOneSearch search, Runnable checkDeadline) {
    this.n = n;
    this.checkDeadline = checkDeadline;
    smoothPart = search.smoothPart();
    nMinusOne = search.step();
  }

  static Opening of(BigInteger n, Runnable checkDeadline) {
    NMinusOneSearch search = new NMinusOneSearch(n);
    NMinusOneSearch.runCurves(List.of(search));
    return new Opening(n, search, checkDeadline);
  }

  /**
   * The openings of odd numbers of 65 to 256 bits and, level by level, of their likely premises.
   * Numbers that are found composite get none.
   */
  static Map<BigInteger, Opening> ofChains(List<BigInteger> primes, Runnable checkDeadline) {
    Map<BigInteger, Opening> openings = new HashMap<>();
    List<BigInteger> next = primes;
    for (int depth = 0; !next.isEmpty(); depth++) {
      checkDeadline.run();
      List<BigInteger> level =
          next.stream()
              .filter(n -> !ProbablePrimes.fitsInWord(n) && !openings.containsKey(n))
              .toList();
      List<NMinusOneSearch> searches = level.stream().map(NMinusOneSearch::new).toList();
      NMinusOneSearch.runCurves(searches);
      List<Opening> made = new ArrayList<>();
      for (int i = 0; i < level.size(); i++) {
        Opening opening = new Opening(level.get(i), searches.get(i), checkDeadline);
        // Premises have been tested, and an n−1 step is a stronger test.
        if (depth > 0
            || opening.nMinusOne.isPresent()
            || ProbablePrimes.isProbablePrime(opening.n)) {
          openings.put(opening.n, opening);
          made.add(opening);
        }
      }
      next = made.stream().flatMap(opening -> opening.likelyPremises().stream()).toList();
    }
    return openings;
  }

  Optional<PrimalityProof> nMinusOne() {
    return nMinusOne;
  }

  EllipticSearch elliptic() {
    if (elliptic == null) {
      elliptic = new EllipticSearch(n, smoothPart, checkDeadline);
    }
    return elliptic;
  }

  /** As {@link EllipticSearch#next}, starting with the descent that was foreseen. */
  Optional<Descent> nextDescent(int tiers) {
    Optional<Descent> next = foreseen.or(() -> elliptic().next(tiers));
    foreseen = Optional.empty();
    return next;
  }

  private List<BigInteger> likelyPremises() {
    if (nMinusOne.isPresent()) {
      return nMinusOne.get().premises();
    }
    foreseen = elliptic().next(Effort.on(n).tiers());
    return foreseen.stream().map(Descent::next).toList();
  }
}
