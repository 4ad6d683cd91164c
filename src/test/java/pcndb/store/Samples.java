package pcndb.store;

import java.math.BigInteger;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.DriverManager;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Random;
import pcndb.integers.PrimalityProof;
import pcndb.integers.PrimePower;
import pcndb.producer.Certificate;
import pcndb.producer.Certificate.NormalityWitness;
import pcndb.producer.Certificate.WitnessedFactor;
import pcndb.producer.Pair;

/** Test data for the store, which never looks at whether a certificate is true. */
public final class Samples {
  private Samples() {}

  /** Random values in the shape of a certificate, the same on every call. */
  public static Certificate madeUp(int q, int n) {
    Random random = new Random(1024L * q + n);
    List<WitnessedFactor> factors = new ArrayList<>();
    for (int bits = 2; bits < 62; bits += 3) {
      factors.add(
          new WitnessedFactor(number(bits, random), 1, random.nextInt(n), random.nextInt(q)));
    }
    BigInteger large = number(140, random);
    BigInteger order = number(90, random);
    factors.add(new WitnessedFactor(large, 2, 0, 0));
    factors.sort(Comparator.comparing(WitnessedFactor::prime));
    PrimePower field = PrimePower.of(q);
    return new Certificate(
        new Pair(field, n),
        field.r() == 1 ? null : "a^" + field.r() + " + a + 1",
        "x^" + n + " + x^" + (n - 1) + " + " + (1 + random.nextInt(q)),
        3,
        factors,
        List.of(new NormalityWitness(1, random.nextInt(q)), new NormalityWitness(n, 1)),
        List.of(
            new PrimalityProof.NMinusOne(order, List.of(BigInteger.TWO, number(40, random))),
            new PrimalityProof.Elliptic(
                large,
                BigInteger.ZERO,
                number(139, random),
                BigInteger.ONE,
                number(138, random),
                order)));
  }

  static List<Certificate> madeUp(int n, int[] qs) {
    return Arrays.stream(qs).mapToObj(q -> madeUp(q, n)).toList();
  }

  /** Runs SQL as an outside program would. */
  public static void execute(Path file, String script) throws SQLException {
    try (Connection connection = DriverManager.getConnection("jdbc:sqlite:" + file);
        Statement statement = connection.createStatement()) {
      statement.executeUpdate(script);
    }
  }

  private static BigInteger number(int bits, Random random) {
    return new BigInteger(bits, random).setBit(bits - 1);
  }
}
