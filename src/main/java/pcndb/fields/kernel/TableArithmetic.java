package pcndb.fields.kernel;

import pcndb.fields.binary.Bits;
import pcndb.integers.PrimePower;

/** F_q for q not prime, by tables of logarithms to the base a and Zech's logarithms. */
public class TableArithmetic extends Arithmetic {
  /** Stands for the logarithm of 0. */
  private static final int NO_LOG = -1;

  private final boolean binary;
  private final int groupOrder;
  private final int[] powers;
  private final int[] logs;

  /** log(1 + a^k) at index k. Empty in characteristic 2, where codes add by exclusive or. */
  private final int[] zech;

  /** Takes the r + 1 coefficients of the Conway polynomial. */
  protected TableArithmetic(PrimePower size, int[] conway) {
    super(size);
    this.binary = size.p() == 2;
    this.groupOrder = size.q() - 1;
    this.powers = binary ? binaryPowers(conway, groupOrder) : powersOfRoot(size, conway);
    this.logs = new int[groupOrder + 1];
    logs[0] = NO_LOG;
    for (int k = 0; k < groupOrder; k++) {
      logs[powers[k]] = k;
    }
    this.zech = new int[binary ? 0 : groupOrder];
    int p = size.p();
    for (int k = 0; k < zech.length; k++) {
      zech[k] = logs[powers[k] % p == p - 1 ? powers[k] + 1 - p : powers[k] + 1];
    }
  }

  private static int[] powersOfRoot(PrimePower size, int[] conway) {
    int p = size.p();
    int r = size.r();
    PrimeArithmetic prime = new PrimeArithmetic(new PrimePower(p, 1));
    int[] digits = new int[r];
    int[] powers = new int[size.q() - 1];
    digits[0] = 1;
    powers[0] = 1;
    for (int k = 1; k < powers.length; k++) {
      int top = digits[r - 1];
      for (int i = r - 1; i >= 0; i--) {
        digits[i] = prime.subtract(i == 0 ? 0 : digits[i - 1], prime.multiply(top, conway[i]));
        powers[k] = (powers[k] * p) + digits[i];
      }
    }
    return powers;
  }

  private static int[] binaryPowers(int[] conway, int count) {
    int r = conway.length - 1;
    int bits = (int) Bits.pack(conway, r + 1, 1)[0];
    int[] powers = new int[count];
    powers[0] = 1;
    for (int k = 1; k < count; k++) {
      powers[k] = (powers[k - 1] << 1) ^ (bits & -(powers[k - 1] >> (r - 1)));
    }
    return powers;
  }

  /** Reduces an exponent in [−(q − 1), q − 1). */
  private int lift(int k) {
    return k + ((k >> 31) & groupOrder);
  }

  private int addLogs(int j, int k) {
    return lift(j + k - groupOrder);
  }

  /** Returns b + a^k. */
  private int addPower(int b, int k) {
    if (binary || b == 0) {
      return b ^ powers[k];
    }
    int ratio = zech[lift(logs[b] - k)];
    return ratio == NO_LOG ? 0 : powers[addLogs(k, ratio)];
  }

  @Override
  public int add(int a, int b) {
    return binary || b == 0 ? a ^ b : addPower(a, logs[b]);
  }

  @Override
  public int negate(int a) {
    return binary || a == 0 ? a : powers[addLogs(logs[a], groupOrder / 2)];
  }

  @Override
  public int multiply(int a, int b) {
    return a == 0 || b == 0 ? 0 : powers[addLogs(logs[a], logs[b])];
  }

  @Override
  public int inverse(int a) {
    if (a == 0) {
      throw new ArithmeticException("0 has no inverse");
    }
    return powers[lift(-logs[a])];
  }

  @Override
  public int power(int a, long e) {
    if (a == 0) {
      return e < 0 ? inverse(a) : e == 0 ? 1 : 0;
    }
    return powers[Math.floorMod((e % groupOrder) * logs[a], groupOrder)];
  }

  @Override
  public boolean isSquare(int a) {
    return binary || a == 0 || logs[a] % 2 == 0;
  }

  @Override
  public int dot(int[] a, int aFrom, int[] b, int bFrom, int length) {
    int sum = 0;
    for (int i = 0; i < length; i++) {
      sum = addProduct(sum, a[aFrom + i], b[bFrom + i]);
    }
    return sum;
  }

  @Override
  public void addMultiple(
      int[] target, int targetFrom, int scalar, int[] source, int sourceFrom, int length) {
    for (int i = 0; i < length; i++) {
      target[targetFrom + i] = addProduct(target[targetFrom + i], scalar, source[sourceFrom + i]);
    }
  }

  private int addProduct(int sum, int a, int b) {
    return a == 0 || b == 0 ? sum : addPower(sum, addLogs(logs[a], logs[b]));
  }
}
