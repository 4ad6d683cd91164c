package pcndb.published;

import java.math.BigInteger;
import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;
import pcndb.producer.Pair;
import pcndb.producer.Selection;
import pcndb.store.ResultFiles;
import pcndb.tables.results.Filter;

/** A shipped set of pairs. Each of its degrees n has every prime power from 2 to a bound. */
public enum PairCollection {
  /** The pairs of the 2015 proof: thirteen degrees, with q below n^4. */
  STANDARD,
  /** q &lt; 10^4 with q^n &lt; 10^80, q &lt; 100 with q^n &lt; 10^120, and q = 2. */
  EXTENDED,
  /** Both together, each pair once. It has no files of its own. */
  ALL;

  private static final class ExtendedBounds {
    static final int[] BY_DEGREE =
        IntStream.rangeClosed(0, Pair.MAX_DEGREE).map(n -> n < 2 ? 0 : extendedBound(n)).toArray();
  }

  /** The degrees, rising. */
  public List<Integer> degrees() {
    return this == STANDARD
        ? Selection.STANDARD_DEGREES
        : IntStream.rangeClosed(2, Pair.MAX_DEGREE).boxed().toList();
  }

  /** The bound on q in degree n, inclusive, or 0 if the collection lacks that degree. */
  public int maxQ(int n) {
    return switch (this) {
      case STANDARD -> Selection.STANDARD_DEGREES.contains(n) ? Selection.STANDARD.maxQ(n) : 0;
      case EXTENDED -> n < 2 || n > Pair.MAX_DEGREE ? 0 : ExtendedBounds.BY_DEGREE[n];
      case ALL -> Math.max(STANDARD.maxQ(n), EXTENDED.maxQ(n));
    };
  }

  /** The collections with files of their own that make up this one. */
  public List<PairCollection> parts() {
    return this == ALL ? List.of(STANDARD, EXTENDED) : List.of(this);
  }

  /** What a sentence calls it. */
  public String title() {
    return this == ALL ? "the two collections" : "the " + this + " collection";
  }

  /** The number of pairs. */
  public long size() {
    return SelectedPairs.of(this, Filter.ALL).count();
  }

  /** The path of one of its files, such as the manifest, within the layout of certificates/. */
  public String file(String name) {
    return switch (this) {
      case STANDARD -> name;
      case EXTENDED -> "extended/" + name;
      case ALL -> throw new IllegalStateException("only the parts have files");
    };
  }

  /** The command that verifies its shipped rows. */
  public String checkCommand() {
    return "pcn check --published" + (this == STANDARD ? "" : " --collection " + this);
  }

  /** Most extended degrees have a single row, so they all share one file. */
  String resultsFile(int n) {
    return file(this == STANDARD ? "results/" + ResultFiles.name(n) : "results.tsv");
  }

  private static int extendedBound(int n) {
    return Math.max(2, Math.max(largestBase(n, 80, 9999), largestBase(n, 120, 99)));
  }

  /**
   * The largest q up to the cap with q^n below 10^digits. Floating point only says where to start.
   */
  private static int largestBase(int n, int digits, int cap) {
    BigInteger limit = BigInteger.TEN.pow(digits);
    int q = (int) Math.min(cap, Math.pow(10, (double) digits / n) + 1);
    while (BigInteger.valueOf(q).pow(n).compareTo(limit) >= 0) {
      q--;
    }
    return q;
  }

  /** As the option {@code --collection} spells it. */
  @Override
  public String toString() {
    return name().toLowerCase(Locale.ROOT);
  }
}
