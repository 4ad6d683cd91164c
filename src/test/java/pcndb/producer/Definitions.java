package pcndb.producer;

import java.math.BigInteger;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import pcndb.fields.Extension;
import pcndb.fields.FiniteField;
import pcndb.fields.Matrix;
import pcndb.fields.Polynomial;
import pcndb.integers.FactorHints;
import pcndb.integers.Factorization;
import pcndb.integers.OrderFactorizer;
import pcndb.integers.PrimePower;
import pcndb.integers.Primes;

/** The order and the PCN property as they are defined, with no shortcut. */
final class Definitions {
  static final OrderFactorizer FACTORIZER =
      new OrderFactorizer(FactorHints.NONE, Duration.ofMinutes(10));

  private Definitions() {}

  static Pair pair(int q, int n) {
    return new Pair(PrimePower.of(q), n);
  }

  static Factorization order(Pair pair) {
    return FACTORIZER.factor(pair.field(), pair.n());
  }

  /** Weight, then rising exponents, then the ranks of the coefficients from the highest down. */
  private static int[] key(int[] coefficients, IntUnaryOperator rank) {
    int[] exponents =
        IntStream.range(0, coefficients.length).filter(e -> coefficients[e] != 0).toArray();
    int weight = exponents.length;
    int[] key = new int[1 + (2 * weight)];
    key[0] = weight;
    for (int i = 0; i < weight; i++) {
      key[1 + i] = exponents[i];
      key[(2 * weight) - i] = rank.applyAsInt(coefficients[exponents[i]]);
    }
    return key;
  }

  private static int[] digits(int value, int base, int count) {
    return IntStream.iterate(value, rest -> rest / base).limit(count).map(k -> k % base).toArray();
  }

  /** The elements of the field in order, 0 first. */
  static List<Integer> elements(FiniteField field) {
    return IntStream.range(0, field.q())
        .boxed()
        .sorted(
            Comparator.comparing(
                code -> key(digits(code, field.p(), field.r()), digit -> digit), Arrays::compare))
        .toList();
  }

  /** Every monic polynomial of degree n, in order. */
  static List<Polynomial> polynomials(Pair pair) {
    FiniteField field = FiniteField.of(pair.field());
    List<Integer> elements = elements(field);
    int count = (int) Math.pow(pair.q(), pair.n());
    return IntStream.range(count, 2 * count)
        .mapToObj(k -> digits(k, pair.q(), pair.n() + 1))
        .sorted(Comparator.comparing(f -> key(f, elements::indexOf), Arrays::compare))
        .map(f -> Polynomial.of(field, f))
        .toList();
  }

  /** The polynomials x^n + … with nonzero terms at exactly these falling exponents, in order. */
  static Stream<Polynomial> shape(Pair pair, int... exponents) {
    FiniteField field = FiniteField.of(pair.field());
    List<Integer> units = elements(field).subList(1, field.q());
    Stream<Polynomial> shape = Stream.of(Polynomial.monomial(field, 1, pair.n()));
    for (int e : exponents) {
      shape = shape.flatMap(f -> units.stream().map(c -> f.add(Polynomial.monomial(field, c, e))));
    }
    return shape;
  }

  static boolean isPcn(Polynomial f, Factorization order) {
    return f.isIrreducible() && isPrimitive(f, order) && isCompletelyNormal(f);
  }

  static Polynomial cofactorPower(Polynomial f, BigInteger prime) {
    Extension field = Extension.of(f);
    return field.power(field.root(), field.size().subtract(BigInteger.ONE).divide(prime));
  }

  static boolean isPrimitive(Polynomial f, Factorization order) {
    return order.primes().stream().noneMatch(prime -> cofactorPower(f, prime).isOne());
  }

  static boolean isCompletelyNormal(Polynomial f) {
    Extension field = Extension.of(f);
    return Arrays.stream(Primes.divisors(f.degree())).allMatch(d -> conjugatesSpan(field, d));
  }

  /** Whether the conjugates over F_{q^d}, times a basis of that field, span everything over F_q. */
  private static boolean conjugatesSpan(Extension field, int d) {
    int n = field.degree();
    Matrix identity = Matrix.identity(field.base(), n);
    Matrix power = identity;
    for (int i = 0; i < d; i++) {
      power = power.multiply(field.frobeniusMatrix());
    }
    List<int[]> rows = new ArrayList<>();
    for (int[] scalar : power.subtract(identity).kernel()) {
      for (int i = 0; i < n; i += d) {
        Polynomial conjugate = field.frobenius(field.root(), i);
        rows.add(field.coordinates(conjugate.multiply(Polynomial.of(field.base(), scalar))));
      }
    }
    return Matrix.ofRows(field.base(), rows.toArray(int[][]::new)).rank() == n;
  }
}
