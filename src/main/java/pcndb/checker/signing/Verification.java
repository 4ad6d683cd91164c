package pcndb.checker.signing;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import pcndb.checker.CheckOptions;
import pcndb.checker.CheckProgress;
import pcndb.checker.DegreeSummary;
import pcndb.checker.Selection;
import pcndb.checker.Status;
import pcndb.checker.verify.Findings;
import pcndb.checker.verify.Run;

/**
 * Whether a manifest is signed by a key, and whether a database is still the one it describes. This
 * repeats none of the mathematics.
 *
 * @param manifest what was signed, or null if the signature does not hold
 */
public record Verification(
    String keyId,
    String publicKey,
    @Nullable ManifestText manifest,
    boolean databaseCompared,
    List<String> differences) {

  private static final String OUTSIDE = "certificates outside the signed ranges: ";

  public static Verification of(
      Signatures.Located files, Path publicKey, @Nullable Path database, CheckProgress progress) {
    String text = SmallFiles.read(files.manifest());
    PublicKey key = PublicKey.read(publicKey);
    if (!key.verifies(SmallFiles.bytes(text), files.signature())) {
      return new Verification(key.keyId(), key.encodedKey(), null, false, List.of());
    }
    ManifestText signed = ManifestText.parse(text);
    List<String> differences = database == null ? List.of() : compare(signed, database, progress);
    return new Verification(key.keyId(), key.encodedKey(), signed, database != null, differences);
  }

  private static List<String> compare(ManifestText signed, Path database, CheckProgress progress) {
    CheckOptions options = new CheckOptions(Selection.ALL, 1);
    // Nothing is checked here, and the progress must not say so.
    CheckProgress reading =
        (stage, done, total) -> progress.update(stage.replace("checking", "reading"), done, total);
    Findings now = Run.over(database, signed.scope(), Run.Depth.FORM, options, reading);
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

  /** Whether the database differs only in certificates that the manifest says nothing about. */
  public boolean differsOnlyOutside() {
    return differences.size() == 1 && differences.get(0).startsWith(OUTSIDE);
  }
}
