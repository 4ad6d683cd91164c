package pcndb.checker.verify;

import java.util.List;
import pcndb.checker.CheckedPair;

/** The pairs that a run looks at. */
public interface Scope {

  /** From min to max, inclusive. */
  record Range(long min, long max) {
    public static final Range ALL = new Range(Long.MIN_VALUE, Long.MAX_VALUE);

    boolean contains(long value) {
      return min <= value && value <= max;
    }

    Range intersection(Range other) {
      return new Range(Math.max(min, other.min), Math.min(max, other.max));
    }
  }

  /** The ranges of q in degree n, rising by their least q. They may overlap or be empty. */
  List<Range> parts(long n);

  default boolean contains(CheckedPair pair) {
    return parts(pair.n()).stream().anyMatch(part -> part.contains(pair.q()));
  }
}
