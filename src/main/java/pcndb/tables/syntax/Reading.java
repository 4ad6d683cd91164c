package pcndb.tables.syntax;

import static pcndb.tables.syntax.ListOrder.ASCENDING;
import static pcndb.tables.syntax.ListOrder.DESCENDING;
import static pcndb.tables.syntax.Notation.AUTO;
import static pcndb.tables.syntax.Notation.COEFFICIENTS;
import static pcndb.tables.syntax.Notation.EXPONENTS;
import static pcndb.tables.syntax.Notation.INTEGER;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import pcndb.integers.PrimePower;
import pcndb.support.InputException;
import pcndb.tables.syntax.Token.Kind;

/** One reading of one text. What neither the text nor an option states is a guess or a doubt. */
final class Reading {
  private static final Pattern NUMBERS = Pattern.compile(" ?-?\\d{1,18}+ ?(?:, ?-?\\d{1,18}+ ?)*+");

  final List<Doubt> doubts = new ArrayList<>();
  final List<Choice> guesses = new ArrayList<>();

  private final Body body;
  private final Scalars scalars;
  private final PrimePower field;
  private final Conventions conventions;
  private final Notation notation;
  private final Context context;
  private final Conventions table;
  private final boolean defining;
  private final boolean element;

  Reading(Body body, Scalars scalars, Conventions stated, Context context) {
    this.body = body;
    this.scalars = scalars;
    this.field = scalars.size;
    this.context = context;
    this.table = context.table().orElse(Conventions.UNSTATED);
    this.element = context.role() == Role.ELEMENT;
    this.defining = !element && context.role() != Role.ANY;
    // An element is not sure to have the terms that a notation leaves out.
    boolean inapt = element && stated.notation().omitsTerms();
    this.conventions = body.marks().or(inapt ? stated.with(AUTO) : stated);
    this.notation = conventions.notation();
  }

  /** Takes a choice from the look of the text, unless the table's other rows look different. */
  private <C extends Choice> C guess(C choice) {
    for (Choice shown : table.choices()) {
      if (shown.getClass() == choice.getClass() && !shown.equals(choice)) {
        throw new Doubt("it needs another reading than the other rows", shown, choice);
      }
    }
    guesses.add(choice);
    return choice;
  }

  /** A typed text is shown as it was read, so a warning will do. The rows of a table are not. */
  private void doubt(Doubt doubt, boolean spokenAgainst) {
    if (context.table().isEmpty()) {
      doubts.add(doubt);
    } else if (spokenAgainst) {
      throw doubt;
    }
  }

  /** The codes, constant term first, with no leading zero. */
  int[] coefficients() {
    int[] codes =
        Ntl.read(body.text(), scalars, conventions, this::guess)
            .or(() -> PackedInteger.of(body.text()).flatMap(this::packed))
            .or(() -> body.entries().map(this::list))
            .orElseGet(this::expression);
    int length = codes.length;
    while (length > 0 && codes[length - 1] == 0) {
      length--;
    }
    LimitException.requireDegree(length - 1L);
    return Arrays.copyOf(codes, length);
  }

  private int[] expression() {
    List<Token> tokens = Lexer.tokens(body.text());
    Optional<String> generator = Names.generatorOfPolynomial(Names.in(tokens), scalars);
    Evaluator evaluator = evaluator(tokens, generator);
    int[] codes = evaluator.polynomial();
    if (evaluator.possibleCode().isPresent()) {
      // Who names the generator writes no codes.
      doubt(codeOrResidue(evaluator.possibleCode().get()), generator.isEmpty());
      guess(IntegerMeaning.RESIDUES);
    }
    return codes;
  }

  private Evaluator evaluator(List<Token> tokens, Optional<String> generator) {
    boolean galois = body.marks().integers() == IntegerMeaning.CODES;
    if (galois && generator.equals(Optional.of("α")) && !scalars.generatorIsPrimitive()) {
      throw new InputException(
          "galois's α is primitive, which the root of this modulus is not: print with repr='int'");
    }
    // GAP and PARI know no codes.
    boolean residues = field.r() == 1 || tokens.stream().anyMatch(t -> t.kind() == Kind.FUNCTION);
    int value = generator.map(name -> Names.valueOf(name, tokens, scalars)).orElse(0);
    IntegerMeaning integers = residues ? IntegerMeaning.RESIDUES : conventions.integers();
    return new Evaluator(tokens, scalars, generator.orElse(""), value, integers);
  }

  private Doubt codeOrResidue(Token number) {
    String problem = number + " may be a residue modulo " + field.p() + " or an element's number";
    return new Doubt(problem, IntegerMeaning.RESIDUES, IntegerMeaning.CODES);
  }

  /** Nothing, if the text is better read as an expression. */
  private Optional<int[]> packed(PackedInteger integer) {
    boolean bare = integer.marked() == Radix.UNSTATED;
    boolean packing = notation == INTEGER || (notation.omitsTerms() && notation != Notation.TAPS);
    if (notation == AUTO && context.role() == Role.MODULUS && context.degree() > 1) {
      try {
        int[] codes = unpacked(integer, INTEGER);
        if (codes.length == context.degree() + 1) {
          return Optional.of(codes);
        }
      } catch (InputException noReading) {
        // The refusal below names the notations that do read it.
      }
    }
    if (bare && integer.hasLetters() && !looksHexadecimal(integer, packing)) {
      return Optional.empty();
    }
    if (packing || (!bare && element && notation == AUTO)) {
      return Optional.of(unpacked(integer, packing ? notation : guess(INTEGER)));
    }
    if (notation == Notation.NTL && integer.marked() == Radix.HEXADECIMAL && field.p() == 2) {
      return Optional.of(Ntl.bits(integer.digits()));
    }
    if (bare && !integer.hasLetters() && (notation == EXPONENTS || notation == Notation.TAPS)) {
      if (defining && !integer.isConstant(2) && context.table().isPresent()) {
        throw new InputException(Excerpt.of(body.text()) + " is one number, not a whole list");
      }
      return Optional.of(list(integer.digits()));
    }
    if (notation != COEFFICIENTS && !integer.isConstant(field.q())) {
      String subject = "the integer " + Excerpt.of(body.text());
      if (!bare || integer.hasLetters() || defining) {
        boolean lacksDegree = defining && field.q() == 2 && context.degree() == 0;
        String hint = lacksDegree ? " (--n N --notation crc, if x^N is left out)" : "";
        Notation[] offered = Notation.packings(field.q(), integer.marked() == Radix.HEXADECIMAL);
        throw new Doubt(subject + " needs a notation" + hint, offered);
      }
      doubt(new Doubt(subject + " may be a constant or a polynomial", COEFFICIENTS, INTEGER), true);
    }
    return Optional.empty();
  }

  private int[] unpacked(PackedInteger integer, Notation packing) {
    packing.requireField(field.q());
    Radix radix = integer.marked() == Radix.UNSTATED ? conventions.radix() : integer.marked();
    if (radix == Radix.UNSTATED && packing != Notation.SOBOL) {
      radix = integer.likelyRadix(packing, field.q(), table.radix());
      radix = radix == Radix.UNSTATED ? radix : guess(radix);
    }
    return integer.coefficients(
        field.q(), packing, radix == Radix.UNSTATED ? Radix.DECIMAL : radix, context.degree());
  }

  /** Over F_4, a and 2a are elements; over F_2, where a would be the variable, 8e is a number. */
  private boolean looksHexadecimal(PackedInteger integer, boolean packing) {
    return field.q() > 2
        ? packing && conventions.radix() == Radix.HEXADECIMAL
        : packing || (defining && integer.digits().length() > 1);
  }

  private int[] list(String entries) {
    if (notation == COEFFICIENTS || notation == Notation.NTL) {
      return coefficientList(entries);
    }
    boolean numeric = NUMBERS.matcher(entries).matches();
    boolean exponents = notation == EXPONENTS || notation == Notation.TAPS;
    if (notation != AUTO && !(numeric && (exponents || notation == Notation.FLINT))) {
      throw new InputException("the list is not in the form of " + notation.option());
    }
    if (!numeric) {
      return coefficientList(entries);
    }
    long[] numbers =
        Arrays.stream(entries.split(",")).mapToLong(n -> Long.parseLong(n.strip())).toArray();
    Flint flint = new Flint(numbers, body.spaced(), field);
    if (notation != AUTO) {
      return exponents ? fromExponents(numbers) : flint.coefficients();
    }
    if (!flint.isEvident()) {
      if (!flint.statesModulus() || !body.text().matches("[\\d ]+")) {
        return unnamedList(entries, numbers);
      }
      doubt(new Doubt("the list may be FLINT's or not", Notation.FLINT, COEFFICIENTS), false);
    }
    guess(Notation.FLINT);
    return flint.coefficients();
  }

  /** Nobody writes a coefficient 5 over F_2, but exponents come in order and include 0. */
  private int[] unnamedList(String entries, long[] numbers) {
    long least = LongStream.of(numbers).min().orElseThrow();
    long greatest = LongStream.of(numbers).max().orElseThrow();
    boolean exponents =
        least == 0
            && IntStream.range(1, numbers.length)
                .allMatch(
                    i -> Long.compare(numbers[i], numbers[i - 1]) == (numbers[0] > 0 ? -1 : 1));
    if (field.q() == 2 && exponents) {
      if (greatest > 1 || table.notation() == EXPONENTS) {
        guess(EXPONENTS);
        return fromExponents(numbers);
      }
      if (greatest == 1 && conventions.or(table).order() == ListOrder.UNSTATED) {
        throw new Doubt("the list is ambiguous", EXPONENTS, COEFFICIENTS);
      }
    }
    if (greatest >= field.q()) {
      String sign = "the list is ambiguous, as " + greatest + " is large for a coefficient";
      if (field.q() == 2) {
        throw least > 0 && !element
            ? new Doubt(sign, Notation.TAPS, EXPONENTS, COEFFICIENTS)
            : new Doubt(sign, EXPONENTS, COEFFICIENTS);
      }
      doubt(new Doubt(sign, COEFFICIENTS, EXPONENTS), true);
    }
    return coefficientList(entries);
  }

  private int[] fromExponents(long[] exponents) {
    notation.requireField(field.q());
    long degree = LongStream.of(exponents).max().orElseThrow();
    LimitException.requireDegree(degree);
    int[] codes = new int[(int) Math.max(degree, 0) + 1];
    for (long exponent : exponents) {
      if (exponent < 0 || codes[(int) exponent]++ > 0) {
        throw new InputException("the exponent " + exponent + " is negative or repeated");
      }
    }
    if (notation == Notation.TAPS && codes[0]++ > 0) {
      throw new Doubt("taps are counted from 1, but the list holds 0", EXPONENTS);
    }
    return codes;
  }

  private int[] coefficientList(String text) {
    List<Token> tokens = Lexer.tokens(text);
    Evaluator evaluator = evaluator(tokens, Names.generatorOfConstants(Names.in(tokens), scalars));
    int[] entries = evaluator.constants();
    if (evaluator.possibleCode().isPresent()) {
      throw codeOrResidue(evaluator.possibleCode().get());
    }
    if (notation == Notation.NTL) {
      return entries;
    }
    if (notation == AUTO) {
      guess(COEFFICIENTS);
    }
    if (conventions.order() != ListOrder.UNSTATED) {
      return conventions.order().ascending(entries);
    }
    if (Arrays.equals(entries, DESCENDING.ascending(entries))) {
      return entries;
    }
    return guess(Names.isGaps(tokens) ? ASCENDING : monicOrder(entries)).ascending(entries);
  }

  /** The two directions give reciprocal polynomials, of which often only one is normal. */
  private ListOrder monicOrder(int[] entries) {
    // Zeros at an end may pad the list to a fixed length.
    int[] nonzero = Arrays.stream(entries).filter(c -> c != 0).toArray();
    int[] ends = defining && nonzero.length > 1 ? nonzero : entries;
    int first = ends[0];
    int last = ends[ends.length - 1];
    if (first == 1 && last == 1 && table.order() != ListOrder.UNSTATED) {
      return table.order();
    }
    if (element || (first == 1) == (last == 1)) {
      throw ListOrder.doubt(ASCENDING);
    }
    ListOrder monic = last == 1 ? ASCENDING : DESCENDING;
    // NTL starts at the constant term, whatever the leading coefficient is.
    boolean likeNtl = first == 1 && body.text().startsWith("[") && !body.text().contains(",");
    if (first != 0 && last != 0 && (!defining || likeNtl)) {
      doubt(ListOrder.doubt(monic), false);
    }
    return monic;
  }
}
