package pcndb.integers.primality;

import java.math.BigInteger;
import java.util.Random;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;

/** The inner loops of the primality prover, at two and at four limbs. */
@State(Scope.Thread)
public class PrimalityKernels {
  @Param({"115", "230"})
  public int bits;

  private final SmallPrimes smallPrimes = new SmallPrimes(1 << 16);
  private BigInteger prime;
  private Residues ring;
  private long[] residue;

  @Setup
  public void setUp() {
    prime = new BigInteger(bits, new Random(bits)).setBit(bits - 1).nextProbablePrime();
    ring = Residues.modulo(prime);
    residue = ring.of(3);
  }

  @Benchmark
  public long[] montgomeryProduct() {
    ring.multiply(residue, residue, residue);
    return residue;
  }

  @Benchmark
  public boolean probablePrimeTest() {
    return ProbablePrimes.isProbablePrime(prime);
  }

  @Benchmark
  public BigInteger trialDivision() {
    return smallPrimes.roughPart(prime);
  }
}
