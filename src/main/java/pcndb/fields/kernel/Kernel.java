package pcndb.fields.kernel;

/** The costly operations of F_q[x]/(f), on arrays of n codes. It belongs to one thread. */
public sealed interface Kernel permits PlainKernel, DoubleKernel {
  /** The fastest kernel that is exact for this field and degree. Long work runs the check. */
  static Kernel of(Arithmetic field, int n, Runnable timeCheck) {
    return field instanceof PrimeArithmetic prime && DoubleKernel.suits(prime, n)
        ? new DoubleKernel(prime, n)
        : new PlainKernel(field, n, timeCheck);
  }

  /** Takes the n + 1 coefficients of the monic modulus. */
  void setModulus(int[] f);

  /** Sets out = a·b. The result may be written over an argument. */
  void multiply(int[] a, int[] b, int[] out);

  /** Sets out = x^e, for e ≥ 0. */
  void powerOfX(long e, int[] out);

  /** Keeps a copy of an element as row i &lt; n. */
  void setRow(int i, int[] element);

  /** Sets out = Σ scalars[from + i]·(row i) over i &lt; count. */
  void combineRows(int[] scalars, int from, int count, int[] out);
}
