package pcndb.integers.siqs;

import java.math.BigInteger;
import java.util.Optional;
import java.util.Random;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import pcndb.support.Deadline;

/** A whole run of the quadratic sieve on a product of two primes of equal size. */
@State(Scope.Thread)
public class SiqsKernels {
  @Param({"120", "160"})
  public int bits;

  private BigInteger n;

  @Setup
  public void setUp() {
    Random random = new Random(bits);
    n = BigInteger.probablePrime(bits / 2, random);
    n = n.multiply(BigInteger.probablePrime(bits / 2, random));
  }

  @Benchmark
  public Optional<BigInteger> split() {
    return Siqs.divisor(n, Deadline.NEVER);
  }
}
