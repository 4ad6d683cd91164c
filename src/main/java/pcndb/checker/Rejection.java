package pcndb.checker;

/** Ends the check of one certificate with a {@link Failure}. */
final class Rejection extends RuntimeException {
  private static final long serialVersionUID = 1;

  private final Claim claim;
  private final boolean undecided;
  private final String reason;

  Rejection(Claim claim, String reason) {
    this(claim, false, reason);
  }

  Rejection(Claim claim, boolean undecided, String reason) {
    super(reason, null, false, false);
    this.claim = claim;
    this.undecided = undecided;
    this.reason = reason;
  }

  Failure of(CheckedPair pair) {
    return new Failure(pair, claim, undecided, reason);
  }
}
