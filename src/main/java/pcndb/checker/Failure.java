package pcndb.checker;

import org.jspecify.annotations.Nullable;

/**
 * A claim that the checker did not establish.
 *
 * @param pair the certificate concerned, or null for a claim of the file as a whole
 * @param claim what was claimed
 * @param undecided true if time ran out, false if the claim is refuted
 * @param reason one line that says what is wrong
 */
public record Failure(@Nullable CheckedPair pair, Claim claim, boolean undecided, String reason) {
  /** A claim that is false. */
  public static Failure refuted(@Nullable CheckedPair pair, Claim claim, String reason) {
    return new Failure(pair, claim, false, reason);
  }

  @Override
  public String toString() {
    String where = pair == null ? "" : pair + ": ";
    return (undecided ? "undecided: " : "false: ") + where + claim + ": " + reason;
  }
}
