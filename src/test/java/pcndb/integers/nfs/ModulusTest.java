package pcndb.integers.nfs;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigInteger;
import java.util.Random;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ModulusTest {
  @ParameterizedTest
  @CsvSource({"2,64", "3,27", "7,49", "101,101", "32749,32749", "65521,65521"})
  void agreesWithBigInteger(int prime, int value) {
    Modulus modulus = new Modulus(prime, value);
    int[] bases =
        new Random(value).ints(500, -CyclotomicSieve.MAX_BASE, CyclotomicSieve.MAX_BASE).toArray();
    bases[0] = 3 * prime;
    char[] thetas = modulus.thetas(bases);

    for (int i = 0; i < bases.length; i++) {
      int x = bases[i];
      boolean invertible = x % prime != 0;
      long inverse =
          invertible ? BigInteger.valueOf(x).modInverse(BigInteger.valueOf(value)).longValue() : 0;
      assertThat((int) thetas[i]).isEqualTo(invertible ? Math.floorMod(x + inverse, value) : value);
      assertThat(modulus.quotient(-i, Math.abs(x)))
          .isEqualTo(invertible ? Math.floorMod(-i * inverse * Integer.signum(x), value) : -1);
    }
  }
}
