package pcndb.checker.algebra;

import java.math.BigInteger;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;

/**
 * Shows that a PCN polynomial is the smallest, by refuting every earlier one.
 *
 * <p>A candidate is passed over only for one of the lemmas below and in {@link Families}, each of
 * which is argued where it is used. Throughout, u is a root of f = x^n + f_(n−1) x^(n−1) + … + f_0,
 * and a <em>shape</em> is a set of exponents.
 */
public final class Replay {
  private final Field field;
  private final int n;
  private final Budget budget;
  private final Families families;

  /** The primes of q^n − 1 that do not divide q − 1, rising. The norm deals with the others. */
  private final List<BigInteger> primes;

  /** A replay for degree n, given all the primes that divide q^n − 1. */
  public Replay(Field field, int n, List<BigInteger> primes, Budget budget) {
    this.field = field;
    this.n = n;
    this.budget = budget;
    this.families = new Families(field, n);
    BigInteger units = BigInteger.valueOf(field.q - 1L);
    this.primes = primes.stream().filter(l -> units.mod(l).signum() != 0).sorted().toList();
  }

  /**
   * The smallest PCN polynomial if it comes before the given one, which must be PCN.
   *
   * <p>Only shapes with the exponents 0 and n − 1 are tried. If f_0 = 0 then x divides f. If
   * f_(n−1) = 0 then the conjugates of u add up to 0, so they are no basis. Shapes of one size that
   * share these exponents are ordered as their other exponents are.
   */
  public Optional<int[]> earlierThan(int[] claimed) {
    int[] claimedShape = Order.exponents(claimed);
    int[] inner = {};
    do {
      int[] f = new int[n + 1];
      f[0] = f[n - 1] = f[n] = 1;
      for (int e : inner) {
        f[e + 1] = 1;
      }
      int[] shape = Order.exponents(f);
      int[] free = Arrays.copyOf(shape, shape.length - 1);
      if ((Arrays.equals(shape, claimedShape) || !isEmpty(f.clone(), free))
          && find(
              f,
              free,
              row -> families.isRowOfWrongParity(row) || families.isRowOfPowers(row),
              g -> Arrays.equals(g, claimed) || (field.isPrimitive(norm(g)) && passes(g)))) {
        return Arrays.equals(f, claimed) ? Optional.empty() : Optional.of(f);
      }
      inner = Order.nextSubset(inner, n - 2);
    } while (inner.length > 0);
    throw new IllegalArgumentException("the claimed polynomial is not PCN");
  }

  /**
   * Steps the free coefficients of f from all 1 through the order, and stops where a test holds. A
   * row is judged by its first member, whose constant is 1 and so is its own conjugate.
   */
  private boolean find(int[] f, int[] free, Predicate<int[]> skipRow, Predicate<int[]> test) {
    int[] upper = Arrays.stream(free).filter(e -> e > 0).toArray();
    do {
      budget.poll();
      if (!skipRow.test(f) && !families.isRowNeverNormal(f) && !hasEarlierConjugate(f)) {
        for (; f[0] != 0; f[0] = Order.nextElement(field, f[0])) {
          if (test.test(f)) {
            return true;
          }
        }
        f[0] = 1;
      }
    } while (Order.advance(f, upper, c -> Order.nextElement(field, c)));
    return false;
  }

  /**
   * Whether the shape of f, whose coefficients are all 1, is proved to hold no PCN polynomial.
   *
   * <p><b>Scaling.</b> For λ ≠ 0 in F_q, λu has the polynomial λ^n f(x/λ), of the same shape. So
   * each polynomial of the shape is a scaling of one with f_(n−1) = 1. Scaling keeps
   * irreducibility. It multiplies u, and γ, by elements of F_q, which keeps the determinants zero
   * or nonzero. It keeps u^((q^n−1)/ℓ) if ℓ ∤ q − 1, as q − 1 then divides that exponent. It
   * multiplies the norm by λ^n, so a norm that is an s-th power for a prime s dividing n and q − 1
   * stays one and is never primitive.
   */
  private boolean isEmpty(int[] f, int[] free) {
    int[] belowTrace = Arrays.copyOf(free, free.length - 1);
    return families.isEmptyShape(f)
        || !find(f, belowTrace, row -> false, g -> field.isNoPower(norm(g), n) && passes(g));
  }

  /**
   * Whether f is the first of its conjugates, and PCN but for the primes of q − 1.
   *
   * <p><b>Norm.</b> For a prime ℓ | q − 1, u^((q^n−1)/ℓ) is the norm (−1)^n f_0 raised to (q−1)/ℓ.
   * So u passes the primitivity test at all these primes exactly when its norm is primitive in F_q.
   *
   * <p>The determinants are nonzero for every PCN root, and among primitive roots only for those.
   */
  boolean passes(int[] f) {
    budget.poll();
    if (hasEarlierConjugate(f) || families.isTrinomialOfWrongParity(f)) {
      return false;
    }
    Ring ring = Ring.of(field, f, budget);
    if (!ring.isIrreducible()) {
      return false;
    }
    // The likeliest failures first: u fails at ℓ with probability 1/ℓ, and at a d with about 1/q.
    Orbit orbit = new Orbit(ring, ring.x());
    BigInteger likely = BigInteger.valueOf(field.q);
    Predicate<BigInteger> fails = l -> Ring.isOne(orbit.cofactorPower(l));
    return primes.stream().takeWhile(l -> l.compareTo(likely) < 0).noneMatch(fails)
        && Arrays.stream(SmallIntegers.divisors(n))
            .allMatch(d -> orbit.determinant(d, orbit.norm(d)) != 0)
        && primes.stream().dropWhile(l -> l.compareTo(likely) < 0).noneMatch(fails);
  }

  private int norm(int[] f) {
    return n % 2 == 0 ? f[0] : field.negate(f[0]);
  }

  /**
   * <b>Conjugates.</b> Raising all coefficients to the power p gives the polynomial of u^p, of the
   * same shape. That map is an automorphism of F_{q^n} that fixes each subfield as a set, so it
   * keeps every property tested here. Only the first polynomial of each such cycle needs a test.
   * Without it, a replay takes up to r times as long, and the extended check 12 to 20 % longer.
   */
  boolean hasEarlierConjugate(int[] f) {
    for (int power = field.p; power < field.q; power *= field.p) {
      int comparison = 0;
      for (int e = n - 1; e >= 0 && comparison == 0; e--) {
        if (f[e] >= field.p) { // Elements of F_p are their own conjugates.
          comparison = Order.compareElements(field, field.power(f[e], power), f[e]);
        }
      }
      if (comparison < 0) {
        return true;
      }
    }
    return false;
  }
}
