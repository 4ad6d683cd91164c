package pcndb.checker.signing;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import pcndb.checker.CheckOptions;
import pcndb.checker.CheckProgress;
import pcndb.checker.DegreeSummary;
import pcndb.checker.PairCollection;
import pcndb.checker.Selection;
import pcndb.checker.Status;
import pcndb.checker.verify.Findings;
import pcndb.checker.verify.Run;

/**
 * Whether a manifest is signed by a key, and whether a database is still the one it describes. This
 * repeats none of the mathematics.
 *
 * @param manifest what was signed, or null if this key did not sign it
 * @param otherKeys if it did not, the identifiers of the keys that did
 * @param stored what the database holds in the signed ranges, or null if that is not known
 */
public record Verification(
    String keyId,
    String publicKey,
    @Nullable ManifestText manifest,
    List<String> otherKeys,
    boolean databaseCompared,
    List<String> differences,
    @Nullable Findings stored) {
  private static final String OUTSIDE = "certificates outside the signed ranges: ";

  /** Verifies the set beside a database with its own public key, and compares the database. */
  public static Verification of(Path database, CheckProgress progress) {
    SignedSet set = SignedSet.beside(database);
    return of(new Signatures.Located(set), set.publicKey(), database, progress);
  }

  public static Verification of(
      Signatures.Located files, Path publicKey, @Nullable Path database, CheckProgress progress) {
    String text = SmallFiles.read(files.manifest());
    PublicKey key = PublicKey.read(publicKey);
    String id = key.keyId();
    if (!key.verifies(SmallFiles.bytes(text), files.signature())) {
      List<String> others =
          Signatures.of(files.current(), text).stream()
              .map(signer -> signer.key().keyId())
              .filter(other -> !other.equals(id))
              .toList();
      return new Verification(id, key.encodedKey(), null, others, false, List.of(), null);
    }
    ManifestText signed = ManifestText.parse(text);
    Findings now = database == null ? null : read(database, signed, progress);
    List<String> differences = now == null ? List.of() : compare(signed, now);
    return new Verification(id, key.encodedKey(), signed, List.of(), now != null, differences, now);
  }

  private static Findings read(Path database, ManifestText signed, CheckProgress progress) {
    // Nothing is checked here, and the progress must not say so.
    CheckProgress reading =
        (stage, done, total) -> progress.update(stage.replace("checking", "reading"), done, total);
    CheckOptions options = new CheckOptions(Selection.ALL, 1);
    return Run.over(database, signed.scope(), Run.Purpose.COMPARE, options, reading);
  }

  private static List<String> compare(ManifestText signed, Findings now) {
    List<String> differences = new ArrayList<>();
    now.failures().forEach(failure -> differences.add(failure.toString()));
    for (DegreeSummary then : signed.degrees()) {
      if (!now.degrees().contains(then)) {
        differences.add("n = " + then.n() + ": " + difference(then, now));
      }
    }
    if (now.unchecked() != signed.unchecked()) {
      differences.add(OUTSIDE + change(now.unchecked(), signed.unchecked()));
    }
    return differences;
  }

  private static String difference(DegreeSummary then, Findings now) {
    if (now.degrees().stream().anyMatch(d -> d.resultsDigest().equals(then.resultsDigest()))) {
      return "the evidence differs";
    }
    long count =
        Stream.concat(now.passed().stream(), now.failed().stream())
            .filter(pair -> pair.n() == then.n())
            .count();
    return "the results differ" + (count == then.count() ? "" : ": " + change(count, then.count()));
  }

  private static String change(long now, long then) {
    return "%s now, %s at signing; rows were %s after signing"
        .formatted(now, then, now > then ? "added" : "removed");
  }

  public int status() {
    return manifest != null && differences.isEmpty() ? Status.HOLDS : Status.FALSE;
  }

  /** Whether all of a collection was signed, as the manifest or else a matching database shows. */
  public boolean covers(PairCollection collection) {
    return manifest != null
        && (manifest.covers(collection)
            || (stored != null && differences.isEmpty() && stored.completes(collection)));
  }

  /** Whether the database differs only in certificates that the manifest says nothing about. */
  public boolean differsOnlyOutside() {
    return differences.size() == 1 && differences.get(0).startsWith(OUTSIDE);
  }
}
