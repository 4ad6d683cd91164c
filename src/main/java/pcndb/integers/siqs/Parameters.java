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

  /** For 80, 100, …, 300 bits: measured up to 220, and extrapolated above. */
  private static final Parameters[] TUNED = {
    new Parameters(90, 8192, 20, 30, 8),
    new Parameters(180, 8192, 40, 60, 12),
    new Parameters(380, 16384, 60, 100, 16),
    new Parameters(720, 32768, 100, 200, 20),
    new Parameters(1450, 32768, 150, 250, 22),
    new Parameters(3000, 32768, 200, 300, 24),
    new Parameters(5600, 65536, 300, 400, 26),
    new Parameters(10500, 98304, 300, 400, 27),
    new Parameters(17000, 163840, 300, 400, 28),
    new Parameters(26000, 229376, 300, 400, 28),
    new Parameters(34000, 327680, 400, 400, 29),
    new Parameters(40000, 458752, 400, 400, 29),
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
