package pcndb.checker.algebra;

/** F_p for p &lt; 2^31. A sum is a non-negative integer that stands for its residue. */
final class PrimeField extends Field {
  /** Whether 4096 products fit in a long, so that sums need no reduction on the way. */
  private final boolean lazy;

  private final long reciprocal;

  PrimeField(int p) {
    super(p, 1);
    lazy = p < (1 << 25);
    reciprocal = Long.divideUnsigned(-1L, p);
  }

  @Override
  public int multiply(int a, int b) {
    return value((long) a * b);
  }

  @Override
  public int negate(int a) {
    return a == 0 ? 0 : p - a;
  }

  @Override
  public int inverse(int a) {
    // Euclid's algorithm, keeping x = s * a and y = t * a modulo p.
    int x = p;
    int y = a;
    int s = 0;
    int t = 1;
    while (y > 1) {
      int quotient = x / y;
      int nextY = x - quotient * y;
      int nextT = s - quotient * t;
      x = y;
      s = t;
      y = nextY;
      t = nextT;
    }
    return t < 0 ? t + p : t;
  }

  @Override
  public int power(int a, int e) {
    int result = 1;
    for (int rest = e, square = a; rest != 0; rest >>= 1, square = multiply(square, square)) {
      result = multiply(result, (rest & 1) == 0 ? 1 : square);
    }
    return result;
  }

  @Override
  long sumOf(int a) {
    return a;
  }

  @Override
  long addProduct(long sum, int a, int b) {
    long total = sum + (long) a * b;
    return lazy ? total : value(total);
  }

  @Override
  int value(long sum) {
    // Barrett: reciprocal ≥ 2^64/p − 1 and sum < 2^63, so the quotient is at most 1 too small.
    long rest = sum - Math.multiplyHigh(sum, reciprocal) * p - p;
    return (int) (rest + ((rest >> 63) & p));
  }

  @Override
  void addMultiple(long[] sums, int offset, int c, int[] v, int from, int to) {
    if (c != 0) {
      for (int j = from; j < to; j++) {
        sums[offset + j] = addProduct(sums[offset + j], c, v[j]);
      }
    }
  }
}
