package pcndb.published;

import org.jspecify.annotations.Nullable;
import pcndb.checker.CheckedPair;
import pcndb.checker.Failure;
import pcndb.producer.Pair;

/**
 * Something about the published files that is false, or could not be decided.
 *
 * @param n the degree concerned, if there is one
 * @param q the field size concerned, if there is one
 * @param undecided true if a budget ran out
 * @param reason what is wrong, and where
 */
public record Fault(@Nullable Integer n, @Nullable Integer q, boolean undecided, String reason) {
  static Fault of(Pair pair, String reason) {
    return new Fault(pair.n(), pair.q(), false, reason);
  }

  static Fault of(Failure failure) {
    CheckedPair pair = failure.pair();
    String reason = failure.claim() + ": " + failure.reason();
    return pair == null
        ? new Fault(null, null, failure.undecided(), reason)
        : new Fault((int) pair.n(), (int) pair.q(), failure.undecided(), reason);
  }

  static Fault ofDegree(int n, String reason) {
    return new Fault(n, null, false, reason);
  }

  static Fault ofFile(String reason) {
    return new Fault(null, null, false, reason);
  }

  @Override
  public String toString() {
    String place = q == null ? "n = " + n + ": " : "(q, n) = (" + q + ", " + n + "): ";
    return (undecided ? "undecided: " : "false: ") + (n == null ? "" : place) + reason;
  }
}
