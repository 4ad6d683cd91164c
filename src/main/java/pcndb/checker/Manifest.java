package pcndb.checker;

import java.util.List;
import pcndb.checker.signing.ManifestText;

/**
 * The text that is signed; see schema/manifest-format.md. It depends only on what was verified.
 *
 * @param degrees the verified degrees, rising
 * @param unchecked the number of other certificates that the database held
 */
public record Manifest(List<DegreeSummary> degrees, long unchecked) {
  /** Copies the degrees. */
  public Manifest {
    degrees = List.copyOf(degrees);
  }

  /**
   * Reads a manifest. This does not look at its signature.
   *
   * @throws CheckerException unless the text is exactly what {@link #text} writes
   */
  public static Manifest parse(String text) {
    ManifestText parsed = ManifestText.parse(text);
    return new Manifest(parsed.degrees(), parsed.unchecked());
  }

  /** The number of verified certificates. */
  public long certificates() {
    return content().certificates();
  }

  /** Whether it states that every degree which the theorem for n ≤ 33 needs is complete. */
  public boolean theoremHolds() {
    return content().theoremHolds();
  }

  /** The manifest as it is stored and signed. */
  public String text() {
    return content().text();
  }

  /**
   * Whether its counts and ranges show that every pair of a collection is there. If a degree also
   * has scattered pairs beyond the collection, they may not: then ask {@link CheckReport#missing}.
   */
  public boolean covers(PairCollection collection) {
    return content().covers(collection);
  }

  ManifestText content() {
    return new ManifestText(degrees, unchecked);
  }
}
