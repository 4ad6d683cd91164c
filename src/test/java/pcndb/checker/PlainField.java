package pcndb.checker;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;
import java.util.stream.IntStream;

/** F_q straight from the definitions, sharing no code with the checker or the producer. */
public final class PlainField {
  /** Conway polynomials as Frank Lübeck tabulates them, the constant first. */
  private static final Map<Integer, int[]> CONWAY =
      Map.of(
          4, new int[] {1, 1, 1},
          8, new int[] {1, 1, 0, 1},
          9, new int[] {2, 2, 1},
          16, new int[] {1, 1, 0, 0, 1},
          25, new int[] {2, 4, 1},
          27, new int[] {1, 2, 0, 1},
          32, new int[] {1, 0, 1, 0, 0, 1},
          49, new int[] {3, 6, 1},
          81, new int[] {2, 0, 0, 2, 1});

  public final int p;
  public final int r;
  public final int q;
  public final int[] modulus;
  private final int[][] sums;
  private final int[][] products;

  public PlainField(int p, int... modulus) {
    this.p = p;
    this.r = modulus.length - 1;
    this.q = (int) Math.round(Math.pow(p, r));
    this.modulus = modulus;
    int size = r == 1 ? 0 : q;
    sums = new int[size][size];
    products = new int[size][size];
    for (int a = 0; a < size; a++) {
      for (int b = 0; b < size; b++) {
        PlainRing ring = new PlainRing(of(p), modulus);
        sums[a][b] = code(ring.add(digits(a), digits(b)));
        products[a][b] = code(ring.multiply(digits(a), digits(b)));
      }
    }
  }

  public static PlainField of(int q) {
    int[] modulus = CONWAY.get(q);
    return modulus == null
        ? new PlainField(q, 0, 1)
        : new PlainField(
            IntStream.rangeClosed(2, q).filter(p -> q % p == 0).min().orElseThrow(), modulus);
  }

  public int add(int a, int b) {
    return r == 1 ? (int) (((long) a + b) % p) : sums[a][b];
  }

  public int multiply(int a, int b) {
    return r == 1 ? (int) ((long) a * b % p) : products[a][b];
  }

  public int negate(int a) {
    return multiply(a, p - 1);
  }

  public int power(int a, int e) {
    return e == 0 ? 1 : multiply(power(multiply(a, a), e / 2), e % 2 == 0 ? 1 : a);
  }

  public int inverse(int a) {
    return power(a, q - 2);
  }

  private int[] digits(int code) {
    return IntStream.range(0, r).map(i -> code / (int) Math.round(Math.pow(p, i)) % p).toArray();
  }

  private int code(int[] digits) {
    return IntStream.range(0, r).map(i -> digits[i] * (int) Math.round(Math.pow(p, i))).sum();
  }

  public int determinant(int[][] matrix) {
    int[][] m = Arrays.stream(matrix).map(int[]::clone).toArray(int[][]::new);
    int determinant = 1;
    for (int k = 0; k < m.length; k++) {
      // Adding one row to another changes nothing, not even the sign.
      for (int i = k + 1; i < m.length && m[k][k] == 0; i++) {
        addRow(m[k], 1, m[i]);
      }
      determinant = multiply(determinant, m[k][k]);
      int inverse = inverse(m[k][k]);
      for (int i = k + 1; i < m.length; i++) {
        addRow(m[i], negate(multiply(m[i][k], inverse)), m[k]);
      }
    }
    return determinant;
  }

  private void addRow(int[] target, int c, int[] row) {
    Arrays.setAll(target, j -> add(target[j], multiply(c, row[j])));
  }

  /** The elements, 0 first, sorted by the three rules. */
  public List<Integer> elementsInOrder() {
    Comparator<int[]> rules = order(Comparator.naturalOrder());
    return IntStream.range(0, q).boxed().sorted(Comparator.comparing(this::digits, rules)).toList();
  }

  /** The three rules, given the order of the coefficients. */
  public static Comparator<int[]> order(Comparator<Integer> coefficients) {
    return Comparator.<int[]>comparingInt(f -> support(f).length)
        .thenComparing(PlainField::support, Arrays::compare)
        .thenComparing(
            (f, g) -> {
              for (int e = f.length - 1; e >= 0; e--) {
                if (f[e] != g[e]) {
                  return coefficients.compare(f[e], g[e]);
                }
              }
              return 0;
            });
  }

  static int[] support(int[] f) {
    return IntStream.range(0, f.length).filter(e -> f[e] != 0).toArray();
  }

  /** Every monic polynomial of degree n, in the order. */
  public List<int[]> polynomialsInOrder(int n) {
    List<int[]> all = new ArrayList<>();
    for (int[] low : vectors(n)) {
      int[] f = Arrays.copyOf(low, n + 1);
      f[n] = 1;
      all.add(f);
    }
    all.sort(order(Comparator.comparing(elementsInOrder()::indexOf)));
    return all;
  }

  /** All of F_q^n. */
  public List<int[]> vectors(int n) {
    List<int[]> all = new ArrayList<>();
    for (int counter = 0; counter < Math.pow(q, n); counter++) {
      int[] vector = new int[n];
      for (int i = 0, rest = counter; i < n; i++, rest /= q) {
        vector[i] = rest % q;
      }
      all.add(vector);
    }
    return all;
  }

  public String modulusText() {
    return r == 1 ? null : text(modulus, "a", String::valueOf);
  }

  public String text(int[] f) {
    return text(
        f,
        "x",
        c -> {
          String inner = text(digits(c), "a", String::valueOf);
          return inner.contains("+") ? "(" + inner + ")" : inner;
        });
  }

  private static String text(int[] f, String variable, IntFunction<String> coefficient) {
    List<String> terms = new ArrayList<>();
    for (int e : support(f)) {
      String power = e == 1 ? variable : variable + "^" + e;
      String c = coefficient.apply(f[e]);
      terms.add(0, e == 0 ? c : c.equals("1") ? power : c + "*" + power);
    }
    return String.join(" + ", terms);
  }
}
