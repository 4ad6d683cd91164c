package pcndb.integers;

import java.math.BigInteger;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** One step of a primality proof, as schema/certificate-format.md defines it. */
public sealed interface PrimalityProof {
  /** The number that this step proves prime, above 2^64. */
  BigInteger prime();

  /** The smaller primes that the step relies on. Those above 2^64 need steps of their own. */
  List<BigInteger> premises();

  /** The stored name of the method. */
  String method();

  /** The stored form of the proof. */
  String text();

  /**
   * A proof from a factored part of N − 1.
   *
   * @param prime N
   * @param premises the primes of the factored part, rising
   */
  record NMinusOne(BigInteger prime, List<BigInteger> premises) implements PrimalityProof {
    /** Copies the list. */
    public NMinusOne {
      premises = List.copyOf(premises);
    }

    @Override
    public String method() {
      return "n-1";
    }

    @Override
    public String text() {
      return spaced(premises.stream());
    }
  }

  /**
   * A proof from a point of large prime order on y² = x³ + ax + b modulo N.
   *
   * @param prime N
   * @param a the curve's linear coefficient
   * @param b the curve's constant
   * @param x the point's abscissa
   * @param y the point's ordinate, below N/2
   * @param order the point's order
   */
  record Elliptic(
      BigInteger prime, BigInteger a, BigInteger b, BigInteger x, BigInteger y, BigInteger order)
      implements PrimalityProof {
    @Override
    public List<BigInteger> premises() {
      return List.of(order);
    }

    @Override
    public String method() {
      return "ecpp";
    }

    @Override
    public String text() {
      return spaced(Stream.of(a, b, x, y, order));
    }
  }

  private static String spaced(Stream<BigInteger> numbers) {
    return numbers.map(BigInteger::toString).collect(Collectors.joining(" "));
  }
}
