package pcndb.checker;

/** The exit statuses of every command. */
final class Status {
  static final int HOLDS = 0;
  static final int FALSE = 1;
  static final int BAD_INPUT = 2;
  static final int UNDECIDED = 3;

  private Status() {}
}
