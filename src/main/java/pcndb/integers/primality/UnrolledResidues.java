package pcndb.integers.primality;

import java.math.BigInteger;

/**
 * {@link Residues} with the limbs in registers, for moduli of up to 240 bits. The proofs of the
 * standard pairs would take two thirds longer without this.
 */
final class UnrolledResidues {
  private UnrolledResidues() {}

  static final class Two extends Residues {
    private final long n0 = n[0];
    private final long n1 = n[1];

    Two(BigInteger modulus) {
      super(modulus);
    }

    @Override
    public void add(long[] a, long[] b, long[] out) {
      settle(a[0] + b[0] - n0, a[1] + b[1] - n1, out);
    }

    @Override
    public void subtract(long[] a, long[] b, long[] out) {
      settle(a[0] - b[0], a[1] - b[1], out);
    }

    @Override
    public void multiply(long[] a, long[] b, long[] out) {
      long t0 = low(a[0], b[0]);
      long t1 = high(a[0], b[0]) + low(a[0], b[1]) + low(a[1], b[0]);
      long t2 = high(a[0], b[1]) + high(a[1], b[0]) + low(a[1], b[1]);
      long t3 = high(a[1], b[1]);
      long m = (t0 * negatedInverse) & MASK;
      t1 += roundedUp(t0) + high(m, n0) + low(m, n1);
      t2 += high(m, n1);
      m = (t1 * negatedInverse) & MASK;
      t2 += roundedUp(t1) + high(m, n0) + low(m, n1);
      t3 += high(m, n1);
      settle(t2 - n0, t3 - n1, out);
    }

    private void settle(long x0, long x1, long[] out) {
      long negative = (x1 + (x0 >> BITS)) >> 63;
      long y0 = x0 + (n0 & negative);
      out[0] = y0 & MASK;
      out[1] = x1 + (n1 & negative) + (y0 >> BITS);
    }
  }

  static final class Three extends Residues {
    private final long n0 = n[0];
    private final long n1 = n[1];
    private final long n2 = n[2];

    Three(BigInteger modulus) {
      super(modulus);
    }

    @Override
    public void add(long[] a, long[] b, long[] out) {
      settle(a[0] + b[0] - n0, a[1] + b[1] - n1, a[2] + b[2] - n2, out);
    }

    @Override
    public void subtract(long[] a, long[] b, long[] out) {
      settle(a[0] - b[0], a[1] - b[1], a[2] - b[2], out);
    }

    @Override
    public void multiply(long[] a, long[] b, long[] out) {
      long t0 = 0;
      long t1 = 0;
      long t2 = 0;
      for (int i = 0; i < 3; i++) {
        long x = a[i];
        long first = t0 + low(x, b[0]); // At most 12 terms.
        long m = (first * negatedInverse) & MASK;
        t0 = t1 + roundedUp(first) + high(x, b[0]) + high(m, n0) + low(x, b[1]) + low(m, n1);
        t1 = t2 + high(x, b[1]) + high(m, n1) + low(x, b[2]) + low(m, n2);
        t2 = high(x, b[2]) + high(m, n2);
      }
      // t0 may fill the sign bit, so its excess moves up before anything is signed.
      settle((t0 & MASK) - n0, t1 + (t0 >>> BITS) - n1, t2 - n2, out);
    }

    private void settle(long x0, long x1, long x2, long[] out) {
      long negative = (x2 + ((x1 + (x0 >> BITS)) >> BITS)) >> 63;
      long y0 = x0 + (n0 & negative);
      long y1 = x1 + (n1 & negative) + (y0 >> BITS);
      out[0] = y0 & MASK;
      out[1] = y1 & MASK;
      out[2] = x2 + (n2 & negative) + (y1 >> BITS);
    }
  }

  static final class Four extends Residues {
    private final long n0 = n[0];
    private final long n1 = n[1];
    private final long n2 = n[2];
    private final long n3 = n[3];

    Four(BigInteger modulus) {
      super(modulus);
    }

    @Override
    public void add(long[] a, long[] b, long[] out) {
      settle(a[0] + b[0] - n0, a[1] + b[1] - n1, a[2] + b[2] - n2, a[3] + b[3] - n3, out);
    }

    @Override
    public void subtract(long[] a, long[] b, long[] out) {
      settle(a[0] - b[0], a[1] - b[1], a[2] - b[2], a[3] - b[3], out);
    }

    @Override
    public void multiply(long[] a, long[] b, long[] out) {
      long t0 = 0;
      long t1 = 0;
      long t2 = 0;
      long t3 = 0;
      for (int i = 0; i < 4; i++) {
        long x = a[i];
        long first = t0 + low(x, b[0]);
        long m = (first * negatedInverse) & MASK;
        t0 = t1 + roundedUp(first) + high(x, b[0]) + high(m, n0) + low(x, b[1]) + low(m, n1);
        t1 = t2 + high(x, b[1]) + high(m, n1) + low(x, b[2]) + low(m, n2);
        t2 = t3 + high(x, b[2]) + high(m, n2) + low(x, b[3]) + low(m, n3);
        // Carrying out of this column keeps every other one within 11 terms.
        t3 = high(x, b[3]) + high(m, n3) + (t2 >>> BITS);
        t2 &= MASK;
      }
      settle((t0 & MASK) - n0, t1 + (t0 >>> BITS) - n1, t2 - n2, t3 - n3, out);
    }

    private void settle(long x0, long x1, long x2, long x3, long[] out) {
      long negative = (x3 + ((x2 + ((x1 + (x0 >> BITS)) >> BITS)) >> BITS)) >> 63;
      long y0 = x0 + (n0 & negative);
      long y1 = x1 + (n1 & negative) + (y0 >> BITS);
      long y2 = x2 + (n2 & negative) + (y1 >> BITS);
      out[0] = y0 & MASK;
      out[1] = y1 & MASK;
      out[2] = y2 & MASK;
      out[3] = x3 + (n3 & negative) + (y2 >> BITS);
    }
  }
}
