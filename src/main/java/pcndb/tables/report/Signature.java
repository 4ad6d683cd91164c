package pcndb.tables.report;

import java.util.List;
import java.util.Optional;

/** What the checker found of a signature. Only {@link Matching} vouches for any row. */
public sealed interface Signature {
  /**
   * A public key.
   *
   * @param id its identifier, as minisign prints it
   * @param encoded the key, as {@code minisign -P} takes it
   */
  record Key(String id, String encoded) {}

  /**
   * One degree of a manifest.
   *
   * @param n the degree
   * @param minQ the least q that was verified
   * @param maxQ the greatest q that was verified
   * @param resultsDigest the digest of the results, in hexadecimal
   */
  record Range(int n, long minQ, long maxQ, String resultsDigest) {}

  /** No manifest lies beside the database. */
  record Absent() implements Signature {}

  /** The user asked not to look. */
  record Skipped() implements Signature {}

  /**
   * The signature is not that of the key on the manifest.
   *
   * @param key the key that was tried
   */
  record Invalid(Key key) implements Signature {}

  /**
   * The signature holds, but the database is not the one that was signed.
   *
   * @param key the signer's key
   * @param differences how they differ, in words that may quote the database
   */
  record Mismatch(Key key, List<String> differences) implements Signature {}

  /**
   * The signature holds, but the rows have no factors, so no digest can be compared.
   *
   * @param key the signer's key
   * @param statesTheorem whether the manifest states the whole theorem
   */
  record Uncompared(Key key, boolean statesTheorem) implements Signature {}

  /**
   * The signature holds, and every digest equals that of the database.
   *
   * @param key the signer's key
   * @param ranges what the manifest covers
   * @param statesTheorem whether the manifest states the whole theorem
   */
  record Matching(Key key, List<Range> ranges, boolean statesTheorem) implements Signature {}

  /** The rows of degree n that the signer vouches for. */
  default Optional<Range> vouchedRange(int n) {
    return this instanceof Matching matching
        ? matching.ranges().stream().filter(range -> range.n() == n).findFirst()
        : Optional.empty();
  }
}
