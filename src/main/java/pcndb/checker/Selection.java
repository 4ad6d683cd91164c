package pcndb.checker;

import java.util.Set;

/**
 * Which certificates of a file to check.
 *
 * @param degrees the degrees, or none for every degree
 * @param minQ the least q, inclusive
 * @param maxQ the greatest q, inclusive
 */
public record Selection(Set<Integer> degrees, long minQ, long maxQ) {
  /** Everything in the file, including rows whose n or q make no sense. */
  public static final Selection ALL = new Selection(Set.of(), Long.MIN_VALUE, Long.MAX_VALUE);

  /** Copies the degrees. */
  public Selection {
    degrees = Set.copyOf(degrees);
  }
}
