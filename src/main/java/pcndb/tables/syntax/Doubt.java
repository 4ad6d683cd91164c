package pcndb.tables.syntax;

import java.util.List;
import pcndb.support.InputException;

/**
 * A text has several readings. Thrown, it is a refusal; handed on, a warning. {@link
 * PolynomialParser} adds the polynomial that each choice gives by reading the text again, so the
 * advice cannot differ from what the option does.
 */
public final class Doubt extends InputException {
  private static final long serialVersionUID = 1L;

  final transient List<Choice> choices;

  public Doubt(String problem, Choice... choices) {
    super(problem);
    this.choices = List.of(choices);
  }
}
