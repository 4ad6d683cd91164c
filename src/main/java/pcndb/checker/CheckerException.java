package pcndb.checker;

import java.io.IOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileSystemException;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;

/** The checker could not do what was asked. The message is one line for the user. */
public final class CheckerException extends RuntimeException {
  private static final long serialVersionUID = 1;

  private final int status;

  /** Bad usage or unreadable input. */
  public CheckerException(String message) {
    this(Status.BAD_INPUT, message);
  }

  /** Any other exit status than 0. */
  public CheckerException(int status, String message) {
    super(message);
    this.status = status;
  }

  /** A file could not be read or written, for a reason that the message gives in plain words. */
  public static CheckerException cannot(String action, Path file, IOException cause) {
    String reason = cause.getMessage();
    if (cause instanceof NoSuchFileException) {
      reason = "no such file or folder";
    } else if (cause instanceof AccessDeniedException) {
      reason = "permission denied";
    } else if (cause instanceof FileSystemException failure && failure.getReason() != null) {
      reason = failure.getReason();
    }
    return new CheckerException("cannot " + action + " " + file + ": " + reason);
  }

  /** The exit status: 2 for bad usage or input, 3 if time ran out. */
  public int status() {
    return status;
  }
}
