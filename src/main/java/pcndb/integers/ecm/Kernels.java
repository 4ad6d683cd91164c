package pcndb.integers.ecm;

import static pcndb.integers.ecm.Fma.fma;

/**
 * The inner loops. Each array holds one limb of {@link #LANES} unrelated numbers, as doubles with
 * integer values, and each loop treats all lanes alike.
 *
 * <p>HotSpot vectorises a loop only while its body is small, which is why these are cut as they are
 * and run to a constant bound. Measure before merging two of them.
 *
 * <p>A column's sum is kept as (high − bias) + low. The bias is so large that doubles near it are
 * spaced one radix apart. So h = fma(a, b, high) adds the multiple of the radix nearest to ab, and
 * fma(a, b, high − h) is exactly what that left out.
 */
final class Kernels {
  /** With its 16-byte header, such an array fills a whole number of cache lines. */
  static final int LANES = 134;

  private Kernels() {}

  /** Adds ab + cd to the column. */
  static void addTwo(double[] low, double[] high, double[] a, double[] b, double[] c, double[] d) {
    for (int i = 0; i < LANES; i++) {
      double h0 = high[i];
      double h1 = fma(a[i], b[i], h0);
      double h2 = fma(c[i], d[i], h1);
      double rest = fma(a[i], b[i], h0 - h1) + fma(c[i], d[i], h1 - h2);
      low[i] += rest;
      high[i] = h2;
    }
  }

  /** Adds ab + cd + ef + gh to the column. */
  static void addFour(
      double[] low,
      double[] high,
      double[] a,
      double[] b,
      double[] c,
      double[] d,
      double[] e,
      double[] f,
      double[] g,
      double[] h) {
    for (int i = 0; i < LANES; i++) {
      double h0 = high[i];
      double h1 = fma(a[i], b[i], h0);
      double h2 = fma(c[i], d[i], h1);
      double h3 = fma(e[i], f[i], h2);
      double h4 = fma(g[i], h[i], h3);
      double first = fma(a[i], b[i], h0 - h1) + fma(c[i], d[i], h1 - h2);
      double second = fma(e[i], f[i], h2 - h3) + fma(g[i], h[i], h3 - h4);
      low[i] += first + second;
      high[i] = h4;
    }
  }

  /**
   * Adds ab, then the multiple q·n0 that clears the column, stores q, and starts the next column
   * with the carry. {@code inverse} is −1/n0 modulo the radix.
   */
  static void cancelColumn(
      double[] low,
      double[] high,
      double[] a,
      double[] b,
      double[] n0,
      double[] inverse,
      double[] q,
      double bias,
      double perRadix) {
    for (int i = 0; i < LANES; i++) {
      double h0 = high[i];
      double h1 = fma(a[i], b[i], h0);
      double t = low[i] + fma(a[i], b[i], h0 - h1);
      double m = fma(t, inverse[i], bias - fma(t, inverse[i], bias));
      // The column is now a multiple of the radix, so a double holds it and fma is exact.
      double carry = (fma(m, n0[i], t) + (h1 - bias)) * perRadix;
      q[i] = m;
      low[i] = carry;
      high[i] = bias;
    }
  }

  /** Adds ab + cd, stores the column's limb, and starts the next column with the carry. */
  static void emitColumn(
      double[] low,
      double[] high,
      double[] a,
      double[] b,
      double[] c,
      double[] d,
      double[] limb,
      double bias,
      double perRadix) {
    for (int i = 0; i < LANES; i++) {
      double h0 = high[i];
      double h1 = fma(a[i], b[i], h0);
      double h2 = fma(c[i], d[i], h1);
      double t = low[i] + fma(a[i], b[i], h0 - h1) + fma(c[i], d[i], h1 - h2);
      double h3 = h2 + t;
      limb[i] = t + (h2 - h3);
      low[i] = (h3 - bias) * perRadix;
      high[i] = bias;
    }
  }

  /** Moves the last carry out, leaving an empty column. */
  static void emitCarry(double[] low, double[] limb) {
    for (int i = 0; i < LANES; i++) {
      limb[i] = low[i];
      low[i] = 0;
    }
  }

  static void sumAndDifference(double[] a, double[] b, double[] sum, double[] difference) {
    for (int i = 0; i < LANES; i++) {
      double x = a[i];
      double y = b[i];
      sum[i] = x + y;
      difference[i] = x - y;
    }
  }

  static void add(double[] a, double[] b, double[] sum) {
    for (int i = 0; i < LANES; i++) {
      sum[i] = a[i] + b[i];
    }
  }

  static void subtract(double[] a, double[] b, double[] difference) {
    for (int i = 0; i < LANES; i++) {
      difference[i] = a[i] - b[i];
    }
  }
}
