package pcndb.producer;

import java.util.Arrays;
import java.util.BitSet;

/**
 * Finds the candidates over F_2 that have an irreducible factor g of small degree.
 *
 * <p>Candidates that differ only in their last middle exponent j follow one another and form a
 * <em>row</em>. Such a candidate is s + x^j for a fixed s, so g divides it exactly when x^j ≡ s.
 * One walk through the powers of x, modulo all g side by side, settles the row. This saves a sixth
 * of the extended collection's time.
 */
final class BinarySieve {
  /** About a sixth of the candidates get past this degree; twice the work would leave 7 % fewer. */
  private static final int MAX_DEGREE = 14;

  private static final int[] IRREDUCIBLES = irreducibles();

  private final int n;

  /** Each g, shifted until its leading term has just left the int. Residues are shifted alike. */
  private final int[] moduli;

  private final int[] ones;
  private final BitSet divisible = new BitSet();
  private int[] row = {};

  BinarySieve(int n) {
    this.n = n;
    // A full test costs about n²/64 steps, so longer ones are worth a larger sieve.
    int maxDegree = Math.min(n / 2, (2 * degree(n)) - 3);
    int count = 0;
    while (count < IRREDUCIBLES.length && degree(IRREDUCIBLES[count]) <= maxDegree) {
      count++;
    }
    moduli = new int[count];
    ones = new int[count];
    for (int i = 0; i < count; i++) {
      ones[i] = 1 << (Integer.SIZE - degree(IRREDUCIBLES[i]));
      moduli[i] = IRREDUCIBLES[i] * ones[i];
    }
  }

  /** The irreducible polynomials but x, rising, by the sieve of Eratosthenes. */
  private static int[] irreducibles() {
    int limit = 2 << MAX_DEGREE;
    BitSet found = new BitSet();
    for (int g = 3; g < limit; g += 2) {
      found.set(g);
    }
    for (int g = 3; 2 * degree(g) <= MAX_DEGREE; g = found.nextSetBit(g + 1)) {
      // The cofactors run through a Gray code, which changes one term at a time.
      for (int step = 1, multiple = 0; step < limit >> degree(g); step++) {
        multiple ^= g << Integer.numberOfTrailingZeros(step);
        if (multiple != g) {
          found.clear(multiple);
        }
      }
    }
    return found.stream().toArray();
  }

  private static int degree(int g) {
    return 31 - Integer.numberOfLeadingZeros(g);
  }

  /** True only if x^n + Σ x^e is reducible. The exponents rise from 0 to n − 1. */
  boolean findsFactor(int[] exponents) {
    if (exponents.length < 3) {
      return false;
    }
    int last = exponents.length - 2;
    if (!Arrays.equals(row, 0, row.length, exponents, 0, last)) {
      row = Arrays.copyOf(exponents, last);
      sieveRow();
    }
    return divisible.get(exponents[last]);
  }

  private void sieveRow() {
    int[] power = ones.clone();
    int[] sum = new int[power.length];
    for (int e = 0; e <= n; e++) {
      if (e >= n - 1 || Arrays.binarySearch(row, e) >= 0) {
        for (int i = 0; i < sum.length; i++) {
          sum[i] ^= power[i];
        }
      }
      multiplyByX(power);
    }
    power = ones.clone();
    for (int j = 0; j < n - 1; j++) {
      divisible.set(j, agreeSomewhere(power, sum));
      multiplyByX(power);
    }
  }

  private void multiplyByX(int[] residues) {
    for (int i = 0; i < residues.length; i++) {
      residues[i] = (residues[i] << 1) ^ ((residues[i] >> 31) & moduli[i]);
    }
  }

  private static boolean agreeSomewhere(int[] a, int[] b) {
    for (int i = 0; i < a.length; i++) {
      if (a[i] == b[i]) {
        return true;
      }
    }
    return false;
  }
}
