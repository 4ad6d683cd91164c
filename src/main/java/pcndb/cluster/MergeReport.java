package pcndb.cluster;

import java.util.List;

/**
 * What a {@link Merge} did.
 *
 * @param sources the databases that were read
 * @param added the certificates that were new to the target
 * @param duplicates the certificates that it held already
 * @param countsAdded the rows of {@code counts} that were added or completed
 * @param problems how many certificates, counts and claims were left out
 * @param firstProblems the first thousand of them
 */
public record MergeReport(
    int sources,
    long added,
    long duplicates,
    long countsAdded,
    long problems,
    List<Problem> firstProblems) {

  /** Why something was left out. */
  public enum Kind {
    /** The target holds other values for the pair. */
    CONFLICT,
    /** The certificate lacks part of its evidence. */
    INCOMPLETE,
    /** A range is claimed complete and has a gap. */
    FALSE_CLAIM
  }

  /**
   * One thing that was left out.
   *
   * @param kind why
   * @param source the file that holds it
   * @param detail the pair or range and the fault; it may quote the file
   */
  public record Problem(Kind kind, String source, String detail) {}

  /** Copies the list. */
  public MergeReport {
    firstProblems = List.copyOf(firstProblems);
  }
}
