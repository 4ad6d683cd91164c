package pcndb.support;

/** A budget ran out before the answer was known (exit status 3). */
public class UndecidedException extends RuntimeException {
  private static final long serialVersionUID = 1L;

  /** The message says what is left open, such as the cofactor that was not split. */
  public UndecidedException(String message) {
    super(message);
  }
}
