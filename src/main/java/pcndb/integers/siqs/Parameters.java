package pcndb.integers.siqs;

/**
 * The sizes of a run.
 *
 * @param primes the size of the factor base
 * @param interval the cells sieved for each polynomial, a multiple of 64
 * @param largePrimeRatio a relation may hold one prime up to this multiple of the largest in the
 *     base
 * @param leastSieved smaller primes are not sieved, but tested on candidates only
 * @param allowance the bits of a candidate that those small primes are hoped to supply
 */
record Parameters(int primes, int interval, int largePrimeRatio, int leastSieved, int allowance) {
  private static final int FIRST_BITS = 80;
  private static final int BITS_APART = 20;

  /** For 80, 100, …, 300 bits. */
  private static final Parameters[] TUNED = {
    new Parameters(80, 8192, 20, 20, 6),
    new Parameters(150, 16384, 30, 30, 8),
    new Parameters(300, 24576, 40, 50, 10),
    new Parameters(600, 32768, 50, 80, 12),
    new Parameters(1200, 32768, 60, 100, 14),
    new Parameters(2400, 32768, 80, 150, 16),
    new Parameters(4500, 65536, 100, 200, 18),
    new Parameters(8500, 65536, 120, 250, 20),
    new Parameters(15000, 131072, 140, 250, 22),
    new Parameters(25000, 196608, 160, 250, 23),
    new Parameters(34000, 262144, 200, 250, 24),
    new Parameters(40000, 393216, 250, 250, 25),
  };

  /** The nearest row, with the size of the factor base interpolated. */
  static Parameters forBits(int bits) {
    double row = Math.min(Math.max(0, bits - FIRST_BITS) / (double) BITS_APART, TUNED.length - 1);
    int below = TUNED[(int) row].primes;
    int above = TUNED[(int) Math.ceil(row)].primes;
    Parameters near = TUNED[(int) Math.round(row)];
    int primes = (int) (below * Math.pow((double) above / below, row % 1));
    return new Parameters(
        primes, near.interval, near.largePrimeRatio, near.leastSieved, near.allowance);
  }
}
