package pcndb.support;

/** Bad usage or unreadable input (exit status 2). The message is one line that names the cause. */
public class InputException extends IllegalArgumentException {
  private static final long serialVersionUID = 1L;

  /** Reports a fault in what the user supplied. */
  public InputException(String message) {
    super(message);
  }

  /** Reports a fault in what the user supplied, keeping the failure that revealed it. */
  public InputException(String message, Throwable cause) {
    super(message, cause);
  }
}
