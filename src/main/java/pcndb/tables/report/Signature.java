package pcndb.tables.report;

import java.util.List;
import java.util.Optional;

/** What the checker found of a signature. Only {@link Matching} vouches that any row is true. */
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

  /** No signature speaks for the rows, for the reason given. */
  record None(String reason) implements Signature {
    public static final None ABSENT = new None("The database is not signed");
    public static final None SKIPPED = new None("No signature was examined");
  }

  /**
   * A file is not signed by the key that was tried.
   *
   * @param fault how that is, in a sentence without its capital and its full stop
   */
  record Invalid(String fault) implements Signature {}

  /**
   * The signature of a manifest or of SHA256SUMS holds, but the data is not what that describes.
   *
   * @param file what the page calls the signed file
   * @param differences how they differ, in words that may quote the data
   */
  record Mismatch(Key key, String file, List<String> differences) implements Signature {}

  /**
   * A published manifest whose signature holds.
   *
   * @param key the signer's key
   * @param certificates how many certificates it states to be verified
   */
  record SignedManifest(String file, Key key, long certificates) {}

  /**
   * The manifests are signed, but nothing ties the rows to them: they have no factors, so no digest
   * can be compared.
   *
   * @param check the command that does compare them
   */
  record Uncompared(List<SignedManifest> manifests, String check) implements Signature {}

  /**
   * The rows were read from files that a signed SHA256SUMS lists.
   *
   * @param key the signer of that list
   * @param manifests those of the listed manifests whose signatures were verified
   * @param check the command that verifies the rows
   */
  record Listed(Key key, List<SignedManifest> manifests, String check) implements Signature {}

  /**
   * The signature holds, and every digest equals that of the database.
   *
   * @param key the signer's key
   * @param ranges what the manifest covers
   * @param statesTheorem whether the manifest states that the 2015 proof is complete
   */
  record Matching(Key key, List<Range> ranges, boolean statesTheorem) implements Signature {}

  /** Whether something that was claimed to be signed is not. */
  default boolean isRefuted() {
    return this instanceof Invalid || this instanceof Mismatch;
  }

  /** The rows of degree n that the signer vouches for. */
  default Optional<Range> vouchedRange(int n) {
    return this instanceof Matching matching
        ? matching.ranges().stream().filter(range -> range.n() == n).findFirst()
        : Optional.empty();
  }
}
