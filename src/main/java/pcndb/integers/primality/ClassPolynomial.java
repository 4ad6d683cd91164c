package pcndb.integers.primality;

import static java.math.BigInteger.ONE;
import static java.math.BigInteger.ZERO;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ConcurrentMap;
import pcndb.integers.small.Roots;

/** Hilbert class polynomials, from the values of j in fixed-point complex arithmetic. */
final class ClassPolynomial {
  private static final int GUARD_BITS = 96;
  private static final ConcurrentMap<Integer, List<BigInteger>> CACHE = new ConcurrentHashMap<>();

  /** The reduced form ax² + bxy + cy², whose root is τ = (−b + √D)/2a. */
  private record Form(int a, int b) {}

  /** A complex number, times 2^precision. */
  private record Complex(BigInteger re, BigInteger im) {
    Complex plus(Complex other) {
      return new Complex(re.add(other.re), im.add(other.im));
    }

    Complex minus(Complex other) {
      return new Complex(re.subtract(other.re), im.subtract(other.im));
    }

    Complex shifted(int bits) {
      return new Complex(re.shiftLeft(bits), im.shiftLeft(bits));
    }

    Complex over(long divisor) {
      BigInteger big = BigInteger.valueOf(divisor);
      return new Complex(re.divide(big), im.divide(big));
    }

    /** Whether no more than rounding error is left. */
    boolean isNegligible() {
      return re.bitLength() < 4 && im.bitLength() < 4;
    }
  }

  private final int precision;
  private final Complex one;

  private ClassPolynomial(int precision) {
    this.precision = precision;
    one = new Complex(ONE.shiftLeft(precision), ZERO);
  }

  /** The coefficients for a fundamental discriminant, from the constant to the leading 1. */
  static List<BigInteger> of(int discriminant) {
    return CACHE.computeIfAbsent(discriminant, d -> compute(-d));
  }

  private static List<BigInteger> compute(int magnitude) {
    List<Form> forms = reducedForms(magnitude);
    // |j(τ)| < 2^(4.54·√|D|/a) + 2079, and no coefficient exceeds the product of all 1 + |j|.
    int rootBound = (int) Math.sqrt(magnitude) + 1;
    int bits = forms.stream().mapToInt(form -> 5 * rootBound / form.a() + 12).sum();
    return new ClassPolynomial(bits + GUARD_BITS).expand(forms, magnitude);
  }

  private static List<Form> reducedForms(int magnitude) {
    List<Form> forms = new ArrayList<>();
    for (int a = 1; 3 * a * a <= magnitude; a++) {
      for (int b = 1 - a; b <= a; b++) {
        int c = (b * b + magnitude) / (4 * a);
        if (4 * a * c - b * b == magnitude && (c > a || (c == a && b >= 0))) {
          forms.add(new Form(a, b));
        }
      }
    }
    return forms;
  }

  private List<BigInteger> expand(List<Form> forms, int magnitude) {
    BigInteger pi = arctanOfInverse(5).shiftLeft(4).subtract(arctanOfInverse(239).shiftLeft(2));
    BigInteger root = Roots.floor(BigInteger.valueOf(magnitude).shiftLeft(2 * precision), 2);
    BigInteger piRoot = pi.multiply(root).shiftRight(precision);
    List<Complex> coefficients = new ArrayList<>(List.of(one));
    for (Form form : forms) {
      Complex j = j(new Complex(piRoot, pi.multiply(BigInteger.valueOf(form.b()))).over(form.a()));
      coefficients.add(0, new Complex(ZERO, ZERO));
      for (int i = 0; i + 1 < coefficients.size(); i++) {
        coefficients.set(i, coefficients.get(i).minus(times(j, coefficients.get(i + 1))));
      }
    }
    BigInteger half = one.re().shiftRight(1);
    return coefficients.stream().map(c -> c.re().add(half).shiftRight(precision)).toList();
  }

  /** j = (256f + 1)³/f, where f = Δ(2τ)/Δ(τ) = q·(E(q²)/E(q))^24. The argument is −log q. */
  private Complex j(Complex exponent) {
    Complex inverseOfQ = exp(exponent);
    Complex q = quotient(one, inverseOfQ);
    Complex ratio = cube(quotient(euler(times(q, q)), euler(q)));
    for (int i = 0; i < 3; i++) {
      ratio = times(ratio, ratio);
    }
    return times(inverseOfQ, quotient(cube(times(q, ratio).shifted(8).plus(one)), ratio));
  }

  /** E(q) = Π(1 − q^k), by the pentagonal number theorem. */
  private Complex euler(Complex q) {
    Complex sum = one;
    Complex pentagonal = q;
    Complex power = q;
    for (int k = 1; !pentagonal.isNegligible(); k++) {
      Complex partner = times(pentagonal, power);
      sum = k % 2 == 1 ? sum.minus(pentagonal).minus(partner) : sum.plus(pentagonal).plus(partner);
      Complex nextPower = times(power, q);
      pentagonal = times(partner, times(power, nextPower));
      power = nextPower;
    }
    return sum;
  }

  private Complex exp(Complex z) {
    int halvings = GUARD_BITS / 2;
    Complex small = z.shifted(-halvings);
    Complex sum = one;
    Complex term = small;
    for (int k = 2; !term.isNegligible(); k++) {
      sum = sum.plus(term);
      term = times(term, small).over(k);
    }
    for (int i = 0; i < halvings; i++) {
      sum = times(sum, sum);
    }
    return sum;
  }

  private BigInteger arctanOfInverse(long x) {
    BigInteger sum = ZERO;
    BigInteger power = one.re().divide(BigInteger.valueOf(x));
    for (int k = 1; power.signum() != 0; k += 2) {
      sum = sum.add(power.divide(BigInteger.valueOf(k)));
      power = power.divide(BigInteger.valueOf(-x * x));
    }
    return sum;
  }

  private Complex cube(Complex z) {
    return times(z, times(z, z));
  }

  private Complex times(Complex a, Complex b) {
    return exactProduct(a, b).shifted(-precision);
  }

  private Complex quotient(Complex a, Complex b) {
    Complex top = exactProduct(a, new Complex(b.re(), b.im().negate())).shifted(precision);
    BigInteger norm = b.re().pow(2).add(b.im().pow(2));
    return new Complex(top.re().divide(norm), top.im().divide(norm));
  }

  private static Complex exactProduct(Complex a, Complex b) {
    return new Complex(
        a.re().multiply(b.re()).subtract(a.im().multiply(b.im())),
        a.re().multiply(b.im()).add(a.im().multiply(b.re())));
  }
}
