package pcndb.cli;

/** The exit statuses that scripts rely on. */
final class ExitStatus {
  static final int HOLDS = 0;
  static final int FALSE = 1;
  static final int BAD_INPUT = 2;
  static final int UNDECIDED = 3;

  private ExitStatus() {}
}
