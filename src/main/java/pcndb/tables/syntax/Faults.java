package pcndb.tables.syntax;

import pcndb.support.InputException;

/** Preconditions on a user's text. The message is formatted only if one fails. */
public final class Faults {
  private Faults() {}

  public static void require(boolean condition, String template, Object... values) {
    if (!condition) {
      throw fault(template, values);
    }
  }

  @SuppressWarnings("AnnotateFormatMethod") // Not every template is a constant.
  public static InputException fault(String template, Object... values) {
    return new InputException(template.formatted(values));
  }
}
