package pcndb.store;

import static pcndb.store.jooq.Tables.CERTIFICATES;

import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import pcndb.producer.Certificate;
import pcndb.producer.Pair;

/** The certificates of a {@link Database}. */
public final class Certificates {
  private static final int PAGE = 500;

  private final Database database;

  Certificates(Database database) {
    this.database = database;
  }

  /**
   * Stores certificates in one transaction, as unverified. A pair or a prime that is already stored
   * keeps what it has. Batches of a few hundred or more, by rising q, are fastest.
   *
   * @return how many pairs were new
   */
  public int add(Collection<Certificate> batch) {
    try (CertificateWriter writer = new CertificateWriter(database)) {
      database.exclusively(
          () -> {
            batch.forEach(writer::write);
            writer.flush();
          });
      return writer.written();
    }
  }

  /**
   * Commits certificates as safely as {@link #add}, with far fewer writes to disk over a long run
   * of batches. They reach the tables when this database is next read or closed, or when any
   * process opens the file for writing. Other programs see them only then, but {@link
   * Database#openReadOnly} sees them at once.
   */
  public void addDeferred(Collection<Certificate> batch) {
    database.defer(batch);
  }

  /** The degrees that have a certificate, rising. */
  public List<Integer> degrees() {
    return database
        .sql()
        .selectDistinct(CERTIFICATES.N)
        .from(CERTIFICATES)
        .orderBy(CERTIFICATES.N)
        .fetch(CERTIFICATES.N);
  }

  /** The q that have a certificate in degree n, rising. */
  public int[] storedQ(int n) {
    return database
        .sql()
        .select(CERTIFICATES.Q)
        .from(CERTIFICATES)
        .where(CERTIFICATES.N.eq(n))
        .orderBy(CERTIFICATES.Q)
        .fetch(CERTIFICATES.Q)
        .stream()
        .mapToInt(Integer::intValue)
        .toArray();
  }

  /** The stored certificate of one pair. */
  public Optional<Certificate> find(Pair pair) {
    return page(pair.n(), pair.q(), pair.q()).stream().findFirst();
  }

  /**
   * Passes on the certificates of degree n with minQ ≤ q ≤ maxQ, by rising q. Few are in memory at
   * a time, and {@code action} may use the database.
   */
  public void forEach(int n, int minQ, int maxQ, Consumer<Certificate> action) {
    for (long from = minQ; from <= maxQ; ) {
      List<Certificate> page = page(n, (int) from, maxQ);
      page.forEach(action);
      if (page.size() < PAGE) {
        return;
      }
      from = page.get(PAGE - 1).pair().q() + 1L;
    }
  }

  /** Passes on every certificate, by rising n and then q. */
  public void forEach(Consumer<Certificate> action) {
    for (int n : degrees()) {
      forEach(n, 0, Integer.MAX_VALUE, action);
    }
  }

  private List<Certificate> page(int n, int minQ, int maxQ) {
    List<Certificate> page = new ArrayList<>();
    database.snapshot(() -> page.addAll(new CertificateReader(database).read(n, minQ, maxQ, PAGE)));
    return page;
  }
}
