package pcndb.integers.ecm;

import static pcndb.integers.ecm.Kernels.LANES;

import java.math.BigInteger;
import java.util.Arrays;
import java.util.List;
import pcndb.integers.small.Modular;

/**
 * Montgomery arithmetic modulo one odd number in each lane. An element is {@code
 * double[limbs][LANES]}, in signed limbs, lowest first.
 *
 * <p>A product has limbs of at most half the radix and lies within 0.6 n of zero. The factors may
 * be sums or differences of j and k products, with jk ≤ 4; nothing longer is allowed. Then the high
 * parts in a column add up to less than 1.25 · limbs · radix², and the width is chosen to keep that
 * below 2^51 · radix, the room on either side of the bias.
 */
public final class LaneRing implements Ring<double[][]> {
  /** The modulus stays this many bits below the Montgomery radix, so no product needs reducing. */
  private static final int HEADROOM = 4;

  private final int limbs;
  private final int width;
  private final double bias;
  private final double perRadix;
  private final double[][] modulus;
  private final double[][] quotient;
  private final double[] inverse;
  private final double[] low;
  private final double[] high;
  private final double[][] stock;
  private int taken;

  /** A ring modulo {@code moduli[lane]}, from which {@code elements} elements can be taken. */
  LaneRing(BigInteger[] moduli, int elements) {
    limbs = limbsFor(Arrays.stream(moduli).mapToInt(BigInteger::bitLength).max().orElseThrow());
    width = widthFor(limbs);
    bias = Math.scalb(1.5, 52 + width);
    perRadix = Math.scalb(1.0, -width);
    // Allocated back to back, all rows start at the same place in a cache line.
    stock = new double[((elements + 2) * limbs) + 3][LANES];
    modulus = zero();
    quotient = zero();
    inverse = stock[taken++];
    low = stock[taken++];
    high = stock[taken++];
    Arrays.fill(high, bias);
    for (int lane = 0; lane < LANES; lane++) {
      set(modulus, lane, moduli[lane]);
      inverse[lane] = (double) balanced(-Modular.wordInverse(moduli[lane].longValue()));
    }
  }

  /** As the constructor, for at most as many moduli as there are lanes. */
  public static LaneRing modulo(List<BigInteger> moduli, int elements) {
    BigInteger[] padded = new BigInteger[LANES];
    Arrays.setAll(padded, lane -> lane < moduli.size() ? moduli.get(lane) : BigInteger.ONE);
    return new LaneRing(padded, elements);
  }

  /** The number of limbs for a modulus of this size. */
  static int limbsFor(int bits) {
    int limbs = 2;
    while ((limbs * widthFor(limbs)) - HEADROOM < bits) {
      limbs++;
    }
    return limbs;
  }

  private static int widthFor(int limbs) {
    return 51 - (Integer.SIZE - Integer.numberOfLeadingZeros(5 * limbs / 4));
  }

  /** Products are divided by 2 to this power. */
  int radixBits() {
    return limbs * width;
  }

  @Override
  public double[][] zero() {
    double[][] element = new double[limbs][];
    System.arraycopy(stock, taken, element, 0, limbs);
    taken += limbs;
    return element;
  }

  void set(double[][] element, int lane, BigInteger value) {
    long carry = 0;
    for (int i = 0; i < limbs; i++) {
      long digit = (value.shiftRight(i * width).longValue() & ((1L << width) - 1)) + carry;
      long limb = balanced(digit);
      element[i][lane] = (double) limb;
      carry = (digit - limb) >> width;
    }
  }

  /** Sets a lane, whose modulus is n, to the Montgomery form of a value. */
  public void setResidue(double[][] element, int lane, BigInteger value, BigInteger n) {
    BigInteger residue = value.shiftLeft(radixBits()).mod(n);
    set(element, lane, residue.shiftLeft(1).compareTo(n) > 0 ? residue.subtract(n) : residue);
  }

  /** Some representative of the element, possibly negative. */
  public BigInteger get(double[][] element, int lane) {
    BigInteger value = BigInteger.ZERO;
    for (int i = limbs - 1; i >= 0; i--) {
      value = value.shiftLeft(width).add(BigInteger.valueOf((long) element[i][lane]));
    }
    return value;
  }

  /** The Montgomery product, column by column. {@code product} may be one of the factors. */
  @Override
  public void multiply(double[][] a, double[][] b, double[][] product) {
    for (int column = 0; column < limbs; column++) {
      addToColumn(a, b, column, 0, column);
      Kernels.cancelColumn(
          low, high, a[column], b[0], modulus[0], inverse, quotient[column], bias, perRadix);
    }
    int top = limbs - 1;
    for (int i = 1; i <= top; i++) {
      addToColumn(a, b, top + i, i, top);
      Kernels.emitColumn(
          low, high, a[top], b[i], quotient[top], modulus[i], product[i - 1], bias, perRadix);
    }
    Kernels.emitCarry(low, product[top]);
  }

  /** Adds a[i]·b[column − i] + quotient[i]·modulus[column − i] for from ≤ i &lt; to. */
  private void addToColumn(double[][] a, double[][] b, int column, int from, int to) {
    double[][] q = quotient;
    double[][] n = modulus;
    int i = from;
    for (; i + 1 < to; i += 2) {
      int j = column - i;
      Kernels.addFour(low, high, a[i], b[j], q[i], n[j], a[i + 1], b[j - 1], q[i + 1], n[j - 1]);
    }
    if (i < to) {
      Kernels.addTwo(low, high, a[i], b[column - i], q[i], n[column - i]);
    }
  }

  @Override
  public void sumAndDifference(double[][] a, double[][] b, double[][] sum, double[][] difference) {
    for (int i = 0; i < limbs; i++) {
      Kernels.sumAndDifference(a[i], b[i], sum[i], difference[i]);
    }
  }

  @Override
  public void add(double[][] a, double[][] b, double[][] sum) {
    for (int i = 0; i < limbs; i++) {
      Kernels.add(a[i], b[i], sum[i]);
    }
  }

  @Override
  public void subtract(double[][] a, double[][] b, double[][] difference) {
    for (int i = 0; i < limbs; i++) {
      Kernels.subtract(a[i], b[i], difference[i]);
    }
  }

  @Override
  public void copy(double[][] from, double[][] to) {
    for (int i = 0; i < limbs; i++) {
      System.arraycopy(from[i], 0, to[i], 0, LANES);
    }
  }

  /** Sets every lane to the integer 1, which is a unit but not the Montgomery form of one. */
  void setUnit(double[][] element) {
    for (int i = 0; i < limbs; i++) {
      Arrays.fill(element[i], i == 0 ? 1 : 0);
    }
  }

  private long balanced(long value) {
    return (value << (Long.SIZE - width)) >> (Long.SIZE - width);
  }
}
