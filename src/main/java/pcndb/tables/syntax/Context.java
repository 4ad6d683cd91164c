package pcndb.tables.syntax;

import java.util.Optional;
import java.util.function.Consumer;

/**
 * What is known about a text beside its characters, and who is told what reading it took.
 *
 * @param degree the degree that the polynomial is said to have, or 0
 * @param table for a cell, what the other rows were guessed to use; empty for a typed text
 * @param warnings gets a line for each sensible reading of a typed text that was passed over
 * @param guesses gets each choice that was taken from the look of the text
 */
public record Context(
    Role role,
    int degree,
    Optional<Conventions> table,
    Consumer<String> warnings,
    Consumer<Choice> guesses) {

  public static Context typed(Role role, int degree, Consumer<String> warnings) {
    return new Context(role, degree, Optional.empty(), warnings, guess -> {});
  }
}
