package pcndb.normal;

/**
 * Vectors over F_p packed into 64-bit words. For odd p each digit has one spare bit, so that two
 * words add and reduce in a few word operations.
 */
final class Packing {
  private final int p;
  private final int digitBits;
  private final int digitsPerWord;
  private final int digits;
  private final long spareBits;
  private final long moduli;
  private final long bias;
  private final int spareShift;

  Packing(int p, int digits) {
    this.p = p;
    this.digits = digits;
    digitBits = p == 2 ? 1 : Integer.SIZE - Integer.numberOfLeadingZeros(p) + 1;
    digitsPerWord = Long.SIZE / digitBits;
    long ones = 0;
    for (int i = 0; i < digitsPerWord; i++) {
      ones |= 1L << (i * digitBits);
    }
    spareShift = digitBits - 1;
    spareBits = ones << spareShift;
    moduli = ones * p;
    bias = spareBits - moduli;
  }

  boolean isBinary() {
    return p == 2;
  }

  int digitBits() {
    return digitBits;
  }

  int digitsPerWord() {
    return digitsPerWord;
  }

  int words() {
    return (digits + digitsPerWord - 1) / digitsPerWord;
  }

  /** Writes {@code digit} at a position that holds zero. */
  void put(long[] vector, int position, long digit) {
    vector[position / digitsPerWord] |= digit << ((position % digitsPerWord) * digitBits);
  }

  /** Sets every bit of the digit at a position. */
  void mark(long[] mask, int position) {
    put(mask, position, (1L << digitBits) - 1);
  }

  long add(long a, long b) {
    return isBinary() ? a ^ b : reduce(a + b);
  }

  /** For odd p, reduces words whose digits are below 2p − 1. Compiles to vector instructions. */
  void reduce(long[] sums) {
    for (int lane = 0; lane < sums.length; lane++) {
      sums[lane] = reduce(sums[lane]);
    }
  }

  /** A digit has reached p just when adding 2^(digitBits − 1) − p to it sets the spare bit. */
  private long reduce(long sum) {
    long reached = (sum + bias) & spareBits;
    return sum - ((reached - (reached >>> spareShift)) & moduli);
  }
}
