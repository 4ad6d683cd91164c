package pcndb.tables.results;

import static java.util.Comparator.comparing;
import static pcndb.store.jooq.Tables.CERTIFICATES;
import static pcndb.store.jooq.Tables.FACTORS;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jooq.Condition;
import org.jooq.Field;
import org.jooq.Record;
import org.jspecify.annotations.Nullable;
import pcndb.integers.Factorization;
import pcndb.integers.Factorization.Factor;
import pcndb.integers.PrimePower;
import pcndb.producer.Pair;
import pcndb.store.Database;
import pcndb.support.InputException;

/**
 * The results in a database, which may be a stranger's. They are read in pages, with no lock held
 * in between, so a slow reader of the output does not hold up a search.
 */
public final class StoredResults implements Results {
  private static final int PAGE = 2000;

  /** Room for 4096 bits, the format's limit. */
  private static final Pattern PRIME = Pattern.compile("[1-9][0-9]{0,1233}");

  // As int, a value beyond 2^31 would wrap around and could pass for a right one.
  private static final Field<Long> P = CERTIFICATES.P.coerce(Long.class);
  private static final Field<Long> R = CERTIFICATES.R.coerce(Long.class);
  private static final Field<Long> WEIGHT = CERTIFICATES.WEIGHT.coerce(Long.class);
  private static final Field<Long> EXPONENT = FACTORS.EXPONENT.coerce(Long.class);

  private final Database database;
  private final Filter filter;
  private final boolean withFactors;

  /** Throws {@link InputException} if some key of the database is beyond the limits. */
  public StoredResults(Database database, Filter filter, boolean withFactors) {
    this.database = database;
    this.filter = filter;
    this.withFactors = withFactors;
    Condition possible =
        CERTIFICATES.N.between(2, Pair.MAX_DEGREE)
            .and(CERTIFICATES.Q.between(2, Integer.MAX_VALUE));
    if (database.sql().fetchExists(CERTIFICATES, possible.not())) {
      throw malformed("it has a certificate whose n or q is out of range");
    }
  }

  @Override
  public long count() {
    long count = 0;
    for (int n : filter.among(database.certificates().degrees())) {
      for (Filter.Span span : filter.spans(n)) {
        count += database.sql().fetchCount(CERTIFICATES, range(n, span.minQ(), span.maxQ()));
      }
    }
    return count;
  }

  @Override
  public void forEach(Consumer<Row> action) {
    for (int n : filter.among(database.certificates().degrees())) {
      for (Filter.Span span : filter.spans(n)) {
        for (long next = span.minQ(); next <= span.maxQ(); ) {
          int from = (int) next;
          List<Row> page = new ArrayList<>();
          database.snapshot(() -> page.addAll(page(n, from, span.maxQ())));
          page.forEach(action);
          next = page.size() < PAGE ? Long.MAX_VALUE : page.get(PAGE - 1).pair().q() + 1L;
        }
      }
    }
  }

  private static Condition range(int n, int minQ, int maxQ) {
    return CERTIFICATES.N.eq(n).and(CERTIFICATES.Q.between(minQ, maxQ));
  }

  private List<Row> page(int n, int minQ, int maxQ) {
    List<? extends Record> stored =
        database
            .sql()
            .select(CERTIFICATES.Q, P, R, CERTIFICATES.MODULUS, CERTIFICATES.POLYNOMIAL, WEIGHT)
            .from(CERTIFICATES)
            .where(range(n, minQ, maxQ))
            .orderBy(CERTIFICATES.Q)
            .limit(PAGE)
            .fetch();
    if (stored.isEmpty()) {
      return List.of();
    }
    int lastQ = stored.get(stored.size() - 1).get(CERTIFICATES.Q);
    var verified =
        IntStream.of(database.verdicts().verifiedQ(n, minQ, lastQ))
            .boxed()
            .collect(Collectors.toSet());
    Map<Integer, List<Factor>> factors = withFactors ? factors(n, minQ, lastQ) : Map.of();
    List<Row> rows = new ArrayList<>();
    for (Record values : stored) {
      int q = values.get(CERTIFICATES.Q);
      Factorization factorization =
          withFactors ? new Factorization(factors.getOrDefault(q, List.of())) : null;
      rows.add(row(n, q, values, verified.contains(q), factorization));
    }
    return rows;
  }

  private Row row(int n, int q, Record values, boolean verified, @Nullable Factorization factors) {
    try {
      PrimePower field = new PrimePower(narrow(values.get(P)), narrow(values.get(R)));
      if (field.q() != q) {
        throw new InputException("p^r is " + field);
      }
      return new Row(
          new Pair(field, n),
          values.get(CERTIFICATES.MODULUS),
          String.valueOf(values.get(CERTIFICATES.POLYNOMIAL)),
          narrow(values.get(WEIGHT)),
          verified,
          factors);
    } catch (InputException e) {
      throw malformed(n, q, String.valueOf(e.getMessage()));
    }
  }

  private Map<Integer, List<Factor>> factors(int n, int minQ, int maxQ) {
    Map<Integer, List<Factor>> factors = new HashMap<>();
    for (Record values :
        database
            .sql()
            .select(FACTORS.Q, FACTORS.PRIME, EXPONENT)
            .from(FACTORS)
            .where(FACTORS.N.eq(n), FACTORS.Q.between(minQ, maxQ))
            .fetch()) {
      int q = values.get(FACTORS.Q);
      String prime = String.valueOf(values.get(FACTORS.PRIME));
      Long exponent = values.get(EXPONENT);
      if (!PRIME.matcher(prime).matches() || !isPositiveInt(exponent)) {
        throw malformed(n, q, "a factor is not a power of a positive integer in plain decimal");
      }
      factors
          .computeIfAbsent(q, key -> new ArrayList<>())
          .add(new Factor(new BigInteger(prime), exponent.intValue()));
    }
    factors.values().forEach(list -> list.sort(comparing(Factor::prime)));
    return factors;
  }

  private static boolean isPositiveInt(@Nullable Long value) {
    return value != null && value >= 1 && value <= Integer.MAX_VALUE;
  }

  private static int narrow(@Nullable Long value) {
    if (value == null || !isPositiveInt(value)) {
      throw new InputException("p, r or the weight is " + value);
    }
    return value.intValue();
  }

  private InputException malformed(int n, int q, String how) {
    return malformed("at (q, n) = (" + q + ", " + n + "), " + how);
  }

  private InputException malformed(String how) {
    return new InputException(
        database.file() + " is malformed: " + how + "; 'pcn check' lists every fault");
  }
}
