package pcndb.checker.read;

import org.jspecify.annotations.Nullable;
import pcndb.checker.CheckedPair;
import pcndb.checker.Claim;
import pcndb.checker.Failure;

/** Ends the check of one certificate or primality proof with a {@link Failure}. */
public final class Rejection extends RuntimeException {
  private static final long serialVersionUID = 1;

  private final Claim claim;
  private final boolean undecided;

  public Rejection(Claim claim, String reason) {
    this(claim, false, reason);
  }

  public Rejection(Claim claim, boolean undecided, String reason) {
    super(reason, null, false, false);
    this.claim = claim;
    this.undecided = undecided;
  }

  public Failure of(@Nullable CheckedPair pair) {
    return new Failure(pair, claim, undecided, String.valueOf(getMessage()));
  }
}
