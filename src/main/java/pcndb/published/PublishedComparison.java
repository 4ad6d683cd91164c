package pcndb.published;

import static java.util.stream.Collectors.toMap;

import java.util.List;
import pcndb.checker.DegreeSummary;

/** How the digests of the verified rows of degree n compare with those in a published manifest. */
public record PublishedComparison(int n, Digest digest) {
  public enum Digest {
    EQUAL("Results digests equal the published ones for n = %s."),
    RESULTS_EQUAL("Results digests equal the published ones, on other evidence, for n = %s."),
    DIFFERENT("Results digests DIFFER from the published ones for n = %s."),
    UNPUBLISHED("No digest is published for this range of q in n = %s."),
    PART("Digests were NOT compared for n = %s: each covers a whole degree, the selection a part."),
    FAULTY("Digests were NOT compared for n = %s: see above.");

    private final String sentence;

    Digest(String sentence) {
      this.sentence = sentence;
    }
  }

  /** Compares each verified degree that holds all that the collection has of it. */
  public static List<PublishedComparison> of(
      List<DegreeSummary> verified, PairCollection collection, List<DegreeSummary> published) {
    return verified.stream()
        .filter(ours -> Extent.isWhole(collection, ours))
        .map(ours -> new PublishedComparison(ours.n(), compare(ours, published)))
        .toList();
  }

  private static Digest compare(DegreeSummary ours, List<DegreeSummary> published) {
    for (DegreeSummary theirs : published) {
      if (theirs.n() == ours.n()
          && theirs.maxQ() == ours.maxQ()
          && (theirs.count() == ours.count() || (theirs.complete() && ours.complete()))) {
        return theirs.resultsDigest().equals(ours.resultsDigest())
            ? Digest.EQUAL
            : Digest.DIFFERENT;
      }
    }
    return Digest.UNPUBLISHED;
  }

  /** One line for each outcome that occurs. */
  public static List<String> describe(List<PublishedComparison> comparisons) {
    return Degrees.describe(comparisons.stream().collect(toMap(c -> c.n, c -> c.digest.sentence)));
  }
}
