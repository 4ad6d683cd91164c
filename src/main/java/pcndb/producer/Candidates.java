package pcndb.producer;

import java.util.Arrays;
import java.util.Optional;
import java.util.function.Function;
import pcndb.fields.FiniteField;
import pcndb.fields.Polynomial;
import pcndb.support.Deadline;
import pcndb.support.UndecidedException;

/**
 * The monic polynomials of degree n in the order of docs/mathematics.md, less those that a lemma
 * shows are not the first PCN polynomial.
 *
 * <p>All have a nonzero trace and a primitive norm. A <em>shape</em> is a set of exponents.
 *
 * @param <T> what a successful test returns
 */
final class Candidates<T> {
  /** Skipping a candidate can cost less than reading the clock. */
  private static final int STEPS_BETWEEN_CLOCKS = 16;

  private final Pair pair;
  private final FiniteField field;
  private final int n;
  private final Deadline deadline;
  private final Function<int[], Optional<T>> test;
  private final ElementOrder elements;
  private final TrinomialParity parity;
  private final int[] f;
  private int steps;

  /** The test sees the n lower coefficients, in an array that it must not keep or change. */
  Candidates(Pair pair, Deadline deadline, Function<int[], Optional<T>> test) {
    this.pair = pair;
    this.field = FiniteField.of(pair.field());
    this.n = pair.n();
    this.deadline = deadline;
    this.test = test;
    elements = new ElementOrder(field);
    parity = new TrinomialParity(field, n);
    f = new int[n];
  }

  /** The test's result for the first candidate that passes, or empty if none does. */
  Optional<T> firstPassing() {
    for (int size = 0; size <= n - 2; size++) {
      int[] middle = Subsets.first(size, 1);
      do {
        Optional<T> found = EmptyShapes.isEmpty(pair, middle) ? Optional.empty() : inShape(middle);
        if (found.isPresent()) {
          return found;
        }
      } while (Subsets.advance(middle, n - 2));
    }
    return Optional.empty();
  }

  /** The candidate at which the search stands. */
  Polynomial current() {
    int[] monic = Arrays.copyOf(f, n + 1);
    monic[n] = 1;
    return Polynomial.of(field, monic);
  }

  private Optional<T> inShape(int[] middle) {
    int[] exponents = new int[middle.length + 1];
    System.arraycopy(middle, 0, exponents, 1, middle.length);
    ScalingClasses classes = new ScalingClasses(field, n, exponents);
    Arrays.fill(f, 0);
    for (int e : middle) {
      f[e] = ElementOrder.FIRST;
    }
    for (int a = ElementOrder.FIRST; a != ElementOrder.END; a = elements.next(a)) {
      f[n - 1] = a;
      classes.setTraceTerm(a);
      do {
        Optional<T> found = amongConstants(classes, middle);
        if (found.isPresent() || classes.allTried()) {
          return found;
        }
      } while (advanceCoefficients(middle));
    }
    return Optional.empty();
  }

  /** Counts up, lowest exponent fastest. After the last value, starts over and returns false. */
  private boolean advanceCoefficients(int[] exponents) {
    for (int e : exponents) {
      f[e] = elements.next(f[e]);
      if (f[e] != ElementOrder.END) {
        return true;
      }
      f[e] = ElementOrder.FIRST;
    }
    return false;
  }

  private Optional<T> amongConstants(ScalingClasses classes, int[] middle) {
    boolean emptyRow =
        middle.length == 1
            && EmptyShapes.isEmptyRow(pair, field, f[n - 1], middle[0], f[middle[0]]);
    // Where classes are counted, an empty row still has to strike out its own.
    if (emptyRow && !classes.areCounted()) {
      return Optional.empty();
    }
    int aToTheN = field.power(f[n - 1], n);
    for (int c = ElementOrder.FIRST; c != ElementOrder.END; c = elements.next(c)) {
      f[0] = c;
      if (steps++ % STEPS_BETWEEN_CLOCKS == 0 && deadline.expired()) {
        throw new UndecidedException("the time budget ran out between candidates");
      }
      if (field.isPrimitive(n % 2 == 0 ? c : field.negate(c))
          && classes.isFirstOfClass(f)
          && !emptyRow
          && (middle.length > 0 || parity.allowsIrreducible(aToTheN, c))) {
        Optional<T> found = test.apply(f);
        if (found.isPresent()) {
          return found;
        }
      }
    }
    return Optional.empty();
  }
}
