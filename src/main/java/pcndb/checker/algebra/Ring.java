package pcndb.checker.algebra;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/**
 * F_q[x]/(f) for a monic f of degree n ≥ 1. An element is the array of its n coordinates. Not
 * thread-safe.
 */
public sealed class Ring permits BinaryRing {
  /** The largest degree in the format. */
  public static final int MAX_DEGREE = 1024;

  /** The field of coefficients. */
  public final Field field;

  /** The degree of f. */
  public final int n;

  final Budget budget;
  private final int[] f;

  /** The coefficients of x^n modulo f. */
  private final int[] tail;

  /** The exponents below n at which f has a term, rising. */
  final int[] exponents;

  /**
   * Whether p is so small and f so sparse that {@link #frobenius} is faster with no matrix. Without
   * it a check takes 85 % longer for the extended collection.
   */
  private final boolean sparse;

  /** Room for a product or a p-th power, and to spare. It is all zero between calls. */
  private final long[] sums;

  /** The x^(q^k) that have been needed, from k = 1. */
  private final List<int[]> imagesOfX = new ArrayList<>();

  /** The map a ↦ a^q is linear over F_q. Row i of its matrix is x^(iq). It is filled if needed. */
  private final List<int[]> frobeniusRows = new ArrayList<>();

  private int untilPoll;

  /** The ring of the monic f by the general methods. {@link #of} has a faster one for F_2. */
  Ring(Field field, int[] f, Budget budget) {
    this.field = field;
    this.n = f.length - 1;
    this.f = f.clone();
    this.budget = budget;
    exponents = Order.exponents(Arrays.copyOf(f, n));
    tail = new int[n];
    for (int e : exponents) {
      tail[e] = field.negate(f[e]);
    }
    sparse = field.r * (field.p - 1L) * (exponents.length + 2) <= n;
    sums = new long[(sparse ? field.p : 2) * n + 7];
  }

  /** The ring of the monic f, whose long operations poll the budget. */
  public static Ring of(Field field, int[] f, Budget budget) {
    return field.q == 2 ? new BinaryRing(field, f, budget) : new Ring(field, f, budget);
  }

  /** The element c of F_q. */
  public int[] constant(int c) {
    int[] element = new int[n];
    element[0] = c;
    return element;
  }

  /** The class of x. */
  public int[] x() {
    return n == 1 ? tail.clone() : Arrays.copyOf(new int[] {0, 1}, n);
  }

  /** Whether a is 1. */
  public static boolean isOne(int[] a) {
    return a[0] == 1 && Polynomials.degree(a) == 0;
  }

  /** a + b. */
  public int[] add(int[] a, int[] b) {
    int[] sum = new int[n];
    Arrays.setAll(sum, i -> field.add(a[i], b[i]));
    return sum;
  }

  /** a * b, which can be faster if they are the same array. */
  public int[] multiply(int[] a, int[] b) {
    field.addConvolution(sums, a, b);
    return reduce(2 * n - 2);
  }

  /** Takes the polynomial of degree at most top out of the scratch space, modulo f. */
  private int[] reduce(int top) {
    int[] remainder = field.takeRemainder(sums, top, tail, exponents);
    poll();
    return remainder;
  }

  /** Polls the budget at every 64th call, as reading the clock costs more than a small product. */
  void poll() {
    if (--untilPoll < 0) {
      budget.poll();
      untilPoll = 63;
    }
  }

  /** a^e for e ≥ 0. */
  public int[] power(int[] a, BigInteger e) {
    int[] result = e.signum() == 0 ? constant(1) : a;
    for (int bit = e.bitLength() - 2; bit >= 0; bit--) {
      result = multiply(result, result);
      result = e.testBit(bit) ? multiply(a, result) : result;
    }
    return result;
  }

  /** The product of the roots of f. */
  int normOfX() {
    return n % 2 == 0 ? f[0] : tail[0];
  }

  /** Whether a has exactly the given order, whose prime divisors are listed. */
  public boolean hasOrder(int[] a, BigInteger order, List<BigInteger> primes) {
    return isOne(power(a, order))
        && primes.stream().noneMatch(prime -> isOne(power(a, order.divide(prime))));
  }

  /** x^(q^k), for k ≥ 1. */
  int[] imageOfX(int k) {
    for (int i = imagesOfX.size(); i < k; i++) {
      imagesOfX.add(i == 0 ? xToTheQ() : frobenius(imagesOfX.get(i - 1), 1));
    }
    return imagesOfX.get(k - 1);
  }

  /**
   * The leading bits of q give a power of x that needs no reduction. Without it a check takes 2 %
   * longer.
   */
  private int[] xToTheQ() {
    int bits = 0;
    while (field.q >> bits >= n) {
      bits++;
    }
    int[] result = new int[n];
    result[field.q >> bits] = 1;
    while (--bits >= 0) {
      field.addConvolution(sums, result, result);
      if (((field.q >> bits) & 1) == 1) { // Times x.
        System.arraycopy(sums, 0, sums, 1, 2 * n - 1);
        sums[0] = 0;
      }
      result = reduce(2 * n - 1);
    }
    return result;
  }

  /** a^(q^times). */
  public int[] frobenius(int[] a, int times) {
    int[] image = a;
    for (int i = sparse ? field.r * times : times; i > 0; i--) {
      image = sparse ? toTheP(image) : toTheQ(image);
    }
    return image;
  }

  /** (Σ a_i x^i)^p = Σ a_i^p x^(ip). */
  private int[] toTheP(int[] a) {
    for (int i = 0; i < n; i++) {
      sums[i * field.p] = field.addProduct(0, field.r == 1 ? a[i] : field.power(a[i], field.p), 1);
    }
    return reduce((n - 1) * field.p);
  }

  /** (Σ a_i x^i)^q = Σ a_i x^(iq). */
  private int[] toTheQ(int[] a) {
    if (frobeniusRows.isEmpty()) {
      frobeniusRows.addAll(List.of(constant(1), imageOfX(1)));
    }
    for (int i = frobeniusRows.size(); i < n; i++) {
      frobeniusRows.add(multiply(frobeniusRows.get(i / 2), frobeniusRows.get(i - i / 2)));
    }
    for (int i = 0; i < n; i++) {
      field.addMultiple(sums, 0, a[i], frobeniusRows.get(i), 0);
    }
    return reduce(n - 1);
  }

  /**
   * Rabin's test: f divides x^(q^n) − x, so it is squarefree and the degrees of its factors divide
   * n, and it is prime to x^(q^(n/s)) − x for each prime s | n, so none of them is below n.
   */
  public final boolean isIrreducible() {
    budget.poll();
    return !isQuicklyReducible()
        && Arrays.equals(imageOfX(n), x())
        && Arrays.stream(SmallIntegers.primeDivisors(n)).noneMatch(s -> sharesFactor(n / s, n / s));
  }

  /**
   * Most reducible polynomials have a factor of degree at most 1, 4 or 16. Such a degree divides
   * one in the upper half of its range. Without it a check takes 30 % longer.
   */
  boolean isQuicklyReducible() {
    for (int k = 1; k <= Math.min(n / 4, 16); k *= 4) {
      if (sharesFactor(k / 2 + 1, k)) {
        return true;
      }
    }
    return false;
  }

  /** Whether f has a factor in common with x^(q^k) − x for some k in a range. */
  private boolean sharesFactor(int first, int last) {
    int[] product = {};
    for (int k = first; k <= last; k++) {
      int[] difference = imageOfX(k).clone();
      difference[1] = field.add(difference[1], field.negate(1));
      product = k == first ? difference : multiply(product, difference);
    }
    return !isUnit(product);
  }

  /** Whether a is prime to f. */
  boolean isUnit(int[] a) {
    return Polynomials.areCoprime(field, f, a);
  }

  /** The determinant of the coordinates of n elements. */
  int determinant(int[][] rows) {
    return Polynomials.determinant(field, rows);
  }
}
