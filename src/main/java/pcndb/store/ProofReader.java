package pcndb.store;

import static pcndb.store.jooq.Tables.PRIME_PROOFS;

import java.math.BigInteger;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import pcndb.integers.PrimalityProof;
import pcndb.store.jooq.tables.records.PrimeProofsRecord;
import pcndb.support.Workers;

/** Follows chains of stored primality proofs. A step that is missing is left out. */
final class ProofReader {
  /** Room for 4096 bits, the format's limit. */
  private static final Pattern INTEGER = Pattern.compile("0|[1-9][0-9]{0,1233}");

  /** The format's limit for one certificate. */
  private static final int MAX_STEPS = 4096;

  private static final int PRIMES_PER_QUERY = 500;

  private final Database database;
  private final Map<BigInteger, PrimalityProof> steps = new HashMap<>();
  private final Set<BigInteger> requested = new HashSet<>();

  ProofReader(Database database) {
    this.database = database;
  }

  /** Reads every step that these primes reach. Each is asked for once, so cycles end too. */
  void load(List<BigInteger> primes) {
    List<String> level = unrequested(primes);
    for (int depth = 0; !level.isEmpty(); depth++) {
      requireFew(depth);
      List<BigInteger> premises = new ArrayList<>();
      for (List<String> keys : Workers.slices(level, PRIMES_PER_QUERY)) {
        for (PrimeProofsRecord row :
            database.sql().fetch(PRIME_PROOFS, PRIME_PROOFS.PRIME.in(keys))) {
          PrimalityProof step = parse(row);
          steps.put(step.prime(), step);
          premises.addAll(step.premises());
        }
      }
      level = unrequested(premises);
    }
  }

  private List<String> unrequested(List<BigInteger> primes) {
    List<String> keys = new ArrayList<>();
    for (BigInteger prime : primes) {
      if (prime.bitLength() > Long.SIZE && requested.add(prime)) {
        keys.add(prime.toString());
      }
    }
    return keys;
  }

  private void requireFew(int count) {
    if (count > MAX_STEPS) {
      throw SqliteFailures.damaged(
          database.file(), "a certificate reaches more than " + MAX_STEPS + " proofs");
    }
  }

  /** The loaded steps that these primes reach, by rising prime. */
  List<PrimalityProof> reachedFrom(List<BigInteger> primes) {
    Map<BigInteger, PrimalityProof> reached = new TreeMap<>();
    Deque<BigInteger> open = new ArrayDeque<>(primes);
    while (!open.isEmpty()) {
      PrimalityProof step = steps.get(open.remove());
      if (step != null && reached.put(step.prime(), step) == null) {
        requireFew(reached.size());
        open.addAll(step.premises());
      }
    }
    return List.copyOf(reached.values());
  }

  BigInteger integer(@Nullable String text) {
    if (text == null || !INTEGER.matcher(text).matches()) {
      throw SqliteFailures.damaged(
          database.file(), "a prime or a proof is not in plain decimal, or exceeds 4096 bits");
    }
    return new BigInteger(text);
  }

  private PrimalityProof parse(PrimeProofsRecord row) {
    BigInteger prime = integer(row.getPrime());
    List<BigInteger> v =
        Arrays.stream(String.valueOf(row.getProof()).split(" ", -1)).map(this::integer).toList();
    if ("n-1".equals(row.getMethod())) {
      return new PrimalityProof.NMinusOne(prime, v);
    }
    if ("ecpp".equals(row.getMethod()) && v.size() == 5) {
      return new PrimalityProof.Elliptic(prime, v.get(0), v.get(1), v.get(2), v.get(3), v.get(4));
    }
    throw SqliteFailures.damaged(database.file(), "the proof of " + prime + " has no known form");
  }
}
