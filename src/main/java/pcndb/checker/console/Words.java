package pcndb.checker.console;

/** What the checker's messages share. */
public final class Words {
  private Words() {}

  public static String count(long number, String noun) {
    return number + " " + noun + (number == 1 ? "" : "s");
  }

  /** Makes a name from a stranger's folder safe to print as part of one line. */
  public static String oneLine(Object text) {
    return String.valueOf(text).replaceAll("\\p{Cc}", "?");
  }
}
