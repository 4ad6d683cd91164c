package pcndb.checker.console;

import java.util.List;

/** What the checker's messages share. */
public final class Words {
  /** What every verdict on existence says of the formal proof, without the full stop. */
  public static final String PROVED_IN_COQ =
      "The existence theorem is proved in Coq, but this run did not run Coq:"
          + " `make -C src/coq` checks that proof";

  private Words() {}

  /** For a file with valid signatures, none of them by the key that was asked for. */
  public static String signedByOthers(String file, List<String> keyIds, String askedFor) {
    return "%s is signed by key %s, but not by key %s"
        .formatted(file, String.join(" and by key ", keyIds), askedFor);
  }

  public static String count(long number, String noun) {
    return number + " " + noun + (number == 1 ? "" : "s");
  }

  /** Makes a name from a stranger's folder safe to print as part of one line. */
  public static String oneLine(Object text) {
    return String.valueOf(text).replaceAll("\\p{Cc}", "?");
  }
}
