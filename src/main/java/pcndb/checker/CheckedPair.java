package pcndb.checker;

/**
 * The key of a certificate, as a file gives it.
 *
 * @param n the degree
 * @param q the size of the base field
 */
public record CheckedPair(long n, long q) implements Comparable<CheckedPair> {
  @Override
  public int compareTo(CheckedPair other) {
    return n != other.n ? Long.compare(n, other.n) : Long.compare(q, other.q);
  }

  @Override
  public String toString() {
    return "(q, n) = (" + q + ", " + n + ")";
  }
}
