package pcndb.tables.syntax;

import static pcndb.tables.syntax.Faults.require;

import java.util.List;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Decides which name in a text is the variable and which the generator of F_q. */
record Names(List<Token> tokens, Scalars scalars) {
  /** Ours, the customary one, Sage's default and a named Magma field's. */
  private static final Predicate<String> USUAL =
      Pattern.compile("a|α|z_?\\d+|\\w+\\.1").asMatchPredicate();

  private static final Predicate<String> X = Pattern.compile("[xX](?:_?\\d+)?").asMatchPredicate();
  private static final Pattern SAGE_GENERATOR = Pattern.compile("z_?(\\d{1,9})");

  /** Whether the name alone shows that it is the variable or the generator. */
  static boolean isCustomary(String name) {
    return X.or(USUAL).test(name);
  }

  List<String> all() {
    return tokens.stream()
        .filter(t -> t.kind() == Token.Kind.NAME)
        .map(Token::text)
        .distinct()
        .limit(3)
        .toList();
  }

  boolean areGaps() {
    return tokens.stream()
        .anyMatch(t -> t.kind() == Token.Kind.FUNCTION && !t.text().equals("Mod"));
  }

  /** The generator's name, or "", in a polynomial or else in a list of elements of F_q. */
  String generator(boolean polynomial) {
    List<String> names = all();
    boolean prime = scalars.size.r() == 1;
    String declared = scalars.generatorName;
    boolean stray =
        polynomial
            ? names.size() == 2 && names.get(0).equalsIgnoreCase(names.get(1))
            : names.stream().anyMatch(X.and(name -> !name.equals(declared)));
    String found = String.join(" and ", names.stream().map(Excerpt::of).toList());
    String expected =
        (polynomial ? "one variable" : "numbers")
            + (prime ? " over the prime field" : " and the generator of");
    boolean few = !stray && names.size() <= (polynomial ? 1 : 0) + (prime ? 0 : 1);
    require(few, "found %s, but expected only %s F_%s", found, expected, scalars.size.q());
    if (prime || !polynomial) {
      return prime || names.isEmpty() ? "" : names.get(0);
    }
    require(
        !names.equals(List.of("$.1")),
        "Magma's $.1 may be the variable or the field's generator: name them, as x and a");
    // Sage prints every modulus in x, whatever the generator is called.
    Predicate<String> isDeclared =
        name -> name.equals(declared) && !X.test(name) && !name.equals("$.1");
    for (Predicate<String> sign :
        List.of(isDeclared, USUAL, X.negate().and(name -> names.size() == 2))) {
      List<String> matching = names.stream().filter(sign).toList();
      if (matching.size() == 1) {
        return matching.get(0);
      }
    }
    require(names.size() < 2, "cannot tell which of %s is the variable: use x and a", found);
    return "";
  }

  /** The generator's value. Sage's z2 generates F_{p^2}, also inside a larger field. */
  int valueOf(String generator) {
    Matcher sage = SAGE_GENERATOR.matcher(generator);
    if (!sage.matches() || generator.equals(scalars.generatorName)) {
      return scalars.size.p();
    }
    int degree = Integer.parseInt(sage.group(1));
    boolean gap = !generator.contains("_") && (areGaps() || all().contains("x_1"));
    require(!gap, "GAP's z%1$s is z^%1$s, but Sage's is a generator: write Z(q)^%1$s or a", degree);
    return degree == scalars.size.r() ? scalars.size.p() : scalars.conwayRoot(degree, generator);
  }
}
