package pcndb.tables.syntax;

import static pcndb.tables.syntax.Faults.require;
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
    Evaluator evaluator = evaluator(new Names(Lexer.tokens(body.text()), scalars), true);
    int[] codes = evaluator.polynomial();
    if (evaluator.possibleCode.isPresent()) {
      // Who names the generator writes no codes.
      doubt(codeOrResidue(evaluator.possibleCode.get()), evaluator.generator.isEmpty());
      guess(IntegerMeaning.RESIDUES);
    }
    return codes;
  }

  private Evaluator evaluator(Names names, boolean polynomial) {
    String generator = names.generator(polynomial);
    boolean galois = body.marks().integers() == IntegerMeaning.CODES && generator.equals("α");
    require(
        !galois || scalars.generatorIsPrimitive(),
        "galois's α is primitive, which the root of this modulus is not: print with repr='int'");
    return new Evaluator(names, generator, conventions.integers());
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
    if (notation == Notation.NTL && integer.marked() == Radix.HEXADECIMAL) {
      require(field.p() == 2, "NTL writes hexadecimal numbers in characteristic 2 only");
      return Optional.of(Ntl.bits(integer.digits()));
    }
    if (bare && !integer.hasLetters() && (notation == EXPONENTS || notation == Notation.TAPS)) {
      boolean fragment = defining && !integer.isConstant(2) && context.table().isPresent();
      require(!fragment, "%s is one number, not a whole list", Excerpt.of(body.text()));
      return Optional.of(list(integer.digits()));
    }
    if (notation != COEFFICIENTS && !integer.isConstant(field.q())) {
      String subject = "the integer " + Excerpt.of(body.text());
      if (!bare || integer.hasLetters() || defining) {
        boolean lacksDegree = defining && field.q() == 2 && context.degree() == 0;
        String hint = lacksDegree ? " (--n N --notation crc, if x^N is left out)" : "";
        Notation last = integer.marked() == Radix.HEXADECIMAL ? Notation.NTL : Notation.SOBOL;
        Choice[] offered = {INTEGER, Notation.KOOPMAN, Notation.CRC, last};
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
    boolean fits = notation == AUTO || (numeric && (exponents || notation == Notation.FLINT));
    require(fits, "the list is not in the form of %s", notation.option());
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
      if (!flint.startsWithCountAnd(field.p()) || !body.text().matches("[\\d ]+")) {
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
      boolean fresh = exponent >= 0 && codes[(int) exponent]++ == 0;
      require(fresh, "the exponent %s is negative or repeated", exponent);
    }
    if (notation == Notation.TAPS && codes[0]++ > 0) {
      throw new Doubt("taps are counted from 1, but the list holds 0", EXPONENTS);
    }
    return codes;
  }

  private int[] coefficientList(String text) {
    Names names = new Names(Lexer.tokens(text), scalars);
    Evaluator evaluator = evaluator(names, false);
    int[] entries = evaluator.constants();
    if (evaluator.possibleCode.isPresent()) {
      throw codeOrResidue(evaluator.possibleCode.get());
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
    return guess(names.areGaps() ? ASCENDING : monicOrder(entries)).ascending(entries);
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
