package pcndb.checker;

import java.util.List;

/** The pairs that a run looks at. Public for the folders below, and no stable interface. */
public interface Scope {

  /** From min to max, inclusive. */
  record Range(long min, long max) {
    public static final Range ALL = new Range(Long.MIN_VALUE, Long.MAX_VALUE);

    public boolean contains(long value) {
      return min <= value && value <= max;
    }

    public Range intersection(Range other) {
      long from = Math.max(min, other.min);
      long to = Math.min(max, other.max);
      return new Range(from, to);
    }
  }

  /** The ranges of q in degree n, rising by their least q. They may overlap or be empty. */
  List<Range> parts(long n);

  default boolean contains(CheckedPair pair) {
    return parts(pair.n()).stream().anyMatch(part -> part.contains(pair.q()));
  }
}
