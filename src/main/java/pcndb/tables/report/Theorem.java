package pcndb.tables.report;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * What the checker found of the existence proof, in the notation of docs/existence.md.
 *
 * @param largeQ from this q on, every n ≥ 2 is covered
 * @param thresholds one for each prime power below that
 * @param pairs how many pairs lie below their thresholds
 * @param leftOver those that fail both, by q and then n
 * @param faults what the checker says of the certificates that it did not accept
 */
public record Theorem(
    int largeQ,
    List<Threshold> thresholds,
    int pairs,
    List<LeftOver> leftOver,
    List<String> faults) {

  /** Over F_q, M ≤ offset + λn gives (A) with this k for every n from {@code degree} on. */
  public record Threshold(
      int q, int degree, int k, long offset, int lambdaNumerator, int lambdaDenominator) {}

  /** A pair that needs a certificate. Its polynomial is null unless the checker verified it. */
  public record LeftOver(int q, int n, @Nullable String modulus, @Nullable String polynomial) {}

  /** Whether the machine's part of the proof is complete. */
  public boolean holds() {
    return faults.isEmpty() && verified() == leftOver.size();
  }

  long verified() {
    return leftOver.stream().filter(pair -> pair.polynomial() != null).count();
  }

  /** What this run established, in one line. */
  public String verdict() {
    if (holds()) {
      return "A PCN element exists for every q and n. That is proved in Coq, but this run did not run Coq: `make -C src/coq` checks that proof. This run repeated the computation in that proof, and verified the %s polynomials that it needs."
          .formatted(leftOver.size());
    }
    return "This run could NOT confirm that a PCN element exists for every q and n: it verified %s of the %s polynomials needed%s."
        .formatted(verified(), leftOver.size(), faults.isEmpty() ? "" : "; " + faults.get(0));
  }
}
