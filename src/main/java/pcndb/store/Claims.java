package pcndb.store;

import static pcndb.store.jooq.Tables.COMPLETENESS_CLAIMS;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import pcndb.integers.Primes;

/** The completeness claims of a {@link Database}. */
public final class Claims {
  /**
   * The claim that a degree has a certificate for every prime power in a range.
   *
   * @param n the degree
   * @param minQ the lower end, inclusive
   * @param maxQ the upper end, inclusive
   */
  public record Claim(int n, int minQ, int maxQ) {}

  private final Database database;

  Claims(Database database) {
    this.database = database;
  }

  /** Every claim, by rising n and then q. */
  public List<Claim> all() {
    return database
        .sql()
        .selectFrom(COMPLETENESS_CLAIMS)
        .orderBy(COMPLETENESS_CLAIMS.N, COMPLETENESS_CLAIMS.MIN_Q)
        .fetch(row -> new Claim(row.getN(), row.getMinQ(), row.getMaxQ()));
  }

  /**
   * Claims a range if every prime power in it is stored. Claims with no prime power between them
   * are joined into one.
   *
   * @return whether the range is complete
   */
  public boolean claimIfComplete(int n, int minQ, int maxQ) {
    // The program never removes a certificate, so what is complete now stays so.
    int[] stored = database.certificates().storedQ(n);
    int first = Math.max(minQ, 2);
    for (long q = first; q <= maxQ; q++) {
      if (Arrays.binarySearch(stored, (int) q) < 0 && isPrimePower(q)) {
        return false;
      }
    }
    if (Arrays.stream(stored).anyMatch(q -> first <= q && q <= maxQ)) {
      database.transaction(() -> add(new Claim(n, first, maxQ)));
    }
    return true;
  }

  private void add(Claim claim) {
    List<Claim> before = all().stream().filter(other -> other.n() == claim.n()).toList();
    List<Claim> claims = new ArrayList<>(before);
    claims.add(claim);
    List<Claim> after = joined(claims);
    if (after.equals(before)) {
      return;
    }
    database
        .sql()
        .deleteFrom(COMPLETENESS_CLAIMS)
        .where(COMPLETENESS_CLAIMS.N.eq(claim.n()))
        .execute();
    for (Claim c : after) {
      database.sql().insertInto(COMPLETENESS_CLAIMS).values(c.n(), c.minQ(), c.maxQ()).execute();
    }
  }

  private static List<Claim> joined(List<Claim> claims) {
    List<Claim> joined = new ArrayList<>();
    for (Claim next : claims.stream().sorted(Comparator.comparingInt(Claim::minQ)).toList()) {
      int last = joined.size() - 1;
      if (last >= 0 && !hasPrimePowerBetween(joined.get(last).maxQ(), next.minQ())) {
        Claim open = joined.get(last);
        joined.set(last, new Claim(open.n(), open.minQ(), Math.max(open.maxQ(), next.maxQ())));
      } else {
        joined.add(next);
      }
    }
    return joined;
  }

  private static boolean hasPrimePowerBetween(int low, int high) {
    for (long q = Math.max(low + 1L, 2); q < high; q++) {
      if (isPrimePower(q)) {
        return true;
      }
    }
    return false;
  }

  /** A claim also speaks of the prime powers beyond the limits of PrimePower. */
  private static boolean isPrimePower(long q) {
    long p = Primes.leastFactor(q);
    long rest = q;
    while (rest % p == 0) {
      rest /= p;
    }
    return rest == 1;
  }
}
