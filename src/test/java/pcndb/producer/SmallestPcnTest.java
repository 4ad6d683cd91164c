package pcndb.producer;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.junit.jupiter.api.Assumptions.abort;
import static org.junit.jupiter.api.Assumptions.assumeTrue;
import static pcndb.producer.Definitions.pair;

import java.io.IOException;
import java.io.InputStream;
import java.math.BigInteger;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import pcndb.fields.Extension;
import pcndb.fields.FiniteField;
import pcndb.fields.Matrix;
import pcndb.fields.Polynomial;
import pcndb.integers.PrimePower;
import pcndb.integers.Primes;
import pcndb.producer.Certificate.NormalityWitness;
import pcndb.producer.Certificate.WitnessedFactor;
import pcndb.support.Deadline;
import pcndb.support.UndecidedException;

class SmallestPcnTest {
  private static Certificate certify(Pair pair) {
    return SmallestPcn.certify(pair, Definitions.order(pair), List.of(), Deadline.NEVER);
  }

  @ParameterizedTest
  @CsvSource({
    "2, 2, x^2 + x + 1",
    "4, 3, x^3 + x^2 + a*x + (a + 1)",
    "7, 6, x^6 + x^5 + 3*x^2 + 3",
    "9, 9, x^9 + a*x^8 + 2*x + (a + 2)",
    "27, 10, x^10 + x^9 + 2*a*x^2 + (2*a^2 + 2*a)",
    "8, 24, x^24 + x^23 + x^2 + a*x + (a^2 + 1)",
    "121, 26, x^26 + 2*x^25 + (2*a + 5)"
  })
  void findsTheKnownPolynomials(int q, int n, String expected) {
    assertThat(certify(pair(q, n)).polynomial()).isEqualTo(expected);
  }

  @Test
  void reproducesThePlainEnumerationInPari() throws IOException {
    Path table = Path.of("..", "shared", "expected", "smallest.tsv");
    assumeTrue(Files.exists(table), "skipped: " + table + " is absent");
    List<String> rows = Files.readAllLines(table);
    assertThat(rows).hasSizeGreaterThan(800);
    for (String row : rows.subList(1, rows.size())) {
      String[] cells = row.split("\t", -1);
      Certificate found = certify(pair(Integer.parseInt(cells[1]), Integer.parseInt(cells[0])));
      assertThat(List.of(Objects.toString(found.modulus(), ""), found.polynomial()))
          .as(row)
          .containsExactly(cells[2], cells[3]);
    }
  }

  @ParameterizedTest
  @CsvSource({
    "2, 2",
    "3, 2",
    "2, 6",
    "2, 18",
    "5, 12",
    "7, 15",
    "9, 10",
    "16, 6",
    "809993, 12",
    "2147483647, 2",
    "2147483647, 3",
    "2147483647, 6"
  })
  void witnessesAreThoseOfTheFormat(int q, int n) {
    Certificate certificate = certify(pair(q, n));
    Polynomial f = Polynomial.parse(FiniteField.of(q), certificate.polynomial());
    assertThat(certificate.weight()).isEqualTo(f.weight());
    assertThat(certificate.factors())
        .isEqualTo(
            Definitions.order(pair(q, n)).factors().stream()
                .map(factor -> witness(f, factor.prime(), factor.exponent()))
                .toList());
    List<NormalityWitness> expected = new ArrayList<>();
    for (int d : Primes.divisors(n)) {
      expected.add(new NormalityWitness(d, determinant(Extension.of(f), d)));
    }
    assertThat(certificate.normality()).isEqualTo(expected);
  }

  private static WitnessedFactor witness(Polynomial f, BigInteger prime, int exponent) {
    Polynomial power = Definitions.cofactorPower(f, prime);
    int index = 0;
    while (power.coefficient(index) == Polynomial.one(f.field()).coefficient(index)) {
      index++;
    }
    return new WitnessedFactor(prime, exponent, index, power.coefficient(index));
  }

  private static int determinant(Extension field, int d) {
    BigInteger q = BigInteger.valueOf(field.base().q());
    BigInteger gamma =
        field.size().subtract(BigInteger.ONE).divide(q.pow(d).subtract(BigInteger.ONE));
    int[][] rows = new int[field.degree()][];
    for (int row = 0; row < rows.length; row++) {
      BigInteger e = gamma.multiply(BigInteger.valueOf(row % d)).add(q.pow(row - (row % d)));
      rows[row] = field.coordinates(field.power(field.root(), e));
    }
    return Matrix.ofRows(field.base(), rows).determinant();
  }

  /** No trinomial, and mostly no polynomial with a linear term, is PCN for these pairs. */
  @ParameterizedTest
  @CsvSource({
    "3^7, 10, 2",
    "7^5, 15, 2",
    "2^15, 21, 2",
    "2^18, 24, 1",
    "5^5, 26, 2",
    "3^11, 28, 2",
    "3^12, 30, 1"
  })
  void getsPastEmptyShapes(String q, int n, int middleExponent) {
    Pair pair = new Pair(PrimePower.parse(q), n);
    var order = Definitions.order(pair);
    Polynomial f = SmallestPcn.find(pair, order, Deadline.NEVER);
    assertThat(f.weight()).isEqualTo(4);
    assertThat(f.coefficient(middleExponent)).isNotZero();
    assertThat(f.isIrreducible() && Definitions.isCompletelyNormal(f)).isTrue();
  }

  @Test
  void agreesWithPariOnARandomSample(@TempDir Path folder) throws IOException {
    StringBuilder script = new StringBuilder();
    try (InputStream source = SmallestPcnTest.class.getResourceAsStream("plain-search.gp")) {
      script.append(new String(source.readAllBytes(), UTF_8));
    }
    List<Pair> pairs = Selection.parse("2..24", null, "64").pairs().toList();
    Random random = new Random(2);
    for (int i = 0; i < 30; i++) {
      Certificate ours = certify(pairs.get(random.nextInt(pairs.size())));
      script.append(isSmallest(ours, ours.polynomial()));
    }
    // The next PCN polynomial of (7, 2) shows that the script can say no.
    script.append(isSmallest(certify(pair(7, 2)), "x^2 + 2*x + 3"));
    assertThat(String.join("", gp(Files.writeString(folder.resolve("sample.gp"), script))))
        .isEqualTo("1".repeat(30) + "0");
  }

  private static String isSmallest(Certificate ours, String polynomial) {
    return "print(isSmallest(%s, %s, %s, %s));\n"
        .formatted(
            polynomial,
            ours.pair().field().p(),
            Objects.requireNonNullElse(ours.modulus(), "a"),
            ours.factors().stream().map(WitnessedFactor::prime).toList());
  }

  private static List<String> gp(Path script) throws IOException {
    Process gp;
    try {
      gp =
          new ProcessBuilder("gp", "-q", "-f", "-s", "64M")
              .redirectInput(script.toFile())
              .redirectErrorStream(true)
              .start();
    } catch (IOException e) {
      return abort("skipped: gp is absent");
    }
    return new String(gp.getInputStream().readAllBytes(), UTF_8).lines().toList();
  }

  @ParameterizedTest
  @CsvSource({"2, 2", "2, 6", "2, 8", "3, 4", "4, 3", "7, 2"})
  void aGivenPolynomialIsWitnessedExactlyIfItIsPcn(int q, int n) {
    Pair pair = pair(q, n);
    var order = Definitions.order(pair);
    List<Certificate> witnessed = new ArrayList<>();
    for (Polynomial f : Definitions.polynomials(pair)) {
      var certificate = SmallestPcn.witnessed(pair, f, order, List.of(), Deadline.NEVER);
      assertThat(certificate.isPresent())
          .as("%s", f)
          .isEqualTo(f.coefficient(0) != 0 && Definitions.isPcn(f, order));
      certificate.ifPresent(witnessed::add);
    }
    assertThat(witnessed.get(0)).isEqualTo(certify(pair));
  }

  @Test
  void givesUpAtTheDeadline() {
    Pair pair = pair(7, 6);
    assertThatThrownBy(
            () -> SmallestPcn.find(pair, Definitions.order(pair), Deadline.after(Duration.ZERO)))
        .isInstanceOf(UndecidedException.class)
        .hasMessageContaining("(7, 6)");
  }

  @Test
  void refusesTheFactorsOfAnotherNumber() {
    assertThatThrownBy(
            () -> SmallestPcn.find(pair(7, 6), Definitions.order(pair(7, 3)), Deadline.NEVER))
        .hasMessageContaining("do not multiply");
  }
}
