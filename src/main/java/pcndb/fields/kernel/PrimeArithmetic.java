package pcndb.fields.kernel;

import pcndb.integers.PrimePower;
import pcndb.integers.small.Modular;

/** F_p for p below 2^31, on residues. */
public class PrimeArithmetic extends Arithmetic {
  private final int p;
  private final long barrettFactor;

  /** How many products fit in a long before it has to be reduced. */
  private final long lazyTerms;

  protected PrimeArithmetic(PrimePower size) {
    super(size);
    this.p = size.p();
    this.barrettFactor = Long.divideUnsigned(-1L, p);
    this.lazyTerms = Long.MAX_VALUE / ((long) p * p);
  }

  /** The residue of x ≥ 0. As x is below 2^63, the estimated quotient is short by at most 1. */
  int reduce(long x) {
    return lift((int) (x - (Math.multiplyHigh(x, barrettFactor) * p) - p));
  }

  /** The residue of x in [−p, p). */
  private int lift(int x) {
    return x + ((x >> 31) & p);
  }

  @Override
  public int add(int a, int b) {
    return lift(a - p + b);
  }

  @Override
  public int subtract(int a, int b) {
    return lift(a - b);
  }

  @Override
  public int negate(int a) {
    return lift(-a);
  }

  @Override
  public int multiply(int a, int b) {
    return reduce((long) a * b);
  }

  @Override
  public int inverse(int a) {
    if (a == 0) {
      throw new ArithmeticException("0 has no inverse");
    }
    return (int) Modular.inverse(a, p);
  }

  @Override
  public boolean isSquare(int a) {
    return a == 0 || p == 2 || Modular.jacobi(a, p) == 1;
  }

  @Override
  public int primitiveElement() {
    int root = 1;
    while (!isPrimitive(root)) {
      root++;
    }
    return root;
  }

  @Override
  public int dot(int[] a, int aFrom, int[] b, int bFrom, int length) {
    long sum = 0;
    if (length <= lazyTerms) {
      for (int i = 0; i < length; i++) {
        sum += (long) a[aFrom + i] * b[bFrom + i];
      }
    } else {
      long bound = (long) p * p;
      for (int i = 0; i < length; i++) {
        sum += ((long) a[aFrom + i] * b[bFrom + i]) - bound;
        sum += (sum >> 63) & bound;
      }
    }
    return reduce(sum);
  }

  @Override
  public void addMultiple(
      int[] target, int targetFrom, int scalar, int[] source, int sourceFrom, int length) {
    for (int i = 0; i < length; i++) {
      target[targetFrom + i] =
          reduce(target[targetFrom + i] + ((long) scalar * source[sourceFrom + i]));
    }
  }
}
