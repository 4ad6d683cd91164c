package pcndb.tables.syntax;

import java.util.regex.Pattern;

/** Quotes a user's text in a one-line message. */
public final class Excerpt {
  private static final int LENGTH = 40;
  private static final Pattern CONTROL = Pattern.compile("[\\p{Cc}\\p{Cf}\\p{Zl}\\p{Zp}]");

  private Excerpt() {}

  /** The start of the text, in single quotes and safe to print. */
  public static String of(String text) {
    boolean fits = text.codePointCount(0, text.length()) <= LENGTH;
    String start = fits ? text : text.substring(0, text.offsetByCodePoints(0, LENGTH)) + "...";
    return "'" + printable(start) + "'";
  }

  /** A long polynomial without its middle. */
  public static String ends(String text) {
    int length = text.length();
    return length <= 120 ? text : text.substring(0, 60) + " ... " + text.substring(length - 60);
  }

  /** The text with each control character replaced, so that it cannot forge a line of output. */
  public static String printable(String text) {
    return CONTROL.matcher(text).replaceAll("?");
  }
}
