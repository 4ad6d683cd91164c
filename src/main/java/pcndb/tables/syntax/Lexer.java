package pcndb.tables.syntax;

import static pcndb.tables.syntax.Faults.fault;
import static pcndb.tables.syntax.Faults.require;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import pcndb.support.InputException;
import pcndb.tables.syntax.Token.Kind;

/** Cuts plain text into tokens. */
final class Lexer {
  private static final int MAX_DIGITS = 2000;

  private static final Pattern TOKEN =
      Pattern.compile(
          "(?<CODE>0[xX]\\p{XDigit}++|0[bB][01]++)|(?<NUMBER>\\d++)|(?<SYMBOL>[-+*/^(){}\\[\\],])"
              + "|(?<FUNCTION>(?:Mod|Z|Zmod[pn]ZObj)(?= ?\\())| |(?<NAME>"
              // Magma's $.1 and F.1, then words with an optional index: x, \alpha, z2, x_1, z_{2}.
              + "(?:\\$|\\p{L}\\w{0,20})\\.1(?!\\d)|\\\\?\\p{L}++(?:_?\\d++|_\\{\\d++})?)");
  private static final Pattern LOST_EXPONENT = Pattern.compile("(?!z\\d)(\\p{L}+)(\\d+)");
  private static final Map<String, String> GREEK =
      Map.of(
          "alpha", "α", "beta", "β", "gamma", "γ", "zeta", "ζ", "theta", "θ", "lambda", "λ", "mu",
          "μ", "xi", "ξ", "omega", "ω");

  private Lexer() {}

  static List<Token> tokens(String text) {
    List<Token> tokens = new ArrayList<>();
    Set<String> raised = new HashSet<>();
    Matcher next = TOKEN.matcher(text);
    for (int at = 0; at < text.length(); at = next.end()) {
      if (!next.region(at, text.length()).lookingAt()) {
        throw unexpected(text.substring(at));
      }
      String typed = next.group();
      require(
          typed.length() <= MAX_DIGITS, "a number or name has more than 2000 digits or letters");
      if (next.start("CODE") >= 0) {
        int base = Character.toLowerCase(typed.charAt(1)) == 'x' ? 16 : 2;
        typed = new BigInteger(typed.substring(2), base).toString();
      }
      for (Kind kind : Kind.values()) {
        if (kind != Kind.END && next.start(kind.name()) >= 0) {
          tokens.add(new Token(kind, typed));
        }
      }
      raised.add(text.startsWith("^", next.end()) ? typed : "");
    }
    tokens.replaceAll(token -> token.kind() == Kind.NAME ? word(token.text(), raised) : token);
    return withProducts(tokens);
  }

  private static Token word(String typed, Set<String> raised) {
    String word = typed.replace("\\", "").replace("{", "").replace("}", "");
    if (typed.startsWith("\\") && !GREEK.containsKey(word)) {
      throw fault("the LaTeX command %s is not understood", Excerpt.of(typed));
    }
    Matcher lost = LOST_EXPONENT.matcher(word);
    // In x1^3 + x1, the digit is part of the name.
    if (lost.matches() && !raised.contains(typed)) {
      String power = Excerpt.of(lost.replaceFirst("$1^$2"));
      throw fault("%s is ambiguous: for a power write %s", Excerpt.of(word), power);
    }
    return new Token(Kind.NAME, GREEK.getOrDefault(word, word));
  }

  /**
   * Reads {@code ax} as a times x, where x or one of the two letters is plainly a variable. In x(x
   * + 1) the bracket is a factor, and in F(2) it is not.
   */
  private static List<Token> withProducts(List<Token> tokens) {
    Set<String> plain = new HashSet<>();
    Set<String> called = new LinkedHashSet<>();
    for (int i = 0; i < tokens.size(); i++) {
      if (tokens.get(i).kind() == Kind.NAME) {
        boolean beforeBracket = i + 1 < tokens.size() && tokens.get(i + 1).opensGroup();
        (beforeBracket ? called : plain).add(tokens.get(i).text());
      }
    }
    Predicate<String> known = word -> plain.contains(word) || Names.isCustomary(word);
    for (String word : called) {
      // No product is suggested, since F*(2) would make F the generator.
      require(
          known.test(word) || (word.length() == 2 && letters(word).stream().allMatch(known)),
          "%s before a bracket is no known function: those are Mod, Z and ZmodpZObj",
          Excerpt.of(word));
    }
    List<Token> result = new ArrayList<>();
    for (Token token : tokens) {
      String word = token.kind() == Kind.NAME ? token.text() : "";
      boolean pair =
          word.length() == 2
              && word.charAt(0) != word.charAt(1)
              && Character.isLetter(word.charAt(1));
      if (pair
          && letters(word).stream()
              .anyMatch(l -> l.equals("x") || plain.contains(l) || called.contains(l))) {
        letters(word).forEach(letter -> result.add(new Token(Kind.NAME, letter)));
      } else {
        result.add(token);
      }
    }
    return result;
  }

  private static List<String> letters(String pair) {
    return List.of(pair.substring(0, 1), pair.substring(1));
  }

  private static InputException unexpected(String rest) {
    int c = rest.codePointAt(0);
    require(!rest.startsWith("..."), "'...' leaves terms out: write all of them");
    require(c != '.', "a decimal point has no meaning in a finite field");
    require(c != 0xFFFD, "a character was lost in decoding: use ASCII, or UTF-8 throughout");
    String shown = c > ' ' && c < 127 ? "'" + (char) c + "'" : "U+%04X".formatted(c);
    return fault("unexpected character %s at %s", shown, Excerpt.of(rest));
  }
}
