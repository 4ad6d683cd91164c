package pcndb.checker.verify;

import java.math.BigInteger;
import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;
import pcndb.checker.CheckedPair;
import pcndb.checker.DegreeSummary;
import pcndb.checker.algebra.SmallIntegers;

/**
 * What the theorem needs: "for 2 ≤ n ≤ 33 and every prime power q, F_{q^n} has a PCN element over
 * F_q". Regular pairs and q ≥ n^4 are cited; every other pair needs a certificate.
 */
public final class Coverage {
  public static final int LAST_DEGREE = 33;

  public static final String REGULAR_SOURCE =
      "D. Hachenberger, Glasgow Math. J. 43 (2001), 383-398, completed in arXiv:1912.04886";
  public static final String LARGE_Q_SOURCE =
      "Theorem 2 of D. Hachenberger's 2014 preprint, as S. Hackenberg's 2015 thesis quotes it;"
          + " not confirmed in the journal version, Des. Codes Cryptogr. 80 (2016), 577-586";

  private static final int SIEVED = (int) bound(LAST_DEGREE);
  private static final BitSet PRIME_POWERS = sieve();

  private Coverage() {}

  /** n^4, from which on the asymptotic result holds. */
  public static long bound(int n) {
    return (long) n * n * n * n;
  }

  private static BitSet sieve() {
    boolean[] composite = new boolean[SIEVED];
    BitSet primePowers = new BitSet(SIEVED);
    for (int p = 2; p < SIEVED; p++) {
      if (!composite[p]) {
        for (long multiple = (long) p * p; multiple < SIEVED; multiple += p) {
          composite[(int) multiple] = true;
        }
        for (long power = p; power < SIEVED; power *= p) {
          primePowers.set((int) power);
        }
      }
    }
    return primePowers;
  }

  /** The least prime power that is at least {@code from}, or 2^31 if that is less. */
  public static long primePowerFrom(long from) {
    for (long q = Math.max(from, 2); q <= Integer.MAX_VALUE; q++) {
      if (q < SIEVED
          ? PRIME_POWERS.get((int) q)
          : SmallIntegers.primeDivisors((int) q).length == 1) {
        return q;
      }
    }
    return 1L << 31;
  }

  /** The number of prime powers below n^4, for n ≤ 33. */
  public static int pairsBelowBound(int n) {
    return PRIME_POWERS.get(0, (int) bound(n)).cardinality();
  }

  /** The number of prime powers from 2 to max, or -1 if max is beyond the sieve. */
  static int primePowersUpTo(long max) {
    return max < SIEVED ? PRIME_POWERS.get(0, (int) max + 1).cardinality() : -1;
  }

  /** Whether some pairs of degree n, by rising q, start with every prime power below n^4. */
  public static boolean isComplete(int n, List<CheckedPair> pairs) {
    long wanted = 2;
    for (CheckedPair pair : pairs) {
      wanted = pair.q() == wanted ? primePowerFrom(wanted + 1) : wanted;
    }
    return wanted >= bound(n);
  }

  /**
   * Whether gcd(n, ord_{rad(n')}(q)) = 1 for every prime power q, where n' is the part of n prime
   * to q. That order depends only on q modulo rad(n'), a unit. Each unit modulo rad(n') is the
   * image of a unit modulo rad(n) whose order is a multiple of its own, so these settle the cases p
   * | n too.
   */
  public static boolean isRegularForEveryQ(int n) {
    int radical = IntStream.of(SmallIntegers.primeDivisors(n)).reduce(1, (a, b) -> a * b);
    for (int unit = 1; unit < radical; unit++) {
      if (areCoprime(unit, radical)) {
        int order = 1;
        for (int power = unit; power != 1; power = power * unit % radical) {
          order++;
        }
        if (!areCoprime(n, order)) {
          return false;
        }
      }
    }
    return true;
  }

  private static boolean areCoprime(int a, int b) {
    return BigInteger.valueOf(a).gcd(BigInteger.valueOf(b)).equals(BigInteger.ONE);
  }

  /** Whether these verified degrees, with the cited results, prove the theorem. */
  public static boolean provesTheorem(List<DegreeSummary> degrees) {
    return IntStream.rangeClosed(2, LAST_DEGREE)
        .allMatch(
            n ->
                isRegularForEveryQ(n)
                    || degrees.stream().anyMatch(d -> d.n() == n && d.complete()));
  }
}
