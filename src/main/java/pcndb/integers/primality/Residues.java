package pcndb.integers.primality;

import java.math.BigInteger;
import pcndb.integers.ecm.Ring;
import pcndb.integers.small.Modular;

/**
 * Montgomery arithmetic modulo an odd number. Not thread-safe.
 *
 * <p>A residue x is the array of 60-bit limbs of xR mod n, lowest first and fully reduced, so equal
 * residues are equal arrays. The four spare bits let a column of products add up without carries.
 * An output may be one of the inputs.
 */
sealed class Residues implements Ring<long[]>
    permits UnrolledResidues.Two, UnrolledResidues.Three, UnrolledResidues.Four {
  static final int BITS = 60;
  static final long MASK = (1L << BITS) - 1;

  /** From this size on, the JDK's intrinsics outweigh the cost of converting. */
  private static final int JDK_POWER_LIMBS = 4;

  private final BigInteger modulus;
  private final int size;
  final long[] n;
  final long negatedInverse;
  private final long[] scratch;
  private final long[] radixSquared;

  Residues(BigInteger modulus) {
    this.modulus = modulus;
    size = Math.max(2, limbCount(modulus));
    n = limbs(modulus, size);
    negatedInverse = -Modular.wordInverse(n[0]);
    scratch = new long[size];
    radixSquared = limbs(BigInteger.ONE.shiftLeft(2 * BITS * size).mod(modulus), size);
  }

  /** The fastest arithmetic for an odd modulus. */
  static Residues modulo(BigInteger modulus) {
    return switch (limbCount(modulus)) {
      case 1, 2 -> new UnrolledResidues.Two(modulus);
      case 3 -> new UnrolledResidues.Three(modulus);
      case 4 -> new UnrolledResidues.Four(modulus);
      default -> new Residues(modulus);
    };
  }

  static long[] limbs(BigInteger value) {
    return limbs(value, limbCount(value));
  }

  private static int limbCount(BigInteger value) {
    return (value.bitLength() + BITS - 1) / BITS;
  }

  private static long[] limbs(BigInteger value, int count) {
    long[] limbs = new long[count];
    byte[] bytes = value.toByteArray();
    // Two limbs fill 15 bytes, so only every other border falls within a byte.
    for (int i = 0, bit = 0; i < bytes.length && bit < BITS * count; i++, bit += Byte.SIZE) {
      long digit = bytes[bytes.length - 1 - i] & 0xFF;
      limbs[bit / BITS] |= (digit << (bit % BITS)) & MASK;
      if (bit % BITS > BITS - Byte.SIZE && (bit / BITS) + 1 < count) {
        limbs[(bit / BITS) + 1] = digit >> (BITS - (bit % BITS));
      }
    }
    return limbs;
  }

  static BigInteger join(long[] limbs) {
    byte[] bytes = new byte[((limbs.length * BITS) + Byte.SIZE - 1) / Byte.SIZE];
    for (int i = 0, bit = 0; i < bytes.length; i++, bit += Byte.SIZE) {
      long digit = limbs[bit / BITS] >> (bit % BITS);
      if (bit % BITS > BITS - Byte.SIZE && (bit / BITS) + 1 < limbs.length) {
        digit |= limbs[(bit / BITS) + 1] << (BITS - (bit % BITS));
      }
      bytes[bytes.length - 1 - i] = (byte) digit;
    }
    return new BigInteger(1, bytes);
  }

  BigInteger modulus() {
    return modulus;
  }

  @Override
  public long[] zero() {
    return new long[size];
  }

  long[] of(long value) {
    if (Math.abs(value) >>> BITS != 0) {
      return of(BigInteger.valueOf(value));
    }
    long[] x = zero();
    x[0] = Math.abs(value);
    multiply(x, radixSquared, x);
    if (value < 0) {
      subtract(zero(), x, x);
    }
    return x;
  }

  long[] of(BigInteger value) {
    boolean fits = value.signum() >= 0 && value.bitLength() <= BITS * size;
    long[] x = limbs(fits ? value : value.mod(modulus), size);
    multiply(x, radixSquared, x);
    return x;
  }

  BigInteger value(long[] x) {
    long[] plain = zero();
    plain[0] = 1;
    multiply(x, plain, plain);
    return join(plain);
  }

  /** The gcd of x and the modulus. R is a unit, so x need not leave Montgomery form. */
  BigInteger gcd(long[] x) {
    return Euclid.gcd(modulus, join(x));
  }

  static boolean isZero(long[] x) {
    long bits = 0;
    for (long limb : x) {
      bits |= limb;
    }
    return bits == 0;
  }

  @Override
  public void copy(long[] x, long[] out) {
    System.arraycopy(x, 0, out, 0, size);
  }

  @Override
  public void add(long[] a, long[] b, long[] out) {
    for (int i = 0; i < size; i++) {
      out[i] = a[i] + b[i] - n[i];
    }
    settle(out);
  }

  @Override
  public void subtract(long[] a, long[] b, long[] out) {
    for (int i = 0; i < size; i++) {
      out[i] = a[i] - b[i];
    }
    settle(out);
  }

  @Override
  public void multiply(long[] a, long[] b, long[] out) {
    long[] t = scratch;
    for (int i = 0; i < size; i++) {
      long x = a[i];
      long first = t[0] + low(x, b[0]);
      long m = (first * negatedInverse) & MASK;
      long carry = roundedUp(first) + high(x, b[0]) + high(m, n[0]);
      for (int j = 1; j < size; j++) {
        long sum = t[j] + low(x, b[j]) + low(m, n[j]) + carry;
        t[j - 1] = sum & MASK;
        carry = (sum >>> BITS) + high(x, b[j]) + high(m, n[j]);
      }
      t[size - 1] = carry;
    }
    for (int i = 0; i < size; i++) {
      out[i] = t[i] - n[i];
      t[i] = 0;
    }
    settle(out);
  }

  long[] product(long[] a, long[] b) {
    long[] product = zero();
    multiply(a, b, product);
    return product;
  }

  /** Throws {@link ArithmeticException} unless x is a unit. */
  long[] inverse(long[] x) {
    return of(value(x).modInverse(modulus));
  }

  /** Raises to a positive exponent. */
  long[] power(long[] base, BigInteger exponent) {
    if (size >= JDK_POWER_LIMBS) {
      return of(value(base).modPow(exponent, modulus));
    }
    long[] power = base.clone();
    for (int bit = exponent.bitLength() - 2; bit >= 0; bit--) {
      multiply(power, power, power);
      if (exponent.testBit(bit)) {
        multiply(power, base, power);
      }
    }
    return power;
  }

  static long low(long x, long y) {
    return (x * y) & MASK;
  }

  static long high(long x, long y) {
    return Math.multiplyHigh(x << 2, y << 2);
  }

  /** The carry out of a column once the multiple of n that clears it has been added. */
  static long roundedUp(long column) {
    return (column + MASK) >>> BITS;
  }

  /** Carries through signed limbs whose value lies in [−n, n), and adds n if it is negative. */
  private void settle(long[] x) {
    long carry = 0;
    for (int i = 0; i < size; i++) {
      carry = (carry + x[i]) >> BITS;
    }
    long negative = carry >> 63;
    carry = 0;
    for (int i = 0; i < size; i++) {
      carry += x[i] + (n[i] & negative);
      x[i] = carry & MASK;
      carry >>= BITS;
    }
  }
}
