package pcndb.checker;

/** The exit statuses of every command. */
public final class Status {
  public static final int HOLDS = 0;
  public static final int FALSE = 1;
  public static final int BAD_INPUT = 2;
  public static final int UNDECIDED = 3;

  private Status() {}
}
