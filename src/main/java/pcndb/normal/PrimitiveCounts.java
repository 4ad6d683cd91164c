package pcndb.normal;

import java.math.BigInteger;
import pcndb.support.Deadline;
import pcndb.support.Progress;

/**
 * The numbers of primitive normal and of primitive completely normal elements of one extension.
 *
 * @param primitiveNormal PN(q, n)
 * @param primitiveCompletelyNormal PCN(q, n)
 * @param method how they were found: "formula" or "subgroup walk"
 */
public record PrimitiveCounts(
    BigInteger primitiveNormal, BigInteger primitiveCompletelyNormal, String method) {
  /**
   * Counts on all cores, silently and with no deadline. {@link PrimitiveCounter} tells the cost
   * first.
   */
  public static PrimitiveCounts of(NormalCounts counts) {
    int cores = Runtime.getRuntime().availableProcessors();
    return PrimitiveCounter.plan(counts, Deadline.NEVER)
        .count(cores, Progress.SILENT, Deadline.NEVER);
  }
}
