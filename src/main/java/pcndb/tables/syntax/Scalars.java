package pcndb.tables.syntax;

import static pcndb.tables.syntax.Faults.require;

import java.math.BigInteger;
import java.util.Arrays;
import pcndb.fields.Conway;
import pcndb.fields.FiniteField;
import pcndb.integers.PrimePower;
import pcndb.integers.Primes;

/**
 * Just enough arithmetic in F_p[a]/(modulus) to evaluate a typed coefficient. It needs no tables,
 * as every row of a file may bring its own modulus, and works before anyone has shown that the
 * modulus is irreducible. Elements are codes, Σ c_i p^i, so p is the code of a.
 */
final class Scalars {
  final PrimePower size;
  final int[] modulus;
  final String generatorName;
  private final int p;
  private final int r;

  /** The modulus is monic of degree r, constant term first; it is ignored for r = 1. */
  Scalars(PrimePower size, int[] modulus, String generatorName) {
    this.size = size;
    this.p = size.p();
    this.r = size.r();
    this.modulus = modulus;
    this.generatorName = generatorName;
  }

  /**
   * The root of the Conway polynomial of F_{p^degree}, which GAP and Sage take as its generator.
   * Under another modulus it would be any of several conjugates, so it is refused there.
   */
  int conwayRoot(int degree, String name) {
    if (degree == 1) {
      return FiniteField.of(p).primitiveElement();
    }
    boolean subfield = degree > 0 && r % degree == 0;
    require(subfield, "%s generates F_{%s^%s}, no subfield of F_%s", name, p, degree, size.q());
    require(
        Arrays.equals(modulus, Conway.polynomial(size).coefficients(r + 1)),
        "%s is defined by Conway polynomials, so it has no single value under another modulus:"
            + " write every coefficient in the root of that modulus",
        name);
    int index = (size.q() - 1) / (new PrimePower(p, degree).q() - 1);
    return power(p, BigInteger.valueOf(index));
  }

  boolean generatorIsPrimitive() {
    long order = size.q() - 1L;
    return Arrays.stream(Primes.factorsOf(order))
        .noneMatch(l -> power(p, BigInteger.valueOf(order / l)) == 1);
  }

  int ofDecimal(String digits) {
    return new BigInteger(digits).mod(BigInteger.valueOf(p)).intValue();
  }

  int add(int u, int v) {
    long sum = 0;
    for (long unit = 1; unit < size.q(); unit *= p) {
      sum += (u / unit + v / unit) % p * unit;
    }
    return (int) sum;
  }

  int multiply(int u, int v) {
    if (u < p && v < p) {
      return (int) ((long) u * v % p);
    }
    // Horner's rule in a. Here r > 1, so p ≤ 2^11 and nothing comes near overflow.
    int[] left = digits(u);
    int[] right = digits(v);
    int[] sum = new int[r];
    for (int i = r - 1; i >= 0; i--) {
      for (int j = r - 1, top = sum[j]; j >= 0; j--) {
        sum[j] = Math.floorMod((j > 0 ? sum[j - 1] : 0) - top * modulus[j] + left[i] * right[j], p);
      }
    }
    return code(sum);
  }

  int power(int u, BigInteger exponent) {
    int result = 1;
    for (int bit = exponent.bitLength() - 1; bit >= 0; bit--) {
      result = multiply(result, result);
      result = exponent.testBit(bit) ? multiply(result, u) : result;
    }
    return result;
  }

  int invert(int u) {
    require(u != 0, "division by a number that is 0 in characteristic %s", p);
    int inverse = power(u, BigInteger.valueOf(size.q() - 2L));
    require(multiply(u, inverse) == 1, "cannot divide by a coefficient: the modulus is reducible");
    return inverse;
  }

  private int[] digits(int code) {
    int[] digits = new int[r];
    for (int i = 0, rest = code; rest > 0; i++, rest /= p) {
      digits[i] = rest % p;
    }
    return digits;
  }

  int code(int[] digits) {
    require(digits.length <= r, "a coefficient has more than %s coordinates", r);
    int code = 0;
    for (int i = digits.length - 1; i >= 0; i--) {
      code = code * p + digits[i];
    }
    return code;
  }
}
