package pcndb.tables.syntax;

import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import pcndb.integers.PrimePower;
import pcndb.support.InputException;

/** Decides which name in a text is the variable and which the generator of F_q. */
final class Names {
  /** Ours, the customary one, Sage's default and a named Magma field's. */
  private static final Pattern USUAL_GENERATOR = Pattern.compile("a|α|z_?\\d+|\\w+\\.1");

  private static final Pattern SAGE_GENERATOR = Pattern.compile("z_?(\\d{1,9})");
  private static final Pattern VARIABLE = Pattern.compile("[xX](?:_?\\d+)?");

  private Names() {}

  /** Whether the name alone shows that it is the variable or the generator. */
  static boolean isCustomary(String name) {
    return isX(name) || USUAL_GENERATOR.matcher(name).matches();
  }

  /** The generator's value. Sage's z2 generates F_{p^2}, also inside a larger field. */
  static int valueOf(String generator, List<Token> tokens, Scalars scalars) {
    Matcher sage = SAGE_GENERATOR.matcher(generator);
    if (!sage.matches() || generator.equals(scalars.generatorName)) {
      return scalars.generator();
    }
    if (!generator.contains("_") && (isGaps(tokens) || in(tokens).contains("x_1"))) {
      throw new InputException(
          "GAP's %s is z^%s, but Sage's is a generator: write Z(%s)^%2$s or a instead"
              .formatted(generator, sage.group(1), scalars.size.q()));
    }
    int degree = Integer.parseInt(sage.group(1));
    return degree == scalars.size.r() ? scalars.generator() : scalars.conwayRoot(degree, generator);
  }

  static boolean isGaps(List<Token> tokens) {
    return tokens.stream()
        .anyMatch(t -> t.kind() == Token.Kind.FUNCTION && !t.text().equals("Mod"));
  }

  static List<String> in(List<Token> tokens) {
    return tokens.stream()
        .filter(token -> token.kind() == Token.Kind.NAME)
        .map(Token::text)
        .distinct()
        .limit(3)
        .toList();
  }

  /** The generator's name in a polynomial, given the name that the modulus was written in. */
  static Optional<String> generatorOfPolynomial(List<String> names, Scalars scalars) {
    PrimePower field = scalars.size;
    boolean differInCaseOnly = names.size() == 2 && names.get(0).equalsIgnoreCase(names.get(1));
    if (names.size() > (field.r() == 1 ? 1 : 2) || differInCaseOnly) {
      throw tooMany(names, field, "one variable");
    }
    if (field.r() == 1) {
      return Optional.empty();
    }
    if (names.equals(List.of("$.1"))) {
      throw new InputException(
          "Magma's $.1 may be the variable or the field's generator: name them, as x and a");
    }
    // Sage prints every modulus in x, whatever the generator is called.
    Optional<String> generator =
        only(names, name -> name.equals(scalars.generatorName) && !isX(name) && !name.equals("$.1"))
            .or(() -> only(names, USUAL_GENERATOR.asMatchPredicate()));
    if (generator.isPresent() || names.size() < 2) {
      return generator;
    }
    if (only(names, Names::isX).isEmpty()) {
      throw new InputException(
          "cannot tell which of %s is the variable: call it x, and the generator of F_%s a"
              .formatted(listed(names), field.q()));
    }
    return only(names, name -> !isX(name));
  }

  /** The generator's name in a text that holds elements of F_q only. */
  static Optional<String> generatorOfConstants(List<String> names, Scalars scalars) {
    PrimePower field = scalars.size;
    boolean variable =
        names.stream().anyMatch(name -> isX(name) && !name.equals(scalars.generatorName));
    if (variable || names.size() > (field.r() == 1 ? 0 : 1)) {
      throw tooMany(names, field, "numbers");
    }
    return names.stream().findFirst();
  }

  private static boolean isX(String name) {
    return VARIABLE.matcher(name).matches();
  }

  private static Optional<String> only(List<String> names, Predicate<String> test) {
    List<String> matching = names.stream().filter(test).toList();
    return matching.size() == 1 ? Optional.of(matching.get(0)) : Optional.empty();
  }

  private static InputException tooMany(List<String> names, PrimePower field, String expected) {
    String rest = field.r() == 1 ? "over the prime field" : "and the generator of";
    return new InputException(
        "found %s, but expected only %s %s F_%s"
            .formatted(listed(names), expected, rest, field.q()));
  }

  private static String listed(List<String> names) {
    return names.stream().map(Excerpt::of).collect(Collectors.joining(" and "));
  }
}
