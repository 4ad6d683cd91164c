package pcndb.checker;

import static java.math.BigInteger.ONE;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.IntStream;

/** F_q[x]/(f) by schoolbook methods, with the values of the certificate format. */
public final class PlainRing {
  public final PlainField field;
  public final int[] f;
  public final int n;

  public PlainRing(PlainField field, int... f) {
    this.field = field;
    this.f = f;
    this.n = f.length - 1;
  }

  public int[] one() {
    return Arrays.copyOf(new int[] {1}, n);
  }

  public int[] x() {
    return Arrays.copyOf(new int[] {0, 1}, n);
  }

  public BigInteger size(int d) {
    return BigInteger.valueOf(field.q).pow(d);
  }

  public BigInteger units() {
    return size(n).subtract(ONE);
  }

  public int[] add(int[] a, int[] b) {
    int[] sum = new int[n];
    Arrays.setAll(sum, i -> field.add(a[i], b[i]));
    return sum;
  }

  public int[] multiply(int[] a, int[] b) {
    int[] product = new int[2 * n];
    for (int i = 0; i < n; i++) {
      for (int j = 0; j < n && a[i] != 0; j++) {
        product[i + j] = field.add(product[i + j], field.multiply(a[i], b[j]));
      }
    }
    for (int k = 2 * n - 1; k >= n; k--) {
      int c = field.negate(product[k]);
      for (int j = 0; j < n && c != 0; j++) {
        product[k - n + j] = field.add(product[k - n + j], field.multiply(c, f[j]));
      }
    }
    return Arrays.copyOf(product, n);
  }

  public int[] power(int[] a, BigInteger e) {
    int[] result = one();
    for (int bit = e.bitLength() - 1; bit >= 0; bit--) {
      result = multiply(result, result);
      result = e.testBit(bit) ? multiply(a, result) : result;
    }
    return result;
  }

  /** The product of a(α) over the roots α of f: the determinant of multiplication by a. */
  public int norm(int[] a) {
    int[][] rows = new int[n][];
    Arrays.setAll(rows, i -> i == 0 ? a : multiply(x(), rows[i - 1]));
    return field.determinant(rows);
  }

  /** Whether f has no factor of degree up to n/2, that is, each x^(q^d) − x is a unit. */
  public boolean isIrreducible() {
    int[] minusX = Arrays.copyOf(new int[] {0, field.negate(1)}, n);
    int[] image = x();
    for (int d = 1; d <= n / 2; d++) {
      image = power(image, size(1));
      if (norm(add(image, minusX)) == 0) {
        return false;
      }
    }
    return true;
  }

  public int[] cofactorPower(int[] u, BigInteger prime) {
    return power(u, units().divide(prime));
  }

  public boolean isPrimitive() {
    return factor(units()).keySet().stream()
        .noneMatch(l -> Arrays.equals(cofactorPower(x(), l), one()));
  }

  public int[] divisors() {
    return IntStream.rangeClosed(1, n).filter(d -> n % d == 0).toArray();
  }

  /** The format's normality witness. */
  public int determinant(int d) {
    int[] gamma = power(x(), units().divide(size(d).subtract(ONE)));
    List<int[]> rows = new ArrayList<>();
    for (int[] conjugate = x(); rows.size() < n; conjugate = power(conjugate, size(d))) {
      for (int j = 0; j < d; j++) {
        rows.add(j == 0 ? conjugate : multiply(gamma, rows.get(rows.size() - 1)));
      }
    }
    return field.determinant(rows.toArray(int[][]::new));
  }

  public boolean isPcn() {
    return isIrreducible()
        && isPrimitive()
        && IntStream.of(divisors()).allMatch(d -> determinant(d) != 0);
  }

  /** Whether w is normal over F_{q^d}, by listing that field and the span. For tiny fields. */
  public boolean spansOver(int[] w, int d) {
    List<int[]> subfield =
        field.vectors(n).stream().filter(c -> Arrays.equals(power(c, size(d)), c)).toList();
    List<int[]> span = List.of(new int[n]);
    for (int i = 0; i < n; i += d) {
      int[] conjugate = power(w, size(i));
      span =
          span.stream()
              .flatMap(v -> subfield.stream().map(c -> add(v, multiply(c, conjugate))))
              .toList();
    }
    return span.stream().map(Arrays::toString).distinct().count() == size(n).longValue();
  }

  /** The multiplicative order of w ≠ 0, by counting. */
  public int order(int[] w) {
    int order = 1;
    for (int[] power = w; !Arrays.equals(power, one()); power = multiply(power, w)) {
      order++;
    }
    return order;
  }

  /** By trial division, for numbers whose second largest prime is small. */
  public static SortedMap<BigInteger, Integer> factor(BigInteger number) {
    SortedMap<BigInteger, Integer> factors = new TreeMap<>();
    BigInteger rest = number;
    BigInteger divisor = BigInteger.TWO;
    while (!rest.equals(ONE)) {
      if (rest.bitLength() > 24 && rest.isProbablePrime(20)) {
        divisor = rest;
      }
      while (rest.mod(divisor).signum() != 0) {
        divisor = divisor.pow(2).compareTo(rest) > 0 ? rest : divisor.add(ONE);
      }
      factors.merge(divisor, 1, Integer::sum);
      rest = rest.divide(divisor);
    }
    return factors;
  }
}
